package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.Result;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.run.KeyCheck;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;
import org.siegert.search.Ladder;
import org.siegert.task.modes.ModeTask;
import org.siegert.task.modes.PickedField;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;

/**
 * The task tolerances: how far independent errors in some parameters spread each mode's wavelength
 * and Q. A symmetric design has no slope in the errors that break its symmetry, so a few designs
 * that are off in every parameter give the second order too.
 */
public final class TolerancesTask implements Task, ResultFormat.Provider {
  private static final Parameter<Map<String, Double>> SPREAD =
      Keys.amounts("spread", "the standard deviation of each parameter, such as {radius: 2 nm}");

  private static final int MOST_MODES = 50;

  /** A loss below this share of the frequency is rounding. */
  private static final double LOSSLESS = 1e-14;

  /**
   * What one parameter does to one mode.
   *
   * @param shift its slope times its spread
   * @param curvature its part of the second order
   */
  private record Effect(
      int mode, String parameter, Complex omega, Complex shift, Curvature curvature) {
    double wavelength() {
      return Math.sqrt(
          Math.pow(2 * Math.PI / omega.re() * shift.re() / omega.re(), 2)
              + curvature.wavelengthVariance());
    }

    double loss() {
      return curvature.loss();
    }

    /** The variance of −Im ω at a fixed Re ω, which is that of 1/Q. */
    double variance() {
      return Math.pow(shift.im() - omega.im() * shift.re() / omega.re(), 2)
          + curvature.lossVariance();
    }
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Keys.ofModes(SPREAD);
  }

