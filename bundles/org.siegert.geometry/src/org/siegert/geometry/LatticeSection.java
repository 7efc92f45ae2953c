package org.siegert.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Dyadic;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.RefusalException;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;

/** One cell of a layer on a lattice, at one height. */
public final class LatticeSection implements CrossSection {
  private static final double BOUNDS_ALONG_A_NECK = 3;

  /** A grading is sampled on a grid of so many points to a side, and more if it needs them. */
  private static final int FEWEST_POINTS = 72;

  private static final int MOST_POINTS = 600;

  /** The points of a sweep go through the same few grids. */
  private static final int GRIDS = 8;

  /** What does not change with the media, and so is shared between frequencies. */
  private record Geometry(
      PlaneLattice planeLattice,
      ShapeOverlay overlay,
      Walls walls,
      Memo<Point, FourierSeries> normals,
      Memo<Walls, UnaryOperator<Point>> nearest,
      Memo<CellGrid, BlurredWalls> blurs,
      Memo<List<Object>, Double> narrowest) {}

  private record Fill(Medium medium, List<Shape.Texture> textures) {}

  private final Layer layer;
  private final Geometry geometry;

  private final Map<Fill, Integer> fills = new LinkedHashMap<>();

  private LatticeSection(Layer layer, Geometry geometry) {
    this.layer = layer;
    this.geometry = geometry;
    geometry.walls().visible().forEach(pattern -> fills.putIfAbsent(fillOf(pattern), pattern));
  }

  /** Takes the section as a layer with upright walls, and the same a small rise away. */
  static LatticeSection of(Layer layer, Layer risen, double rise, PlaneLattice planeLattice) {
    ShapeOverlay overlay = new ShapeOverlay(layer, planeLattice);
    Walls walls = new Walls(layer, risen, rise, planeLattice, overlay);
    return new LatticeSection(
        layer,
        new Geometry(
            planeLattice,
            overlay,
            walls,
            new Memo<>(1),
            new Memo<>(1),
            new Memo<>(GRIDS),
            new Memo<>(1)));
  }

  /** The length of the walls in one cell. */
  public double perimeter() {
    return walls().length();
  }

  /**
   * The width of the narrowest feature or gap, or a bound if none is below that. A neck has every
   * width, so each grid resolves more of it, and it counts as wide as it is a few bounds along.
   */
  public double narrowest(Lattice lattice, double bound) {
    return geometry
        .narrowest()
        .get(
            List.of(walls(), bound),
            () -> {
              Widths widths = new Widths(layer, lattice);
              return Stream.of(true, false)
                  .flatMap(gaps -> widths.narrowest(gaps, bound).stream())
                  .mapToDouble(width -> width.past(BOUNDS_ALONG_A_NECK * bound))
                  .reduce(bound, Math::min);
            });
  }

  /** Some shapes and their neighbours within a reach, in the layer's order. */
  List<Integer> shapesNear(List<Integer> patterns, double reach) {
    return patterns.stream()
        .flatMap(pattern -> geometry.overlay().near(pattern, reach))
        .distinct()
        .sorted()
        .toList();
  }

  public BlurredWalls blurred(CellGrid grid) {
    return geometry.blurs().get(grid, () -> walls().blurred(grid));
  }

  /**
   * The means of ε, in the first column, and of 1/ε, in the second, round some points of a grid.
   * Gradings are smooth already, and are not averaged.
   */
  public ComplexMatrix means(CellGrid grid, int[] points) {
    double[] sums = new double[4 * points.length];
    double[] rest = new double[points.length];
    Arrays.fill(rest, 1);
    blurred(grid)
        .shares()
        .forEach(
            (pattern, all) -> {
              double[] share = new double[points.length];
              for (int i = 0; i < points.length; i++) {
                share[i] = all[points[i]];
                rest[i] -= share[i];
              }
              addMeans(pattern, share, i -> grid.placeOf(points[i]), sums);
            });
    addMeans(-1, rest, i -> grid.placeOf(points[i]), sums);
    return new ComplexMatrix(points.length, 2, sums);
  }

  private void addMeans(int pattern, double[] share, IntFunction<Point> places, double[] sums) {
    boolean graded = !ShapeOverlay.texturesOver(layer, pattern).isEmpty();
    Complex eps = ShapeOverlay.mediumOf(layer, pattern).eps();
    Complex eta = eps.inverse();
    for (int i = 0; i < share.length; i++) {
      if (graded) {
        eps = ShapeOverlay.valueOf(layer, pattern, places.apply(i), Response.ELECTRIC);
        eta = eps.inverse();
      }
      sums[2 * i] += share[i] * eps.re();
      sums[2 * i + 1] += share[i] * eps.im();
      sums[2 * (share.length + i)] += share[i] * eta.re();
      sums[2 * (share.length + i) + 1] += share[i] * eta.im();
    }
  }

