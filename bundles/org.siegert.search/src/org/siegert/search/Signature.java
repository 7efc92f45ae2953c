package org.siegert.search;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/**
 * A few numbers by which a mode's field is known from one point of a sweep to the next. They are a
 * random sketch of H in the layers, which keeps scalar products, and in H different modes are
 * nearly orthogonal.
 */
public final class Signature {
  /** Real numbers in one signature. Unlike fields then seem to overlap by about a hundredth. */
  public static final int LENGTH = 256;

  private static final int COPIES = 4;

  private final Scene scene;
  private final Sector block;
  private final int heights;

  /**
   * For each wave, the factor that takes it from the origin of the series to that of the structure.
   */
  private final Complex[] shifts;

  /** For each height, wave and axis: a byte for each copy, with its place and its sign. */
  private final long[][] places;

  /** For the modes of one block. */
  private Signature(Scene scene, Sector sector, int heights) {
    this.scene = scene;
    this.block = sector;
    this.heights = heights;
    this.shifts = new Complex[sector.waves().size()];
    this.places = new long[heights][3 * shifts.length];
    for (int i = 0; i < shifts.length; i++) {
      Harmonic order = sector.waves().get(i).order().minus(scene.sectors().incidentOrder());
      shifts[i] = Complex.phase(-scene.sectors().vectorOf(order).dot(scene.symmetries().origin()));
      SplittableRandom random = new SplittableRandom(order.n() * 100_000L + order.m());
      for (int j = 0; j < 3 * heights; j++) {
        places[j / 3][3 * i + j % 3] = random.nextLong();
      }
    }
  }

  /** How many heights a scene's fields need. A sweep must keep to one number. */
  public static int heightsFor(Scene scene) {
    return 2
        * (int)
            Math.max(
                6, Math.min(100, 2 * scene.stack().top() * scene.propagatingMomentum() / Math.PI));
  }

  /**
   * Those of some modes of one scene, in a row. A mode that is not held gets zeros, which match
   * nothing.
   */
  public static double[] of(Scene scene, List<Optional<Resonance>> modes, int heights) {
    Nearby operators = new Nearby(scene, 0);
    Map<Sector, Signature> makers = new IdentityHashMap<>();
    return modes.stream()
        .flatMapToDouble(
            given ->
                Arrays.stream(
                    given
                        .map(
                            mode ->
                                makers
                                    .computeIfAbsent(
                                        mode.sector(),
                                        sector -> new Signature(scene, sector, heights))
                                    .of(mode.solutionBy(operators)))
                        .orElse(new double[LENGTH])))
        .toArray();
  }

  private double[] of(Solution solution) {
    Complex omega = solution.omega();
    Sector sector = scene.sectors().moved(block, omega);
    double[] sketch = new double[LENGTH];
    for (int level = 0; level < heights / 2; level++) {
      double z = scene.stack().top() * (1 - (2 * level + 1.0) / heights);
      Amplitudes upper = solution.at(z);
      add(upper, sector, omega, places[level], sketch);
      add(
          sector.zParity() == Parity.NONE ? solution.at(-z) : solution.mirrored(upper),
          sector,
          omega,
          places[heights - 1 - level],
          sketch);
    }
    double sum = 0;
    for (double part : sketch) {
      sum += part * part;
    }
    double scale = 1 / Math.sqrt(sum);
    Arrays.setAll(sketch, i -> sketch[i] * scale);
    return sketch;
  }

  /** A TM wave has its u along s. A TE wave has −v/ω along p, and iPu/ω along z. */
  private void add(
      Amplitudes amplitudes, Sector sector, Complex omega, long[] codes, double[] sketch) {
    Complex overOmega = omega.inverse();
    for (int c = 0; c < sector.size(); c++) {
      Sector.Channel channel = sector.channels().get(c);
      boolean te = channel.field() == Polarization.TE;
      Complex inPlane =
          te ? amplitudes.v().get(c, 0).times(overOmega).negate() : amplitudes.u().get(c, 0);
      Complex normal =
          te
              ? amplitudes.u().get(c, 0).times(channel.wavenumber()).times(overOmega).timesI()
              : Complex.ZERO;
      for (Sector.Share share : channel.shares()) {
        int i = share.wave();
        PlaneWave.Vector axis = te ? sector.waves().get(i).along() : sector.waves().get(i).across();
        Complex factor = shifts[i].times(share.weight());
        add(inPlane.times(factor).times(axis.x()), codes[3 * i], sketch);
        add(inPlane.times(factor).times(axis.y()), codes[3 * i + 1], sketch);
        add(normal.times(factor), codes[3 * i + 2], sketch);
      }
    }
  }

  private static void add(Complex value, long code, double[] sketch) {
    for (int copy = 0; copy < COPIES; copy++) {
      int bits = (int) (code >>> Byte.SIZE * copy) & LENGTH - 1;
      double sign = 1 - 2 * (bits & 1);
      sketch[bits & ~1] += sign * value.re();
      sketch[bits | 1] += sign * value.im();
    }
  }

  /** |⟨a, b⟩|², from 0 to 1, of the signatures at two places in two rows of them. */
  public static double overlap(double[] row, int first, double[] otherRow, int second) {
    double re = 0;
    double im = 0;
    for (int i = first * LENGTH, j = second * LENGTH; i < (first + 1) * LENGTH; i += 2, j += 2) {
      re += row[i] * otherRow[j] + row[i + 1] * otherRow[j + 1];
      im += row[i] * otherRow[j + 1] - row[i + 1] * otherRow[j];
    }
    return re * re + im * im;
  }
}
