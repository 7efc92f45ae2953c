package org.siegert.maxwell.internal.geometry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.internal.Net;
import org.siegert.core.internal.Painting;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.RefusalException;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.matrix.ComplexMatrix;

/** One cell of a layer on a lattice. Places are x + iy. */
public final class Mosaic implements CrossSection {
  /** A grading is sampled on a grid of so many points to a side, and more if it needs them. */
  private static final int FEWEST_POINTS = 72;

  private static final int MOST_POINTS = 600;

  /** What does not change with the media, and so is shared between frequencies. */
  private record Geometry(
      Net net,
      Painting painting,
      Walls walls,
      Memo<Complex, PlaneSeries> normals,
      Memo<Walls, UnaryOperator<Complex>> nearest) {}

  private record Fill(Medium medium, List<Shape.Texture> textures) {}

  private final Layer layer;
  private final Geometry geometry;
  private final Map<Fill, Integer> fills = new LinkedHashMap<>();

  private Mosaic(Layer layer, Geometry geometry) {
    this.layer = layer;
    this.geometry = geometry;
    geometry.walls().visible().forEach(pattern -> fills.putIfAbsent(fillOf(pattern), pattern));
  }

  static Mosaic of(Layer layer, Net net) {
    Painting painting = new Painting(layer, net);
    return new Mosaic(
        layer,
        new Geometry(net, painting, new Walls(layer, net, painting), new Memo<>(1), new Memo<>(1)));
  }

  /** The same shapes, with the media of another layer. */
  Mosaic withMediaOf(Layer other) {
    return other.equals(layer) ? this : new Mosaic(other, geometry);
  }

  public Walls walls() {
    return geometry.walls();
  }

  private Fill fillOf(int pattern) {
    return new Fill(Painting.mediumOf(layer, pattern), Painting.texturesOver(layer, pattern));
  }

  private boolean isGraded(Polarization field) {
    return field == Polarization.TE
        && fills.keySet().stream().anyMatch(fill -> !fill.textures().isEmpty());
  }

  @Override
  public Optional<Medium> uniformMedium() {
    return fills.size() == 1 && !isGraded(Polarization.TE)
        ? Optional.of(fills.keySet().iterator().next().medium())
        : Optional.empty();
  }

  @Override
  public boolean isConstant(Polarization field) {
    return !isGraded(field)
        && fills.keySet().stream().map(fill -> fill.medium().seenBy(field).eps()).distinct().count()
            == 1;
  }

  @Override
  public Stream<Medium> media() {
    int side = 36;
    return fills.entrySet().stream()
        .flatMap(
            entry -> {
              Medium medium = entry.getKey().medium();
              return entry.getKey().textures().isEmpty()
                  ? Stream.of(medium)
                  : IntStream.range(0, side * side)
                      .mapToObj(
                          i ->
                              Painting.valueOf(
                                  layer,
                                  entry.getValue(),
                                  geometry
                                      .net()
                                      .at((double) (i / side) / side, (double) (i % side) / side),
                                  Polarization.TE))
                      .filter(eps -> eps.abs() > 0)
                      .map(eps -> new Medium(eps, medium.mu(), medium.dispersion()));
            });
  }

  @Override
  public Complex mean(Polarization field) {
    return series(field, false, Harmonic.ZERO, Complex.ZERO).at(Harmonic.ZERO);
  }

  @Override
  public Medium mediumAt(Complex place) {
    return Painting.mediumOf(layer, geometry.painting().patternAt(place));
  }

  @Override
  public Complex valueAt(Complex place, Polarization field) {
    return Painting.valueOf(layer, geometry.painting().patternAt(place), place, field);
  }

  /** The series of ε for TE and of μ for TM, or of its reciprocal. */
  public PlaneSeries series(
      Polarization field, boolean reciprocal, Harmonic bounds, Complex origin) {
    BiFunction<Integer, Complex, Complex> value =
        (pattern, place) -> {
          Complex plain = Painting.valueOf(layer, pattern, place, field);
          return reciprocal ? plain.inverse() : plain;
        };
    if (isConstant(field)) {
      Complex constant = value.apply(fills.values().iterator().next(), origin);
      return PlaneSeries.of(Harmonic.ZERO, order -> constant);
    }
    if (!isGraded(field)) {
      return walls().series(pattern -> value.apply(pattern, origin), bounds, origin);
    }
    List<PlaneSeries> parts =
        fills.entrySet().stream()
            .map(
                entry -> {
                  PlaneSeries smooth =
                      sampled(place -> value.apply(entry.getValue(), place), origin);
                  Harmonic extent = smooth.extent();
                  return fills.size() == 1
                      ? smooth
                      : smooth.times(
                          walls()
                              .series(
                                  pattern ->
                                      Complex.of(fillOf(pattern).equals(entry.getKey()) ? 1 : 0),
                                  new Harmonic(bounds.m() + extent.m(), bounds.n() + extent.n()),
                                  origin),
                          bounds);
                })
            .toList();
    return PlaneSeries.of(
        bounds,
        order -> parts.stream().map(part -> part.at(order)).reduce(Complex.ZERO, Complex::plus));
  }

  private PlaneSeries sampled(UnaryOperator<Complex> function, Complex origin) {
    for (int points = FEWEST_POINTS; points <= MOST_POINTS; points *= 2) {
      double step = 1.0 / points;
      int nearTheLimit = points * 5 / 12;
      PlaneSeries series =
          PlaneSeries.ofGrid(
              ComplexMatrix.of(
                  points,
                  points,
                  (i, j) -> function.apply(origin.plus(geometry.net().at(i * step, j * step)))));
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

  /**
   * The series of (n_x + i n_y)², where n is the direction in which ε changes. A smooth layer has
   * one only if it is striped, and is otherwise as well served without.
   */
  public Optional<PlaneSeries> normals(Complex origin) {
    if (!walls().isEmpty()) {
      return Optional.of(
          geometry.normals().get(origin, () -> NormalField.of(walls(), geometry.net(), origin)));
    }
    List<Harmonic> orders =
        series(
                Polarization.TE,
                false,
                new Harmonic(LatticeSymmetries.GRADED_ORDERS, LatticeSymmetries.GRADED_ORDERS),
                origin)
            .above(1e-13);
    Coupled coupled = Coupled.by(orders);
    return coupled.rank() != 1
        ? Optional.empty()
        : Optional.of(
            PlaneSeries.of(
                Harmonic.ZERO,
                any -> Complex.phase(2 * geometry.net().reciprocal().at(orders.get(0)).arg())));
  }

  /** The unit normal of the wall nearest to any place, if there are walls. */
  public Optional<UnaryOperator<Complex>> nearestNormal() {
    return walls().isEmpty()
        ? Optional.empty()
        : Optional.of(geometry.nearest().get(walls(), walls()::nearestNormal));
  }
}
