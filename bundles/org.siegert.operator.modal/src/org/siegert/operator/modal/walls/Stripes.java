package org.siegert.operator.modal.walls;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.GratingSymmetries;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.operator.Scene;
import org.siegert.operator.modal.walls.Grading.Cell;
import org.siegert.operator.sectors.Sector;

/**
 * The wall functions of a grating. They cover its shortest period, and are graded towards every
 * place where a wall has an end.
 */
final class Stripes implements WallFunctions {
  /** Ends nearer to each other than this share of the period are one. */
  private static final double SAME = 1e-8;

  private final LineSpace space;
  private final Polarization polarization;

  Stripes(Scene scene, Sector sector, List<Double> corners, Grading grading) {
    this.polarization = sector.label().symmetry().polarization();
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      cells.addAll(
          grading.cells(
              corners.get(i),
              i + 1 < corners.size() ? corners.get(i + 1) : corners.get(0) + periodOf(scene),
              true,
              true));
    }
    // In TM the label is the parity of H, and these functions are for E.
    Parity parity = sector.label().symmetry().xParity();
    this.space =
        spaceOn(cells, scene, sector, polarization == Polarization.TM ? parity.opposite() : parity);
  }

  static double periodOf(Scene scene) {
    return scene.stack().period() / ((GratingSymmetries) scene.symmetries()).orderStep();
  }

  static LineSpace spaceOn(List<Cell> cells, Scene scene, Sector sector, Parity parity) {
    return new LineSpace(
        cells,
        periodOf(scene),
        new Carrier(scene, sector).restOf(sector.waves().get(0)).x() * periodOf(scene),
        parity,
        scene.symmetries().origin().x());
  }

  /** Some places, each once and rising within one shortest period. */
  static List<Double> distinct(DoubleStream places, Scene scene) {
    double period = periodOf(scene);
    List<Double> kept = new ArrayList<>();
    places
        .map(x -> x - period * Math.floor(x / period + SAME))
        .sorted()
        .forEachOrdered(
            x -> {
              if (kept.isEmpty() || x - kept.get(kept.size() - 1) > SAME * period) {
                kept.add(x);
              }
            });
    return kept;
  }

  LineSpace space() {
    return space;
  }

  @Override
  public Samples sampled(double momentum) {
    return on(space.quadrature(space, momentum));
  }

  Samples on(List<GaussRule.Sample> points) {
    Samples samples =
        Samples.empty(
            points.stream().map(point -> new Point(point.position(), 0)).toList(),
            points.stream().mapToDouble(GaussRule.Sample::weight).toArray(),
            polarization == Polarization.TE ? 0 : space.size(),
            polarization == Polarization.TM ? 0 : space.size());
    ComplexMatrix values = space.at(points, false);
    ComplexMatrix slopes = space.at(points, true);
    if (polarization != Polarization.TE) {
      samples.scalars().addBlock(0, 0, Complex.ONE, values);
      samples.gradients().addBlock(0, 0, Complex.ONE, slopes);
    }
    if (polarization != Polarization.TM) {
      samples.vectors().addBlock(points.size(), 0, Complex.ONE, values);
      samples.curls().addBlock(0, 0, Complex.ONE, slopes);
    }
    return samples;
  }
}
