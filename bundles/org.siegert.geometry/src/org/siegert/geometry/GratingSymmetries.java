package org.siegert.geometry;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.GaussRule;

/**
 * The symmetries of a grating, wherever its cell begins.
 *
 * @param zMirror whether the middle plane is a mirror
 * @param xMirror the mirror plane nearest to x = 0, if there is one
 * @param orderStep only orders that differ by a multiple of this are coupled; 0 if none are
 * @param leadingOrder the highest Fourier order that stands out above those before it
 */
public record GratingSymmetries(
    boolean zMirror, OptionalDouble xMirror, int orderStep, int leadingOrder)
    implements Symmetries {
  /** Walls show an asymmetry at the lowest orders, and no built-in grading has a higher one. */
  private static final int ORDERS = 128;

  /** An asymmetry below this share of ε is rounding. */
  private static final double TOLERANCE = 2e-13;

  static GratingSymmetries of(Stack stack) {
    List<FourierSeries> series =
        stack.sublayers().stream()
            .flatMap(
                sublayer ->
                    sublayer.survey().map(sample -> sublayer.crossSectionAt(sample.position())))
            .flatMap(section -> seriesOf(section).stream())
            .toList();
    double[] strength = new double[ORDERS + 1];
    int step = 0;
    for (int m = 1; m <= ORDERS; m++) {
      for (FourierSeries one : series) {
        strength[m] =
            Math.max(
                strength[m], Math.max(one.at(m, 0).abs(), one.at(-m, 0).abs()) / one.largest());
      }
      step =
          strength[m] > TOLERANCE
              ? BigInteger.valueOf(step).gcd(BigInteger.valueOf(m)).intValue()
              : step;
    }
    return new GratingSymmetries(
        hasZMirror(stack),
        !Tensors.keep(stack.media(), Tensors.mirror(Tensor.Axis.X))
            ? OptionalDouble.empty()
            : step == 0 ? OptionalDouble.of(0) : xMirror(series, stack.period()),
        step,
        leadingOrder(strength));
  }

  @Override
  public Point origin() {
    return new Point(xMirror.orElse(0), 0);
  }

  @Override
  public boolean isPatterned() {
    return orderStep > 0;
  }

  private static List<FourierSeries> seriesOf(CrossSection section) {
    return Stream.of(Response.values())
        .map(
            response ->
                section.series(
                    response, Tensor::fingerprint, new Harmonic(ORDERS, 0), Point.ORIGIN))
        .toList();
  }

  /** A truncation below such an order would seem converged without ever having seen it. */
  private static int leadingOrder(double[] strength) {
    double strongest = Arrays.stream(strength).max().orElseThrow();
    int leading = 0;
    double envelope = 0;
    for (int m = 1; m <= ORDERS; m++) {
      // The coefficients of walls fall as 1/m, so that m times them stays under an envelope.
      boolean standsOut =
          strength[m] > 1e-4 * strongest
              && strength[m] > 20 * Math.max(strength[m - 1], m < ORDERS ? strength[m + 1] : 0)
              && m * strength[m] > 3 * envelope;
      leading = strongest > TOLERANCE && (strength[m] == strongest || standsOut) ? m : leading;
      envelope = Math.max(envelope, m * strength[m]);
    }
    return leading;
  }

  private static boolean hasZMirror(Stack stack) {
    if (!stack.mayHaveAZMirror()) {
      return false;
    }
    DoubleStream ends =
        stack.sublayers().stream()
            .flatMap(sublayer -> sublayer.pieces().stream())
            .flatMapToDouble(piece -> DoubleStream.of(piece.bottom(), piece.top()))
            .map(Math::abs);
    double[] breaks = DoubleStream.concat(DoubleStream.of(0), ends).sorted().toArray();
    for (int i = 1; i < breaks.length; i++) {
      if (breaks[i] - breaks[i - 1] > Stack.ROUNDING * stack.top()) {
        for (GaussRule.Sample sample :
            GaussRule.on(breaks[i - 1], breaks[i], stack.isUpright() ? 1 : 3)) {
          Sublayer sublayer = stack.sublayerAt(sample.position()).orElseThrow();
          if (sublayer.upright() && sublayer.bottom() < -sample.position()) {
            continue;
          }
          List<FourierSeries> upper = seriesOf(stack.sectionAt(sample.position()));
          List<FourierSeries> lower = seriesOf(stack.sectionAt(-sample.position()));
          for (int j = 0; j < upper.size(); j++) {
            if (upper.get(j).distanceTo(lower.get(j)) > TOLERANCE * upper.get(j).largest()) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  /**
   * A mirror at x₀ makes f₋ₘ / fₘ = exp(2imGx₀). The strongest coefficient proposes, and all
   * decide.
   */
  private static OptionalDouble xMirror(List<FourierSeries> series, double period) {
    FourierSeries witness = series.get(0);
    int order = 1;
    for (FourierSeries one : series) {
      for (int m = 1; m <= ORDERS; m++) {
        if (one.at(m, 0).abs() / one.largest() > witness.at(order, 0).abs() / witness.largest()) {
          witness = one;
          order = m;
        }
      }
    }
    double phase = witness.at(-order, 0).times(witness.at(order, 0).conjugate()).arg();
    double spacing = period / (2 * order);
    return IntStream.rangeClosed(-order, order)
        .mapToDouble(turns -> (phase / (2 * Math.PI) + turns) * spacing)
        .boxed()
        .sorted(Comparator.comparingDouble(Math::abs))
        .mapToDouble(Double::doubleValue)
        .filter(
            plane -> series.stream().allMatch(one -> isMirrored(one, 2 * Math.PI * plane / period)))
        .findFirst();
  }

  private static boolean isMirrored(FourierSeries series, double phase) {
    double allowed = TOLERANCE * series.largest();
    return IntStream.rangeClosed(1, ORDERS)
        .allMatch(
            m ->
                series.at(m, 0).times(Complex.phase(2 * m * phase)).distanceTo(series.at(-m, 0))
                    <= allowed);
  }
}
