package org.siegert.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.GaussRule;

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
    boolean zMirror,
    Point origin,
    List<PlaneLattice.Isometry> group,
    CoupledOrders coupled,
    int leadingOrder)
    implements Symmetries {
  /** No built-in grading has a higher order. */
  static final int GRADED_ORDERS = 24;

  private static final int MOST_ORDERS = 96;

  /** An asymmetry below this share of ε is rounding. */
  private static final double TOLERANCE = 2e-11;

  /**
   * Vertices with nine digits leave this much of a rotation or a mirror. Its square, which is the
   * linewidth that it would give, is far below rounding.
   */
  private static final double OF_AN_ISOMETRY = 2e-9;

  /** A coefficient of one layer, as a share of that layer's largest. */
  private record Term(FourierSeries series, Harmonic order, double strength) {}

  @Override
  public boolean isPatterned() {
    return coupled.rank() > 0;
  }

  static LatticeSymmetries of(Stack stack, PlaneLattice planeLattice) {
    // A pattern of w walls may hide the orders below w, as in a cell drawn w times too large.
    int walls =
        stack.sublayers().stream()
            .mapToInt(sublayer -> sublayer.crossSectionAt(sublayer.top()).wallCount())
            .max()
            .orElseThrow();
    // Many walls are a crystal, whose first orders are about its rows.
    ToIntFunction<Point> bound =
        side ->
            walls > MOST_ORDERS
                ? GRADED_ORDERS
                    + (int) (1.5 * side.length() * Math.sqrt(walls / planeLattice.area()))
                : Math.min(MOST_ORDERS, GRADED_ORDERS + walls);
    Harmonic bounds =
        new Harmonic(bound.applyAsInt(planeLattice.a()), bound.applyAsInt(planeLattice.b()));
    Map<CrossSection, List<FourierSeries>> known = new HashMap<>();
    DoubleFunction<List<FourierSeries>> series =
        z ->
            known.computeIfAbsent(
                stack.sectionAt(z),
                section ->
                    Stream.of(Response.values())
                        .map(
                            response ->
                                section.series(response, Tensor::fingerprint, bounds, Point.ORIGIN))
                        .toList());
    List<Term> terms = new ArrayList<>();
    for (FourierSeries one :
        stack.sublayers().stream()
            .flatMap(sublayer -> heights(sublayer.bottom(), sublayer.top(), sublayer.upright()))
            .flatMap(z -> series.apply(z).stream())
            .toList()) {
      double largest = one.largest();
      for (Harmonic order : one.above(TOLERANCE)) {
        if (!order.equals(Harmonic.ZERO)) {
          terms.add(new Term(one, order, one.at(order).abs() / largest));
        }
      }
    }
    terms.sort(Comparator.comparingDouble(Term::strength).reversed());
    PlaneLattice reciprocal = planeLattice.reciprocal();
    Point origin = Point.ORIGIN;
    List<PlaneLattice.Isometry> allowed = allowedBy(stack.media(), planeLattice);
    List<PlaneLattice.Isometry> group = groupAt(origin, allowed, reciprocal, terms);
    boolean whole = group.size() == allowed.size();
    for (Point candidate : whole ? List.<Point>of() : origins(planeLattice, terms)) {
      List<PlaneLattice.Isometry> there = groupAt(candidate, allowed, reciprocal, terms);
      origin = there.size() > group.size() ? candidate : origin;
      group = there.size() > group.size() ? there : group;
    }
    Stream<Term> leading =
        walls > 0
            ? terms.stream().limit(1)
            : terms.stream().filter(term -> term.strength() > 1e-4 * terms.get(0).strength());
    List<Harmonic> orders = terms.stream().map(Term::order).toList();
    CoupledOrders coupled = walls > MOST_ORDERS ? CoupledOrders.ALL : CoupledOrders.by(orders);
    DoubleStream reach =
        leading.mapToDouble(term -> reciprocal.at(term.order()).length() / reciprocal.shortest());
    int leadingOrder = reach.mapToInt(one -> (int) Math.ceil(one - 1e-9)).max().orElse(0);
    return new LatticeSymmetries(hasZMirror(stack, series), origin, group, coupled, leadingOrder);
  }

  private static Stream<Double> heights(double bottom, double top, boolean upright) {
    return GaussRule.on(bottom, top, upright ? 1 : 2).stream().map(GaussRule.Sample::position);
  }

  private static boolean hasZMirror(Stack stack, DoubleFunction<List<FourierSeries>> at) {
    double[] faces =
        stack.sublayers().stream()
            .flatMapToDouble(
                sublayer ->
                    DoubleStream.of(0, Math.abs(sublayer.top()), Math.abs(sublayer.bottom())))
            .sorted()
            .toArray();

    return stack.mayHaveAZMirror()
        && IntStream.range(1, faces.length)
            .filter(i -> faces[i] - faces[i - 1] > Stack.ROUNDING * stack.top())
            .boxed()
            .flatMap(i -> heights(faces[i - 1], faces[i], stack.isUpright()))
            .allMatch(z -> areAlike(at.apply(z), at.apply(-z)));
  }

  private static List<PlaneLattice.Isometry> allowedBy(
      List<Medium> media, PlaneLattice planeLattice) {
    return planeLattice.pointGroup().stream()
        .filter(isometry -> Tensors.keep(media, Tensors.of(isometry)))
        .toList();
  }

  private static List<PlaneLattice.Isometry> groupAt(
      Point origin,
      List<PlaneLattice.Isometry> allowed,
      PlaneLattice reciprocal,
      List<Term> terms) {
    return allowed.stream()
        .filter(
            isometry -> terms.stream().allMatch(term -> keeps(isometry, origin, reciprocal, term)))
        .toList();
  }

  private static boolean keeps(
      PlaneLattice.Isometry isometry, Point origin, PlaneLattice reciprocal, Term term) {
    Point g = reciprocal.at(term.order());
    Harmonic image = reciprocal.nodeAt(isometry.apply(g)).orElseThrow();
    Harmonic bounds = term.series().bounds();
    Complex own = term.series().at(term.order());
    if (Math.abs(image.m()) > bounds.m() || Math.abs(image.n()) > bounds.n()) {
      return true;
    }
    Complex phase = Complex.phase(isometry.apply(g).minus(g).dot(origin));
    double miss = term.series().at(image).times(phase).distanceTo(own);
    return miss <= OF_AN_ISOMETRY * own.abs() / term.strength();
  }

  /**
   * If r → Rr + t is a symmetry, f(RG)/f(G) = exp(−i RG·t). The two strongest orders that are not
   * parallel propose t, and the points that such a map keeps are the candidates, the nearest first.
   */
  private static List<Point> origins(PlaneLattice planeLattice, List<Term> terms) {
    if (terms.isEmpty()) {
      return List.of();
    }
    PlaneLattice reciprocal = planeLattice.reciprocal();
    Term first = terms.get(0);
    Optional<Term> second =
        terms.stream()
            .filter(
                term ->
                    term.order().m() * first.order().n() != term.order().n() * first.order().m())
            .findFirst();
    List<Point> origins = new ArrayList<>();
    for (PlaneLattice.Isometry isometry : planeLattice.pointGroup()) {
      Function<Term, Point> image = term -> isometry.apply(reciprocal.at(term.order()));
      ToDoubleFunction<Term> turns =
          term -> {
            Harmonic partner = reciprocal.nodeAt(image.apply(term)).orElseThrow();
            Complex ratio = term.series().at(partner).dividedBy(term.series().at(term.order()));
            return -ratio.arg() / (2 * Math.PI);
          };
      Point a = image.apply(first);
      PlaneLattice shifts =
          new PlaneLattice(a, second.map(image).orElse(a.quarterTurn())).reciprocal();
      Point shift =
          shifts.at(turns.applyAsDouble(first), second.map(turns::applyAsDouble).orElse(0.0));
      if (isometry.mirrors() || isometry.turn().distanceTo(Point.ALONG_X) > 0.5) {
        shifts.within(shift.negate(), 1.5 * planeLattice.reduced().b().length()).stream()
            .map(node -> shift.plus(shifts.at(node)))
            .sorted(Comparator.comparingDouble(Point::length))
            .limit(200)
            .map(
                t ->
                    isometry.mirrors()
                        ? t.times(0.5)
                        : t.relativeTo(Point.ALONG_X.minus(isometry.turn())))
            .forEach(origins::add);
      }
    }
    origins.sort(Comparator.comparingDouble(Point::length));
    return origins;
  }

  private static boolean areAlike(List<FourierSeries> above, List<FourierSeries> below) {
    return IntStream.range(0, 2).allMatch(i -> areAlike(above.get(i), below.get(i)));
  }

  private static boolean areAlike(FourierSeries upper, FourierSeries lower) {
    double allowed = TOLERANCE * upper.largest();
    return upper == lower
        || Stream.concat(upper.above(0).stream(), lower.above(0).stream())
            .allMatch(order -> upper.at(order).distanceTo(lower.at(order)) <= allowed);
  }
}
