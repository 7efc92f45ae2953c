package org.siegert.workbench.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Widget;
import org.siegert.plots.Ink;

/** What every part of the workbench does with controls. */
public final class Widgets {
  private static final String BUNDLE = "platform:/plugin/org.siegert.workbench/icons/";

  private static final String UNTHEMED = "org.eclipse.e4.ui.css.disabled";

  private Widgets() {}

  public static ImageDescriptor iconDescriptor(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(BUNDLE + name) == null) {
      registry.put(
          BUNDLE + name,
          ResourceLocator.imageDescriptorFromBundle(Widgets.class, "icons/" + name + ".svg")
              .orElseThrow());
    }
    return registry.getDescriptor(BUNDLE + name);
  }

  public static Image icon(String name) {
    iconDescriptor(name);
    return JFaceResources.getImageRegistry().get(BUNDLE + name);
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Whether the theme is dark, as the window's background shows. */
  public static boolean isDark(Control control) {
    return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5;
  }

  /** Keeps the theme from overwriting a control's colours. */
  public static <T extends Widget> T unthemed(T widget) {
    widget.setData(UNTHEMED, true);
    return widget;
  }

  /** Colours a table by hand, since the theme is kept off its rows. */
  public static Table selfThemed(Table table) {
    unthemed(table)
        .addListener(
            SWT.Paint,
            event -> {
              boolean dark = isDark(table);
              Color paper = colour(Ink.PAPER.rgb(dark));
              Color text = colour(Ink.TEXT.rgb(dark));
              if (!paper.equals(table.getData())) {
                table.setData(paper);
                later(
                    table.getDisplay(),
                    table,
                    () -> {
                      table.setBackground(paper);
                      table.setForeground(text);
                      table.setHeaderBackground(paper);
                      table.setHeaderForeground(text);
                    });
              }
            });
    return table;
  }

  public static boolean isThemed(Widget widget) {
    return widget.getData(UNTHEMED) == null;
  }

  /** A grid with no margin. */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(grid);
    return grid;
  }

  /** Gives a control all the room that its grid has left. */
  public static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(control);
    return control;
  }

  /** Gives a control the width that its row has left, whatever its text. */
  public static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Shows a control of a grid, or takes it out. */
  public static void setShown(Control control, boolean shown) {
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** Sets a label's text as it is, and lays it out again if that has changed. */
  public static void setText(Label label, String text) {
    String literal = text.replace("&", "&&");
    if (!label.getText().equals(literal)) {
      label.setText(literal);
      label.requestLayout();
    }
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A list of a fixed width, to choose from. */
  public static Combo combo(Composite parent, int width, Consumer<String> onChoice) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> onChoice.accept(combo.getText()));
    return combo;
  }

  /** Makes a body fill a scroller, which follows the focus. */
  public static void scroll(ScrolledComposite scroller, Composite body) {
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
  }

  /** Hands work from any thread to the display's, which drops it if its owner has gone by then. */
  public static void later(Display display, Widget owner, Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              work.run();
            }
          });
    }
  }

  /** Sets the choices of a list and the one chosen, without closing it if they are as they were. */
  public static void setChoices(Combo combo, List<String> choices, String chosen) {
    if (!List.of(combo.getItems()).equals(choices)) {
      combo.setItems(choices.toArray(String[]::new));
    }
    if (combo.getSelectionIndex() != choices.indexOf(chosen)) {
      combo.deselectAll();
      combo.select(choices.indexOf(chosen));
    }
  }

  public static void copy(Display display, String text) {
    Clipboard clipboard = new Clipboard(display);
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  public static Action action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Asks where to save, and adds the ending if it was left out. */
  public static Optional<Path> askWhereToSave(Shell shell, Path suggestion, String ending) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save as " + ending);
    dialog.setFilterPath(String.valueOf(suggestion.getParent()));
    dialog.setFileName(String.valueOf(suggestion.getFileName()));
    dialog.setOverwrite(true);
    Optional<String> name = dialog.openDialog();
    // GTK keeps the last part of a double ending when the name is typed over.
    String last = ending.substring(ending.lastIndexOf('.'));
    return name.map(
            chosen ->
                Path.of(
                    chosen.endsWith(ending)
                        ? chosen
                        : chosen.replaceFirst(Pattern.quote(last) + "$", "") + ending))
        .filter(
            file ->
                file.toString().equals(name.get())
                    || !Files.exists(file)
                    || MessageDialog.openConfirm(
                        shell, "Replace the file?", file + " exists. Replace it?"));
  }

  /** The first letter in upper case, for a message that has lost the place in front of it. */
  public static String sentence(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
