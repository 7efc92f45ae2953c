package org.siegert.task.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Mode;
import org.siegert.core.model.NamedResult;
import org.siegert.core.support.Indices;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/** How an optimisation went. */
public final class HistoryFigure {
  private HistoryFigure() {}

  public static Plot of(NamedResult named) {
    OptimizationResult result = (OptimizationResult) named.result();
    List<OptimizationResult.Trial> trials = result.history();
    BiFunction<Integer, Double, Trace.Mark> mark =
        (i, radius) ->
            new Trace.Mark(
                i + 1,
                trials.get(i).miss(),
                radius,
                () ->
                    new Grid(result.names(), List.of()).describe(trials.get(i).values())
                        + ":  λ = "
                        + Numbers.rounded(2 * Math.PI / trials.get(i).omega().re(), 7)
                        + ",  Q = "
                        + Numbers.quality(Mode.Quality.of(trials.get(i).omega())));
    double[] numbers = IntStream.rangeClosed(1, trials.size()).asDoubleStream().toArray();
    double[] misses = trials.stream().mapToDouble(OptimizationResult.Trial::miss).toArray();
    return new Plot(
        "history",
        named.name() + ": " + result.verdict(),
        Axis.linear("trial", 0, Math.max(trials.size() + 1, 8)),
        Axis.logarithmic("distance from the goal", Arrays.stream(misses)),
        List.of(
            new Trace.Lines(
                "", List.of(new Trace.Polyline(numbers, misses)), Trace.Pen.SOLID, Ink.GREY),
            new Trace.Marks(
                "trial",
                Indices.list(trials.size(), i -> mark.apply(i, 3.5)),
                Trace.Glyph.DISC,
                Ink.BLUE),
            new Trace.Marks(
                "best", List.of(mark.apply(result.best(), 7.0)), Trace.Glyph.RING, Ink.VERMILION)));
  }
}
