package org.siegert.task.emission;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;

/**
 * The power along a piece of a line in k that crosses no threshold. There the work is a ratio of
 * smooth functions, with a pole at each mode. So a rational function through a few values finds the
 * modes, however sharp, and has an exact integral.
 */
final class LineIntegral {
  /**
   * What an integral must reach, and what is known of it.
   *
   * @param relative the error allowed, as a share of the integral
   * @param density and as much again for each unit of its range
   * @param clear whether the layers absorb nothing
   * @param halvings how often a piece may be halved
   */
  record Demand(double relative, double density, boolean clear, int halvings) {
    double allowed(double integral, double width) {
      return relative * Math.abs(integral) + density * width;
    }
  }

  /** A mode on the line: its complex place, and the power of its own term. */
  record Crossing(Complex place, double power) {}

  /** An integral, with the modes that it has met. */
  record Outcome(Power.Estimate estimate, List<Crossing> crossings) {
    static final Outcome NONE = new Outcome(Power.Estimate.ZERO, List.of());

    Outcome plus(Outcome other) {
      return new Outcome(
          estimate.plus(other.estimate),
          Stream.concat(crossings.stream(), other.crossings.stream()).toList());
    }
  }

  private static final int FEWEST = 5;
  private static final int MOST = 41;

  /** A pole this near to the axis may be on the wrong side of it. */
  private static final double DOUBTFUL = 1e-3;

  /** A term that is nearer than this is too much for a polynomial. */
  private static final double NEAR = 1.7;

  /** A peak that is not so many times the rest of the radiation does not radiate. */
  private static final double STANDS_OUT = 30;

  private final DoubleFunction<Radiator.Output> integrand;
  private final Stretch stretch;
  private final Demand demand;
  private final double sharp;
  private final NavigableMap<Double, Radiator.Output> samples = new TreeMap<>();
  private final NavigableMap<Double, Radiator.Output> peaks = new TreeMap<>();
  private int evenSamples;

  private LineIntegral(DoubleFunction<Radiator.Output> integrand, Stretch stretch, Demand demand) {
    this.integrand = integrand;
    this.stretch = stretch;
    this.demand = demand;
    this.sharp = Math.min(DOUBTFUL, demand.relative());
  }

  static Outcome of(DoubleFunction<Radiator.Output> integrand, Stretch stretch, Demand demand) {
    return new LineIntegral(integrand, stretch, demand).outcome(demand.halvings());
  }

  private Radiator.Output valueAt(double t) {
    return integrand.apply(stretch.at(t)).times(stretch.slopeAt(t));
  }

  /** Chebyshev's nodes, in an order that fills the range evenly at every stage. */
  private double nextEvenPlace() {
    return Math.cos(Math.PI * Integer.toUnsignedLong(Integer.reverse(++evenSamples)) / 0x1p32);
  }

  private Outcome outcome(int halvings) {
    List<RationalFit.Term> terms = List.of();
    Power last = Power.ZERO;
    double lastChange = Double.POSITIVE_INFINITY;
    double error = Double.POSITIVE_INFINITY;
    for (int count = FEWEST; count <= MOST; count += 2) {
      while (samples.size() < count) {
        double t = unresolved(terms).orElseGet(this::nextEvenPlace);
        samples.put(t, valueAt(t));
      }
      RationalFit fit = new RationalFit(works());
      terms = fit.terms().stream().map(LineIntegral::passive).toList();
      double total =
          fit.smoothIntegral().im()
              + terms.stream().mapToDouble(term -> term.integral().im()).sum();
      double allowed = demand.allowed(total, stretch.width());
      terms = terms.stream().filter(term -> term.residue().abs() > 1e-3 * allowed).toList();
      Power.Estimate now = shared(total, terms, Math.abs(total - last.total()) < 30 * allowed);
      double change = count == FEWEST ? Double.POSITIVE_INFINITY : now.value().minus(last).size();
      error = Math.max(Math.max(change, lastChange / 2), now.error());
      last = now.value();
      lastChange = change;
      if (error <= allowed && unresolved(terms).isEmpty()) {
        return outcome(last, error, terms);
      }
    }
    return halvings == 0
        ? outcome(last, error, terms)
        : stretch.splitAt(stretch.at(0.04), false).stream()
            .map(half -> new LineIntegral(integrand, half, demand).outcome(halvings - 1))
            .reduce(Outcome.NONE, Outcome::plus);
  }

