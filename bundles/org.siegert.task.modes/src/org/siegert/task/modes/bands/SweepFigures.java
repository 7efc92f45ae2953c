package org.siegert.task.modes.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BandMode;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;
import org.siegert.plots.figures.LatticeFigures;
import org.siegert.task.modes.Measure;
import org.siegert.task.modes.ModeFigures;

/** The plots of a sweep, against the name that changes fastest. */
public final class SweepFigures {
  private final NamedResult named;
  private final SweepResult result;
  private final List<NamedResult> others;
  private final String swept;

  /** Takes the result to show first, and then any to compare it with. */
  public SweepFigures(List<NamedResult> results) {
    this.named = results.get(0);
    this.result = (SweepResult) named.result();
    this.others = results.subList(1, results.size());
    this.swept = result.names().get(result.names().size() - 1);
  }

  public double position(BandMode mode) {
    return result.stations().get(mode.station()).position();
  }

  public String sweptLabel() {
    return swept.equals("k") || swept.equals("ky")
        ? Numbers.frequency(
            result.path().isPresent() ? "k along the path" : swept, named.lengthUnit())
        : swept.equals("angle") || swept.equals("azimuth") ? swept + " (°)" : swept;
  }

  public Axis sweptAxis() {
    return Axis.around(
        sweptLabel(), result.stations().stream().mapToDouble(SweepResult.Station::position));
  }

  /** Logarithmic where the values grow by factors, over a decade or more. */
  private Axis axisForPowerLaws() {
    double[] values =
        result.stations().stream()
            .mapToDouble(SweepResult.Station::position)
            .distinct()
            .sorted()
            .toArray();
    double last = values[values.length - 1];
    boolean geometric =
        values.length > 2
            && values[0] > 0
            && last >= 10 * values[0]
            && values[(values.length - 1) / 2] < last / 4;
    return geometric ? Axis.logarithmic(sweptLabel(), Arrays.stream(values), 1) : sweptAxis();
  }

  /** A wavelength where the project has a unit, and else the frequency itself. */
  public double height(double omega) {
    return showsWavelengths() ? 2 * Math.PI / omega : omega;
  }

  public String heightLabel(String frequency) {
    return showsWavelengths()
        ? Numbers.length("wavelength", named.lengthUnit())
        : Numbers.frequency(frequency, named.lengthUnit());
  }

  private static double quality(BandMode mode) {
    return Math.abs(mode.mode().quality().value());
  }

  /**
   * Coloured by log Q, or polaritons by their share in the material, with the light lines and the
   * bound states.
   */
  public Plot bands() {
    ToDoubleFunction<BandMode> share = mode -> Measure.MATERIAL_SHARE.of(mode.mode());
    boolean polaritons = values(share).anyMatch(Double::isFinite);
    Axis colours =
        polaritons
            ? Axis.linear("share in the material's resonance", 0, 1)
            : Axis.logarithmic("Q", values(SweepFigures::quality));
    ToDoubleFunction<BandMode> height = mode -> height(mode.mode().omega().re());
    List<Trace> traces =
        new ArrayList<>(
            List.of(
                lightLines(),
                lines(this::position, height, Ink.GREY),
                marks(
                    this::position,
                    height,
                    polaritons ? share : SweepFigures::quality,
                    3,
                    Ink.BLUE)));
    traces.addAll(boundStates(state -> height(state.omega()), height));
    traces.addAll(0, corners());
    traces.add(0, WaveguideFigures.crystalBands(result, this::height));
    traces.addAll(
        overlays(
            (other, mode) ->
                height(
                    mode.omega().re()
                        / Numbers.lengthFactor(other.lengthUnit(), named.lengthUnit()))));
    Axis up =
        Axis.around(
            heightLabel("Re ω"), WaveguideFigures.frequenciesInSight(result).map(this::height));
    Plot plot = new Plot("bands", title(), sweptAxis(), up, traces);
    return polaritons || values(SweepFigures::quality).anyMatch(Double::isFinite)
        ? plot.colouredBy(colours)
        : plot;
  }

