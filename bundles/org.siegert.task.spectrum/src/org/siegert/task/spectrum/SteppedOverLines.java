package org.siegert.task.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.TaskContext;
import org.siegert.fields.diffraction.SpectralPoint;
import org.siegert.numerics.support.NumericalException;
import org.siegert.task.modes.ModeAnalysis;
import org.siegert.task.modes.ModeRequest;

/**
 * Finds the lines that a spectrum's points step over, so that its plot can show them. The rows that
 * were asked for stay as they are.
 */
final class SteppedOverLines {
  /** Fewer frequencies than this are single values, and no scan of a range. */
  private static final int SCAN = 6;

  /**
   * A line whose half width exceeds so many of the widest step is resolved by the points
   * themselves.
   */
  private static final double RESOLVED = 1;

  /** No plot shows a height to better than the first. A mode's place is known to the second. */
  private static final double VISIBLE = 2e-3;

  private static final double PLACE = 1e-4;

  /** More lines than this are fringes, which no plot resolves. */
  private static final int MOST_LINES = 200;

  /** A broader line is a smooth hump, even between distant points. */
  private static final double LOWEST_Q = 10;

  private SteppedOverLines() {}

  static SpectrumResult addedTo(
      SpectrumResult result, Run run, SpectrumRequest request, TaskContext context) {
    List<Double> rising = request.frequencies().stream().sorted().distinct().toList();
    if (request.gather() || rising.size() < SCAN) {
      return result;
    }
    context.report("seeking the lines between the points");
    double step =
        IntStream.range(1, rising.size())
            .mapToDouble(i -> rising.get(i) - rising.get(i - 1))
            .max()
            .orElseThrow();
    Run search =
        run.without(SpectrumTask.FIELDS.name())
            .without(SpectrumTask.REBUILD.name())
            .with(SpectrumTask.GATHER, true)
            .with(
                SpectrumTask.MODES,
                Arguments.NONE
                    .with(SpectrumTask.MAX_DECAY, RESOLVED * step)
                    .with(SpectrumTask.MIN_Q, LOWEST_Q));
    try {
      ModeRequest modes =
          SpectrumRequest.of(search.with(Keys.TOLERANCE, PLACE), context).search().orElseThrow();
      ModeResult found = ModeAnalysis.execute(modes, context.quiet());
      long lines = found.set().modes().stream().filter(SpectralPoint::makesALine).count();
      if (lines > MOST_LINES) {
        return lacking(result, "there are " + lines + " of them");
      }
      SpectrumResult drawn =
          lines == 0
              ? result
              : result.with(
                  result.slopes(),
                  pointsOn(
                      found,
                      SpectrumRequest.of(
                          search.with(
                              Keys.TOLERANCE, Math.max(VISIBLE, request.problem().tolerance())),
                          context),
                      context),
                  List.of());
      return found.set().isComplete()
          ? drawn
          : lacking(drawn, "their modes could not all be found");
    } catch (RefusalException | NumericalException failure) {
      return lacking(result, String.valueOf(failure.getMessage()));
    }
  }

  private static List<SpectrumResult.Point> pointsOn(
      ModeResult found, SpectrumRequest request, TaskContext context) {
    Set<Double> asked = Set.copyOf(request.frequencies());
    ModeRequest search = request.search().orElseThrow();
    Solver known = (problem, keys, own) -> found.set();
    return SpectrumTask.solved(
            new SpectrumRequest(
                request.problem(),
                request.beam(),
                request.frequencies(),
                Optional.of(
                    new ModeRequest(
                        search.problem(), known, search.arguments(), false, false, List.of())),
                true,
                false,
                List.of(),
                request.absorbers(),
                request.lines()),
            context.quiet())
        .points()
        .stream()
        .filter(point -> !asked.contains(point.omega()))
        .toList();
  }

  private static SpectrumResult lacking(SpectrumResult result, String why) {
    return result.with(
        result.slopes(),
        result.between(),
        List.of("The plot may lack narrow lines between the points: " + why + "."));
  }
}
