package org.siegert.task.points;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.Journal;
import org.siegert.fields.FarField;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.search.Ladder;
import org.siegert.search.Resonance;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;
import org.siegert.task.modes.tuning.TunedMode;

/**
 * Follows modes along one parameter to Im ω = 0, by Newton's method. Im ω is almost linear in a
 * gain, so a few steps do.
 */
record ThresholdSearch(Designs designs, int level) {
  /**
   * No step is longer than this share of the range, so that a mode which rises and falls again is
   * seen.
   */
  private static final double LONGEST = 0.34;

  private static final int MOST_STEPS = 60;

  /** What rounding leaves of Im ω, as a share of the frequency. */
  private static final double ROUNDING = 1e-13;

  /** An Im ω below this share of the tolerance is not worth a further step. */
  private static final double NEGLIGIBLE = 1e-3;

  private Bounds.Bound bound() {
    return designs.bounds().list().get(0);
  }

  /**
   * Takes a mode at the low end, or one that grows at the high end. Nothing, if it stays on its
   * side of the axis.
   *
   * @throws NumericalException if it is lost
   */
  Optional<Threshold> of(Mode mode, boolean fromBelow) {
    double start = fromBelow ? bound().low() : bound().high();
    double end = fromBelow ? bound().high() : bound().low();
    TunedMode tuned = new TunedMode(designs, List.of(start), mode, level, Journal.NONE, "");
    double noise = Ladder.of(Scenes.of(designs.problem(List.of(start)))).noise();
    List<TunedMode.State> path = new ArrayList<>();
    double before = start;
    double beyond = Double.NaN;
    for (double value = start; path.size() < MOST_STEPS; ) {
      TunedMode.State state = tuned.at(List.of(value));
      path.add(state);
      double height = state.omega().im();
      double slope = state.slopes().get(0).im();
      if ((Math.abs(height) <= noise * state.omega().re() || hasStalled(path))
          && (slope > 0
              || path.size() > 1 && Math.abs(path.get(0).omega().im()) > Math.abs(height) * 10)) {
        return Optional.of(
            describe(
                mode,
                path,
                tuned.in(state).orElseThrow(() -> new NumericalException("the mode was lost"))));
      }
      if (height > 0 == fromBelow && Math.abs(height) > ROUNDING * state.omega().re()) {
        beyond = value;
      } else {
        before = value;
      }
      if (beyond == start || before == end) {
        return Optional.empty();
      }
      value = next(value - height / slope, before, beyond, end);
    }
    throw new NumericalException("the search did not settle");
  }

  /** An iteration on a grid leaves some noise in Im ω, at which Newton's steps stop gaining. */
  private boolean hasStalled(List<TunedMode.State> path) {
    TunedMode.State last = path.get(path.size() - 1);
    double height = Math.abs(last.omega().im());
    return path.size() > 1
        && height > Math.abs(path.get(path.size() - 2).omega().im()) / 4
        && height < NEGLIGIBLE * designs.problem(last.values()).tolerance() * last.omega().re();
  }

  /**
   * Newton's value if it is between the last ones on each side. Else the middle, or with no value
   * beyond yet, a long step.
   */
  private double next(double newton, double before, double beyond, double end) {
    double limit =
        Double.isNaN(beyond)
            ? Math.abs(end - before) <= LONGEST * bound().width()
                ? end
                : before + Math.copySign(LONGEST * bound().width(), end - before)
            : beyond;
    return (newton - before) * (newton - limit) < 0
        ? newton
        : Double.isNaN(beyond) ? limit : (before + beyond) / 2;
  }

  private Threshold describe(Mode mode, List<TunedMode.State> path, Resonance pole) {
    TunedMode.State state = path.get(path.size() - 1);
    Complex slope = state.slopes().get(0);
    ModeProblem problem = designs.problem(state.values());

    double height =
        Math.abs(state.omega().im())
            + ROUNDING * state.omega().re()
            + pole.estimate().linewidthError();
    return new Threshold(
        mode,
        state.values().get(0),
        state.omega().re(),
        height / Math.abs(slope.im()),
        mode.converged() && height <= problem.tolerance() * state.omega().re(),
        confinement(state),
        mode.kind().radiates() ? FarField.upwardShare(pole) : Double.NaN,
        path);
  }

  /** δω/ω = −Γ δε/2ε, if the parameter changes one isotropic medium and nothing else. */
  private double confinement(TunedMode.State state) {
    double step = 1e-6 * bound().width();
    Structure here = designs.problem(state.values()).structure();
    Structure there = designs.problem(List.of(state.values().get(0) + step)).structure();
    List<Medium> lost =
        here.media().stream().filter(medium -> !there.media().contains(medium)).toList();
    List<Medium> gained =
        there.media().stream().filter(medium -> !here.media().contains(medium)).toList();
    if (gained.size() != 1 || lost.size() > 1 || gained.get(0).anisotropy().isPresent()) {
      return Double.NaN;
    }
    // At no gain the medium may equal another, and so not be missed.
    Complex after = gained.get(0).at(state.omega()).eps();
    Complex eps =
        (lost.isEmpty() ? here.media() : lost)
            .stream()
                .map(medium -> medium.at(state.omega()).eps())
                .min(Comparator.comparingDouble(after::distanceTo))
                .orElseThrow();
    return state
        .slopes()
        .get(0)
        .times(-2 * step)
        .dividedBy(state.omega())
        .times(eps)
        .dividedBy(after.minus(eps))
        .re();
  }
}
