package org.siegert.task.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Point;
import org.siegert.core.spi.Journal;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.Complex;
import org.siegert.task.modes.cavities.Cavity;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;
import org.siegert.task.modes.tuning.TunedMode;
import org.siegert.task.modes.tuning.Watch;

/** One mode of a run in the trials of a search, with the quantities that the search names. */
final class TrialMode {
  /**
   * With no adjoint, a figure's slope is a difference over this share of a parameter's bounds, and
   * so is a sensitivity's.
   */
  private static final double FIGURE_STEP = 4e-3;

  private static final double SENSITIVITY_STEP = 5e-4;

  /** A group velocity is a difference over this share of the zone to either side. */
  private static final double STEP_IN_K = 1e-3;

  /**
   * A correction leaves at least this share of a loss. Far from its design it might else cancel the
   * loss, and lure the search to a false Q.
   */
  private static final double LEAST_LOSS = 0.25;

  private final Designs designs;
  private final List<Quantity> quantities;
  private final Journal journal;
  private final Watch watch;
  private final Mode mode;

  /**
   * What disorder adds to −Im ω. It changes slowly, and stays as the latest converged run has it.
   */
  private final double scattered;

  private final TunedMode tuned;

  /** The same mode at a slightly lower and a slightly higher k, if its group index is wanted. */
  private final List<TunedMode> beside;

  private final Point step;

  /**
   * What a finer level adds to the frequency and its slopes. That is nearly linear in the
   * parameters, so the trials stay on a coarse one.
   */
  private TunedMode.State correction;

  /** The factors by which a converged run has its figures. */
  private final Map<Quantity, Double> factors = new HashMap<>();

  /** Follows a mode from a design on. Takes a journal of its own, and the level of the trials. */
  TrialMode(
      Designs designs,
      List<Quantity> quantities,
      Journal journal,
      Watch watch,
      ModeReading found,
      List<Double> values,
      int level) {
    this.designs = designs.onOneGrid();
    this.quantities = quantities;
    this.journal = journal;
    this.watch = watch;
    this.mode = found.mode();
    this.scattered = found.cavity().map(Cavity::scattered).orElse(0.0);
    this.tuned = new TunedMode(this.designs, values, mode, watch, level, journal, "");
    Lattice lattice = designs.at(values).structure().lattice();
    this.step = PlaneLattice.headingOf(lattice).times(STEP_IN_K * 2 * Math.PI / lattice.period());
    this.beside =
        quantities.stream().noneMatch(one -> one.name().equals(ModeProbe.GROUP_INDEX))
            ? List.of()
            : designs
                .context()
                .inParallel(
                    List.of(-1, 1),
                    side ->
                        new TunedMode(
                            this.designs.movedBy(step.times(side)),
                            values,
                            mode,
                            level,
                            journal,
                            "beside " + side));
    this.correction = tuned.at(values).combined(tuned.at(values), Complex::minus);
  }

  /** Takes what a finer level has in a design into its trials. */
  void correct(List<Double> values, int level) {
    Mode here =
        new Mode(
            stateAt(values).omega(),
            mode.error(),
            mode.quality(),
            mode.kind(),
            mode.symmetry(),
            false);
    Watch plain = new Watch(watch.along(), watch.across(), false, OptionalDouble.empty());
    correction =
        new TunedMode(designs, values, here, plain, level, journal, "")
            .at(values)
            .combined(tuned.at(values), Complex::minus);
  }

  /** Makes its frequency and its figures in a design those of a converged run. */
  void calibrate(List<Double> values, Complex omega, Map<Quantity, Quantity.Measured> measured) {
    correction =
        new TunedMode.State(
            values,
            correction.predictedAt(values).plus(omega.re() - stateAt(values).omega().re()),
            correction.slopes());
    quantities.stream()
        .filter(TrialMode::isAFigure)
        .forEach(
            one ->
                factors.put(
                    one,
                    Objects.requireNonNull(measured.get(one)).value()
                        / figure(one, values).value()));
  }

