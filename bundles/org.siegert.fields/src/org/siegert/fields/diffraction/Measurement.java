package org.siegert.fields.diffraction;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.operator.Solution;
import org.siegert.search.Study;
import org.siegert.search.TruncationLadder;

/**
 * A spectrum's probes, as far as the levels have brought them.
 *
 * @param readings for each probe and then each polarisation
 * @param grids the harmonics of the grids that they are extrapolated from, if any
 * @param poles where the responders have the run's modes
 * @param lit the fields at a frequency
 * @param shortfall why the tolerance was not reached, if the budget is the reason
 */
public record Measurement(
    List<Reading> readings,
    int harmonics,
    List<Integer> grids,
    List<Complex> poles,
    Supplier<List<Illumination.Responder>> responders,
    DoubleFunction<List<Solution>> lit,
    Optional<String> shortfall) {
  /**
   * One polarisation at one frequency.
   *
   * @param truncation the error that finer levels would cut, in R, T and each order
   * @param error that with the rounding, and with any power that is missing
   * @param ofTheLines the part of that which comes from the places of lines that are within their
   *     own tolerance
   */
  public record Reading(
      double omega,
      int polarization,
      Diffraction diffraction,
      double truncation,
      double error,
      double ofTheLines) {}

  /**
   * What is to be measured.
   *
   * @param found the modes in the spectrum's range, if they have been sought
   * @param gathered whether some probes are on their lines, and all are judged there
   * @param lines the share of its frequency to which each line is placed, if the tolerance is for
   *     the rest alone
   */
  public record Request(
      Illumination light,
      List<SpectralPoint> probes,
      Optional<ModeSet> found,
      boolean gathered,
      OptionalDouble lines) {
    List<Mode> modes() {
      return found.map(ModeSet::modes).orElse(List.of());
    }
  }

  /**
   * Climbs until the tolerance holds at each probe. Takes the error that a caller states for a
   * reading, which may exceed the reading's own.
   */
  public static Measurement of(
      Request request, ToDoubleFunction<Reading> errors, SolveContext context) {
    Study study = Study.of(request.light().scene(), context);
    return study.ladder() instanceof TruncationLadder truncations
        ? new ModalSpectrum(request, errors, study, truncations).measure()
        : GridSpectrum.of(request, context);
  }
}
