package org.siegert.maxwell.internal.operator;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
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
                    new MaterialTensor.Key(band.layer(), 0, field, true, harmonics),
                    () -> MaterialTensor.of(mosaic, field, harmonics, origin));
          }
          boolean crossesWalls = sector.label().symmetry().polarization() != field;
          Supplier<MaterialTensor> maker =
              () -> MaterialTensor.of((Section) section, field, indices, origin.re(), crossesWalls);
          // At a fixed angle the same one is needed at every frequency.
          MaterialTensor upright =
              band.upright() && !scene.isDispersive() && scene.problem().direction().isPresent()
                  ? scene
                      .tensors()
                      .get(
                          new MaterialTensor.Key(
                              band.layer(), band.top(), field, crossesWalls, harmonics),
                          maker)
                  : maker.get();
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
    ComplexMatrix block = new ComplexMatrix(waves.size(), waves.size());
    for (int row = 0; row < waves.size(); row += orders) {
      for (int column = 0; column < waves.size(); column += orders) {
        boolean electric = isElectric(waves.get(row), rowAxis);
        if (electric == isElectric(waves.get(column), columnAxis)) {
          block.addBlock(
              row,
              column,
              Complex.ONE,
              between(
                  electric ? eps : mu,
                  rowAxis,
                  waves.subList(row, row + orders),
                  columnAxis,
                  waves.subList(column, column + orders)));
        }
      }
    }
    return block;
  }

  private ComplexMatrix between(
      MaterialTensor tensor,
      Axis rowAxis,
      List<PlaneWave> rows,
      Axis columnAxis,
      List<PlaneWave> columns) {
    if (rowAxis == Axis.Z && columnAxis == Axis.Z) {
      return tensor.zz();
    }
    PlaneWave.Vector[] left = directions(rows, rowAxis);
    PlaneWave.Vector[] right = directions(columns, columnAxis);
    if (rowAxis == Axis.Z || columnAxis == Axis.Z) {
      return rowAxis == Axis.Z
          ? tensor.xz().scaleColumns(j -> right[j].x())
          : tensor.xz().scaleRows(i -> left[i].x());
    }
    if (!sector.isMixed()) {
      // Then p is along x, and s along y.
      return rowAxis == Axis.P
          ? tensor.xx().scaleRows(i -> left[i].x()).scaleColumns(j -> right[j].x())
          : tensor.yy().scaleRows(i -> left[i].y()).scaleColumns(j -> right[j].y());
    }
    return tensor
        .xx()
        .scaleColumns(j -> right[j].x())
        .plus(tensor.xy().scaleColumns(j -> right[j].y()))
        .scaleRows(i -> left[i].x())
        .plus(
            tensor
                .xy()
                .scaleColumns(j -> right[j].x())
                .plus(tensor.yy().scaleColumns(j -> right[j].y()))
                .scaleRows(i -> left[i].y()));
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
  private static PlaneWave.Vector[] directions(List<PlaneWave> waves, Axis axis) {
    PlaneWave.Vector[] directions = new PlaneWave.Vector[waves.size()];
    Arrays.setAll(
        directions,
        i ->
            switch (axis) {
              case S -> waves.get(i).across();
              case P -> waves.get(i).along();
              case Z -> PlaneWave.Vector.ZERO;
            });
    return directions;
  }
}
