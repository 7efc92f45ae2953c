package org.siegert.operator.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Eigensystem;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.matrix.MatrixSeries;
import org.siegert.numerics.support.LogProduct;
import org.siegert.operator.Scene;

/**
 * An upright layer's admittance as an explicit function of s = ω², so that a frequency costs a sum
 * of matrices and no eigenproblem. It holds at a fixed k, with no dispersion, where TE and TM do
 * not mix.
 *
 * <p>With u′ = F v and v′ = (L − sS) u, the poles are the layer's modes with u = 0 on its faces.
 * The sum over them is Mittag-Leffler's. For each κ that fits its half thickness h they contribute
 * (2κ²/h) F⁻¹ (sS − L − κ²F⁻¹)⁻¹ F⁻¹. Those near the window are kept as they are. The rest is a
 * Taylor series, from exact values on a circle round the window, and its last terms show whether it
 * is right to rounding.
 */
final class CondensedLayer {
  /**
   * Poles are kept out to this many radii, so that each term is that much smaller than the one
   * before.
   */
  private static final double POLES_OUT_TO_RADII = 5;

  private static final int SAMPLES = 24;

  /** So many of the last terms must be rounding, which is this share of the largest value. */
  private static final int SPARE_TERMS = 3;

  private static final double ROUNDING = 2e-14;

  /** With more terms than this, or more entries in them all, the eigenproblem is as quick. */
  private static final int MOST_POLES = 250;

  private static final int MOST_ENTRIES = 400_000;

  private final UprightLayer exact;
  private final boolean even;
  private final int channels;
  private final double centre;
  private final double radius;
  private final List<Complex> poles = new ArrayList<>();
  private final List<ComplexMatrix> terms = new ArrayList<>();

  private CondensedLayer(UprightLayer exact, boolean even, int channels, Window window) {
    this.exact = exact;
    this.even = even;
    this.channels = channels;
    // A little more than the contours of the search and their guard band.
    double left = 0.97 * window.omegaMin();
    double right = 1.03 * window.omegaMax();
    double height =
        0.03 * right + Math.max(window.decayAt(window.omegaMax()), 0.1 * (right - left));
    this.centre = (left * left + right * right) / 2;
    this.radius =
        Math.max(
            new Complex(left, height).squared().plus(-centre).abs(),
            new Complex(right, height).squared().plus(-centre).abs());
  }

  /** Nothing, where it would be no quicker or not right to rounding. */
  static Optional<Function<Complex, Admittance>> of(
      WaveEquation equation, double thickness, boolean even, Scene scene) {
    CondensedLayer layer =
        new CondensedLayer(
            equation.layer(thickness), even, equation.sector().size(), scene.problem().window());
    if (!layer.addPoles(equation, thickness / 2) || !layer.addSeries(scene.isLossless())) {
      return Optional.empty();
    }
    MatrixSeries series = new MatrixSeries(layer.terms);
    layer.terms.clear();
    return Optional.of(omega -> layer.at(omega, series));
  }

  private boolean addPoles(WaveEquation equation, double half) {
    ComplexMatrix compliance = equation.pp().inverse();
    Lu mass = equation.ss().lu();
    ComplexMatrix lateral = mass.solve(equation.lateral());
    ComplexMatrix vertical = mass.solve(compliance);
    for (double nodes = even ? 0.5 : 1; nodes < MOST_POLES; nodes++) {
      double kappaSquared = Math.pow(nodes * Math.PI / half, 2);
      Eigensystem modes = lateral.plus(Complex.of(kappaSquared), vertical).eigensystem();
      if (modes.values().stream()
          .allMatch(pole -> pole.re() > centre + POLES_OUT_TO_RADII * radius)) {
        return true;
      }
      ComplexMatrix left =
          compliance.times(modes.vectors()).times(Complex.of(2 * kappaSquared / half));
      ComplexMatrix right = modes.vectors().lu().solve(vertical);
      for (int j = 0; j < channels; j++) {
        if (modes.values().get(j).plus(-centre).abs() < POLES_OUT_TO_RADII * radius) {
          poles.add(modes.values().get(j));
          terms.add(left.block(0, j, channels, 1).times(right.block(j, 0, 1, channels)));
        }
      }
      if (poles.size() > MOST_POLES
          || (poles.size() + SAMPLES) * channels * channels > MOST_ENTRIES) {
        return false;
      }
    }
    return false;
  }

  /** With no loss the value at s* is the adjoint of that at s, which spares half of the samples. */
  private boolean addSeries(boolean lossless) {
    ComplexMatrix rests = new ComplexMatrix(channels * channels, SAMPLES);
    double largest = 0;
    for (int i = 0; i < (lossless ? SAMPLES / 2 : SAMPLES); i++) {
      // Half a step on, so that no sample is on the real axis, where the poles are.
      Complex s = Complex.phase(2 * Math.PI * (i + 0.5) / SAMPLES).times(radius).plus(centre);
      ComplexMatrix rest = exactly(s.sqrt());
      largest = Math.max(largest, rest.largestEntry());
      for (int j = 0; j < poles.size(); j++) {
        rest.addBlock(0, 0, poles.get(j).minus(s).inverse(), terms.get(j));
      }
      rests.addBlock(0, i, Complex.ONE, rest.reshape(channels * channels, 1));
      if (lossless) {
        rests.addBlock(
            0, SAMPLES - 1 - i, Complex.ONE, rest.adjoint().reshape(channels * channels, 1));
      }
    }
    ComplexMatrix series =
        rests.times(
            ComplexMatrix.of(
                SAMPLES,
                SAMPLES,
                (i, power) ->
                    Complex.phase(-Math.PI * ((2 * i + 1) * power % (2 * SAMPLES)) / SAMPLES)
                        .times(1.0 / SAMPLES)));
    int kept = SAMPLES - SPARE_TERMS;
    for (int power = 0; power < kept; power++) {
      terms.add(series.block(0, power, series.rows(), 1).reshape(channels, channels));
    }
    return series.block(0, kept, series.rows(), SPARE_TERMS).largestEntry() < ROUNDING * largest;
  }

  private ComplexMatrix exactly(Complex omega) {
    return Admittance.of(exact.solve(omega).faces(even)).matrix();
  }

  private Admittance at(Complex omega, MatrixSeries series) {
    Complex s = omega.squared();
    double[] factors = new double[2 * (poles.size() + SAMPLES - SPARE_TERMS)];
    LogProduct product = new LogProduct();
    int at = 0;
    for (Complex pole : poles) {
      double re = s.re() - pole.re();
      double im = s.im() - pole.im();
      // At a pole itself the two infinities cancel only in the limit.
      re = re == 0 && im == 0 ? Math.ulp(s.re()) : re;
      product.multiply(re, im);
      double inverse = 1 / (re * re + im * im);
      factors[at++] = re * inverse;
      factors[at++] = -im * inverse;
    }
    Complex t = s.plus(-centre).times(1 / radius);
    if (t.abs() > 1) {
      return new Admittance(exactly(omega), product.log());
    }
    factors[at] = 1;
    for (at += 2; at < factors.length; at += 2) {
      factors[at] = factors[at - 2] * t.re() - factors[at - 1] * t.im();
      factors[at + 1] = factors[at - 2] * t.im() + factors[at - 1] * t.re();
    }
    return new Admittance(series.sum(factors), product.log());
  }
}
