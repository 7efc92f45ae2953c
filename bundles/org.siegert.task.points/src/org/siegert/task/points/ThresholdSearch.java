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
import org.siegert.search.Estimate;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;
import org.siegert.task.modes.tuning.TunedMode;

/**
 * Follows modes along one parameter to Im ω = 0, by Newton's method. Im ω is almost linear in a
 * gain, so a few steps do.
 *
 * @param level that on which the modes have converged
 */
record ThresholdSearch(Designs designs, int level) {
  /** A coarser level serves if it has a mode's rise to this share. */
  private static final double OF_A_RISE = 0.03;

  /** A step that is to go less than this share of the way to the axis needs no slope at its end. */
  private static final double WELL_SHORT = 0.8;

  /** A step is not worth making for this share of an error. */
  private static final double OF_AN_ERROR = 0.2;

  /**
   * One mode on a level, with what that level lacks where the mode was counted.
   *
   * @param counted nothing, on the level on which it has converged
   */
  private record Course(TunedMode tuned, Resonance first, Optional<Estimate> counted) {
    TunedMode.State at(double value, boolean passing) {
      TunedMode.State state = passing ? tuned.passing(List.of(value)) : tuned.at(List.of(value));
      return new TunedMode.State(
          state.values(),
          counted
              .map(own -> state.omega().plus(own.omega().minus(first.limit())))
              .orElse(state.omega()),
          state.slopes());
    }

    /** An Im ω that is small beside what the count has left in it. */
    double negligible() {
      return counted.map(own -> OF_AN_ERROR * own.linewidthError()).orElse(0.0);
    }

    double errorOfTheRiseTo(Resonance last) {
      return counted.isEmpty() ? 0 : last.errorOfTheRiseFrom(first);
    }

    double errorAt(Resonance last) {
      return counted.orElseGet(last::estimate).linewidthError() + errorOfTheRiseTo(last);
    }
  }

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
    List<Double> start = List.of(fromBelow ? bound().low() : bound().high());
    Study study = Study.of(Scenes.of(designs.problem(start)), designs.context());
    Estimate counted = study.estimateOf(mode);
    for (int number = study.ladder().firstForAChange(level); ; number++) {
      TunedMode tuned = new TunedMode(designs, start, mode, number, Journal.NONE, "");
      Course course =
          new Course(
              tuned, held(tuned, start), number < level ? Optional.of(counted) : Optional.empty());
      Optional<List<TunedMode.State>> path = pathOf(course, fromBelow, study.ladder().noise());
      if (path.isEmpty()) {
        return Optional.empty();
      }
      Resonance last = held(tuned, path.get().get(path.get().size() - 1).values());
      if (course.errorOfTheRiseTo(last)
          <= Math.max(counted.linewidthError(), OF_A_RISE * Math.abs(mode.omega().im()))) {
        return Optional.of(describe(mode, path.get(), last, course.errorAt(last)));
      }
    }
  }

  private static Resonance held(TunedMode tuned, List<Double> values) {
    return tuned
        .in(tuned.at(values))
        .orElseThrow(() -> new NumericalException("the mode was lost"));
  }

  /** Its states up to the axis. Takes the share of a frequency that a solve leaves uncertain. */
  private Optional<List<TunedMode.State>> pathOf(Course course, boolean fromBelow, double noise) {
    double start = fromBelow ? bound().low() : bound().high();
    double end = fromBelow ? bound().high() : bound().low();
    List<TunedMode.State> path = new ArrayList<>();
    double before = start;
    double beyond = Double.NaN;
    boolean passing = false;
    for (double value = start; path.size() < MOST_STEPS; ) {
      TunedMode.State state = course.at(value, passing);
      path.add(state);
      double height = state.omega().im();
      double slope = state.slopes().get(0).im();
      if (!passing
          && (Math.abs(height) <= Math.max(course.negligible(), noise * state.omega().re())
              || hasStalled(path))
          && (slope > 0
              || path.size() > 1 && Math.abs(path.get(0).omega().im()) > Math.abs(height) * 10)) {
        return Optional.of(path);
      }
      if (height > 0 == fromBelow && Math.abs(height) > ROUNDING * state.omega().re()) {
        beyond = value;
      } else {
        before = value;
      }
      if (beyond == start || before == end) {
        return Optional.empty();
      }
      double next = next(value - height / slope, before, beyond, end);
      passing = Double.isNaN(beyond) && slope * (next - value) / -height < WELL_SHORT;
      value = next;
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

  private Threshold describe(
      Mode mode, List<TunedMode.State> path, Resonance pole, double ofTheLevels) {
    TunedMode.State state = path.get(path.size() - 1);
    Complex slope = state.slopes().get(0);
    ModeProblem problem = designs.problem(state.values());

    double height = Math.abs(state.omega().im()) + ROUNDING * state.omega().re() + ofTheLevels;
    return new Threshold(
        mode,
        state.values().get(0) - (path.size() > 1 ? state.omega().im() / slope.im() : 0),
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