  private Outcome outcome(Power power, double error, List<RationalFit.Term> terms) {
    return new Outcome(
        new Power.Estimate(power, error),
        terms.stream()
            .filter(term -> term.isSharperThan(0.3))
            .map(
                term ->
                    new Crossing(
                        stretch.at(term.place()),
                        Math.PI * term.residue().re() * Math.signum(term.place().im())))
            .toList());
  }

  private SortedMap<Double, Complex> works() {
    SortedMap<Double, Complex> works = new TreeMap<>();
    // With nowhere for power to go, an imaginary part is noise.
    boolean closed = demand.clear() && radiation() == 0;
    samples.forEach(
        (t, output) -> works.put(t, closed ? Complex.of(output.work().re()) : output.work()));
    return works;
  }

  private double radiation() {
    return samples.values().stream()
        .mapToDouble(output -> output.up() + output.down())
        .sorted()
        .skip(samples.size() / 2)
        .findFirst()
        .orElse(0);
  }

  /** A mode takes power from a dipole, which says on which side of the axis a real pole belongs. */
  private static RationalFit.Term passive(RationalFit.Term term) {
    return term.isSharperThan(DOUBTFUL)
        ? new RationalFit.Term(
            new Complex(
                term.place().re(),
                Math.copySign(Math.max(1e-100, Math.abs(term.place().im())), term.residue().re())),
            term.residue())
        : term;
  }

  /** The middle of a peak that radiates, and has no value on it. */
  private OptionalDouble unresolved(List<RationalFit.Term> terms) {
    return terms.stream()
        .filter(term -> radiation() > 0 && term.isSharperThan(0.1) && !term.isSharperThan(sharp))
        .filter(term -> term.residue().abs() > 0.1 * demand.allowed(0, stretch.width()))
        .filter(
            term ->
                samples
                    .subMap(
                        term.place().re() - 2 * Math.abs(term.place().im()),
                        term.place().re() + 2 * Math.abs(term.place().im()))
                    .isEmpty())
        .mapToDouble(term -> term.place().re())
        .findFirst();
  }

  /** Where a total goes. The sharp peaks are looked at only once the total has nearly settled. */
  private Power.Estimate shared(double total, List<RationalFit.Term> terms, boolean settled) {
    if (radiation() == 0) {
      return new Power.Estimate(new Power(total, 0, 0, demand.clear() ? total : 0), 0);
    }
    Map<RationalFit.Term, Power> shares = new HashMap<>();
    terms.stream()
        .filter(term -> settled && term.isSharperThan(sharp))
        .forEach(term -> shares.put(term, sharesOf(term)));
    Power sum =
        shares.entrySet().stream()
            .map(own -> own.getValue().times(own.getKey().integral().im()))
            .reduce(Power.ZERO, Power::plus);
    List<RationalFit.Term> near = terms.stream().filter(term -> term.remoteness() < NEAR).toList();
    SortedMap<Double, Power> rest = new TreeMap<>();
    samples.forEach(
        (t, output) ->
            rest.put(
                t,
                shares.entrySet().stream()
                    .map(own -> own.getValue().times(own.getKey().at(t).im()))
                    .reduce(output.power(), Power::minus)));
    sum = sum.plus(PeakFit.integral(rest, near, sharp));
    Power found = new Power(total, sum.up(), sum.down(), sum.guided());
    double radiated = sum.up() + sum.down();
    if (!demand.clear() || radiated <= 0) {
      return new Power.Estimate(found, 0);
    }
    double factor = (total - sum.guided()) / radiated;
    return new Power.Estimate(
        new Power(total, factor * sum.up(), factor * sum.down(), sum.guided()),
        Math.abs(found.absorbed()) / 2);
  }

  /** Those of a sharp mode, from one value on its peak. */
  private Power sharesOf(RationalFit.Term term) {
    double place = term.place().re();
    double reach = Math.max(1e-9, Math.abs(term.place().im()));
    if (peaks.subMap(place - reach, place + reach).isEmpty()) {
      peaks.put(place, valueAt(place));
    }
    Radiator.Output peak =
        peaks.subMap(place - reach, true, place + reach, true).firstEntry().getValue();
    double radiated = peak.up() + peak.down();
    double whole = demand.clear() ? radiated : Math.max(radiated, peak.work().im());
    return demand.clear()
            && !(radiated > STANDS_OUT * radiation())
            && term.residue().abs() > STANDS_OUT * radiation() * reach
        ? new Power(1, 0, 0, 1)
        : new Power(1, peak.up() / whole, peak.down() / whole, 0);
  }
}
