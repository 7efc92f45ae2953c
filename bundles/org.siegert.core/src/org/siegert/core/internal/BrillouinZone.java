package org.siegert.core.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;

/**
 * The first Brillouin zone of a lattice. Wave vectors are kx + i ky.
 *
 * @param net the lattice itself
 */
public record BrillouinZone(Net net) {
  public static final String GAMMA = "Gamma";

  /** Its corners, anticlockwise. */
  public List<Complex> corners() {
    Net reciprocal = net.reciprocal().reduced();
    Complex obtuse =
        Net.dot(reciprocal.a(), reciprocal.b()) > 0 ? reciprocal.b().negate() : reciprocal.b();
    List<Complex> neighbours =
        Stream.of(reciprocal.a(), obtuse, reciprocal.a().plus(obtuse))
            .flatMap(one -> Stream.of(one, one.negate()))
            .sorted(Comparator.comparingDouble(Complex::arg))
            .toList();
    return IntStream.range(0, neighbours.size())
        .mapToObj(
            i -> {
              Complex first = neighbours.get(i);
              Complex second = neighbours.get((i + 1) % neighbours.size());
              return first
                  .times(Net.dot(second, second))
                  .minus(second.times(Net.dot(first, first)))
                  .timesI()
                  .times(0.5 / Net.cross(first, second));
            })
        .toList();
  }

  /**
   * Its points of high symmetry. X and K lie along the first lattice vector, if that is a shortest.
   */
  public Map<String, Complex> namedPoints() {
    Net cell = net.reduced();
    Map<String, Complex> points = new LinkedHashMap<>(Map.of(GAMMA, Complex.ZERO));
    Function<Complex, Complex> edge = vector -> vector.times(Math.PI / Net.dot(vector, vector));
    int symmetries = net.pointGroup().size();
    if (symmetries == 12) {
      points.put("K", edge.apply(cell.a()).times(4.0 / 3));
      points.put("M", edge.apply(cell.a()).times(new Complex(1, 1 / Math.sqrt(3))));
    } else if (Math.abs(Net.dot(cell.a(), cell.b())) < Net.ROUNDING * cell.area()) {
      Net axes = Math.abs(Net.dot(net.a(), net.b())) < Net.ROUNDING * net.area() ? net : cell;
      points.put("X", edge.apply(axes.a()));
      points.put("Y", edge.apply(axes.b()));
      points.put("M", edge.apply(axes.a()).plus(edge.apply(axes.b())));
    }
    return points;
  }
}
