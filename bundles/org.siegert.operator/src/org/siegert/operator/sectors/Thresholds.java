package org.siegert.operator.sectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;

/**
 * Where the orders begin to propagate in the claddings. The square of an order's normal wave number
 * is the product of two factors n′ω ∓ κ. At fixed k, n′ is the cladding's index and κ = |k + G|. At
 * a fixed angle κ is the part of k + G along G, and n′ takes in the rest. Each factor's zero is a
 * branch point.
 */
public final class Thresholds {
  /**
   * A factor as the straight line slope · ω − offset. Its cut is where that is negative imaginary.
   *
   * @param slope its derivative
   * @param offset the slope times the branch point
   */
  public record Cut(Complex slope, Complex offset) {
    public Complex branchPoint() {
      return offset.dividedBy(slope);
    }

    /** On a lattice, orders of one length have cuts that only rounding tells apart. */
    boolean isSameAs(Cut other) {
      return slope.distanceTo(other.slope) <= 1e-14 * slope.abs()
          && offset.distanceTo(other.offset) <= 1e-14 * offset.abs();
    }

    /** Positive on the side of the cut where the factor is. */
    public double sideOf(Complex omega) {
      return slope.times(omega).re() - offset.re();
    }
  }

  private record Factor(Medium cladding, Harmonic order, int sign) {}

  private static final int NEWTON_STEPS = 12;
  private static final double DIFFERENCE = 1e-5;

  private final ModeProblem problem;
  private final Sectors sectors;
  private final Map<Factor, Cut> cuts = new ConcurrentHashMap<>();

  public Thresholds(ModeProblem problem, Sectors sectors) {
    this.problem = problem;
    this.sectors = sectors;
  }

  /** The factor n′ω − sign · κ. */
  Complex factor(Medium cladding, Harmonic order, int sign, Complex omega) {
    return factor(cladding.indexAt(omega), order, sign, omega);
  }

  /** The same, from n at that frequency. */
  Complex factor(Complex index, Harmonic order, int sign, Complex omega) {
    PlaneWave.Vector k = sectors.wavevector(order, omega);
    Complex w = index.times(omega);
    if (problem.direction().isEmpty()) {
      return w.plus(-sign * Math.hypot(k.x().re(), k.y().re()));
    }
    Point g = sectors.vectorOf(order);
    Point axis = g.y() == 0 ? Point.ALONG_X : g.unit();
    Complex across = k.dot(PlaneWave.Vector.of(axis.quarterTurn()));
    Complex reduced =
        across.abs() == 0
            ? w
            : Medium.passiveRoot(w.squared().minus(across.squared()).dividedBy(omega.squared()))
                .times(omega);
    return reduced.minus(k.dot(PlaneWave.Vector.of(axis)).times(sign));
  }

  /** With dispersion a cut is the tangent at its threshold, if that is in or near the window. */
  public Cut cut(Medium cladding, Harmonic order, int sign) {
    return areStraight(cladding)
        ? linearised(new Factor(cladding, order, sign))
        : cuts.computeIfAbsent(new Factor(cladding, order, sign), this::linearised);
  }

  private Cut linearised(Factor factor) {
    Window window = problem.window();
    if (areStraight(factor.cladding())) {
      return new Cut(
          factor.cladding().index(),
          factor(factor.cladding(), factor.order(), factor.sign(), Complex.ZERO).negate());
    }
    Cut cut = tangent(factor, Complex.of(window.centre()));
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Complex point = cut.branchPoint();
      if (!point.isFinite()) {
        break;
      }
      // The materials may mean nothing far from the window.
      cut =
          tangent(
              factor,
              new Complex(
                  Math.max(
                      0.97 * window.omegaMin(), Math.min(1.03 * window.omegaMax(), point.re())),
                  Math.max(-window.decayAt(window.omegaMax()), Math.min(0, point.im()))));
    }
    return cut;
  }

  private Cut tangent(Factor factor, Complex omega) {
    UnaryOperator<Complex> value =
        at -> factor(factor.cladding(), factor.order(), factor.sign(), at);
    double step = DIFFERENCE * omega.re();
    Complex slope =
        value.apply(omega.plus(step)).minus(value.apply(omega.plus(-step))).times(0.5 / step);
    return new Cut(slope, slope.times(omega).minus(value.apply(omega)));
  }

  /** Those of some orders in both claddings. */
  public List<Cut> cutsOf(Stream<Harmonic> orders) {
    List<Cut> found = new ArrayList<>();
    NavigableMap<Double, List<Cut>> byPlace = new TreeMap<>();
    List<Medium> claddings =
        Stream.of(problem.structure().above(), problem.structure().below())
            .filter(cladding -> !cladding.equals(Medium.PERFECT_CONDUCTOR))
            .flatMap(
                cladding ->
                    problem.polarizations().size() == 1
                            && !problem.polarizations().contains(Polarization.MIXED)
                        ? Stream.of(Cladding.seenBy(cladding, problem.polarizations().get(0)))
                        : Cladding.seenByEither(cladding))
            .toList();
    orders
        .filter(order -> !isNormal(order))
        .flatMap(
            order ->
                claddings.stream()
                    .flatMap(
                        cladding -> Stream.of(cut(cladding, order, 1), cut(cladding, order, -1))))
        .filter(cut -> cut.slope().abs() > 0)
        .distinct()
        .forEach(
            cut -> {
              double place = cut.offset().re();
              double rounding = 1e-14 * cut.offset().abs();
              // A supercell has thousands, so only those at the same place are compared.
              if (byPlace.subMap(place - rounding, true, place + rounding, true).values().stream()
                  .flatMap(List::stream)
                  .noneMatch(cut::isSameAs)) {
                byPlace.computeIfAbsent(place, any -> new ArrayList<>()).add(cut);
                found.add(cut);
              }
            });
    return found;
  }

  /** Whether an order has no momentum at any frequency, and so no cut. */
  boolean isNormal(Harmonic order) {
    return problem.direction().isEmpty() && momentum(order) == 0;
  }

  Complex squaredMomentum(Harmonic order, Complex omega) {
    PlaneWave.Vector k = sectors.wavevector(order, omega);
    return k.dot(k);
  }

  /** Whether an order propagates in a cladding at a real frequency. */
  public boolean isOpen(Medium cladding, Harmonic order, double omega) {
    if (cladding.anisotropy().isPresent()) {
      return Cladding.seenByEither(cladding).anyMatch(seen -> isOpen(seen, order, omega));
    }
    Medium medium = cladding.at(Complex.of(omega));
    return medium.eps().times(medium.mu()).re() * omega * omega
        > squaredMomentum(order, Complex.of(omega)).re();
  }

  /** Whether each factor is nω ∓ κ with constant n and κ. */
  boolean areStraight(Medium cladding) {
    return problem.direction().isEmpty() && cladding.dispersion().isEmpty();
  }

  /** An order's κ, at fixed k. */
  double momentum(Harmonic order) {
    PlaneWave.Vector k = sectors.nominal(order);
    return Math.hypot(k.x().re(), k.y().re());
  }
}
