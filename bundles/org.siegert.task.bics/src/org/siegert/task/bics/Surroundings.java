package org.siegert.task.bics;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BoundState;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;

/**
 * Measures what lies round a bound state: its charge, and the power law of Q.
 *
 * @param problemAt the problem at a value of the sweep
 * @param spacing the mean distance of its points
 * @param notes takes what could not be measured
 */
record Surroundings(
    DoubleFunction<ModeProblem> problemAt,
    double low,
    double high,
    double spacing,
    Consumer<String> notes) {
  /** The circle of the charge, as a share of the reciprocal vector. */
  private static final double CIRCLE = 1e-3;

  /**
   * Where a bound state lies in one truncation.
   *
   * @param value of the swept name
   * @param branch its mode
   */
  record Site(double value, Branch branch) {}

  /**
   * The circle and the steps stay well inside the distance to the nearest other mode. A charge is a
   * whole number that no truncation changes, so it is read in a coarse one if the state is known
   * there. On grids the value is the limit of the sites' own.
   */
  BoundState describe(
      double value, Site fine, Optional<Site> coarse, Mode mode, List<Mode> neighbours) {
    double frequency = mode.omega().re();
    double gap =
        neighbours.stream()
            .mapToDouble(other -> other.omega().distanceTo(Complex.of(frequency)))
            .filter(distance -> distance > 1e-12 * frequency)
            .min()
            .orElse(frequency);
    Optional<Vortex> cheap =
        coarse.map(site -> vortexAt(site, mode, gap)).filter(one -> one.charge().isPresent());
    Vortex vortex = cheap.orElseGet(() -> vortexAt(fine, mode, gap));
    return new BoundState(
        value,
        frequency,
        mode.symmetry().polarization(),
        mode.kind() == ModeKind.BIC,
        vortex.charge(),
        law(fine.value(), fine.branch(), frequency, spacing * Math.min(0.02, gap / frequency)),
        mode.error(),
        mode.converged(),
        vortex.samples(),
        SweepResult.Trail.NONE);
  }

  /** What stands for a state that may be where a band was lost. */
  BoundState lost(double value, Mode seen, String where) {
    notes.accept(
        Words.format(
            "A band was lost near %s, omega = %s, and may have a bound state there. Sweep more finely.",
            where, RangeText.rounded(seen.omega().re(), 6)));
    Polarization field = seen.symmetry().polarization();
    return new BoundState(
        value, seen.omega().re(), field, Double.POSITIVE_INFINITY, false, SweepResult.Trail.NONE);
  }

  private Vortex vortexAt(Site site, Mode mode, double gap) {
    ModeProblem problem = problemAt.apply(site.value());
    double reciprocal = 2 * Math.PI / problem.structure().lattice().period();
    return new Vortex(
        problem,
        mode.symmetry(),
        Complex.of(site.branch().at(site.value()).re()),
        site.branch().level(),
        Math.max(1e-6 * reciprocal, Math.min(CIRCLE * reciprocal, 0.05 * gap)));
  }

  /**
   * From two distances, as near as rounding allows, on the side of the sweep that has more room.
   */
  private SweepResult.PowerLaw law(double value, Branch branch, double frequency, double nearest) {
    double side = high - value > value - low ? 1 : -1;
    try {
      for (double distance = nearest; distance < spacing; distance *= 2) {
        double decay = branch.decayAt(value + side * distance);
        if (decay > 10 * BoundStateSearch.NO_DECAY * frequency) {
          double exponent =
              -Math.log(branch.decayAt(value + 2 * side * distance) / decay) / Math.log(2);
          return new SweepResult.PowerLaw(
              frequency / (2 * decay) / Math.pow(distance, exponent), exponent);
        }
      }
    } catch (NumericalException | RefusalException lost) {
      notes.accept(
          "The Q beside the bound state at omega = "
              + RangeText.rounded(frequency, 6)
              + " could not be followed.");
    }
    return SweepResult.PowerLaw.NONE;
  }
}
