package org.siegert.task.design;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Mode;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.search.ModeAssessment;
import org.siegert.task.modes.Measure;
import org.siegert.task.modes.cavities.Cavities;
import org.siegert.task.modes.cavities.Cavity;
import org.siegert.task.modes.cavities.Hemisphere;

/**
 * One mode as a converged run gives it.
 *
 * @param error the relative one of its frequency
 * @param qualityError the same for its Q
 * @param level the finest that it has needed
 * @param cavity the same mode as one cavity alone has it, in a run of that task
 */
record ModeReading(
    Mode mode,
    Complex omega,
    double error,
    double qualityError,
    int level,
    Optional<Cavity> cavity) {
  static ModeReading of(Cavity cavity) {
    return new ModeReading(
        cavity.mode(),
        cavity.omega(),
        cavity.error(),
        cavity.qualityError(),
        cavity.grid(),
        Optional.of(cavity));
  }

  static ModeReading of(Mode mode, int level) {
    return new ModeReading(
        mode,
        mode.omega(),
        mode.error(),
        Math.min(
            ModeAssessment.QUALITY_TOLERANCE, mode.error() * 2 * Math.abs(mode.quality().value())),
        level,
        Optional.empty());
  }

  /** Any quantity but the sensitivity. */
  Quantity.Measured measure(Quantity quantity, Run run, SolveContext context) {
    return switch (quantity.name()) {
      case ModeProbe.VOLUME, ModeProbe.REDUCED_VOLUME ->
          relative(
              measured(quantity, "only a mode on a lattice has a volume"),
              Measure.MODE_VOLUME_ERROR.of(mode));
      case ModeProbe.GROUP_INDEX ->
          relative(
              measured(quantity, "this mode has no group index"),
              Measure.GROUP_INDEX_ERROR.of(mode));
      case ModeProbe.COLLECTED -> {
        Hemisphere farField = new Hemisphere(cavity.orElseThrow().zone(), context);
        double aperture = run.arguments().get(Cavities.APERTURE);
        yield new Quantity.Measured(
            farField.collected(aperture),
            farField.errorOf(aperture) + qualityError * farField.collected(aperture));
      }
      case ModeProbe.DISORDERED ->
          relative(
              cavity.orElseThrow().disorderedQuality(),
              cavity.orElseThrow().disorderedQualityError());
      default ->
          relative(
              quantity.of(omega),
              List.of("q", "decay").contains(quantity.name()) ? qualityError : error);
    };
  }

  private double measured(Quantity quantity, String cause) {
    double value = mode.measures().getOrDefault(quantity.name(), Double.NaN);
    if (!Double.isFinite(value)) {
      throw new RefusalException("goal", cause, "Remove " + quantity.text() + ".");
    }
    return value;
  }

  private static Quantity.Measured relative(double value, double error) {
    return new Quantity.Measured(value, Double.isNaN(error) ? 0 : Math.abs(value) * error);
  }
}
