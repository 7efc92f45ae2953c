package org.siegert.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Response;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Scene;

/** ε|E|² of a field on a lattice, sampled over one cell in a few planes of each sublayer. */
final class EnergyDensity {
  /** Where it is largest, with the refractive index there. */
  record Peak(double value, Point place, double index) {}

  /** Points round a middle, in rows along the lattice's first vector. */
  private record Patch(Point middle, double stepAlong, double stepAcross, int along, int rows) {
    double[] places(boolean first) {
      int count = first ? along : rows;
      double centre = first ? middle.x() : middle.y();
      return Indices.array(count, i -> centre + (i - count / 2) * (first ? stepAlong : stepAcross));
    }

    Point placeOf(int point) {
      return middle.plus(
          new Point(
              (point % along - along / 2) * stepAlong, (point / along - rows / 2) * stepAcross));
    }
  }

  private record Plane(
      GaussRule.Sample height, Sublayer sublayer, boolean besideAFace, double[] values) {}

  private static final double POINTS_IN_A_RADIAN = 2;
  private static final int FEWEST_POINTS = 48;
  private static final int PLANES = 5;
  private static final double RADIANS_IN_A_PANEL = 5;
  private static final int CLOSER_POINTS = 11;

  private final Scene scene;
  private final FieldSeries field;
  private final PlaneLattice lattice;
  private final Patch cell;
  private final List<Plane> planes = new ArrayList<>();

  EnergyDensity(Scene scene, FieldSeries field) {
    this.scene = scene;
    this.field = field;
    this.lattice = scene.stack().planeLattice().orElseThrow();
    // A rectangle on the first vector is a cell of any lattice.
    double width = lattice.a().length();
    double height = lattice.area() / width;
    double step =
        Math.min(
            1 / (POINTS_IN_A_RADIAN * scene.propagatingMomentum()),
            Math.max(width, height) / FEWEST_POINTS);
    int along = 2 * (int) Math.ceil(width / step / 2);
    int rows = 2 * (int) Math.ceil(height / step / 2);
    this.cell = new Patch(Point.ORIGIN, width / along, height / rows, along, rows);
    WaveSum waves = wavesOn(cell);
    boolean mirrored = field.solution().sector().zParity() != Parity.NONE;
    Map<Long, double[]> known = new HashMap<>();
    for (Sublayer sublayer : scene.stack().sublayers()) {
      int panels =
          (int) Math.ceil(sublayer.thickness() * scene.propagatingMomentum() / RADIANS_IN_A_PANEL);
      double panel = sublayer.thickness() / panels;
      for (int i = 0; i < panels * PLANES; i++) {
        double top = sublayer.top() - (i / PLANES) * panel;
        GaussRule.Sample sample =
            GaussRule.on(top - panel, top, PLANES).get(PLANES - 1 - i % PLANES);
        long key = Math.round(1e9 * sample.position() / scene.stack().top());
        planes.add(
            new Plane(
                sample,
                sublayer,
                i == 0 || i == panels * PLANES - 1,
                known.computeIfAbsent(
                    mirrored ? Math.abs(key) : key, any -> valuesAt(sample.position(), waves))));
      }
    }
  }

  private WaveSum wavesOn(Patch patch) {
    return new WaveSum(
        scene, field.orders(), lattice.heading(), patch.places(true), patch.places(false));
  }

  private double[] valuesAt(double z, WaveSum waves) {
    FieldSeries.Slice slice = field.at(z);
    List<ComplexMatrix> electric = waves.of(slice.electric());
    List<ComplexMatrix> stored =
        waves.of(field.stored(slice, Complex.of(field.solution().omega().re()), Response.ELECTRIC));
    double[] values = new double[electric.get(0).data().length / 2];
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < 2 * values.length; i++) {
        values[i / 2] += electric.get(axis).data()[i] * stored.get(axis).data()[i];
      }
    }
    return values;
  }

  /**
   * The field is infinite on the edges where walls meet a face, so the planes beside the faces are
   * left out.
   */
  Peak peak() {
    ToDoubleFunction<Plane> largest = plane -> plane.values()[largestOf(plane.values())];
    Plane best =
        planes.stream()
            .filter(plane -> !plane.besideAFace())
            .max(Comparator.comparingDouble(largest))
            .orElseThrow();
    int point = largestOf(best.values());
    double shrink = 2.0 / (CLOSER_POINTS - 1);
    Patch closer =
        new Patch(
            cell.placeOf(point),
            shrink * cell.stepAlong(),
            shrink * cell.stepAcross(),
            CLOSER_POINTS,
            CLOSER_POINTS);
    double z = crestAround(planes.indexOf(best), point);
    double[] values = valuesAt(z, wavesOn(closer));
    Point place = closer.placeOf(largestOf(values)).turnedBy(lattice.heading());
    return new Peak(
        values[largestOf(values)],
        place,
        best.sublayer()
            .at(Complex.of(field.solution().omega().re()))
            .crossSectionAt(z)
            .mediumAt(place)
            .index()
            .abs());
  }

  /**
   * The top of the parabola through a plane and its neighbours, kept between the planes that count.
   */
  private double crestAround(int number, int point) {
    List<Plane> three = planes.subList(number - 1, number + 2);
    double[] z = three.stream().mapToDouble(plane -> plane.height().position()).toArray();
    double upper = (three.get(0).values()[point] - three.get(1).values()[point]) / (z[0] - z[1]);
    double lower = (three.get(1).values()[point] - three.get(2).values()[point]) / (z[1] - z[2]);
    double crest =
        upper < lower ? (z[1] + z[2]) / 2 + lower / (lower - upper) * (z[0] - z[2]) / 2 : z[1];
    return Math.max(
        z[three.get(2).besideAFace() ? 1 : 2],
        Math.min(z[three.get(0).besideAFace() ? 1 : 0], crest));
  }

  private static int largestOf(double[] values) {
    return IntStream.range(0, values.length)
        .reduce((best, i) -> values[i] > values[best] ? i : best)
        .orElseThrow();
  }

  /** The share of the layers' that lies within a distance of some places, in the plane. */
  double shareNear(List<Point> places, double reach) {
    double near = 0;
    double all = 0;
    for (int point = 0; point < cell.along() * cell.rows(); point++) {
      double sum = 0;
      for (Plane plane : planes) {
        sum += plane.height().weight() * plane.values()[point];
      }
      Point here = cell.placeOf(point).turnedBy(lattice.heading());
      all += sum;
      near +=
          places.stream().anyMatch(place -> !lattice.within(here.minus(place), reach).isEmpty())
              ? sum
              : 0;
    }
    return near / all;
  }
}
