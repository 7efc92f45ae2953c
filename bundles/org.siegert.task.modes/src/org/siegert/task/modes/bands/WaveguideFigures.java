package org.siegert.task.modes.bands;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Point;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BandMode;
import org.siegert.output.Column;
import org.siegert.output.Layout;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;
import org.siegert.task.modes.Measure;

/** The plots of a waveguide's bands. */
final class WaveguideFigures {
  private WaveguideFigures() {}

  /**
   * The group index, the dispersion and the loss over the spectrum, as far as the modes have them.
   */
  static List<Plot> of(List<NamedResult> results) {
    SweepFigures figures = new SweepFigures(results);
    List<BandMode> bands = ((SweepResult) results.get(0).result()).bands();
    ToDoubleFunction<BandMode> x = one -> figures.height(one.mode().omega().re());
    List<Plot> plots = new ArrayList<>();
    for (Measure measure : List.of(Measure.GROUP_INDEX, Measure.GVD, Measure.LOSS_DB)) {
      Column<Mode> column = measure.asShown(Layout.of(results.get(0)));
      boolean dispersion = measure == Measure.GVD;
      ToDoubleFunction<BandMode> y =
          one -> {
            double value = column.value().orElseThrow().applyAsDouble(one.mode());
            return dispersion ? Math.abs(value) : value;
          };
      if (bands.stream().anyMatch(one -> y.applyAsDouble(one) > 0)) {
        String label = column.screen().orElseThrow().heading().replace("GVD", "|GVD|");
        plots.add(
            new Plot(
                    measure.column().replace('_', '-'),
                    figures.title(),
                    Axis.around(figures.heightLabel("Re ω"), bands.stream().mapToDouble(x)),
                    Axis.logarithmic(label, bands.stream().mapToDouble(y), 1),
                    List.of(
                        figures.lines(x, y, Ink.GREY),
                        figures.marks(x, y, figures::position, 3, Ink.BLUE)))
                .colouredBy(figures.sweptAxis()));
      }
    }
    return plots;
  }

  /** Those of the modes, and with a crystal a little more, so that the edges of its gap show. */
  static DoubleStream frequenciesInSight(SweepResult result) {
    double margin =
        result.outcomes().anyMatch(outcome -> !outcome.bandEdges().isEmpty()) ? 0.06 : 0;
    return result.bands().stream()
        .mapToDouble(one -> one.mode().omega().re())
        .flatMap(omega -> DoubleStream.of((1 - margin) * omega, (1 + margin) * omega));
  }

  /** An area for each band of the crystal, over the stations that have it. */
  static Trace crystalBands(SweepResult result, DoubleUnaryOperator height) {
    Function<SweepResult.Station, List<Double>> edges =
        station -> station.outcome().map(SweepResult.Outcome::bandEdges).orElse(List.of());
    int most =
        result.names().size() > 1
            ? 0
            : result.stations().stream().map(edges).mapToInt(List::size).max().orElse(0);
    List<Trace.Polyline> areas = new ArrayList<>();
    for (int edge = 0; edge < most; edge += 2) {
      Deque<Point> outline = new ArrayDeque<>();
      for (SweepResult.Station station : result.stations()) {
        if (edge < edges.apply(station).size()) {
          outline.addFirst(
              new Point(station.position(), height.applyAsDouble(edges.apply(station).get(edge))));
          outline.addLast(
              new Point(
                  station.position(), height.applyAsDouble(edges.apply(station).get(edge + 1))));
        }
      }
      areas.add(Trace.Polyline.of(List.copyOf(outline)));
    }
    return new Trace.Lines("bands of the crystal", areas, Trace.Pen.FILLED, Ink.SHADE);
  }
}
