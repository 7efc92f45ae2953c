package org.siegert.task.modes.bands;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BandMode;
import org.siegert.core.support.Words;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.PowerFit;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/**
 * How far each band has moved since a sweep's first point, on axes where a power law is straight.
 */
public final class ShiftFigure {
  private record Shift(int row, double distance, double size, double frequency) {}

  private ShiftFigure() {}

  /** Of a grid it shows the first row. */
  public static Plot of(NamedResult named) {
    SweepResult result = (SweepResult) named.result();
    int last = result.names().size() - 1;
    List<Double> origin = result.stations().get(0).values();
    Map<Integer, List<Shift>> bands = byBand(result);
    List<Shift> all = bands.values().stream().flatMap(List::stream).toList();

    String name = result.names().get(last);
    Axis x =
        Axis.logarithmic(
            origin.get(last) == 0 ? name : "|Δ " + name + "|",
            all.stream().mapToDouble(Shift::distance),
            1);
    Optional<String> unit = named.lengthUnit();
    Axis y =
        Axis.logarithmic(Numbers.frequency("|Δω|", unit), all.stream().mapToDouble(Shift::size));
    Axis colours =
        Axis.around(
            Numbers.frequency("Re ω at first", unit), all.stream().mapToDouble(Shift::frequency));
    List<Trace.Polyline> lines =
        bands.values().stream()
            .map(band -> Trace.Polyline.of(band, Shift::distance, Shift::size))
            .toList();
    List<Trace.Mark> marks = all.stream().map(shift -> mark(shift, result)).toList();
    List<Trace> traces =
        List.of(
            new Trace.Lines("", lines, Trace.Pen.THIN, Ink.GREY),
            new Trace.Marks("mode", marks, Trace.Glyph.DISC, Ink.BLUE));
    String title = named.name() + ": shifts from the first point" + powers(bands);
    return new Plot("shifts", title, x, y, traces).colouredBy(colours);
  }

  private static Trace.Mark mark(Shift shift, SweepResult result) {
    int band = result.bands().get(shift.row()).band() + 1;
    Supplier<String> note = () -> "band " + band + ": |Δω| = " + Numbers.rounded(shift.size(), 5);
    return new Trace.Mark(shift.distance(), shift.size(), 3, shift.frequency(), shift.row(), note);
  }

  private static Map<Integer, List<Shift>> byBand(SweepResult result) {
    int last = result.names().size() - 1;
    List<Double> origin = result.stations().get(0).values();
    Map<Integer, Complex> starts =
        result.bands().stream()
            .filter(one -> one.station() == 0)
            .collect(Collectors.toMap(BandMode::band, one -> one.mode().omega()));
    Map<Integer, List<Shift>> bands = new TreeMap<>();
    for (int row = 0; row < result.bands().size(); row++) {
      BandMode one = result.bands().get(row);
      List<Double> values = result.stations().get(one.station()).values();
      Complex start = starts.get(one.band());
      if (start != null
          && !values.equals(origin)
          && values.subList(0, last).equals(origin.subList(0, last))) {
        bands
            .computeIfAbsent(one.band(), band -> new ArrayList<>())
            .add(
                new Shift(
                    row,
                    Math.abs(values.get(last) - origin.get(last)),
                    one.mode().omega().distanceTo(start),
                    start.re()));
      }
    }
    return bands;
  }

  private static String powers(Map<Integer, List<Shift>> bands) {
    DoubleSummaryStatistics powers =
        bands.values().stream()
            .mapToDouble(
                band ->
                    PowerFit.of(band.stream().limit(2).toList(), Shift::distance, Shift::size)
                        .exponent())
            .filter(Double::isFinite)
            .summaryStatistics();
    return powers.getCount() == 0
        ? ""
        : ", at first as the power "
            + Stream.of(powers.getMin(), powers.getMax())
                .map(power -> Words.format("%.2f", power))
                .distinct()
                .collect(Collectors.joining(" to "));
  }
}
