package org.siegert.task.modes.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.fields.Confinement;
import org.siegert.fields.gradients.ModeGradients;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.Complex;
import org.siegert.operator.Variation;
import org.siegert.search.Extrapolation;
import org.siegert.search.ModeAdjoints;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.task.modes.cavities.ZoneGrid;

/**
 * What is worked out for a mode in each design, beside its frequency.
 *
 * @param along the values of k along the zone's first side over which it is averaged, as a cavity's
 *     is
 * @param across those along the second
 * @param volume whether its volume is wanted
 * @param aperture that of a lens, if the share that it collects is wanted
 */
public record Watch(int along, int across, boolean volume, OptionalDouble aperture) {
  /** Its frequency at one k. */
  public static final Watch PLAIN = new Watch(1, 1, false, OptionalDouble.empty());

  /** A value that follows from the mode's field. */
  public enum Figure {
    /** The logarithm of its volume, up to a constant. */
    LOG_VOLUME,
    COLLECTED
  }

  public List<Figure> figures() {
    return Stream.of(Figure.values())
        .filter(figure -> figure == Figure.LOG_VOLUME ? volume : aperture.isPresent())
        .toList();
  }

  /**
   * The mode with the weight of each k, unless it is lost at one. Takes it at k = 0, or at its only
   * k.
   */
  private Optional<Map<Resonance, Double>> overTheZone(Resonance pole, SolveContext context) {
    if (along * across == 1) {
      return Optional.of(Map.of(pole, 1.0));
    }
    ZoneGrid zone = new ZoneGrid(pole.scene(), along, across);
    Map<Point, List<PlaneLattice.Isometry>> stars = zone.stars();
    Iterator<Optional<Resonance>> found =
        context
            .inParallel(
                List.copyOf(stars.keySet()),
                k ->
                    k.length() == 0
                        ? Optional.of(pole)
                        : pole.repeatedAt(WaveVector.of(k), pole.number()))
            .iterator();
    Map<Resonance, Double> weights = new LinkedHashMap<>();
    stars
        .values()
        .forEach(
            images ->
                found
                    .next()
                    .ifPresent(own -> weights.put(own, images.size() / (double) zone.size())));
    return Optional.of(weights).filter(any -> weights.size() == stars.size());
  }

  /**
   * The frequency and its slopes, and then each figure and its slopes. There are none if the mode
   * is lost.
   */
  List<Complex> numbersOf(Resonance pole, Designs designs, List<Variation> variations) {
    SolveContext context = designs.context().quiet();
    Optional<Map<Resonance, Double>> zone = overTheZone(pole, context);
    if (zone.isEmpty()) {
      return List.of();
    }
    List<Resonance> poles = List.copyOf(zone.get().keySet());
    double[] weights = zone.get().values().stream().mapToDouble(Double::doubleValue).toArray();
    ModeGradients gradients =
        new ModeGradients(
            Study.of(pole.scene(), context),
            poles.stream().map(Optional::of).toList(),
            designs.oneGrid() ? 1 : Extrapolation.FEWEST_GRIDS);
    // The slopes come first, since their solves sharpen the frequency too.
    List<Sensitivity> each = gradients.of(variations);
    List<Complex> slopes =
        Indices.list(
            variations.size(),
            p ->
                Indices.complexSum(
                    weights.length,
                    i -> each.get(p * weights.length + i).slope().times(weights[i])));
    Complex toTheLimit = pole.limit().minus(pole.omega());
    Complex omega =
        Indices.complexSum(
                weights.length,
                i -> poles.get(i).on(pole.number()).orElseThrow().omega().times(weights[i]))
            .plus(designs.oneGrid() ? Complex.of(toTheLimit.re()) : toTheLimit);
    List<Complex> numbers = new ArrayList<>(List.of(omega));
    numbers.addAll(slopes);
    Function<Optional<ModeAdjoints.Sloped>, List<Double>> slopesOf =
        value ->
            value
                .map(own -> gradients.of(own.change(), variations))
                .orElse(Collections.nCopies(variations.size(), Double.NaN));
    if (volume) {
      Optional<ModeAdjoints.Sloped> own = pole.adjoints().map(ModeAdjoints::logVolume);
      numbers.add(
          Complex.of(
              own.map(ModeAdjoints.Sloped::value)
                  .orElseGet(() -> Math.log(Confinement.of(pole).volume()))));
      slopesOf.apply(own).forEach(slope -> numbers.add(Complex.of(slope)));
    }
    if (aperture.isPresent()) {
      List<Optional<ModeAdjoints.Sloped>> rising =
          context.inParallel(
              poles, own -> own.adjoints().map(adjoints -> adjoints.upward(lens(pole))));
      List<List<Double>> changes = rising.stream().map(slopesOf).toList();
      double share =
          Indices.sum(
                  weights.length,
                  i ->
                      weights[i] * rising.get(i).map(ModeAdjoints.Sloped::value).orElse(Double.NaN))
              / -omega.im();
      numbers.add(Complex.of(share));
      IntStream.range(0, slopes.size())
          .forEach(
              p ->
                  numbers.add(
                      Complex.of(
                          (Indices.sum(weights.length, i -> weights[i] * changes.get(i).get(p))
                                  + share * slopes.get(p).im())
                              / -omega.im())));
    }
    return numbers;
  }

  /**
   * The lens's weight on an order. Its rim is as soft as the values of k are apart, so that none
   * jumps in or out.
   */
  private DoubleUnaryOperator lens(Resonance pole) {
    double step =
        Math.sqrt(
            pole.scene().stack().planeLattice().orElseThrow().reciprocal().area()
                / (along * across));
    double rim = aperture.orElseThrow() * pole.scene().problem().window().centre();
    return momentum -> 1 / (1 + Math.exp(4 * (momentum - rim) / step));
  }
}