  private DoubleStream values(ToDoubleFunction<BandMode> value) {
    return result.bands().stream().mapToDouble(value);
  }

  private Axis frequencyAxis(String name, ToDoubleFunction<BandMode> value) {
    return Axis.around(Numbers.frequency(name, named.lengthUnit()), values(value));
  }

  public Plot quality() {
    List<Trace> traces =
        new ArrayList<>(
            List.of(
                lines(this::position, SweepFigures::quality, Ink.GREY),
                marksByHeight(SweepFigures::quality)));
    traces.addAll(0, corners());
    traces.addAll(boundStates(state -> Double.POSITIVE_INFINITY, SweepFigures::quality));
    traces.addAll(overlays((other, mode) -> Math.abs(mode.quality().value())));
    DoubleStream bound =
        result.boundStates().stream()
            .flatMap(List::stream)
            .mapToDouble(state -> Double.POSITIVE_INFINITY);
    Axis up = Axis.logarithmic("Q", DoubleStream.concat(bound, values(SweepFigures::quality)));
    return new Plot("quality", title(), axisForPowerLaws(), up, traces).colouredBy(heights());
  }

  /** Each band's path in the complex plane. */
  public Plot paths() {
    ToDoubleFunction<BandMode> re = mode -> mode.mode().omega().re();
    ToDoubleFunction<BandMode> im = mode -> mode.mode().omega().im();
    List<Trace> traces =
        List.of(lines(re, im, Ink.GREY), marks(re, im, this::position, 3, Ink.BLUE));
    return new Plot("paths", title(), frequencyAxis("Re ω", re), frequencyAxis("Im ω", im), traces)
        .colouredBy(sweptAxis());
  }

  /** Im ω against the swept value. */
  public Plot decay() {
    ToDoubleFunction<BandMode> im = mode -> mode.mode().omega().im();
    List<Trace> traces = List.of(lines(this::position, im, Ink.GREY), marksByHeight(im));
    return new Plot("decay", title(), sweptAxis(), frequencyAxis("Im ω", im), traces)
        .colouredBy(heights());
  }

  private List<Trace> corners() {
    return result
        .path()
        .filter(any -> swept.equals("k"))
        .map(LatticeFigures::corners)
        .orElse(List.of());
  }

  private Trace marksByHeight(ToDoubleFunction<BandMode> y) {
    return marks(this::position, y, mode -> height(mode.mode().omega().re()), 3, Ink.BLUE);
  }

  private Axis heights() {
    return Axis.around(heightLabel("Re ω"), values(mode -> height(mode.mode().omega().re())));
  }

  public List<String> polarizations() {
    return result.spectra().stream()
        .map(reading -> reading.point().polarization())
        .distinct()
        .toList();
  }

  public String title() {
    return named.name() + ": " + result.verdict();
  }

  public Trace marks(
      ToDoubleFunction<BandMode> x,
      ToDoubleFunction<BandMode> y,
      ToDoubleFunction<BandMode> colour,
      double radius,
      Ink ink) {
    List<Trace.Mark> marks = new ArrayList<>();
    for (BandMode one : result.bands()) {
      double value = colour.applyAsDouble(one);
      marks.add(
          new Trace.Mark(
              x.applyAsDouble(one),
              y.applyAsDouble(one),
              radius,
              value,
              marks.size(),
              () -> note(one)));
    }
    return new Trace.Marks("mode", marks, Trace.Glyph.DISC, ink);
  }

  private String note(BandMode one) {
    String band = ModeFigures.describe(one.band(), one.mode()).replaceFirst("mode", "band");
    return swept + " = " + Numbers.rounded(position(one), 6) + ", " + band;
  }

  /** One for each band in each row of the grid. */
  Trace lines(ToDoubleFunction<BandMode> x, ToDoubleFunction<BandMode> y, Ink ink) {
    Map<String, List<BandMode>> bands = new LinkedHashMap<>();
    for (BandMode mode : result.bands()) {
      List<Double> values = result.stations().get(mode.station()).values();
      String line = mode.band() + " " + values.subList(0, result.names().size() - 1);
      bands.computeIfAbsent(line, any -> new ArrayList<>()).add(mode);
    }
    List<Trace.Polyline> lines =
        bands.values().stream().map(band -> Trace.Polyline.of(band, x, y)).toList();
    return new Trace.Lines("", lines, Trace.Pen.THIN, ink);
  }