  /** The points of a grid at which another section may differ from it. */
  public int[] differingFrom(LatticeSection other, CellGrid grid) {
    Function<Layer, List<Fill>> media =
        own ->
            IntStream.range(-1, own.patterns().size())
                .mapToObj(
                    i ->
                        new Fill(
                            i < 0 || own.patterns().get(i) instanceof Patterning.Prism
                                ? ShapeOverlay.mediumOf(own, i)
                                : own.background(),
                            ShapeOverlay.texturesOver(own, i)))
                .toList();
    return media.apply(layer).equals(media.apply(other.layer))
        ? blurred(grid).differingFrom(other.blurred(grid))
        : IntStream.range(0, grid.size()).toArray();
  }

  private Map<Integer, double[]> sharesOn(CellGrid grid) {
    Map<Integer, double[]> shares = new TreeMap<>(blurred(grid).shares());
    double[] rest = new double[grid.size()];
    Arrays.fill(rest, 1);
    for (double[] share : shares.values()) {
      for (int point = 0; point < rest.length; point++) {
        rest[point] -= share[point];
      }
    }
    shares.put(-1, rest);
    return shares;
  }

  /**
   * Each fill's share at the points of a grid, with its ε there. The axes are along the grid's
   * rows, across them, and z.
   */
  public Map<double[], IntFunction<Dyadic>> tensorsOn(CellGrid grid) {
    Dyadic turn = Tensors.of(new PlaneLattice.Isometry(grid.cell().heading().mirrored(), false));
    Map<double[], IntFunction<Dyadic>> tensors = new LinkedHashMap<>();
    sharesOn(grid)
        .forEach(
            (pattern, share) -> {
              IntFunction<Dyadic> value =
                  point ->
                      Tensors.turned(
                          tensorOf(pattern, grid.placeOf(point), Response.ELECTRIC).dyadic(), turn);
              Dyadic constant = value.apply(0);
              tensors.put(
                  share,
                  ShapeOverlay.texturesOver(layer, pattern).isEmpty() ? point -> constant : value);
            });
    return tensors;
  }

  @Override
  public List<List<Point>> wallsFromAbove() {
    return walls().lines();
  }

  @Override
  public int wallCount() {
    return walls().count();
  }

  /** Only its media are taken. */
  LatticeSection withMediaOf(Layer other) {
    return new LatticeSection(other, geometry);
  }

  private Walls walls() {
    return geometry.walls();
  }

  private Fill fillOf(int pattern) {
    return new Fill(
        ShapeOverlay.mediumOf(layer, pattern), ShapeOverlay.texturesOver(layer, pattern));
  }

  private boolean isGraded(Response response) {
    return response == Response.ELECTRIC
        && fills.keySet().stream().anyMatch(fill -> !fill.textures().isEmpty());
  }

  @Override
  public Optional<Medium> uniformMedium() {
    return fills.size() == 1 && !isGraded(Response.ELECTRIC)
        ? Optional.of(fills.keySet().iterator().next().medium())
            .filter(medium -> medium.anisotropy().isEmpty())
        : Optional.empty();
  }

  @Override
  public boolean isConstant(Response response) {
    return !isGraded(response)
        && fills.keySet().stream().map(fill -> response.of(fill.medium())).distinct().count() == 1;
  }

  @Override
  public boolean isAnisotropic(Response response) {
    return fills.keySet().stream()
        .anyMatch(fill -> response.of(fill.medium()) instanceof Tensor.Full);
  }

  @Override
  public Stream<Medium> media() {
    int side = 36;
    return fills.entrySet().stream()
        .flatMap(
            entry -> {
              Medium medium = entry.getKey().medium();
              if (entry.getKey().textures().isEmpty()) {
                return Stream.of(medium);
              }
              PlaneLattice cell = geometry.planeLattice();
              return IntStream.range(0, side * side)
                  .mapToObj(i -> cell.at((double) (i / side) / side, (double) (i % side) / side))
                  .map(at -> ShapeOverlay.valueOf(layer, entry.getValue(), at, Response.ELECTRIC))
                  .filter(eps -> eps.abs() > 0)
                  .map(eps -> Tensors.graded(medium, eps));
            });
  }