  private static Bounds boundsOf(Run run) {
    if (run.arguments().get(SPREAD).isEmpty()) {
      throw new RefusalException(
          "spread", "no parameter has a spread", "Give 'spread: {NAME: its standard deviation}'.");
    }
    return new Bounds(
        run.arguments().get(SPREAD).entrySet().stream()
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
    context.report("trying designs that are off");
    Ladder ladder = Ladder.of(Scenes.of(context.problem(run)));
    int level = ladder.affordableUpTo(ladder.numberOf(found.set().harmonics()));
    Designs designs = new Designs(run, bounds, List.of(), context.quiet());
    List<List<Curvature>> curvatures =
        context.inParallel(
            modes, mode -> Curvature.of(designs, run.arguments().get(SPREAD), mode, level));
    List<Effect> effects =
        found.sensitivities().stream()
            .sorted(Comparator.comparingInt(Sensitivity::mode))
            .map(
                one ->
                    new Effect(
                        one.mode(),
                        one.parameter(),
                        modes.get(one.mode()).omega(),
                        one.slope()
                            .times(run.arguments().get(SPREAD).getOrDefault(one.parameter(), 0.0)),
                        curvatures.get(one.mode()).get(bounds.names().indexOf(one.parameter()))))
            .toList();
    boolean whole =
        effects.size() == modes.size() * bounds.size()
            && effects.stream().allMatch(one -> Double.isFinite(one.variance()));
    Stream<String> lost =
        whole
            ? Stream.empty()
            : Stream.of(
                "Within the spread, some modes are lost or meet another mode. Their spreads are therefore not known.");
    return new TableResult(
        tables(effects, modes),
        found.isSound() && whole,
        found.verdict(),
        Stream.concat(found.notes().stream(), lost).toList(),
        List.of(),
        Optional.of(found.window()));
  }

  private static List<Table> tables(List<Effect> effects, List<Mode> modes) {
    Map<Integer, List<Effect>> byMode =
        effects.stream()
            .collect(Collectors.groupingBy(Effect::mode, TreeMap::new, Collectors.toList()));
    ToDoubleBiFunction<Effect, ToDoubleFunction<Effect>> sum =
        (any, part) -> byMode.getOrDefault(any.mode(), List.of()).stream().mapToDouble(part).sum();
    BiFunction<Effect, ToDoubleFunction<Effect>, String> most =
        (any, part) ->
            Collections.max(
                    byMode.getOrDefault(any.mode(), List.of()), Comparator.comparingDouble(part))
                .parameter();
    ToDoubleFunction<Effect> squared = one -> Math.pow(one.wavelength(), 2);
    ToDoubleFunction<Effect> decay =
        one -> Math.abs(sum.applyAsDouble(one, Effect::loss) - one.omega().im());
    ToDoubleFunction<Effect> typical =
        one ->
            decay.applyAsDouble(one) < LOSSLESS * one.omega().re()
                ? Double.POSITIVE_INFINITY
                : one.omega().re() / (2 * decay.applyAsDouble(one));
    return List.of(
        Table.of(byMode.values().stream().map(own -> own.get(0)).toList())
            .number("mode", one -> one.mode() + 1)
            .number("wavelength", one -> modes.get(one.mode()).wavelength())
            .number("wavelength_spread", one -> Math.sqrt(sum.applyAsDouble(one, squared)))
            .word("wavelength_cause", one -> most.apply(one, squared))
            .number("q", one -> modes.get(one.mode()).quality().value())
            .number("q_typical", typical)
            .number(
                "q_spread",
                one ->
                    Double.isInfinite(typical.applyAsDouble(one))
                        ? 0
                        : typical.applyAsDouble(one)
                            * Math.sqrt(sum.applyAsDouble(one, Effect::variance))
                            / decay.applyAsDouble(one))
            .word("q_cause", one -> most.apply(one, Effect::variance))
            .number(
                "wavelength_shift",
                one -> sum.applyAsDouble(one, own -> own.curvature().wavelengthShift()))
            .named("spreads"),
        Table.of(effects)
            .number("mode", one -> one.mode() + 1)
            .word("parameter", Effect::parameter)
            .number("wavelength_spread", Effect::wavelength)
            .number(
                "wavelength_share",
                one -> squared.applyAsDouble(one) / sum.applyAsDouble(one, squared))
            .number("q_share", one -> one.variance() / sum.applyAsDouble(one, Effect::variance))
            .named("causes"));
  }

  @Override
  public Optional<String> watchedColumn(Run run) {
    return Optional.of("q_typical");
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("tolerances", TolerancesTask::figures).withFields(PickedField::inATable);
  }

  /** For each mode, the parameters that matter most. */
  private static List<Plot> figures(TablePlots plots) {
    return plots.isSwept()
        ? List.of()
        : plots.rows("causes").groups(List.of("mode")).stream()
            .map(causes -> figure(plots, causes))
            .toList();
  }

  private static Plot figure(TablePlots plots, TableRows causes) {
    List<TableRows> ranked =
        causes.each().stream()
            .sorted(
                Comparator.comparingDouble(
                    row -> -row.first("wavelength_share") - row.first("q_share")))
            .limit(12)
            .toList();
    List<Trace.Polyline> ofWavelength = new ArrayList<>();
    List<Trace.Polyline> ofQ = new ArrayList<>();
    List<Trace.Name> names = new ArrayList<>();
    for (int i = 0; i < ranked.size(); i++) {
      TableRows cause = ranked.get(i);
      ofWavelength.add(bar(i + 0.62, cause.first("wavelength_share")));
      ofQ.add(bar(i + 1, cause.first("q_share")));
      names.add(new Trace.Name(i + 1, Double.NaN, cause.word("parameter", cause.numbers().get(0))));
    }
    int mode = (int) causes.first("mode");
    return plots.plot(
        "causes-" + mode,
        "what spreads mode " + mode,
        Axis.linear("rank of the parameter", 0.4, ranked.size() + 0.6),
        Axis.linear("share of the variance", -0.15, 1.02),
        List.of(
            new Trace.Lines("wavelength", ofWavelength, Trace.Pen.FILLED, Ink.series(0)),
            new Trace.Lines("Q", ofQ, Trace.Pen.FILLED, Ink.series(1)),
            new Trace.Names(names)));
  }

  private static Trace.Polyline bar(double left, double height) {
    return new Trace.Polyline(
        new double[] {left, left, left + 0.38, left + 0.38}, new double[] {0, height, height, 0});
  }
}
