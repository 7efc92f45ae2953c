package org.siegert.task.spectrum;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.SolveContext;
import org.siegert.fields.diffraction.Diffraction;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.numerics.Complex;
import org.siegert.operator.sectors.Sheet;
import org.siegert.search.Batches;
import org.siegert.search.Ladder;
import org.siegert.solver.rse.PoleSum;

/**
 * A spectrum as the sum over the expansion's resonant states and cut modes.
 *
 * @param ladder the spectrum's truncations
 */
record RebuiltSpectrum(Illumination illumination, Ladder ladder, SolveContext context) {
  /** On the second level at the most, since an expansion's cost goes as the cube of its orders. */
  List<SpectrumResult.Point> addedTo(List<SpectrumResult.Point> points, List<String> remarks) {
    int harmonics = ladder.level(Math.min(1, ladder.last())).harmonics();
    List<PoleSum> sums = PoleSum.of(illumination, harmonics, context);
    List<String> names =
        IntStream.range(0, illumination.beam().polarizations().size())
            .mapToObj(illumination.beam()::nameOf)
            .toList();
    List<SpectrumResult.Point> result =
        Batches.map(
            points,
            point -> {
              Complex omega = Complex.of(point.omega());
              Sheet sheet = illumination.scene().sheetAt(omega);
              List<Diffraction> all = illumination.diffraction(List.copyOf(sums), omega, sheet);
              SpectrumResult.Power power = all.get(names.indexOf(point.polarization())).power();
              return point.with(Optional.of(power), point.truncationError());
            },
            context);
    double worst = 0;
    for (SpectrumResult.Point point : result) {
      SpectrumResult.Power sum = point.rebuilt().orElseThrow();
      worst = Math.max(worst, Math.abs(sum.reflected() - point.power().reflected()));
      worst = Math.max(worst, Math.abs(sum.transmitted() - point.power().transmitted()));
    }
    remarks.add(
        String.format(
            Locale.ROOT,
            "Rebuilt from %d resonant states and cut modes at %d harmonics, the spectrum is within %.1e of the scattering matrix.",
            sums.stream().mapToInt(PoleSum::size).sum(),
            harmonics,
            worst));
    return result;
  }
}
