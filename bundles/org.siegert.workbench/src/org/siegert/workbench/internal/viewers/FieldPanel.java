package org.siegert.workbench.internal.viewers;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Result;
import org.siegert.core.model.SweepResult;
import org.siegert.output.SavedRun;
import org.siegert.plots.figures.FieldFigure;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.workbench.chart.PlotPanel;
import org.siegert.workbench.internal.runs.Runs;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * The field of the mode that has been picked, worked out when it is wanted, or one that a run has
 * stored.
 */
public final class FieldPanel {
  private static final String SIDE = "From the side";
  private static final String ABOVE = "From above";
  private static final String PICKED = "The picked mode";
  private static final int STEPS = 100;
  private static final int FRAMES = 24;
  private static final int FRAME_MILLISECONDS = 70;

  private final Runs runs;
  private final Composite control;
  private final Combo quantities;
  private final Combo aspects;
  private final Combo stored;
  private final Button play;
  private final Scale cut;
  private final Label caption;
  private final PlotPanel panel;
  private final FieldJob job;
  private final Runnable tick = this::tick;
  private List<Object> subject = List.of();
  private Map<String, Supplier<Optional<FieldMaps>>> kept = Map.of();
  private Optional<Result> keptIn = Optional.empty();
  private Optional<FieldJob.Request> asked = Optional.empty();
  private Optional<FieldMaps> shown = Optional.empty();
  private int frame;

  private FieldPanel(Composite parent, Runs runs) {
    this.runs = runs;
    control = Widgets.grid(parent, 1);
    ((GridLayout) control.getLayout()).verticalSpacing = 1;
    Composite head = Widgets.wide(Widgets.grid(control, 3));
    quantities = new Combo(head, SWT.READ_ONLY);
    Widgets.setChoices(quantities, FieldFigure.QUANTITIES, FieldFigure.QUANTITIES.get(0));
    quantities.setToolTipText("The component");
    quantities.addListener(SWT.Selection, event -> draw());
    play = new Button(head, SWT.TOGGLE);
    play.setText("Play");
    play.setToolTipText("Let the phase run");
    play.addListener(SWT.Selection, event -> toggle());
    aspects = Widgets.wide(new Combo(head, SWT.READ_ONLY));
    Widgets.setChoices(aspects, List.of(ABOVE, SIDE), ABOVE);
    stored = Widgets.wide(new Combo(control, SWT.READ_ONLY));
    stored.addListener(SWT.Selection, event -> refresh());
    Composite row = Widgets.wide(Widgets.grid(control, 2));
    caption = Widgets.wide(new Label(row, SWT.NONE));
    ((GridData) caption.getLayoutData()).horizontalIndent = 4;
    cut = new Scale(row, SWT.HORIZONTAL);
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(cut);
    cut.setMaximum(2 * STEPS);
    cut.setSelection(STEPS);
    cut.setToolTipText("Move the plane");
    cut.addListener(SWT.Selection, event -> refresh());
    aspects.addListener(
        SWT.Selection,
        event -> {
          cut.setSelection(STEPS);
          refresh();
        });
    panel = new PlotPanel(control, item -> {});
    panel.hideHint();
    Widgets.filling(panel.control());
    Display display = parent.getDisplay();
    job =
        new FieldJob(
            runs.document().catalogue(),
            answer -> Widgets.later(display, control, () -> answered(answer)));
    control.addDisposeListener(event -> job.cancel());
    runs.onChange(control, this::refresh);
  }

  public static Control show(Composite parent, Runs runs) {
    return new FieldPanel(parent, runs).control;
  }

  private void refresh() {
    Optional<SavedRun> saved = runs.current().flatMap(runs::resultOf);
    Optional<Result> result = saved.map(own -> own.named().result());
    boolean offersModes =
        saved.flatMap(own -> own.format(runs.document().catalogue()).views().fields()).isPresent();
    if (result.orElse(null) != keptIn.orElse(null)) {
      keptIn = result;
      subject = List.of();
      kept = saved.map(own -> storedIn(own, offersModes)).orElse(Map.of());
    }
    OptionalInt row = offersModes ? runs.choices().picked() : OptionalInt.empty();
    List<String> names =
        Stream.concat(row.stream().mapToObj(any -> PICKED), kept.keySet().stream()).toList();
    boolean newMode = row.isPresent() && (subject.isEmpty() || !subject.get(0).equals(row));
    String choice =
        !newMode && names.contains(stored.getText())
            ? stored.getText()
            : names.stream().findFirst().orElse("");
    Widgets.setChoices(stored, names, choice);
    Widgets.setShown(stored, !kept.isEmpty());
    List<Object> now = List.of(row, choice, aspects.getText(), cut.getSelection());
    if (now.equals(subject)) {
      return;
    }
    subject = now;
    Optional<Project> design =
        choice.equals(PICKED) ? runs.current().flatMap(runs::designOf) : Optional.empty();
    boolean planar =
        design.filter(own -> own.structure().lattice() instanceof Lattice.Planar).isPresent();
    Widgets.setShown(aspects, planar);
    Widgets.setShown(cut, planar);
    asked =
        design.map(
            own ->
                new FieldJob.Request(
                    own,
                    saved.orElseThrow(),
                    row.orElseThrow(),
                    planar && aspects.getText().equals(ABOVE),
                    planar ? (double) cut.getSelection() / STEPS - 1 : 0));
    if (asked.isPresent()) {
      job.request(asked.get());
      if (newMode) {
        show(Optional.empty(), "Working out its field…");
      }
    } else {
      show(
          Optional.ofNullable(kept.get(choice)).flatMap(Supplier::get),
          !choice.isEmpty()
              ? "That field is not stored. Run it again."
              : offersModes
                  ? "Click a mode in a table or a plot to see its field."
                  : "The fields of modes, bands and spectra show here, once such a run is solved.");
      Widgets.setText(caption, "");
    }
  }

