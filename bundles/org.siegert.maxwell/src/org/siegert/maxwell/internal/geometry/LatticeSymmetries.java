package org.siegert.maxwell.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.internal.Net;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;

/**
 * The symmetries of a stack on a lattice. Glide planes are not used.
 *
 * @param zMirror whether the middle plane is a mirror
 * @param origin a place with the most symmetry
 * @param group the rotations and reflections round it that leave the stack as it is
 * @param coupled the orders that its pattern couples
 * @param leadingOrder as in {@link Symmetries}
 */
public record LatticeSymmetries(
    boolean zMirror, Complex origin, List<Net.Isometry> group, Coupled coupled, int leadingOrder)
    implements Symmetries {
  /** No built-in grading has a higher order. */
  static final int GRADED_ORDERS = 24;

  private static final int MOST_ORDERS = 96;

  /** An asymmetry below this share of ε is rounding. */
  private static final double TOLERANCE = 2e-11;

  /** A coefficient of one layer, as a share of that layer's largest. */
  private record Term(PlaneSeries series, Harmonic order, double strength) {}

  @Override
  public boolean isPatterned() {
    return coupled.rank() > 0;
  }

  static LatticeSymmetries of(Stack stack, Net net) {
    // A pattern of w walls may hide the orders below w, as in a cell drawn w times too large.
    int walls =
        stack.bands().stream()
            .mapToInt(band -> band.mosaic().orElseThrow().walls().count())
            .max()
            .orElseThrow();
    int bound = Math.min(MOST_ORDERS, GRADED_ORDERS + walls);
    Map<Band, List<PlaneSeries>> series = new LinkedHashMap<>();
    stack
        .bands()
        .forEach(
            band ->
                series.put(
                    band,
                    Stream.of(Polarization.TE, Polarization.TM)
                        .map(
                            field ->
                                band.mosaic()
                                    .orElseThrow()
                                    .series(field, false, new Harmonic(bound, bound), Complex.ZERO))
                        .toList()));
    List<Term> terms =
        series.values().stream()
            .flatMap(List::stream)
            .flatMap(
                one -> {
                  double largest = one.largest();
                  return one.above(TOLERANCE).stream()
                      .filter(order -> !order.equals(Harmonic.ZERO))
                      .map(order -> new Term(one, order, one.at(order).abs() / largest));
                })
            .sorted(Comparator.comparingDouble(Term::strength).reversed())
            .toList();
    Net reciprocal = net.reciprocal();
    Complex origin = Complex.ZERO;
    List<Net.Isometry> group = groupAt(origin, net, terms);
    for (Complex candidate : origins(net, terms)) {
      List<Net.Isometry> there = groupAt(candidate, net, terms);
      origin = there.size() > group.size() ? candidate : origin;
      group = there.size() > group.size() ? there : group;
    }
    Stream<Term> leading =
        walls > 0
            ? terms.stream().limit(1)
            : terms.stream().filter(term -> term.strength() > 1e-4 * terms.get(0).strength());
    return new LatticeSymmetries(
        hasZMirror(stack, series),
        origin,
        group,
        walls > MOST_ORDERS ? Coupled.ALL : Coupled.by(terms.stream().map(Term::order).toList()),
        leading
            .mapToInt(
                term ->
                    (int)
                        Math.ceil(reciprocal.at(term.order()).abs() / reciprocal.shortest() - 1e-9))
            .max()
            .orElse(0));
  }

  private static boolean hasZMirror(Stack stack, Map<Band, List<PlaneSeries>> series) {
    double[] faces =
        stack.bands().stream()
            .flatMapToDouble(
                band -> DoubleStream.of(0, Math.abs(band.top()), Math.abs(band.bottom())))
            .sorted()
            .toArray();
    DoubleFunction<List<PlaneSeries>> at =
        z -> Objects.requireNonNull(series.get(stack.bandAt(z).orElseThrow()));
    return stack.above().equals(stack.below())
        && IntStream.range(1, faces.length)
            .filter(i -> faces[i] - faces[i - 1] > Stack.ROUNDING * stack.top())
            .mapToDouble(i -> (faces[i] + faces[i - 1]) / 2)
            .allMatch(
                z ->
                    IntStream.range(0, 2)
                        .allMatch(
                            field -> {
                              PlaneSeries upper = at.apply(z).get(field);
                              PlaneSeries lower = at.apply(-z).get(field);
                              double allowed = TOLERANCE * upper.largest();
                              return upper == lower
                                  || Stream.concat(upper.above(0).stream(), lower.above(0).stream())
                                      .allMatch(
                                          order ->
                                              upper.at(order).distanceTo(lower.at(order))
                                                  <= allowed);
                            }));
  }

  private static List<Net.Isometry> groupAt(Complex origin, Net net, List<Term> terms) {
    Net reciprocal = net.reciprocal();
    return net.pointGroup().stream()
        .filter(
            isometry ->
                terms.stream()
                    .allMatch(
                        term -> {
                          Complex g = reciprocal.at(term.order());
                          Harmonic image = reciprocal.nodeAt(isometry.apply(g)).orElseThrow();
                          Harmonic bounds = term.series().bounds();
                          Complex own = term.series().at(term.order());
                          return Math.abs(image.m()) > bounds.m()
                              || Math.abs(image.n()) > bounds.n()
                              || term.series()
                                      .at(image)
                                      .times(
                                          Complex.phase(
                                              Net.dot(isometry.apply(g).minus(g), origin)))
                                      .distanceTo(own)
                                  <= 2 * TOLERANCE * own.abs() / term.strength();
                        }))
        .toList();
  }

  /**
   * If r → Rr + t is a symmetry, f(RG)/f(G) = exp(−i RG·t). The two strongest orders that are not
   * parallel propose t, and the points that such a map keeps are the candidates, the nearest first.
   */
  private static List<Complex> origins(Net net, List<Term> terms) {
    if (terms.isEmpty()) {
      return List.of();
    }
    Net reciprocal = net.reciprocal();
    Term first = terms.get(0);
    Optional<Term> second =
        terms.stream()
            .filter(
                term ->
                    term.order().m() * first.order().n() != term.order().n() * first.order().m())
            .findFirst();
    List<Complex> origins = new ArrayList<>();
    for (Net.Isometry isometry : net.pointGroup()) {
      Function<Term, Complex> image = term -> isometry.apply(reciprocal.at(term.order()));
      ToDoubleFunction<Term> turns =
          term ->
              -term.series()
                      .at(reciprocal.nodeAt(image.apply(term)).orElseThrow())
                      .dividedBy(term.series().at(term.order()))
                      .arg()
                  / (2 * Math.PI);
      Net shifts =
          new Net(image.apply(first), second.map(image).orElse(image.apply(first).timesI()))
              .reciprocal();
      Complex shift =
          shifts.at(turns.applyAsDouble(first), second.map(turns::applyAsDouble).orElse(0.0));
      if (isometry.mirrors() || isometry.turn().distanceTo(Complex.ONE) > 0.5) {
        shifts.within(shift.negate(), 1.5 * net.reduced().b().abs()).stream()
            .map(node -> shift.plus(shifts.at(node)))
            .sorted(Comparator.comparingDouble(Complex::abs))
            .limit(200)
            .forEach(
                t ->
                    origins.add(
                        isometry.mirrors()
                            ? t.times(0.5)
                            : t.dividedBy(Complex.ONE.minus(isometry.turn()))));
      }
    }
    origins.sort(Comparator.comparingDouble(Complex::abs));
    return origins;
  }
}
