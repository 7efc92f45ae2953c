package org.siegert.task.emission;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;

/**
 * Shows whether a dipole in a long cell is out of reach of its copies, so that a few values of k
 * stand for the whole zone.
 *
 * <p>An array's p·E is a Fourier series in k, whose terms are the fields of the copies. A band that
 * crosses the frequency takes a power P from the dipole, and brings the field P √(2/πβL) to each of
 * the four nearest copies, at the distance L. So the spread of the complex p·E over k bounds P,
 * even where no k that was taken lies on the band.
 */
final class Isolation {
  /**
   * It is tried at frequencies this share apart, since a crystal's gap may end within the range.
   */
  private static final double STEP = 4e-3;

  private static final int MOST_STEPS = 12;

  /**
   * The zone's integral takes about so many arrays for each pair of half waves along the cell's two
   * sides.
   */
  private static final double ARRAYS = 250;

  /** The bound on P as p·E, by frequency. */
  private final NavigableMap<Double, Double> bounds = new TreeMap<>();

  private final double secondsOfTheZone;

  Isolation(
      Setting setting, List<ArraySpectrum> arrays, List<Double> frequencies, SolveContext context) {
    double low = Collections.min(frequencies);
    double high = Collections.max(frequencies);
    int steps = (int) Math.min(MOST_STEPS, Math.ceil(Math.log(high / low) / STEP));
    List<Double> tried =
        frequencies.size() <= steps + 1
            ? frequencies
            : IntStream.rangeClosed(0, steps)
                .mapToObj(i -> i == steps ? high : low + (high - low) * i / steps)
                .toList();
    long start = System.nanoTime();
    List<List<Complex>> works =
        context.inParallel(arrays, array -> array.workBesideTheLines(tried));
    double halfWaves =
        setting.lightMomentum(high)
            * Math.sqrt(setting.stack().planeLattice().orElseThrow().area())
            / Math.PI;
    this.secondsOfTheZone =
        (System.nanoTime() - start)
            / 1e9
            / (arrays.size() * tried.size())
            * ARRAYS
            * halfWaves
            * halfWaves
            * frequencies.size();
    for (int i = 0; i < tried.size(); i++) {
      int place = i;
      List<Complex> own = works.stream().map(all -> all.get(place)).toList();
      Complex mean = own.stream().reduce(Complex.ZERO, Complex::plus).times(1.0 / own.size());
      double spread =
          Math.sqrt(
              own.stream()
                  .mapToDouble(work -> Math.pow(work.distanceTo(mean), 2))
                  .average()
                  .orElseThrow());
      bounds.put(tried.get(i), spread * Math.PI * Math.sqrt(halfWaves / 8));
    }
  }

  /** The most that bands may take from the dipole at one of the frequencies, as p·E. */
  double boundAt(double omega) {
    return Math.max(bounds.floorEntry(omega).getValue(), bounds.ceilingEntry(omega).getValue());
  }

  /** About how long the integral over the whole zone would take. */
  double secondsOfTheZone() {
    return secondsOfTheZone;
  }
}
