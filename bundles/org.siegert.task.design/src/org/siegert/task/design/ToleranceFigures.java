package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.siegert.plots.Axis;
import org.siegert.plots.ColourScale;
import org.siegert.plots.Ink;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;

/** The plots of the task tolerances. */
final class ToleranceFigures {
  private static final int MOST_CAUSES = 12;

  private ToleranceFigures() {}

  static List<Plot> of(TablePlots plots) {
    BiFunction<String, BiFunction<TablePlots, TableRows, Plot>, Stream<Plot>> each =
        (table, figure) ->
            plots.rows(table).isEmpty()
                ? Stream.empty()
                : plots.rows(table).groups(List.of("mode")).stream()
                    .map(rows -> figure.apply(plots, rows));
    return plots.isSwept()
        ? List.of()
        : Stream.of(
                each.apply(ToleranceTables.CAUSES, ToleranceFigures::causes),
                each.apply(ToleranceTables.SITES, ToleranceFigures::sites),
                each.apply(ToleranceTables.PERCENTILES, ToleranceFigures::percentiles))
            .flatMap(own -> own)
            .toList();
  }

  /** The parameters that matter most. */
  private static Plot causes(TablePlots plots, TableRows causes) {
    List<TableRows> ranked =
        causes.each().stream()
            .sorted(
                Comparator.comparingDouble(
                    row -> -row.first("wavelength_share") - row.first("q_share")))
            .limit(MOST_CAUSES)
            .toList();
    List<Trace.Polyline> ofWavelength = new ArrayList<>();
    List<Trace.Polyline> ofQ = new ArrayList<>();
    List<Trace.Name> names = new ArrayList<>();
    for (int i = 0; i < ranked.size(); i++) {
      TableRows cause = ranked.get(i);
      ofWavelength.add(bar(i + 0.62, cause.first("wavelength_share")));
      ofQ.add(bar(i + 1, cause.first("q_share")));
      names.add(new Trace.Name(i + 1, Double.NaN, cause.word("parameter", cause.numbers().get(0))));
    }
    int mode = (int) causes.first("mode");
    return plots.plot(
        "causes-" + mode,
        "what spreads mode " + mode,
        Axis.linear("rank of the parameter", 0.4, ranked.size() + 0.6),
        Axis.linear("share of the variance", -0.15, 1.02),
        List.of(
            new Trace.Lines("wavelength", ofWavelength, Trace.Pen.FILLED, Ink.series(0)),
            new Trace.Lines("Q", ofQ, Trace.Pen.FILLED, Ink.series(1)),
            new Trace.Names(names)));
  }

  private static Trace.Polyline bar(double left, double height) {
    return new Trace.Polyline(
        new double[] {left, left, left + 0.38, left + 0.38}, new double[] {0, height, height, 0});
  }

  private static Plot sites(TablePlots plots, TableRows sites) {
    int mode = (int) sites.first("mode");
    List<Trace.Mark> marks =
        sites.numbers().stream()
            .map(
                row ->
                    sites.mark(
                        row,
                        sites.column("x"),
                        sites.column("y"),
                        7,
                        sites.number("loss_share", row)))
            .toList();
    Axis colours =
        Axis.linear(
            "share of the loss by disorder",
            0,
            Math.max(Double.MIN_NORMAL, sites.values("loss_share").max().orElseThrow()));
    return new Plot(
        "sites-" + mode,
        plots.title("the shapes that scatter mode " + mode),
        sites.axis(plots.length("x"), "x"),
        sites.axis(plots.length("y"), "y"),
        List.of(new Trace.Marks("", marks, Trace.Glyph.DISC, Ink.BLUE)),
        Optional.of(new ColourScale(colours, ColourScale.Ramp.RISING)),
        true);
  }

  private static Plot percentiles(TablePlots plots, TableRows rows) {
    int mode = (int) rows.first("mode");
    return plots.plot(
        "yield-" + mode,
        "the Q of mode " + mode + " with disorder",
        Axis.logarithmic("Q", rows.values("q"), 1),
        Axis.linear("cavities with a lower Q, in percent", 0, 100),
        List.of(rows.line("", "q", "percent", Trace.Pen.SOLID, Ink.BLUE)));
  }
}
