package org.siegert.operator.modal.walls;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/** The Fourier series of a basis's channels, in many more orders than its sector has. */
final class WallSeries {
  private static final int ON_A_GRATING = 150;
  private static final int ON_A_LATTICE = 18;

  private final WallBasis basis;
  private final WallFunctions functions;
  private final List<PlaneWave> orders;
  private final Samples samples;
  private final List<ComplexMatrix> whole;
  private final Memo<Sublayer, Map<Medium, List<ComplexMatrix>>> fills = new Memo<>(16);

  WallSeries(WallBasis basis, WallFunctions functions, Complex omega) {
    Scene scene = basis.carrier().scene();
    int own =
        basis.sector().orders().stream().mapToInt(scene.sectors()::harmonicsOf).max().orElseThrow();
    Sector wide =
        scene
            .sectors()
            .moved(
                basis
                    .carrier()
                    .widened(
                        Math.max(
                            own,
                            scene.stack().planeLattice().isPresent()
                                ? ON_A_LATTICE
                                : ON_A_GRATING)),
                omega);
    this.basis = basis;
    this.functions = functions;
    this.orders = wide.waves().subList(0, wide.orders().size());
    this.samples = functions.sampled(momentum() / 2 + basis.carrier().sector().largestMomentum());
    this.whole =
        basis.series(orders, samples, transform(samples.places(), i -> samples.weights()[i]));
  }

  List<PlaneWave> orders() {
    return orders;
  }

  double momentum() {
    return orders.stream().mapToDouble(wave -> wave.momentum().abs()).max().orElseThrow();
  }

  /** The space of a grating's wall functions. */
  LineSpace space() {
    return ((Stripes) functions).space();
  }

  /** From values at some places, each with a weight, to their series. */
  ComplexMatrix transform(List<Point> places, IntToDoubleFunction weights) {
    return basis
        .carrier()
        .phases(orders, places, true)
        .scaleRows(i -> Complex.of(weights.applyAsDouble(i)))
        .transpose();
  }

  /** Of the fields, and of the scalars. */
  List<ComplexMatrix> whole() {
    return whole;
  }

  /** The same for what lies in each medium of a sublayer but one. */
  Map<Medium, List<ComplexMatrix>> partsIn(Sublayer sublayer, Medium base) {
    return fills.get(
        sublayer,
        () -> {
          Map<Medium, List<ComplexMatrix>> parts = new LinkedHashMap<>();
          WallLayer.pointsOf(samples, sublayer)
              .forEach(
                  (medium, points) -> {
                    if (!medium.equals(base)) {
                      ComplexMatrix transform =
                          transform(
                              samples.places(),
                              i -> Arrays.binarySearch(points, i) >= 0 ? samples.weights()[i] : 0);
                      parts.put(
                          medium,
                          List.of(
                              WallBasis.timesBoth(transform, basis.fields(samples, false)),
                              transform.times(basis.scalars(samples, false))));
                    }
                  });
          return parts;
        });
  }
}
