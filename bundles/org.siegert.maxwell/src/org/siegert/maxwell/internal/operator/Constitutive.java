package org.siegert.maxwell.internal.operator;

import java.util.List;
import java.util.function.Function;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Polarization;
import org.siegert.maxwell.internal.geometry.Band;
import org.siegert.maxwell.internal.geometry.CrossSection;
import org.siegert.maxwell.internal.geometry.Mosaic;
import org.siegert.maxwell.internal.geometry.Section;
import org.siegert.maxwell.internal.sector.PlaneWave;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.matrix.ComplexMatrix;

/**
 * The generalised permittivity Π at one height, between a sector's plane waves.
 *
 * <p>Each wave has three components: u along s, and the p and z components of the other field. For
 * a TE wave these are E_s, iH_p and iH_z, and for a TM wave iH_s, E_p and E_z. Π applies ε to the
 * electric ones and μ to the magnetic ones, so that TE, TM and their mixture share all formulas.
 */
public final class Constitutive {
  /** A component of a wave. */
  enum Axis {
    S,
    P,
    Z
  }

  private final Sector sector;
  private final int orders;
  private final MaterialTensor eps;
  private final MaterialTensor mu;

  private Constitutive(Scene scene, Sector sector, Band band, double z, boolean followNormals) {
    this.sector = sector;
    List<Harmonic> harmonics = sector.orders();
    this.orders = harmonics.size();
    Complex origin = scene.symmetries().origin();
    CrossSection section = band.crossSectionAt(z);
    int[] indices = harmonics.stream().mapToInt(Harmonic::m).toArray();
    Function<Polarization, MaterialTensor> tensor =
        field -> {
          if (section.isConstant(field)) {
            return MaterialTensor.uniform(section.mean(field), orders);
          }
          if (section instanceof Mosaic mosaic) {
            return scene
                .tensors()
                .get(
                    new MaterialTensor.Key(band.layer(), field, harmonics),
                    () -> MaterialTensor.of(mosaic, field, harmonics, origin));
          }
          boolean crossesWalls = sector.label().symmetry().polarization() != field;
          MaterialTensor upright =
              MaterialTensor.of((Section) section, field, indices, origin.re(), crossesWalls);
          return followNormals && !band.upright() && crossesWalls
              ? upright.alongNormals(band.normalsAt(z, sector.bandwidth(), origin.re()), indices)
              : upright;
        };
    this.eps = tensor.apply(Polarization.TE);
    this.mu = tensor.apply(Polarization.TM);
  }

  /** With every wall taken as vertical, as in a thin slice. */
  public static Constitutive ofSlice(Scene scene, Sector sector, Band band, double z) {
    return new Constitutive(scene, sector, band, z, false);
  }

  /** With the factorisation that the scene asks for. */
  public static Constitutive of(Scene scene, Sector sector, Band band, double z) {
    return new Constitutive(scene, sector, band, z, scene.followsWallNormals());
  }

  Sector sector() {
    return sector;
  }

  /** ε for TE, and μ for TM. */
  public MaterialTensor tensor(Polarization field) {
    return field == Polarization.TE ? eps : mu;
  }

  /** Whether z components couple to the others. */
  boolean isTilted() {
    return eps.xz().largestEntry() > 0 || mu.xz().largestEntry() > 0;
  }

  ComplexMatrix block(Axis rowAxis, Axis columnAxis) {
    List<PlaneWave> waves = sector.waves();
    List<PlaneWave.Vector> rows = waves.stream().map(wave -> direction(wave, rowAxis)).toList();
    List<PlaneWave.Vector> columns =
        waves.stream().map(wave -> direction(wave, columnAxis)).toList();
    return ComplexMatrix.of(
        waves.size(),
        waves.size(),
        (i, j) -> {
          boolean electric = isElectric(waves.get(i), rowAxis);
          if (electric != isElectric(waves.get(j), columnAxis)) {
            return Complex.ZERO;
          }
          MaterialTensor tensor = electric ? eps : mu;
          PlaneWave.Vector left = rows.get(i);
          PlaneWave.Vector right = columns.get(j);
          int m = i % orders;
          int n = j % orders;
          if (rowAxis == Axis.Z || columnAxis == Axis.Z) {
            return rowAxis == columnAxis
                ? tensor.zz().get(m, n)
                : tensor.xz().get(m, n).times(left.x().plus(right.x()));
          }
          return tensor
              .xx()
              .get(m, n)
              .times(left.x().times(right.x()))
              .plus(tensor.yy().get(m, n).times(left.y().times(right.y())))
              .plus(
                  tensor
                      .xy()
                      .get(m, n)
                      .times(left.x().times(right.y()).plus(left.y().times(right.x()))));
        });
  }

  /** The inverse of the block between z and z, in which TE and TM never meet. */
  ComplexMatrix inverseAlongZ() {
    ComplexMatrix inverse = new ComplexMatrix(sector.waves().size(), sector.waves().size());
    for (int first = 0; first < inverse.rows(); first += orders) {
      inverse.addBlock(
          first,
          first,
          Complex.ONE,
          (isElectric(sector.waves().get(first), Axis.Z) ? eps : mu).zz().inverse());
    }
    return inverse;
  }

  /** P times a matrix times P, between the channels. */
  ComplexMatrix betweenMomenta(ComplexMatrix matrix) {
    return sector.project(matrix.scaleRows(this::momentum).scaleColumns(this::momentum));
  }

  Complex momentum(int wave) {
    return sector.waves().get(wave).momentum();
  }

  private static boolean isElectric(PlaneWave wave, Axis axis) {
    return (wave.field() == Polarization.TE) == (axis == Axis.S);
  }

  /** The part of an axis that lies in the plane. */
  private static PlaneWave.Vector direction(PlaneWave wave, Axis axis) {
    return switch (axis) {
      case S -> wave.across();
      case P -> wave.along();
      case Z -> PlaneWave.Vector.ZERO;
    };
  }
}