  /** Each threshold is joined to the nearest at the station before. */
  private Trace lightLines() {
    List<Trace.Polyline> pieces = new ArrayList<>();
    // The orders across a waveguide are those of its supercell, and mean nothing.
    int most =
        result.outcomes().anyMatch(outcome -> !outcome.bandEdges().isEmpty())
            ? 1
            : Integer.MAX_VALUE;
    List<SweepResult.Station> solved =
        result.stations().stream().filter(station -> station.outcome().isPresent()).toList();
    for (int i = 1; i < solved.size(); i++) {
      SweepResult.Station before = solved.get(i - 1);
      SweepResult.Station now = solved.get(i);
      boolean sameRow =
          before
              .values()
              .subList(0, result.names().size() - 1)
              .equals(now.values().subList(0, result.names().size() - 1));
      for (double omega :
          sameRow
              ? now.outcome().orElseThrow().thresholds().stream().limit(most).toList()
              : List.<Double>of()) {
        before.outcome().orElseThrow().thresholds().stream()
            .limit(most)
            .min(Comparator.comparingDouble(other -> Math.abs(other - omega)))
            .filter(other -> Math.abs(other - omega) < 0.35 * omega)
            .ifPresent(
                other ->
                    pieces.add(
                        Trace.Polyline.between(
                            before.position(), height(other), now.position(), height(omega))));
      }
    }
    return new Trace.Lines("light line", pieces, Trace.Pen.THIN, Ink.TEXT);
  }

  /** Those that were sought, or else those that the stations have. */
  private List<Trace> boundStates(
      ToDoubleFunction<SweepResult.BoundState> y, ToDoubleFunction<BandMode> yOfMode) {
    List<Trace.Mark> marks = new ArrayList<>();
    if (result.boundStates().isPresent()) {
      for (SweepResult.BoundState state : result.boundStates().get()) {
        String kind = state.bySymmetry() ? "protected" : "accidental";
        String place = swept + " = " + Numbers.rounded(state.value(), 7);
        String note =
            kind + " bound state at " + place + ", ω = " + Numbers.rounded(state.omega(), 7);
        marks.add(new Trace.Mark(state.value(), y.applyAsDouble(state), 6, () -> note));
      }
    } else {
      for (BandMode one : result.bands()) {
        if (one.mode().kind() == ModeKind.BIC) {
          double height = yOfMode.applyAsDouble(one);
          marks.add(new Trace.Mark(position(one), height, 6, () -> "protected bound state"));
        }
      }
    }
    return List.of(new Trace.Marks("bound state", marks, Trace.Glyph.RING, Ink.VERMILION));
  }

  private List<Trace> overlays(ToDoubleBiFunction<NamedResult, Mode> y) {
    List<Trace> traces = new ArrayList<>();
    for (NamedResult other : others) {
      SweepResult theirs = (SweepResult) other.result();
      double factor =
          swept.equals("k") ? Numbers.lengthFactor(named.lengthUnit(), other.lengthUnit()) : 1;
      List<Trace.Mark> marks = new ArrayList<>();
      for (BandMode one : theirs.bands()) {
        double x = factor * theirs.stations().get(one.station()).position();
        Supplier<String> note =
            () -> other.name() + ", " + ModeFigures.describe(one.band(), one.mode());
        marks.add(new Trace.Mark(x, y.applyAsDouble(other, one.mode()), 3, note));
      }
      traces.add(new Trace.Marks(other.name(), marks, Trace.Glyph.CROSS, Ink.TEXT));
    }
    return traces;
  }

  /** Bands along a path through the zone are drawn in frequency, as everywhere. */
  private boolean showsWavelengths() {
    return named.lengthUnit().isPresent() && result.path().isEmpty();
  }
}
