package org.siegert.workbench.internal.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.siegert.core.input.InputException;
import org.siegert.core.spi.Keys;
import org.siegert.output.SavedRun;
import org.siegert.plots.AxisUnits;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.ResultHistory;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Item;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * The state of one project's runs: which is shown, what is executing, and what each has given. Its
 * listeners hear of every change to that and to the document, on the display's thread.
 */
public final class Runs {
  /** A slider that has rested this long has been let go. */
  private static final int REST_MILLISECONDS = 700;

  private static final int CATCH_UP_MILLISECONDS = 200;

  private final Document document;
  private final Control owner;
  private final Map<Runnable, Control> listeners = new LinkedHashMap<>();
  private final Runnable catchUp = this::changed;
  private final ResultShelf shelf;
  private final RunCheck check;
  private final LiveRun live;
  private final Runnable settle = this::settle;

  /** The run that a slider is moving, until the full run that follows the drag has begun. */
  private Optional<String> following = Optional.empty();

  private final List<RunJob> jobs = new ArrayList<>();
  private Optional<RunJob> stopped = Optional.empty();
  private String current = "";
  private List<String> last = List.of();
  private Optional<String> failure = Optional.empty();

  /** Those that were asked for while they had an error. */
  private List<String> blocked = List.of();

  private final Choices choices =
      new Choices(
          () -> current().flatMap(this::resultOf).map(saved -> saved.named().result()),
          this::changed);
  private final Log log = new Log();

  /** It ends, and cancels its jobs, when the owner is disposed. */
  public Runs(Document document, Control owner) {
    this.document = document;
    this.owner = owner;
    this.shelf = new ResultShelf(document::file, document.catalogue());
    Display display = owner.getDisplay();
    this.check = new RunCheck(document.catalogue(), () -> later(display, this::changed));
    this.live =
        new LiveRun(
            document.catalogue(), (run, result) -> later(display, () -> followed(run, result)));
    owner.addDisposeListener(event -> cancel());
    document.onChange(
        () -> {
          blocked = blocked.stream().filter(name -> document.draft().run(name).isEmpty()).toList();
          if (document.selected().kind() == Item.Kind.RUN) {
            current = document.selected().path().last();
          }
          if (document.isSliding()) {
            follow();
            slid();
          } else {
            live.forget();
            check.request(document.draft(), current());
            changed();
          }
        });
  }

  /** Calls a listener at each change, as long as a control lives. */
  public void onChange(Control control, Runnable listener) {
    listeners.put(listener, control);
    control.addDisposeListener(event -> listeners.remove(listener));
  }

  /** Lets a listener that has just come see how things stand. */
  public void greet() {
    changed();
  }

  public Document document() {
    return document;
  }

  Log log() {
    return log;
  }

  public Choices choices() {
    return choices;
  }

  /**
   * The project that a run's result was made from, which for a stale one is read from its record.
   */
  public Optional<Project> designOf(String run) {
    return isStale(run) ? shelf.design(run) : document.draft().project();
  }

  /** How the current result's axes can be shown. */
  public AxisUnits units() {
    return current()
        .flatMap(run -> designOf(run).map(design -> RunUnits.of(design, run)))
        .orElse(AxisUnits.NONE);
  }

  /** The current run's earlier results. */
  List<ResultHistory.Entry> history() {
    return current().map(shelf::history).orElse(List.of());
  }

  /** Tells the views that an entry of a history has changed, or what has kept it from changing. */
  void historyChanged(Optional<String> trouble) {
    failure = trouble.or(() -> failure);
    shelf.forgetHistories();
    changed();
  }

  /** The job at work, if there is one. */
  Optional<RunJob> job() {
    return jobs.stream().findFirst();
  }

  /**
   * The job that was cancelled last, if it had found something and its run has not been started
   * again.
   */
  Optional<RunJob> stopped() {
    return stopped;
  }

  void dismissStopped() {
    stopped = Optional.empty();
    changed();
  }

  /** Whether a run's result is a coarse one that follows a slider. */
  boolean isPreview(String run) {
    return shelf.entry(run).preview();
  }

  private void changed() {
    tell(control -> true);
  }

  /**
   * While a slider moves only what is in sight follows it, and the rest catches up when it rests.
   */
  private void slid() {
    tell(Control::isVisible);
    owner.getDisplay().timerExec(CATCH_UP_MILLISECONDS, catchUp);
  }

  private void tell(Predicate<Control> whom) {
    for (Runnable listener : List.copyOf(listeners.keySet())) {
      if (Optional.ofNullable(listeners.get(listener)).filter(whom).isPresent()) {
        listener.run();
      }
    }
  }

  private void later(Display display, Runnable work) {
    Widgets.later(display, owner, work);
  }

  /**
   * A sweep, or a task that goes through many values by itself, takes too long to follow a slider,
   * and only goes stale.
   */
  private void follow() {
    Optional<ConfiguredRun> single =
        current().flatMap(document.draft()::run).filter(run -> run.sweep().isEmpty());
    if (single.isEmpty()) {
      return;
    }
    ConfiguredRun run = single.get();
    if (document.catalogue().taskOf(run.run()).get().parameters().contains(Keys.SWEEP)) {
      cancel(job -> job.runName().equals(run.name()));
      following = Optional.of(run.name());
      live.request(new LiveRun.Request(document.draft().project().orElseThrow(), run));
      owner.getDisplay().timerExec(REST_MILLISECONDS, settle);
    }
  }

