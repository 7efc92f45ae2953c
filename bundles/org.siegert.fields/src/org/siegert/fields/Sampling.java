package org.siegert.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Point;
import org.siegert.fields.diffraction.Beam;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.geometry.CrossSection;
import org.siegert.geometry.Response;
import org.siegert.geometry.Sublayer;
import org.siegert.geometry.Tensor;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;

/** Sums fields on the points of a map. */
public final class Sampling {
  private static final int COMPONENTS = FieldMap.COMPONENTS.size();

  private final Scene scene;
  private final MapGrid canvas;
  private final int rows;

  /**
   * Down a column runs a row of the map; the columns run over its rows, and then over the
   * components.
   */
  private final ComplexMatrix sum;

  private final Map<Sublayer, Map<Point, Point>> normals = new IdentityHashMap<>();

  private Sampling(Scene scene, MapGrid canvas) {
    this.scene = scene;
    this.canvas = canvas;
    this.rows = canvas.up().length;
    this.sum = new ComplexMatrix(canvas.across().length, COMPONENTS * rows);
  }

  /** The sum of some fields on each canvas, the one from the side first. */
  static List<Sampling> of(Scene scene, List<FieldSeries> fields) {
    List<Sampling> samplings =
        MapGrid.of(scene).stream().map(canvas -> new Sampling(scene, canvas)).toList();
    samplings.forEach(sampling -> fields.forEach(sampling::add));
    return samplings;
  }

  /** On a plane that has been moved. */
  static Sampling cut(Scene scene, FieldSeries field, boolean fromAbove, double place) {
    Sampling sampling = new Sampling(scene, MapGrid.of(scene).get(fromAbove ? 1 : 0).at(place));
    sampling.add(field);
    return sampling;
  }

  /** The field that a beam of amplitude one makes, for each of its polarisations. */
  public static List<FieldMap> lit(
      Illumination illumination, List<Solution> solutions, String name) {
    Scene scene = illumination.scene();
    Beam beam = illumination.beam();
    List<FieldMap> maps = new ArrayList<>();
    for (int p = 0; p < beam.polarizations().size(); p++) {
      int column = p;
      String title = name + "-" + beam.nameOf(p);
      List<FieldSeries> fields = solutions.stream().map(one -> one.field(column)).toList();
      of(scene, fields).forEach(sampling -> maps.add(sampling.map(title, Complex.ONE)));
    }
    return maps;
  }

  private void add(FieldSeries field) {
    boolean fromAbove = canvas.level().isPresent();
    WaveSum waves =
        new WaveSum(
            scene,
            field.orders(),
            canvas.heading(),
            canvas.across(),
            fromAbove ? canvas.up() : new double[] {canvas.aside()});
    for (int row = 0; row < (fromAbove ? 1 : rows); row++) {
      double height = canvas.heightOf(row);
      FieldSeries.Slice slice = field.at(height);
      Optional<Sublayer> upright = scene.stack().sublayerAt(height).filter(Sublayer::upright);
      for (Response response : Response.values()) {
        List<ComplexMatrix> values = waves.of(slice.of(response));
        if (upright.isPresent() && !upright.get().crossSectionAt(height).isConstant(response)) {
          Complex omega = field.solution().omega();
          mendAtWalls(
              values,
              waves.of(field.fluxDensity(slice, omega, response)),
              upright.get(),
              omega,
              row,
              response);
        }
        boolean electric = response == Response.ELECTRIC;
        for (int axis = 0; axis < 3; axis++) {
          sum.addBlock(
              0,
              (axis + (electric ? 0 : 3)) * rows + row,
              electric ? Complex.ONE : Complex.I.negate(),
              values.get(axis));
        }
      }
    }
  }

  /**
   * E across a wall jumps, and its series rings there. That of D does not, so that part is taken
   * from D.
   */
  private void mendAtWalls(
      List<ComplexMatrix> values,
      List<ComplexMatrix> density,
      Sublayer sublayer,
      Complex omega,
      int firstRow,
      Response response) {
    CrossSection section = sublayer.at(omega).crossSectionAt(canvas.heightOf(firstRow));
    Optional<UnaryOperator<Point>> normalAt = section.nearestNormal();
    Map<Point, Point> known = normals.computeIfAbsent(sublayer, key -> new HashMap<>());
    for (int row = 0; row < values.get(0).columns() && normalAt.isPresent(); row++) {
      for (int i = 0; i < values.get(0).rows(); i++) {
        Point place = canvas.placeOf(firstRow + row, i);
        Point normal = known.computeIfAbsent(place, normalAt.get());
        Tensor tensor = section.tensorAt(place, response);
        Complex missing = normal.dot(density.get(0).get(i, row), density.get(1).get(i, row));
        Complex across = Complex.ZERO;
        for (Tensor.Axis axis : Tensor.Axis.values()) {
          Complex entry =
              normal.dot(tensor.at(Tensor.Axis.X, axis), tensor.at(Tensor.Axis.Y, axis));
          missing = missing.minus(entry.times(values.get(axis.ordinal()).get(i, row)));
          across =
              across.plus(
                  entry.times(
                      axis == Tensor.Axis.X ? normal.x() : axis == Tensor.Axis.Y ? normal.y() : 0));
        }
        Complex change = missing.dividedBy(across);
        values.get(0).add(i, row, change.times(normal.x()));
        values.get(1).add(i, row, change.times(normal.y()));
      }
    }
  }

  /**
   * Makes the largest E among the layers real and positive. Of equal ones, the last in x and z
   * wins.
   */
  Complex canonicalPhase() {
    Complex largest = Complex.ZERO;
    for (int column = 0; column < 3 * rows; column++) {
      double height = canvas.heightOf(column % rows);
      for (int i = 0;
          i < sum.rows() && height > canvas.floor() && height < scene.layerFaces()[0];
          i++) {
        largest =
            sum.get(i, column).abs() > (1 - 1e-9) * largest.abs() ? sum.get(i, column) : largest;
      }
    }
    return Complex.phase(-largest.arg());
  }

  FieldMap map(String name, Complex factor) {
    double[] values = new double[2 * sum.rows() * sum.columns()];
    for (int i = 0; i < values.length / 2; i++) {
      Complex value = sum.get(i % sum.rows(), i / sum.rows()).times(factor);
      values[2 * i] = value.re();
      values[2 * i + 1] = value.im();
    }
    return new FieldMap(
        name + (canvas.level().isPresent() ? FieldMaps.FROM_ABOVE : ""),
        canvas.level(),
        canvas.across(),
        canvas.up(),
        values);
  }
}
