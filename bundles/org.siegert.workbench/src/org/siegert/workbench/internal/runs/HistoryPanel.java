package org.siegert.workbench.internal.runs;

import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.siegert.core.input.InputException;
import org.siegert.files.Node;
import org.siegert.project.ResultHistory;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Draft;
import org.siegert.project.edit.EarlierDesign;
import org.siegert.project.edit.Item;
import org.siegert.project.text.YamlText;
import org.siegert.workbench.internal.widgets.Widgets;

/** The current run's earlier results, to pin, to compare with and to go back to. */
public final class HistoryPanel {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMM HH:mm:ss", Locale.ENGLISH);

  private final Runs runs;
  private final Composite control;
  private final Table table;
  private final Label hint;
  private final List<Button> buttons;
  private List<ResultHistory.Entry> entries = List.of();

  private HistoryPanel(Composite parent, Runs runs) {
    this.runs = runs;
    control = Widgets.grid(parent, 3);
    hint = Widgets.wide(new Label(control, SWT.WRAP));
    ((GridData) hint.getLayoutData()).horizontalSpan = 3;
    table =
        Widgets.filling(Widgets.selfThemed(new Table(control, SWT.SINGLE | SWT.FULL_SELECTION)));
    ((GridData) table.getLayoutData()).horizontalSpan = 3;
    table.setHeaderVisible(true);
    List.of("Made", "Parameters", "Result")
        .forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    buttons =
        List.of(
            button("Pin", "Keep it for good, or release it", this::pin),
            button(
                "Compare",
                "Lay it over the current result",
                entry -> runs.choices().compareWith(nameOf(entry))),
            button(
                "Go back",
                "Put the design and this run back as they were then. Other runs stay, and Undo returns.",
                this::goBackTo));
    table.addListener(SWT.Selection, event -> refresh());
    runs.onChange(control, this::refresh);
  }

  public static Control show(Composite parent, Runs runs) {
    return new HistoryPanel(parent, runs).control;
  }

  static String nameOf(ResultHistory.Entry entry) {
    return WHEN.format(entry.made());
  }

  private Button button(String text, String help, Consumer<ResultHistory.Entry> work) {
    Button button =
        Widgets.button(control, text, () -> work.accept(entries.get(table.getSelectionIndex())));
    button.setToolTipText(help);
    return button;
  }

  private void pin(ResultHistory.Entry entry) {
    try {
      entry.pin(!entry.pinned());
      runs.historyChanged(Optional.empty());
    } catch (IOException trouble) {
      runs.historyChanged(Optional.of("The result could not be pinned: " + trouble));
    }
  }

  /** Puts the project back as it was for a result, and solves it. */
  private void goBackTo(ResultHistory.Entry entry) {
    try {
      Document document = runs.document();
      Draft then = Draft.of(entry.design(), document.file(), document.catalogue());
      document.edit(text -> EarlierDesign.of(then, document.draft(), runs.current().orElse("")));
      runs.start(runs.current().filter(runs::isStale).stream().toList());
    } catch (IOException trouble) {
      runs.historyChanged(Optional.of("That design cannot be read: " + trouble));
    }
  }

  private void refresh() {
    if (!entries.equals(runs.history())) {
      int place = entries.size() == runs.history().size() ? table.getSelectionIndex() : -1;
      entries = runs.history();
      table.removeAll();
      List<Map<String, String>> parameters =
          entries.stream().map(HistoryPanel::parametersOf).toList();
      for (int i = 0; i < entries.size(); i++) {
        ResultHistory.Entry entry = entries.get(i);
        TableItem item = new TableItem(table, SWT.NONE);
        String changed =
            parameters.get(i).entrySet().stream()
                .filter(
                    own ->
                        parameters.stream()
                            .anyMatch(other -> !own.getValue().equals(other.get(own.getKey()))))
                .limit(4)
                .map(own -> own.getKey() + " = " + own.getValue())
                .collect(Collectors.joining(", "));
        item.setText(
            new String[] {
              nameOf(entry) + (entry.pinned() ? ", pinned" : ""), changed, entry.verdict()
            });
      }
      Stream.of(table.getColumns()).forEach(TableColumn::pack);
      table.setSelection(place);
    }
    Widgets.setText(
        hint,
        "The last "
            + ResultHistory.KEPT
            + " results of "
            + runs.current().orElse("a run")
            + ", and the pinned ones.");
    buttons.forEach(button -> button.setEnabled(table.getSelectionIndex() >= 0));
    buttons
        .get(0)
        .setText(
            table.getSelectionIndex() >= 0 && entries.get(table.getSelectionIndex()).pinned()
                ? "Unpin"
                : "Pin");
    buttons.get(0).requestLayout();
  }

  private static Map<String, String> parametersOf(ResultHistory.Entry entry) {
    Map<String, String> values = new LinkedHashMap<>();
    try {
      YamlText.value(entry.design()).at(Item.PARAMETERS.path()).stream()
          .flatMap(Node::scalars)
          .forEach(value -> values.put(value.place().path().last(), value.text()));
    } catch (IOException | InputException unreadable) {
      values.put("design", "unreadable");
    }
    return values;
  }
}
