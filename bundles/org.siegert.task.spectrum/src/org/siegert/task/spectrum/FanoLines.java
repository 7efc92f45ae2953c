package org.siegert.task.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.siegert.core.model.SpectrumResult;
import org.siegert.fields.diffraction.Diffraction;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.numerics.Complex;
import org.siegert.operator.sectors.Sheet;

/**
 * Each mode's line in a spectrum, from the residues of the amplitudes at its pole. Nothing is
 * fitted.
 *
 * <p>Near the pole each amplitude is b + ρ/(ω − ωₙ), and the sum of their squares over the orders
 * is again a Fano line, with a complex q.
 */
final class FanoLines {
  /** A residue is taken on a circle of this share of the way to the nearest other singularity. */
  private static final double CIRCLE = 0.05;

  private static final int ON_THE_CIRCLE = 4;

  /** A weaker line is rounding: the beam does not excite that mode. */
  private static final double FAINTEST = 1e-18;

  private FanoLines() {}

  static List<SpectrumResult.Fano> of(
      int mode,
      List<Complex> poles,
      Illumination illumination,
      List<Illumination.Responder> responders) {
    Complex pole = poles.get(mode);
    double width = -pole.im();
    double radius =
        CIRCLE
            * poles.stream()
                .mapToDouble(pole::distanceTo)
                .filter(distance -> distance > 1e-3 * Math.abs(width))
                .reduce(Math.abs(width), Math::min);
    Sheet sheet = illumination.scene().sheetAt(pole);
    List<Complex> offsets =
        IntStream.range(0, ON_THE_CIRCLE)
            .mapToObj(j -> Complex.phase(2 * Math.PI * j / ON_THE_CIRCLE).times(radius))
            .toList();
    List<List<Diffraction>> around =
        offsets.stream()
            .map(offset -> illumination.diffraction(responders, pole.plus(offset), sheet))
            .toList();
    List<Diffraction> centre = illumination.diffraction(responders, Complex.of(pole.re()), sheet);
    List<SpectrumResult.Fano> lines = new ArrayList<>();
    for (int p = 0; p < centre.size(); p++) {
      for (boolean transmitted : new boolean[] {false, true}) {
        double background = 0;
        double peak = 0;
        Complex cross = Complex.ZERO;
        for (int w = 0; w < centre.get(p).waves().size(); w++) {
          Diffraction.Wave wave = centre.get(p).waves().get(w);
          double weight = wave.transmitted() == transmitted ? wave.weight() : 0;
          Complex own = Complex.ZERO;
          for (int j = 0; j < ON_THE_CIRCLE; j++) {
            Complex amplitude = around.get(j).get(p).waves().get(w).amplitude();
            own = own.plus(amplitude.times(offsets.get(j)).times(1 / (ON_THE_CIRCLE * width)));
          }
          Complex rest = wave.amplitude().plus(own.timesI());
          background += weight * Math.pow(rest.abs(), 2);
          peak += weight * Math.pow(own.abs(), 2);
          cross = cross.plus(own.times(rest.conjugate()).times(weight));
        }
        if (peak > FAINTEST) {
          double asymmetry = cross.re() / background;
          double floor = 1 + (2 * cross.im() + peak) / background - asymmetry * asymmetry;
          String name = illumination.beam().nameOf(p);
          Complex q = new Complex(asymmetry, Math.sqrt(Math.max(0, floor)));
          lines.add(new SpectrumResult.Fano(mode, name, transmitted, background, q, peak));
        }
      }
    }
    return lines;
  }
}
