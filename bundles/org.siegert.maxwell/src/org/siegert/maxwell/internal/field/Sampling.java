package org.siegert.maxwell.internal.field;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Beam;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.Polarization;
import org.siegert.maxwell.internal.geometry.Band;
import org.siegert.maxwell.internal.geometry.Section;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.scatter.Chain;
import org.siegert.maxwell.internal.scatter.Illumination;
import org.siegert.maxwell.internal.scatter.Solution;
import org.siegert.maxwell.internal.sector.PlaneWave;
import org.siegert.maxwell.internal.sector.Sheet;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.matrix.ComplexMatrix;

/** Sums fields on a grid over one period and a little of each cladding. */
public final class Sampling {
  private static final int COMPONENTS = FieldMap.COMPONENTS.size();

  /** Points to a wavelength in the densest medium, within these bounds on a side. */
  private static final double DENSITY = 24;

  private static final int FEWEST = 96;
  private static final int MOST = 800;

  private final Scene scene;
  private final double[] x;
  private final double[] z;
  private final double floor;

  /** A row for each x; the columns run over z, and then over the components. */
  private final ComplexMatrix sum;

  Sampling(Scene scene) {
    this.scene = scene;
    double period = scene.stack().period();
    double[] faces = scene.layerFaces();
    floor = faces[faces.length - 1];
    double thickness = faces[0] - floor;
    double margin =
        Math.max(
            0.25 * thickness,
            0.4 * Math.min(period, 2 * Math.PI / scene.problem().window().omegaMax()));
    IntToDoubleFunction side =
        axis ->
            Math.min(
                MOST,
                Math.max(
                    FEWEST,
                    DENSITY
                        * scene.propagatingMomentum()
                        / (2 * Math.PI)
                        * (axis == 0 ? period : thickness + 2 * margin)));
    int columns = 2 * (int) (side.applyAsDouble(0) / 2);
    int rows = (int) side.applyAsDouble(1);
    x =
        IntStream.rangeClosed(0, columns)
            .mapToDouble(i -> period * ((double) i / columns - 0.5))
            .toArray();
    z =
        IntStream.range(0, rows)
            .mapToDouble(j -> (thickness + 2 * margin) * (j + 0.5) / rows - margin)
            .toArray();
    sum = new ComplexMatrix(x.length, COMPONENTS * z.length);
  }

  /** The field that a beam of amplitude one makes, for each of its polarisations. */
  public static List<FieldMap> lit(
      Illumination illumination, List<Chain> chains, double frequency, String name) {
    Scene scene = illumination.scene();
    Beam beam = illumination.beam();
    Complex omega = Complex.of(frequency);
    Sheet sheet = scene.sheetAt(omega);
    List<Solution> solutions =
        chains.stream()
            .map(
                chain ->
                    chain.lit(
                        omega,
                        sheet,
                        illumination.incident(chain.sector(), omega, sheet),
                        beam.fromBelow()))
            .toList();
    return IntStream.range(0, beam.polarizations().size())
        .mapToObj(
            column -> {
              Sampling sampling = new Sampling(scene);
              solutions.forEach(
                  solution -> sampling.add(new FourierField(scene, solution, column)));
              return sampling.map(
                  name + "-" + beam.polarizations().get(column).name(), Complex.ONE);
            })
        .toList();
  }

  void add(FourierField field) {
    List<PlaneWave> orders = field.orders();
    ComplexMatrix waves =
        ComplexMatrix.of(
            x.length,
            orders.size(),
            (i, m) -> orders.get(m).phaseAt(Complex.of(x[i]).minus(scene.symmetries().origin())));
    for (int row = 0; row < z.length; row++) {
      double height = z[row] + floor;
      FourierField.Slice slice = field.at(height);
      for (Polarization kind : List.of(Polarization.TE, Polarization.TM)) {
        ComplexMatrix values = waves.times(slice.of(kind));
        Optional<Band> upright = scene.stack().bandAt(height).filter(Band::upright);
        if (upright.isPresent()
            && slice.of(kind).block(0, 0, orders.size(), 1).largestEntry() > 0) {
          // E_x jumps at a wall, and its series rings there. That of D_x does not.
          Complex omega = field.solution().omega();
          Section section = upright.get().at(omega).sectionAt(height);
          ComplexMatrix density =
              waves.times(field.tensor(height, omega, kind).times(slice.of(kind)));
          IntStream.range(0, x.length)
              .forEach(
                  i -> values.set(i, 0, density.get(i, 0).dividedBy(section.valueAt(x[i], kind))));
        }
        for (int axis = 0; axis < 3; axis++) {
          sum.addBlock(
              0,
              (axis + (kind == Polarization.TE ? 0 : 3)) * z.length + row,
              kind == Polarization.TE ? Complex.ONE : Complex.I.negate(),
              values.block(0, axis, x.length, 1));
        }
      }
    }
  }

  /**
   * Makes the largest E among the layers real and positive. Of equal ones, the last in x and z
   * wins.
   */
  Complex canonicalPhase() {
    Complex largest = Complex.ZERO;
    for (int column = 0; column < 3 * z.length; column++) {
      double height = z[column % z.length];
      for (int i = 0; i < x.length && height > 0 && height + floor < scene.layerFaces()[0]; i++) {
        largest =
            sum.get(i, column).abs() > (1 - 1e-9) * largest.abs() ? sum.get(i, column) : largest;
      }
    }
    return Complex.phase(-largest.arg());
  }

  FieldMap map(String name, Complex factor) {
    double[] values = new double[2 * sum.rows() * sum.columns()];
    for (int i = 0; i < values.length / 2; i++) {
      Complex value = sum.get(i % x.length, i / x.length).times(factor);
      values[2 * i] = value.re();
      values[2 * i + 1] = value.im();
    }
    return new FieldMap(name, x, z, values);
  }
}