  @Override
  public Medium mediumAt(Point place) {
    return ShapeOverlay.mediumOf(layer, geometry.overlay().patternAt(place));
  }

  @Override
  public Tensor tensorAt(Point place, Response response) {
    return tensorOf(geometry.overlay().patternAt(place), place, response);
  }

  private Tensor tensorOf(int pattern, Point place, Response response) {
    Tensor own = response.of(ShapeOverlay.mediumOf(layer, pattern));
    if (response == Response.MAGNETIC || !geometry.overlay().isGraded()) {
      return own;
    }
    Complex graded = ShapeOverlay.valueOf(layer, pattern, place, response);
    return own instanceof Tensor.Full
        ? own.plus(graded.minus(own.scalar()))
        : new Tensor.Isotropic(graded);
  }

  @Override
  public FourierSeries series(
      Response response, Function<Tensor, Complex> part, Harmonic bounds, Point origin) {
    BiFunction<Integer, Point, Complex> value =
        (pattern, place) -> part.apply(tensorOf(pattern, place, response));
    Map<Integer, Complex> constants = new HashMap<>();
    if (isConstant(response)) {
      return FourierSeries.constant(value.apply(fills.values().iterator().next(), origin));
    }
    if (!isGraded(response)) {
      return walls()
          .series(
              pattern -> constants.computeIfAbsent(pattern, any -> value.apply(pattern, origin)),
              bounds,
              origin);
    }
    List<FourierSeries> parts =
        fills.entrySet().stream()
            .map(
                entry -> {
                  FourierSeries smooth =
                      sampled(place -> value.apply(entry.getValue(), place), origin);
                  Harmonic extent = smooth.extent();
                  if (fills.size() == 1) {
                    return smooth;
                  }
                  Harmonic wider = new Harmonic(bounds.m() + extent.m(), bounds.n() + extent.n());
                  IntFunction<Complex> inside =
                      pattern -> Complex.of(fillOf(pattern).equals(entry.getKey()) ? 1 : 0);
                  return smooth.times(walls().series(inside, wider, origin), bounds);
                })
            .toList();
    return FourierSeries.of(
        bounds,
        order -> parts.stream().map(one -> one.at(order)).reduce(Complex.ZERO, Complex::plus));
  }

  private FourierSeries sampled(Function<Point, Complex> function, Point origin) {
    for (int points = FEWEST_POINTS; points <= MOST_POINTS; points *= 2) {
      double step = 1.0 / points;
      int nearTheLimit = points * 5 / 12;
      FourierSeries series =
          FourierSeries.ofGrid(
              ComplexMatrix.of(
                  points,
                  points,
                  (i, j) ->
                      function.apply(origin.plus(geometry.planeLattice().at(i * step, j * step)))));
      if (Double.isFinite(series.largest())
          && series.above(1e-13).stream()
              .allMatch(
                  order -> Math.max(Math.abs(order.m()), Math.abs(order.n())) < nearTheLimit)) {
        return series;
      }
    }
    throw new RefusalException(
        "task",
        "a graded eps passes through zero or is not smooth, so that its Fourier series fails",
        "Lower the modulation, or give eps some loss.");
  }

  @Override
  public Optional<WallNormals> normals(Harmonic bounds, Point origin) {
    return squaredNormals(origin).map(tau -> WallNormals.inThePlane(tau, bounds));
  }

  /**
   * The series of (n_x + i n_y)², where n is the direction in which ε changes. A smooth layer has
   * one only if it is striped, and is otherwise as well served without.
   */
  private Optional<FourierSeries> squaredNormals(Point origin) {
    if (!walls().isEmpty()) {
      return Optional.of(
          geometry
              .normals()
              .get(origin, () -> NormalField.of(walls(), geometry.planeLattice(), origin)));
    }
    List<Harmonic> orders =
        series(
                Response.ELECTRIC,
                Tensor::fingerprint,
                new Harmonic(LatticeSymmetries.GRADED_ORDERS, LatticeSymmetries.GRADED_ORDERS),
                origin)
            .above(1e-13);
    CoupledOrders coupled = CoupledOrders.by(orders);
    return coupled.rank() != 1
        ? Optional.empty()
        : Optional.of(
            FourierSeries.of(
                Harmonic.ZERO,
                any ->
                    Complex.phase(
                        2 * geometry.planeLattice().reciprocal().at(orders.get(0)).angle())));
  }

  @Override
  public Optional<UnaryOperator<Point>> nearestNormal() {
    return walls().isEmpty()
        ? Optional.empty()
        : Optional.of(geometry.nearest().get(walls(), walls()::nearestNormal));
  }
}
