package org.siegert.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.files.AtomicFiles;
import org.siegert.files.TextFile;
import org.siegert.project.edit.Companions;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Item;
import org.siegert.workbench.internal.editor.Commands;
import org.siegert.workbench.internal.editor.ProjectEditor;
import org.siegert.workbench.internal.editor.ProjectInput;
import org.siegert.workbench.internal.editor.ProjectView;

/** Makes and opens projects. */
public record Projects(IWorkbenchWindow window) {

  /** With the one in front last. */
  Stream<Path> openFiles() {
    return ProjectEditor.allIn(window.getActivePage())
        .sorted(Comparator.comparing(editor -> Commands.active(window).equals(Optional.of(editor))))
        .map(ProjectEditor::file);
  }

  Optional<ProjectEditor> open(Path file) {
    try {
      TextFile.read(file, new Place(file.toString(), 0));
      Settings.noteOpened(file);
      Perspective.show(window, Perspective.PROJECT);
      return Optional.ofNullable(
              window.getActivePage().openEditor(new ProjectInput(file), ProjectEditor.ID))
          .filter(ProjectEditor.class::isInstance)
          .map(ProjectEditor.class::cast);
    } catch (InputException | PartInitException failure) {
      MessageDialog.openError(
          window.getShell(), "The project was not opened", failure.getMessage());
      return Optional.empty();
    }
  }

  void browse() {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open a project");
    dialog.setFilterPath(Settings.folder().toString());
    dialog.setFilterExtensions(new String[] {"*.yaml;*.yml", "*"});
    dialog.setFilterNames(new String[] {"Projects", "All files"});
    dialog.openDialog().map(Path::of).ifPresent(this::open);
  }

  public void create(Path template) {
    NewProjectDialog dialog = new NewProjectDialog(window.getShell(), template);
    if (dialog.open() == org.eclipse.jface.window.Window.OK) {
      try {
        AtomicFiles.write(dialog.file(), dialog.text());
        open(dialog.file());
        ProjectView.raiseFor(Item.Kind.STRUCTURE, window.getActivePage());
      } catch (IOException failure) {
        MessageDialog.openError(
            window.getShell(),
            "The project was not made",
            dialog.file() + " could not be written (" + failure + "). Choose another folder.");
      }
    }
  }

  /**
   * Opens the user's own copy, since results go beside it, and solves it if that is still to do.
   */
  public void openExample(Path example) {
    Path copy = Settings.home().resolve("examples").resolve(String.valueOf(example.getFileName()));
    try {
      if (!Files.exists(copy)) {
        Companions.saveAs(new Document(example, Installation.CATALOGUE), copy);
      }
      open(copy).ifPresent(ProjectEditor::solveIfNew);
    } catch (IOException failure) {
      MessageDialog.openError(
          window.getShell(),
          "The example was not opened",
          "It could not be copied to " + copy + " (" + failure + ").");
    }
  }
}