  private static boolean isAFigure(Quantity quantity) {
    return List.of(
            ModeProbe.VOLUME, ModeProbe.REDUCED_VOLUME, ModeProbe.COLLECTED, ModeProbe.GROUP_INDEX)
        .contains(quantity.name());
  }

  TunedMode.State stateAt(List<Double> values) {
    TunedMode.State coarse = tuned.at(values);
    TunedMode.State sum =
        coarse.combined(
            new TunedMode.State(values, correction.predictedAt(values), correction.slopes()),
            Complex::plus);
    return coarse.omega().im() < 0 && sum.omega().im() > LEAST_LOSS * coarse.omega().im()
        ? sum.combined(coarse, (own, other) -> new Complex(own.re(), LEAST_LOSS * other.im()))
        : sum;
  }

  Quantity.Sloped at(Quantity quantity, List<Double> values) {
    if (isAFigure(quantity)) {
      return Quantity.Sloped.sum(
          List.of(
              completed(
                  figure(quantity, values),
                  values,
                  FIGURE_STEP,
                  design -> figure(quantity, design).value())),
          factors.getOrDefault(quantity, 1.0));
    }
    if (quantity.name().equals(ModeProbe.SENSITIVITY)) {
      return completed(
          new Quantity.Sloped(sensitivity(values), Indices.array(values.size(), any -> Double.NaN)),
          values,
          SENSITIVITY_STEP,
          this::sensitivity);
    }
    TunedMode.State state = stateAt(values);
    Complex omega =
        state
            .omega()
            .minus(new Complex(0, quantity.name().equals(ModeProbe.DISORDERED) ? scattered : 0));
    return new Quantity.Sloped(
        quantity.of(omega),
        Indices.array(values.size(), p -> quantity.slopeOf(omega, state.slopes().get(p))));
  }

  /** Up to a factor. */
  private Quantity.Sloped figure(Quantity quantity, List<Double> values) {
    TunedMode.State state = tuned.at(values);
    if (quantity.name().equals(ModeProbe.GROUP_INDEX)) {
      List<TunedMode.State> sides = designs.context().inParallel(beside, side -> side.at(values));
      TunedMode.State rise = sides.get(1).combined(sides.get(0), Complex::minus);
      double index = 2 * step.length() / rise.omega().re();
      return new Quantity.Sloped(
          index,
          Indices.array(
              values.size(), p -> -index * rise.slopes().get(p).re() / rise.omega().re()));
    }
    boolean collected = quantity.name().equals(ModeProbe.COLLECTED);
    TunedMode.State own =
        tuned.figure(collected ? Watch.Figure.COLLECTED : Watch.Figure.LOG_VOLUME, state);
    if (collected) {
      return new Quantity.Sloped(
          own.omega().re(), Indices.array(values.size(), p -> own.slopes().get(p).re()));
    }
    int power = quantity.name().equals(ModeProbe.REDUCED_VOLUME) ? 3 : 0;
    double volume = Math.exp(own.omega().re()) * Math.pow(state.omega().re(), power);
    return new Quantity.Sloped(
        volume,
        Indices.array(
            values.size(),
            p ->
                volume
                    * (own.slopes().get(p).re()
                        + power * state.slopes().get(p).re() / state.omega().re())));
  }

  /** |dλ/dp| for the first parameter that is sensed. */
  double sensitivity(List<Double> values) {
    TunedMode.State state = stateAt(values);
    return Math.abs(Spreads.inWavelength(state.omega(), state.slopes().get(values.size())));
  }

  /** With a difference for each slope that it lacks. */
  private Quantity.Sloped completed(
      Quantity.Sloped known,
      List<Double> values,
      double share,
      ToDoubleFunction<List<Double>> quantity) {
    return new Quantity.Sloped(
        known.value(),
        Indices.array(
            values.size(),
            p -> {
              double change = designs.bounds().stepInwards(values, p, share);
              return Double.isNaN(known.slopes()[p])
                  ? (quantity.applyAsDouble(Bounds.moved(values, p, change)) - known.value())
                      / change
                  : known.slopes()[p];
            }));
  }
}
