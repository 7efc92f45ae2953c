package org.siegert.task.modes.tuning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.operator.Variation;
import org.siegert.task.modes.Variations;

/**
 * A run of modes over the designs of a search.
 *
 * @param run the plain run, with its design's own values
 * @param sensed parameters whose slopes are wanted too, though they are not varied
 * @param offset from the run's own k
 * @param oneGrid whether a loss and the slopes are those of the finest grid. A search would drive
 *     an extrapolated loss to zero by way of the coarser grid's error.
 */
public record Designs(
    Run run,
    Bounds bounds,
    List<String> sensed,
    Optional<Point> offset,
    boolean oneGrid,
    TaskContext context) {
  public Designs(Run run, Bounds bounds, List<String> sensed, TaskContext context) {
    this(run, bounds, sensed, Optional.empty(), false, context);
  }

  public Designs onOneGrid() {
    return new Designs(run, bounds, sensed, offset, true, context);
  }

  /** With the run's k moved by so much. */
  public Designs movedBy(Point step) {
    return new Designs(run, bounds, sensed, Optional.of(step), oneGrid, context);
  }

  /** Takes a value for each of the varied parameters. */
  public Run at(List<Double> values) {
    return run.at(bounds.named(values));
  }

  public ModeProblem problem(List<Double> values) {
    return atItsK(context.problem(at(values)));
  }

  private ModeProblem atItsK(ModeProblem problem) {
    return offset
        .map(step -> problem.at(WaveVector.of(problem.k().vector().plus(step))))
        .orElse(problem);
  }

  /** One for each varied parameter, and then for those that are sensed. */
  List<Variation> variations(List<Double> values) {
    Run here = at(values);
    Map<String, Double> widths = bounds.widths();
    return Stream.concat(bounds.names().stream(), sensed.stream())
        .map(
            name ->
                Variations.of(
                    here,
                    name,
                    widths.getOrDefault(name, 0.0),
                    value ->
                        atItsK(
                            Variations.inTheWindowOf(here, here.at(Map.of(name, value)), context))))
        .toList();
  }
}
