package org.example.velocity;

import java.util.Comparator;
import java.util.List;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.Chart;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;

/**
 * The group velocity Re dω/dkx of each mode, in units of c, from the modes a small step to either
 * side in kx.
 */
public final class GroupVelocity implements Task {
  private static final Parameter<Double> STEP =
      Parameter.number(
              "step",
              Parameter.Range.between(1e-9, 1e-2),
              "the step in kx, as a share of 2π over the period")
          .withDefault(1e-6);

  /**
   * The slopes to the left and to the right must agree to this, as they do not where bands cross.
   */
  private static final double AGREEMENT = 1e-3;

  private record Row(Mode mode, double left, double right) {
    double error() {
      return Math.abs(right - left) / 2;
    }

    boolean converged() {
      return mode.converged() && error() < AGREEMENT;
    }
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Keys.ofModes(STEP).stream().filter(key -> key != Keys.ANGLE).toList();
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    Result here = context.execute(run.as("modes"));
    ModeSet set = here.modes().orElseThrow().set();
    WaveVector k = context.problem(run).k();
    double step = run.arguments().get(STEP) * 2 * Math.PI / run.structure().lattice().period();
    // Both sides have one truncation, so that its error cancels in their difference. A lattice's
    // finer grids have too many orders for that.
    int harmonics = set.grids().isEmpty() ? set.harmonics() : set.grids().get(0);
    Run fixed =
        run.as("modes")
            .without("angle")
            .without("azimuth")
            .with(Keys.HARMONICS, harmonics)
            .with(Keys.TOLERANCE, 1e-6);
    List<List<Mode>> sides =
        context.inParallel(
            List.of(-step, 0.0, step),
            shift ->
                context
                    .quiet()
                    .execute(fixed.with(Keys.K, new WaveVector(k.x() + shift, k.y())))
                    .modes()
                    .orElseThrow()
                    .set()
                    .modes());
    List<Row> rows =
        set.modes().stream()
            .map(
                mode ->
                    new Row(
                        mode,
                        slope(mode, sides.get(0), sides.get(1), step),
                        slope(mode, sides.get(1), sides.get(2), step)))
            .toList();
    Table table =
        Table.of(rows)
            .number("wavelength", row -> row.mode().wavelength())
            .number("q", row -> row.mode().quality().value())
            .number("velocity", row -> (row.left() + row.right()) / 2)
            .number("error", Row::error)
            .word("converged", row -> String.valueOf(row.converged()))
            .named("velocities");
    boolean settled = rows.stream().allMatch(Row::converged);
    return new TableResult(
        List.of(table),
        here.isSound() && settled,
        here.verdict() + (settled ? "" : ", some velocities NOT CONVERGED"),
        here.notes());
  }

  private static double slope(Mode mode, List<Mode> before, List<Mode> after, double step) {
    return (frequencyIn(after, mode) - frequencyIn(before, mode)) / step;
  }

  private static double frequencyIn(List<Mode> others, Mode mode) {
    return others.stream()
        .filter(other -> other.symmetry().mayBecome(mode.symmetry()))
        .min(Comparator.comparingDouble(other -> other.omega().distanceTo(mode.omega())))
        .map(other -> other.omega().re())
        .orElse(Double.NaN);
  }

  @Override
  public List<Chart> charts() {
    return List.of(
        new Chart(
            "velocity",
            "velocities",
            new Chart.Axis("wavelength", "wavelength {length}", false),
            new Chart.Axis("velocity", "group velocity / c", false)));
  }
}
