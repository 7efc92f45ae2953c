package org.siegert.workbench.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.plots.FrequencyUnit;
import org.siegert.plots.Numbers;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Draft;
import org.siegert.project.edit.Item;
import org.siegert.project.tables.TableText;
import org.siegert.workbench.internal.library.Topic;
import org.siegert.workbench.internal.runs.Runs;
import org.siegert.workbench.internal.widgets.Notice;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * The form of the selected item. Each keystroke goes into the project, and each fault to its field.
 */
public final class FormPage {
  private record Row(
      String section,
      Field.Caption caption,
      Label label,
      Field.Editor editor,
      Label suffix,
      Notice fault) {}

  private final Document document;
  private final Runs runs;
  private final Composite control;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final Label title;
  private final Label introduction;
  private final MaterialView material;
  private final Label help;
  private final Label size;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Link> folds = new HashMap<>();
  private final Set<String> unfolded = new HashSet<>();
  private List<String> layout = List.of();

  public FormPage(Composite parent, Document document, Runs runs) {
    this.document = document;
    this.runs = runs;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 4).applyTo(control);
    title = Widgets.wide(new Label(control, SWT.NONE));
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    introduction = Widgets.wide(new Label(control, SWT.WRAP));
    scroller = Widgets.filling(new ScrolledComposite(control, SWT.V_SCROLL));
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(6, 3)
        .extendedMargins(0, 4, 2, 0)
        .applyTo(body);
    Widgets.scroll(scroller, body);
    scroller.addListener(SWT.Resize, event -> fit());
    material = new MaterialView(control);
    help = Widgets.wide(new Label(control, SWT.WRAP));
    size = Widgets.wide(new Label(control, SWT.WRAP));
    runs.onChange(control, this::refresh);
  }

  public Control control() {
    return control;
  }

  /** On the first box to type in. */
  public void setFocus() {
    rows.stream()
        .map(row -> row.editor().control())
        .filter(editor -> !(editor instanceof Combo) && editor.getVisible())
        .findFirst()
        .orElse(control)
        .setFocus();
  }

  /** Whether a field of this form has a fault under it. */
  public boolean shows(InputException fault) {
    return rowOf(fault).isPresent();
  }

  public void focusOn(InputException fault) {
    rowOf(fault).ifPresent(row -> row.editor().control().setFocus());
  }

  private Optional<Row> rowOf(InputException fault) {
    KeyPath path = fault.place().path();
    return rows.stream()
        .filter(
            row ->
                path.equals(row.caption().path())
                    || path.isWithin(row.caption().path())
                        && !(row.editor().control() instanceof Combo))
        .findFirst();
  }

  private void refresh() {
    Draft draft = document.draft();
    Item item = document.selected();
    Forms forms = new Forms(draft, document.catalogue());
    boolean readable = draft.root().isPresent();
    Widgets.setText(title, readable ? Titles.of(item) : "No form");
    Widgets.setText(
        introduction,
        !readable
            ? "The text is not valid YAML. Mend it on the Source page."
            : forms.introductionTo(item));
    Widgets.setText(size, runs.estimate());
    Widgets.setShown(size, readable && item.kind() == Item.Kind.RUN);
    List<Section> sections = readable ? forms.sectionsOf(item) : List.of();
    List<String> wanted =
        sections.stream()
            .flatMap(section -> section.fields().stream())
            .map(
                field ->
                    field.caption()
                        + (field instanceof ChoiceField choice ? choice.choices().toString() : ""))
            .toList();
    if (!wanted.equals(layout)) {
      layout = wanted;
      rebuild(sections);
    }
    runs.faults().forEach(fault -> rowOf(fault).ifPresent(row -> unfolded.add(row.section())));
    fold();
    for (Row row : rows) {
      row.editor().showing().accept(draft);
      Widgets.setText(row.suffix(), suffix(row.caption(), draft));
      runs.faults().stream()
          .filter(fault -> rowOf(fault).equals(Optional.of(row)))
          .findFirst()
          .ifPresentOrElse(
              fault -> row.fault().show(Notice.Tone.ERROR, Widgets.sentence(fault.advice())),
              row.fault()::hide);
    }
    material.refresh(draft, item, runs.current());
    fit();
  }

  /** The unit, after the value where an expression stands for it. */
  private static String suffix(Field.Caption caption, Draft draft) {
    String value =
        draft
            .project()
            .flatMap(project -> project.input().valueAt(caption.path()))
            .filter(
                number ->
                    TableText.NUMBER.matcher(number).matches()
                        && !draft.textAt(caption.path()).matches("[-+\\d.eE]+"))
            .map(number -> "= " + Numbers.rounded(Double.parseDouble(number), 5) + " ")
            .orElse("");
    return value.isEmpty()
            && FrequencyUnit.endingOf(draft.textAt(caption.path().child(0))).isPresent()
        ? ""
        : value + caption.unit();
  }

  /** A closed section names those of its rows that are set. */
  private void fold() {
    for (Row row : rows) {
      boolean shown = row.section().isEmpty() || unfolded.contains(row.section());
      Stream.of(row.label(), row.editor().control(), row.suffix())
          .forEach(part -> Widgets.setShown(part, shown));
    }
    folds.forEach(
        (section, link) -> {
          String set =
              rows.stream()
                  .filter(
                      row ->
                          row.section().equals(section)
                              && !unfolded.contains(section)
                              && document.draft().find(row.caption().path()).isPresent())
                  .map(row -> row.caption().label())
                  .collect(Collectors.joining(", "));
          String text =
              "<a>"
                  + (unfolded.contains(section) ? "▾ " : "▸ ")
                  + section
                  + "</a>"
                  + (set.isEmpty() ? "" : "  (" + set + ")");
          if (!text.equals(link.getText())) {
            link.setText(text);
          }
        });
  }

  private void addFold(String section) {
    Link link = Widgets.wide(new Link(body, SWT.NONE));
    GridData data = (GridData) link.getLayoutData();
    data.horizontalSpan = 3;
    data.verticalIndent = 4;
    link.addListener(
        SWT.Selection,
        event -> {
          if (!unfolded.remove(section)) {
            unfolded.add(section);
          }
          fold();
          fit();
        });
    folds.put(section, link);
  }

  private void addRow(String section, Field field) {
    Field.Caption caption = field.caption();
    Label label = Widgets.label(body, caption.label());
    label.setToolTipText(caption.help());
    Field.Editor editor = field.create(body, document);
    Widgets.wide(editor.control())
        .addListener(
            SWT.Activate, event -> Widgets.setText(help, caption.help() + " F1 says more."));
    Draft draft = document.draft();
    KeyPath owner = document.selected().path();
    String kind =
        draft.textAt(owner.child(document.selected().kind() == Item.Kind.RUN ? "task" : "type"));
    editor.control().setData(Topic.KEY, new Topic(kind, caption.path().steps()));
    Label suffix = new Label(body, SWT.NONE);
    Stream.of(label, suffix).forEach(part -> part.setLayoutData(new GridData()));
    rows.add(new Row(section, caption, label, editor, suffix, new Notice(body)));
  }

  private void rebuild(List<Section> sections) {
    Control focus = control.getDisplay().getFocusControl();
    Optional<String> focused =
        rows.stream()
            .filter(
                row ->
                    focus != null
                        && (focus == row.editor().control()
                            || focus.getParent() == row.editor().control()))
            .map(row -> row.caption().label())
            .findFirst();
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    rows.clear();
    Widgets.setText(help, "");
    folds.clear();
    for (Section section : sections) {
      if (!section.title().isEmpty() && !section.fields().isEmpty()) {
        addFold(section.title());
      }
      section.fields().forEach(field -> addRow(section.title(), field));
    }
    scroller.setOrigin(0, 0);
    rows.stream()
        .filter(row -> focused.equals(Optional.of(row.caption().label())))
        .findFirst()
        .ifPresent(row -> row.editor().control().setFocus());
  }

  private void fit() {
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    body.layout(true);
  }
}
