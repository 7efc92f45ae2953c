package org.siegert.workbench.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.siegert.project.edit.Companions;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Heading;
import org.siegert.project.edit.Item;
import org.siegert.workbench.internal.Installation;
import org.siegert.workbench.internal.Settings;
import org.siegert.workbench.internal.runs.Runs;
import org.siegert.workbench.internal.widgets.Widgets;

/** The editor of a project file: Eclipse's life cycle round a {@link ProjectPane}. */
public final class ProjectEditor extends EditorPart {
  public static final String ID = "org.siegert.workbench.editor";

  private static final int MOST_UNDOS = 500;

  private final IUndoContext steps = new ObjectUndoContext(this);
  private Optional<ProjectPane> pane = Optional.empty();
  private Item.Kind lastKind = Item.Kind.STRUCTURE;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  public static Stream<ProjectEditor> allIn(IWorkbenchPage page) {
    return Arrays.stream(page.getEditorReferences())
        .map(reference -> reference.getEditor(false))
        .filter(ProjectEditor.class::isInstance)
        .map(ProjectEditor.class::cast)
        .filter(ProjectEditor::isReady);
  }

  public Path file() {
    return ((ProjectInput) getEditorInput()).file();
  }

  @Override
  public void createPartControl(Composite parent) {
    Document document = new Document(file(), Installation.CATALOGUE);
    Runs runs = new Runs(document, parent);
    pane = Optional.of(new ProjectPane(parent, document, runs));
    history().setLimit(steps, MOST_UNDOS);
    document.onStep(step -> history().add(new Edit(step, steps)));
    getSite().setSelectionProvider(new Selections(runs, parent));
    runs.onChange(parent, this::refresh);
    document.select(document.selected().path());
  }

  private void refresh() {
    setPartName(Heading.of(document().text()).title().orElse(getEditorInput().getName()));
    firePropertyChange(PROP_DIRTY);
    // The tab's own button would end a run with no question.
    Optional.ofNullable(getSite().getService(MPart.class))
        .ifPresent(part -> part.setCloseable(!isRunning()));
    Item.Kind before = lastKind;
    // A view that is raised for the first time calls this again, and stays blank if it is raised
    // twice.
    lastKind = document().selected().kind();
    if (lastKind != before && getSite().getPage().getActiveEditor() == this) {
      ProjectView.raiseFor(lastKind, getSite().getPage());
    }
  }

  private IOperationHistory history() {
    return getSite()
        .getWorkbenchWindow()
        .getWorkbench()
        .getOperationSupport()
        .getOperationHistory();
  }

  boolean canTravel(boolean back) {
    return back ? history().canUndo(steps) : history().canRedo(steps);
  }

  /** Undoes a step, or redoes one. */
  void travel(boolean back) {
    try {
      if (back) {
        history().undo(steps, null, null);
      } else {
        history().redo(steps, null, null);
      }
    } catch (ExecutionException failure) {
      ILog.of(getClass()).error("A step could not be taken.", failure);
    }
    firePropertyChange(PROP_DIRTY);
  }

  public boolean isRunning() {
    return isReady() && runs().activity().isPresent();
  }

  /** Asks, if a run is at work. */
  public boolean mayClose() {
    return !isRunning()
        || MessageDialog.open(
                MessageDialog.QUESTION,
                getSite().getShell(),
                "A run is at work",
                "Closing "
                    + getPartName()
                    + " ends its run. A sweep keeps the points that it has finished.",
                SWT.NONE,
                "End the run",
                "Let it go on")
            == 0;
  }

  @Override
  public void dispose() {
    history().dispose(steps, true, true, true);
    super.dispose();
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type == IUndoContext.class ? type.cast(steps) : super.getAdapter(type);
  }

  ProjectPane pane() {
    return pane.orElseThrow();
  }

  public Document document() {
    return pane().document();
  }

  Runs runs() {
    return pane().runs();
  }

  void focusForm() {
    getSite().getPage().activate(this);
    pane().focusForm();
  }

  boolean isReady() {
    return pane.isPresent();
  }

  /** Starts the first run, unless it has a result. */
  public void solveIfNew() {
    runs()
        .current()
        .filter(run -> runs().resultOf(run).isEmpty())
        .ifPresent(
            run -> {
              document().select(Item.RUNS.path().child(run));
              start(List.of(run));
            });
  }

  void start(List<String> names) {
    ProjectView.raiseFor(Item.Kind.RUN, getSite().getPage());
    runs().start(names);
  }

  @Override
  public void setFocus() {
    pane.ifPresent(ProjectPane::setFocus);
  }

  @Override
  public boolean isDirty() {
    return pane.isPresent() && document().isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    boolean wanted =
        !document().hasChangedOnDisk()
            || !Files.exists(file())
            || MessageDialog.openConfirm(
                getSite().getShell(),
                "The file has changed",
                file() + " was changed by another program. Replace it with your version?");
    // A cancelled monitor keeps the editor open, where this save is part of closing it.
    monitor.setCanceled(!(wanted && save(file())));
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    Widgets.askWhereToSave(getSite().getShell(), file(), ".siegert.yaml")
        .ifPresent(
            target -> {
              if (!target.equals(file())
                  && getSite().getPage().findEditor(new ProjectInput(target)) != null) {
                MessageDialog.openError(
                    getSite().getShell(),
                    "The project was not saved",
                    target + " is open. Close it first, or choose another name.");
              } else if (save(target)) {
                setInputWithNotify(new ProjectInput(target));
                refresh();
                Settings.noteOpened(target);
              }
            });
  }

  private boolean save(Path target) {
    try {
      if (target.equals(file())) {
        document().save();
      } else {
        Companions.saveAs(document(), target);
      }
      return true;
    } catch (IOException failure) {
      MessageDialog.openError(
          getSite().getShell(),
          "The project was not saved",
          target
              + " could not be written ("
              + failure.getMessage()
              + "). Nothing is lost: use Save as.");
      return false;
    }
  }
}
