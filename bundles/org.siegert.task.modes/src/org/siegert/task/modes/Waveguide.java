package org.siegert.task.modes;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Point;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.model.WaveVector;
import org.siegert.core.support.Indices;
import org.siegert.fields.gradients.ModeGradients;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.Complex;
import org.siegert.operator.Variation;

/** What the slope of a mode's band along the period says of light that travels in it. */
final class Waveguide {
  /** The offset for a second derivative, as a share of the zone's width. */
  private static final double OFFSET = 5e-4;

  private static final double DECIBELS_IN_A_NEPER = 20 / Math.log(10);

  private Waveguide() {}

  static ModeSet measured(ModeSet set, ModeProblem problem, ModeGradients slopes) {
    double zone = 2 * Math.PI / problem.structure().lattice().period();
    Point heading = PlaneLattice.headingOf(problem.structure().lattice());
    Variation along =
        new Variation(
            "k",
            Variation.SHARE * zone,
            change -> problem.at(WaveVector.of(problem.k().vector().plus(heading.times(change)))),
            change -> Math.abs(change) < OFFSET * zone);
    List<Sensitivity> first = slopes.of(List.of(along));
    List<Sensitivity> second = slopes.curvatures(along, OFFSET * zone);
    List<Mode> modes =
        Indices.list(
            set.modes().size(), i -> measured(set.modes().get(i), of(i, first), of(i, second)));
    boolean unsettled =
        IntStream.range(0, modes.size())
            .anyMatch(i -> modes.get(i).converged() != set.modes().get(i).converged());
    return Modes.replaced(set, modes)
        .withNotes(
            unsettled
                ? List.of(
                    "Some modes have no group index: two bands meet there. Move k a little, or give 'symmetry'.")
                : List.of());
  }

  private static Sensitivity of(int mode, List<Sensitivity> all) {
    return all.stream()
        .filter(one -> one.mode() == mode)
        .findFirst()
        .orElse(new Sensitivity(mode, "k", Complex.of(Double.NaN), Double.NaN, false));
  }

  /** At a band's edge light stands still, and so has no dispersion or loss along its way. */
  private static Mode measured(Mode mode, Sensitivity slope, Sensitivity curvature) {
    double velocity = slope.slope().re();
    if (!slope.converged()) {
      return Modes.withMeasures(mode, Map.of(), false);
    }
    if (Math.abs(velocity) <= slope.error()) {
      return Modes.withMeasures(
          mode,
          Map.of(Measure.GROUP_VELOCITY, 0.0, Measure.GROUP_INDEX, Double.POSITIVE_INFINITY),
          true);
    }
    double index = 1 / Math.abs(velocity);
    double bend = curvature.slope().re();
    return Modes.withMeasures(
        mode,
        Map.of(
            Measure.GROUP_VELOCITY,
            velocity,
            Measure.GROUP_INDEX,
            index,
            Measure.GROUP_INDEX_ERROR,
            slope.error() * index,
            Measure.GVD,
            -bend * Math.pow(index, 3),
            Measure.GVD_ERROR,
            curvature.error() / Math.abs(bend) + 3 * slope.error() * index,
            Measure.LOSS_DB,
            DECIBELS_IN_A_NEPER * (0 - mode.omega().im()) * index),
        true);
  }
}
