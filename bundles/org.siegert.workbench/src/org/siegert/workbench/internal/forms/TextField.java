package org.siegert.workbench.internal.forms;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.siegert.core.input.InputException;
import org.siegert.files.Node;
import org.siegert.project.edit.Document;
import org.siegert.project.text.YamlText;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * A value that is typed.
 *
 * @param hint what holds while it is empty; with none the key is required, and is never removed
 */
record TextField(Caption caption, Syntax syntax, String hint) implements Field {
  /** What is made of the text. */
  enum Syntax {
    /** A number, an expression or a word. */
    SCALAR,
    /** Lists in brackets. */
    YAML,
    /** Values with a comma and a space between them. */
    LIST,
    /** A file, which can be browsed for. */
    FILE
  }

  static TextField required(Caption caption) {
    return new TextField(caption, Syntax.SCALAR, "");
  }

  static TextField optional(Caption caption, String hint) {
    return new TextField(caption, Syntax.SCALAR, hint);
  }

  @Override
  public Editor create(Composite parent, Document document) {
    Composite row = Widgets.grid(parent, 2);
    Entry entry = new Entry(row, caption.label(), hint, document);
    ((GridData) entry.text().getLayoutData()).horizontalSpan = syntax == Syntax.FILE ? 1 : 2;
    entry.onTyping(
        () -> document.type(caption.path().toString(), text -> edit(text, entry.value())));
    if (syntax == Syntax.FILE) {
      Widgets.button(
          row,
          "Browse…",
          () -> browse(row.getShell(), document.file()).ifPresent(entry.text()::setText));
    }
    return new Editor(
        row,
        draft -> {
          String value = draft.textAt(caption.path());
          entry.show(syntax == Syntax.LIST ? value.replaceFirst("^\\[(.*)]$", "$1") : value);
        });
  }

  private YamlText edit(YamlText text, String typed) {
    if (typed.isEmpty() && !hint.isEmpty()) {
      return text.remove(caption.path());
    }
    Node value = YamlText.scalar(typed);
    try {
      if (syntax == Syntax.LIST && typed.contains(", ")) {
        return text.setYaml(caption.path(), "[" + typed + "]");
      }
      return text.set(
          caption.path(),
          syntax == Syntax.YAML && typed.matches("[\\[{].*") ? YamlText.value(typed) : value);
    } catch (InputException bracketsStillOpen) {
      return text.set(caption.path(), value);
    }
  }

  /** The name is relative to the project, so that the two can move together. */
  private static Optional<String> browse(Shell shell, Path project) {
    Path folder = project.resolveSibling("");
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setFilterPath(folder.toString());
    return dialog
        .openDialog()
        .map(Path::of)
        .map(file -> file.startsWith(folder) ? folder.relativize(file) : file)
        .map(file -> file.toString().replace('\\', '/'));
  }
}
