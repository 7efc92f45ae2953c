package org.siegert.operator.modal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.LayeredSolution;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * Fields of the modal operator: waves at the faces of its segments, and their interiors on demand.
 */
public final class ModalSolution extends LayeredSolution {
  /** The segments, the waves at their faces from the top down, and what came in from outside. */
  public record Waves(
      List<Segment> segments,
      List<ComplexMatrix> down,
      List<ComplexMatrix> up,
      ComplexMatrix fromAbove,
      ComplexMatrix fromBelow) {}

  private static final int HEIGHTS_KEPT = 128;

  private final Memo<Double, Amplitudes> latest = new Memo<>(HEIGHTS_KEPT);
  private final Waves waves;
  private final Map<Integer, DoubleFunction<Amplitudes>> interiors = new HashMap<>();

  public ModalSolution(Scene scene, Sector sector, Complex omega, Sheet sheet, Waves waves) {
    super(scene, sector, omega, sheet, new Incident(waves.fromAbove(), waves.fromBelow()));
    this.waves = waves;
  }

  @Override
  protected double[] heights() {
    return DoubleStream.concat(
            DoubleStream.of(waves.segments().get(0).top()),
            waves.segments().stream().mapToDouble(Segment::bottom))
        .toArray();
  }

  @Override
  protected ComplexMatrix onTheFace(boolean below) {
    int face = below ? waves.segments().size() : 0;
    return waves.up().get(face).plus(waves.down().get(face));
  }

  /** The fields of its columns are asked for one by one, at the same heights. */
  @Override
  protected Amplitudes inside(double z) {
    return waves.fromAbove().columns() > 1 ? latest.get(z, () -> inASegment(z)) : inASegment(z);
  }

  private Amplitudes inASegment(double z) {
    List<Segment> segments = waves.segments();
    int index = 0;
    while (index < segments.size() - 1 && segments.get(index).bottom() > z) {
      index++;
    }
    return interiors
        .computeIfAbsent(
            index,
            j -> segments.get(j).interior().apply(waves.down().get(j), waves.up().get(j + 1)))
        .apply(z);
  }

  @Override
  public FieldSeries field(int column) {
    return new FourierField(scene(), this, column);
  }
}