  private void followed(String run, SavedRun result) {
    if (following.equals(Optional.of(run))) {
      shelf.put(run, result, true);
      slid();
    }
  }

  private void settle() {
    if (!owner.isDisposed()) {
      List<String> runs = following.stream().toList();
      following = Optional.empty();
      live.cancel();
      start(runs);
    }
  }

  /** The run that was selected last, or else the first. */
  public Optional<String> current() {
    List<String> names = document.draft().runNames();
    return names.contains(current) || document.draft().root().isEmpty() && !current.isEmpty()
        ? Optional.of(current)
        : names.stream().findFirst();
  }

  /** The runs that were started last. */
  public List<String> last() {
    return last.stream().filter(document.draft().runNames()::contains).toList();
  }

  /** The faults of the text, and the solver's objection to the current run. */
  public List<InputException> faults() {
    return Stream.concat(document.draft().faults().stream(), check.refusal().stream()).toList();
  }

  /** What the current run will take, as a sentence. */
  public String estimate() {
    return check.estimate();
  }

  public Optional<SavedRun> resultOf(String run) {
    return shelf.entry(run).result();
  }

  /** Why a run's folder could not be read, or what went wrong with the last job. */
  Optional<String> trouble(String run) {
    return blocked.stream()
        .filter(document.draft().runNames()::contains)
        .findFirst()
        .map(name -> "The run " + name + " cannot start until its error is mended.")
        .or(() -> failure)
        .or(() -> shelf.entry(run).trouble());
  }

  public boolean isStale(String run) {
    if (following.equals(Optional.of(run)) || resultOf(run).isEmpty()) {
      return false;
    }
    Optional<String> now = document.draft().project().map(own -> own.input().fingerprint(run));
    return !now.equals(resultOf(run).map(SavedRun::fingerprint));
  }

  /** In a word or two, unless there is nothing to say. */
  public Optional<String> stateOf(String run) {
    if (jobs.stream().anyMatch(job -> job.runName().equals(run))) {
      return Optional.of(jobs.get(0).runName().equals(run) ? "running" : "waiting");
    }
    return resultOf(run)
        .map(saved -> saved.named().result())
        .map(result -> isStale(run) ? "stale" : result.isSound() ? "solved" : "in doubt");
  }

  /** What is being done, if anything. */
  public Optional<String> activity() {
    String waiting = jobs.size() > 1 ? " (" + (jobs.size() - 1) + " more to come)" : "";
    return job().map(job -> job.runName() + ": " + job.activity() + waiting);
  }

  /** Queues runs of the project as it now stands. One that is already queued starts afresh. */
  public void start(List<String> names) {
    document.recheck();
    document.endTyping();
    last = names;
    failure = Optional.empty();
    stopped = stopped.filter(job -> !names.contains(job.runName()));
    blocked = names.stream().filter(name -> document.draft().run(name).isEmpty()).toList();
    Display display = owner.getDisplay();
    for (String name : names) {
      Optional<ConfiguredRun> run = document.draft().run(name);
      if (run.isEmpty()) {

        continue;
      }
      cancel(job -> job.runName().equals(name));
      Consumer<Optional<String>> onProgress =
          activity -> later(display, () -> advanced(name, activity));
      Project project = document.draft().project().orElseThrow();
      RunJob job =
          new RunJob(project, run.get(), document.catalogue(), document.text(), onProgress);
      job.whenDone(outcome -> later(display, () -> finished(job, outcome)));
      jobs.add(job);
      job.schedule();
    }
    changed();
  }

  private void advanced(String run, Optional<String> activity) {
    activity.ifPresent(text -> log.add(run, text));
    changed();
  }

  private void finished(RunJob job, RunJob.Outcome outcome) {
    jobs.remove(job);
    shelf.forgetHistories();
    outcome.result().ifPresent(result -> shelf.put(job.runName(), result, false));
    Optional<String> verdict =
        outcome.result().map(saved -> saved.named().result().verdict() + "; " + saved.method());
    log.add(job.runName(), outcome.trouble().or(() -> verdict).orElse("cancelled"));
    failure = outcome.trouble().or(() -> failure);
    changed();
  }

  public void cancel() {
    job()
        .filter(job -> job.sketch().isPresent() || job.best().isPresent())
        .ifPresent(job -> stopped = Optional.of(job));
    live.cancel();
    cancel(job -> true);
    later(owner.getDisplay(), this::changed);
  }

  private void cancel(Predicate<RunJob> which) {
    jobs.stream().filter(which).forEach(RunJob::cancel);
    jobs.removeIf(which);
  }

  void dismissTrouble() {
    blocked = List.of();
    failure = Optional.empty();
    current().ifPresent(shelf::forgetTrouble);
    changed();
  }

  /** Takes up results that a batch run has written meanwhile. */
  public void lookForNewResults() {
    if (jobs.isEmpty() && shelf.dropOutdated()) {
      changed();
    }
  }
}
