package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;
import org.siegert.engine.run.KeyCheck;
import org.siegert.fields.gradients.Disorder;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.search.Ladder;
import org.siegert.search.Study;
import org.siegert.task.modes.ModeTask;
import org.siegert.task.modes.PickedField;
import org.siegert.task.modes.cavities.DisorderKey;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;

/**
 * The task tolerances: how far independent errors in some parameters, and in each shape of a
 * supercell, spread each mode's wavelength and Q. A symmetric design has no slope in the errors
 * that break its symmetry, so a few designs that are off in every parameter give the second order
 * too.
 */
public final class TolerancesTask implements Task, ResultFormat.Provider {
  private static final Parameter<Map<String, Double>> SPREAD =
      Keys.amounts("spread", "the standard deviation of each parameter, such as {radius: 2 nm}")
          .optional();

  private static final int MOST_MODES = 50;

  @Override
  public List<Parameter<?>> parameters() {
    return Keys.ofModes(SPREAD, DisorderKey.DISORDER);
  }

  private static Map<String, Double> spreadsOf(Run run) {
    return run.arguments().find(SPREAD).orElse(Map.of());
  }

  private static Bounds boundsOf(Run run) {
    if (DisorderKey.spreadsOf(run).values().stream().allMatch(spread -> spread == 0)
        && spreadsOf(run).isEmpty()) {
      throw new RefusalException(
          "spread",
          "nothing has a spread",
          "Give 'spread: {NAME: its standard deviation}', or for a supercell 'disorder'.");
    }
    return new Bounds(
        spreadsOf(run).entrySet().stream()
            .map(
                one -> {
                  double value = KeyCheck.parameter(run, one.getKey(), "spread");
                  return new Bounds.Bound(
                      one.getKey(), value - 5 * one.getValue(), value + 5 * one.getValue(), value);
                })
            .toList());
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    boundsOf(run);
    return Optional.of(context.problem(run));
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    Bounds bounds = boundsOf(run);
    ModeResult found =
        (ModeResult) context.execute(run.as("modes").with(ModeTask.SENSITIVITIES, bounds.names()));
    List<Mode> modes = found.set().modes();
    if (modes.size() > MOST_MODES) {
      throw new RefusalException(
          "window",
          "the window has "
              + modes.size()
              + " modes, and tolerances are worked out for "
              + MOST_MODES,
          "Narrow it to the modes that matter.");
    }
    Map<Disorder.Kind, Double> kinds = DisorderKey.spreadsOf(run);
    List<Optional<Disorder>> all =
        kinds.isEmpty()
            ? Collections.nCopies(modes.size(), Optional.empty())
            : disordersOf(found.set(), kinds, run, context);
    List<Optional<Disorder>> disorders =
        Indices.list(
            all.size(),
            i -> all.get(i).filter(any -> DisorderKey.doubtOf(all.get(i), i).isEmpty()));
    List<List<Spreads.Effect>> ofParameters = effectsOf(found, bounds, run, context);
    List<Spreads> spreads =
        Indices.list(
            modes.size(),
            i ->
                new Spreads(
                    i,
                    modes.get(i),
                    Stream.concat(
                            ofParameters.get(i).stream(),
                            disorders.get(i).stream()
                                .flatMap(
                                    own ->
                                        kinds.keySet().stream()
                                            .filter(kind -> kinds.getOrDefault(kind, 0.0) > 0)
                                            .map(
                                                kind ->
                                                    Spreads.Effect.of(
                                                        kind, modes.get(i).omega(), own))))
                        .toList(),
                    disorders.get(i)));
    List<String> doubts = new ArrayList<>();
    if (!ofParameters.stream()
        .allMatch(
            own ->
                own.size() == bounds.size()
                    && own.stream().allMatch(one -> Double.isFinite(one.variance())))) {
      doubts.add(
          "Within the spread, some modes are lost or meet another mode. Their spreads are therefore not known.");
    }
    IntStream.range(0, kinds.isEmpty() ? 0 : modes.size())
        .forEach(i -> DisorderKey.doubtOf(all.get(i), i).ifPresent(doubts::add));
    return new TableResult(
        ToleranceTables.of(spreads.stream().filter(own -> !own.effects().isEmpty()).toList()),
        found.isSound() && doubts.isEmpty(),
        found.verdict() + (doubts.isEmpty() ? "" : ", SPREADS NOT KNOWN"),
        Stream.concat(found.notes().stream(), doubts.stream()).toList(),
        List.of(),
        Optional.of(found.window()));
  }

  private static List<Optional<Disorder>> disordersOf(
      ModeSet found, Map<Disorder.Kind, Double> kinds, Run run, TaskContext context) {
    context.report("working out the disorder");
    return Study.of(Scenes.of(context.problem(run), found), context).resonances(found).stream()
        .map(pole -> pole.flatMap(own -> Disorder.of(own, kinds, context)))
        .toList();
  }

  /** Those of the parameters, for each mode. */
  private static List<List<Spreads.Effect>> effectsOf(
      ModeResult found, Bounds bounds, Run run, TaskContext context) {
    List<Mode> modes = found.set().modes();
    if (bounds.size() == 0) {
      return Collections.nCopies(modes.size(), List.of());
    }
    context.report("trying designs that are off");
    Ladder ladder = Ladder.of(Scenes.of(context.problem(run)));
    int level = ladder.affordableUpTo(ladder.numberOf(found.set().harmonics()));
    Designs designs = new Designs(run, bounds, List.of(), context.quiet());
    List<List<Curvature>> curvatures =
        context.inParallel(modes, mode -> Curvature.of(designs, spreadsOf(run), mode, level));
    return Indices.list(
        modes.size(),
        i ->
            found.sensitivities().stream()
                .filter(one -> one.mode() == i)
                .map(
                    one ->
                        Spreads.Effect.of(
                            one.parameter(),
                            modes.get(i).omega(),
                            one.slope().times(spreadsOf(run).getOrDefault(one.parameter(), 0.0)),
                            curvatures.get(i).get(bounds.names().indexOf(one.parameter()))))
                .toList());
  }

  @Override
  public Optional<String> watchedColumn(Run run) {
    return Optional.of("q_typical");
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("tolerances", ToleranceFigures::of).withFields(PickedField::inATable);
  }
}
