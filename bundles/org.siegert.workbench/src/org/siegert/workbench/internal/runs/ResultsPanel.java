package org.siegert.workbench.internal.runs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.siegert.core.model.NamedResult;
import org.siegert.core.spi.Progress;
import org.siegert.core.support.RangeText;
import org.siegert.output.SavedRun;
import org.siegert.plots.Plot;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Item;
import org.siegert.project.text.YamlText;
import org.siegert.workbench.chart.PlotPanel;
import org.siegert.workbench.internal.widgets.Notice;
import org.siegert.workbench.internal.widgets.Widgets;

/** The current run's verdict, its progress, and its viewers. */
public final class ResultsPanel {
  private final Document document;
  private final Runs runs;
  private final Composite all;
  private final ProgressBar bar;
  private final PlotPanel sketch;
  private final Combo choice;
  private final Label sign;
  private final Label verdict;
  private final Label method;
  private final Comparison comparison;
  private final Composite progress;
  private final Label activity;
  private final Notice trouble;
  private final Notice remark;
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final Composite blank;
  private final Label blankText;
  private final Map<String, ViewerTabs> viewers = new HashMap<>();

  /** Takes the way to the runs of every open project. */
  public ResultsPanel(Composite parent, Runs runs, Supplier<Stream<Runs>> open) {
    this.document = runs.document();
    this.runs = runs;
    all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 3).extendedMargins(2, 2, 0, 0).applyTo(all);
    Composite head = Widgets.wide(Widgets.grid(all, 3));
    choice = Widgets.combo(head, 130, run -> document.select(Item.RUNS.path().child(run)));
    choice.setToolTipText("The run whose results are shown");
    sign = new Label(head, SWT.NONE);
    verdict = Widgets.wide(new Label(head, SWT.WRAP));
    verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    Composite second = Widgets.wide(Widgets.grid(all, 3));
    method = Widgets.wide(new Label(second, SWT.WRAP));
    comparison = new Comparison(second, runs, open);
    progress = Widgets.wide(Widgets.grid(all, 3));
    bar = new ProgressBar(progress, SWT.SMOOTH);
    GridDataFactory.swtDefaults().applyTo(bar);
    activity = Widgets.wide(new Label(progress, SWT.NONE));
    Widgets.button(progress, "Cancel", runs::cancel);
    trouble = new Notice(all);
    remark = new Notice(all);
    stack = Widgets.filling(new Composite(all, SWT.NONE));
    stack.setLayout(layout);
    blank = Widgets.grid(stack, 1);
    blankText = Widgets.wide(new Label(blank, SWT.WRAP | SWT.CENTER));
    ((GridData) blankText.getLayoutData()).grabExcessVerticalSpace = true;
    sketch = new PlotPanel(stack, item -> {});
    runs.onChange(all, this::refresh);
  }

  public Control control() {
    return all;
  }

  private void refresh() {
    String run = runs.current().orElse("");
    Optional<SavedRun> saved = runs.resultOf(run);
    Optional<NamedResult> named = saved.map(SavedRun::named);
    Widgets.setChoices(choice, document.draft().runNames(), run);
    boolean stale = runs.isStale(run);
    String state = stale ? " (stale)" : runs.isPreview(run) ? " (preview)" : "";
    Widgets.setText(
        verdict, named.map(shown -> shown.result().verdict() + state).orElse("No results"));
    Image icon =
        named
            .map(
                shown ->
                    Widgets.icon(!shown.result().isSound() ? "error" : stale ? "stale" : "sound"))
            .orElse(null);
    if (icon != sign.getImage()) {
      sign.setImage(icon);
      sign.requestLayout();
    }
    Widgets.setText(method, saved.map(SavedRun::method).orElse(""));
    Widgets.setShown(progress, runs.activity().isPresent());
    activity.setText(runs.activity().orElse(""));
    double share = runs.job().map(RunJob::share).orElse(Double.NaN);
    Widgets.setShown(bar, !Double.isNaN(share));
    bar.setSelection((int) (100 * share));
    runs.trouble(run)
        .ifPresentOrElse(
            text ->
                trouble.show(
                    Notice.Tone.ERROR, text, new Notice.Offer("Dismiss", runs::dismissTrouble)),
            trouble::hide);
    showRemark(run, named, stale);
    List<NamedResult> results =
        Stream.concat(named.stream(), comparison.refresh(named).stream()).toList();
    Optional<Plot> soFar =
        runs.job()
            .filter(job -> job.runName().equals(run))
            .or(() -> stopped(run))
            .flatMap(RunJob::sketch);
    if (soFar.isPresent()) {
      sketch.show(soFar.get(), true);
      layout.topControl = sketch.control();
    } else if (results.isEmpty()) {
      Widgets.setText(
          blankText,
          run.isEmpty()
              ? "The project has no runs. Add › Run makes one."
              : runs.activity().isPresent() ? "" : "Press Run (F5) to solve " + run + ".");
      layout.topControl = blank;
    } else {
      SavedRun shown = saved.orElseThrow();
      String type = shown.named().result().type();
      ViewerTabs tabs =
          viewers.computeIfAbsent(
              shown.task() + " " + type,
              key -> new ViewerTabs(stack, type, shown.format(document.catalogue()).views(), runs));
      tabs.show(results, runs.choices().picked());
      layout.topControl = tabs.control();
    }
    stack.layout();
  }

  private Optional<RunJob> stopped(String run) {
    return runs.stopped().filter(job -> job.runName().equals(run));
  }

  private void showTheBestOf(RunJob job) {
    Notice.Offer dismiss = new Notice.Offer("Dismiss", runs::dismissStopped);
    Optional<Progress.Candidate> best = job.best();
    if (best.isEmpty()) {
      remark.show(
          Notice.Tone.NOTE, "The run was cancelled. The plot has what it had found.", dismiss);
      return;
    }
    Notice.Offer take =
        new Notice.Offer(
            "Take its values", () -> document.edit(text -> withValues(text, best.get().values())));
    String lead =
        "The run was cancelled. Its best design, which no converged run has confirmed, was ";
    remark.show(Notice.Tone.NOTE, lead + best.get().summary() + ".", take, dismiss);
  }

  private static YamlText withValues(YamlText text, Map<String, Double> values) {
    YamlText changed = text;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      changed =
          changed.setWord(
              Item.PARAMETERS.path().child(value.getKey()), RangeText.of(value.getValue()));
    }
    return changed;
  }

  private void showRemark(String run, Optional<NamedResult> named, boolean stale) {
    List<String> notes = named.map(shown -> shown.result().notes()).orElse(List.of());
    if (stopped(run).isPresent()) {
      showTheBestOf(stopped(run).orElseThrow());
    } else if (stale && runs.activity().isEmpty()) {
      remark.show(
          Notice.Tone.WARNING,
          "The project has changed since these results were made.",
          new Notice.Offer("Run again", () -> runs.start(List.of(run))));
    } else if (!notes.isEmpty()) {
      remark.show(Notice.Tone.NOTE, String.join(" ", notes));
    } else {
      remark.hide();
    }
  }
}