  /**
   * The maps that cannot be had by picking a mode. Those of a swept spectrum are in its points'
   * folders.
   */
  private Map<String, Supplier<Optional<FieldMaps>>> storedIn(SavedRun saved, boolean offersModes) {
    Map<String, Supplier<Optional<FieldMaps>>> maps = new LinkedHashMap<>();
    Function<FieldMaps, Stream<String>> names =
        fields ->
            fields.maps().stream()
                .map(FieldMap::name)
                .filter(name -> !offersModes || !name.startsWith("mode-"));
    FieldMaps own = saved.named().result().fields();
    names.apply(own).forEach(name -> maps.put(name, () -> only(own, name)));
    if (saved.named().result() instanceof SweepResult sweep && !sweep.spectra().isEmpty()) {
      String run = saved.named().name();
      List<String> each = names.apply(ofAPoint(run, 0)).toList();
      for (int i = 0; i < sweep.stations().size(); i++) {
        int point = i;
        String where =
            new Grid(sweep.names(), List.of()).describe(sweep.stations().get(i).values());
        each.forEach(
            name -> maps.put(name + " at " + where, () -> only(ofAPoint(run, point), name)));
      }
    }
    return maps;
  }

  private FieldMaps ofAPoint(String run, int point) {
    Optional<Project> design = runs.designOf(run);
    Path folder = Project.resultsOf(runs.document().file()).resolve(run);
    Runner runner = new Runner(runs.document().catalogue(), 1, false);
    return design
        .map(own -> own.runs().get(run))
        .flatMap(sweep -> runner.pointsOf(design.orElseThrow(), sweep, folder).read(point))
        .map(found -> found.result().fields())
        .orElse(FieldMaps.NONE);
  }

  private static Optional<FieldMaps> only(FieldMaps all, String name) {
    return all.find(name)
        .map(map -> new FieldMaps(List.of(map), all.outline(), all.outlineFromAbove()));
  }

  private void answered(FieldJob.Answer answer) {
    if (asked.filter(answer.request()::isOfTheSameModeAs).isPresent()) {
      show(answer.maps(), answer.words());
    }
  }

  private void show(Optional<FieldMaps> maps, String words) {
    shown = maps;
    Widgets.setText(caption, maps.isPresent() ? words : "");
    quantities.setEnabled(maps.isPresent());
    play.setEnabled(maps.isPresent());
    if (maps.isEmpty()) {
      panel.explain(words);
    }
    draw();
  }

  private void draw() {
    Optional<SavedRun> saved =
        shown.isEmpty() ? Optional.empty() : runs.current().flatMap(runs::resultOf);
    if (saved.isPresent()) {
      FieldMaps maps = shown.orElseThrow();
      OptionalDouble phase =
          play.getSelection()
              ? OptionalDouble.of(2 * Math.PI * frame / FRAMES)
              : OptionalDouble.empty();
      FieldFigure figure = new FieldFigure(maps.maps().get(0));
      panel.show(figure.plot(quantities.getText(), maps, saved.get().named(), phase), true);
    }
  }

  /** An intensity has no phase, so the strongest component of E takes its place. */
  private void toggle() {
    frame = 0;
    if (play.getSelection() && quantities.getSelectionIndex() < 2 && shown.isPresent()) {
      double[] values = shown.get().maps().get(0).values();
      int size = values.length / FieldMap.COMPONENTS.size();
      ToDoubleFunction<Integer> strength =
          part -> Arrays.stream(values, part * size, (part + 1) * size).map(Math::abs).sum();
      quantities.select(
          2 + Collections.max(List.of(0, 1, 2), Comparator.comparingDouble(strength)));
    }
    tick();
  }

  private void tick() {
    if (!control.isDisposed()) {
      frame++;
      if (control.isVisible()) {
        draw();
      }
      if (play.getSelection()) {
        control.getDisplay().timerExec(FRAME_MILLISECONDS, tick);
      }
    }
  }
}
