package org.siegert.task.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SpectrumResult.Point;
import org.siegert.numerics.Complex;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;
import org.siegert.task.modes.ModeFigures;

/** The plots of a spectrum, against wavelength where the project has a unit, and else against ω. */
public final class SpectrumFigures {
  /** With so few points, lines between them would claim more than is known. */
  private static final int SPARSE = 24;

  private static final ToDoubleFunction<Point> REFLECTED = point -> point.power().reflected();
  private static final ToDoubleFunction<Point> TRANSMITTED = point -> point.power().transmitted();
  private static final ToDoubleFunction<Point> ABSORBED = point -> point.power().absorbed();

  private static final int MOST_ORDERS = 10;
  private static final double MODES_HEIGHT = 1.05;
  private static final int STEPS_ON_A_LINE = 200;

  private final NamedResult named;
  private final SpectrumResult result;
  private final List<NamedResult> others;

  /** Takes the result to show first, and then any to compare it with. */
  public SpectrumFigures(List<NamedResult> results) {
    this.named = results.get(0);
    this.result = (SpectrumResult) named.result();
    this.others = results.subList(1, results.size());
  }

  private double place(double omega) {
    return named.lengthUnit().isPresent() ? 2 * Math.PI / omega : omega;
  }

  private static Map<String, List<Point>> byPolarization(SpectrumResult spectrum) {
    return Stream.concat(spectrum.points().stream(), spectrum.between().stream())
        .sorted(Comparator.comparingDouble(Point::omega))
        .collect(Collectors.groupingBy(Point::polarization, TreeMap::new, Collectors.toList()));
  }

  /** R, T and A, with the modes marked along the top, and the line that one of them makes. */
  public Plot spectrum(OptionalInt mode) {
    List<Trace> traces = new ArrayList<>();
    List<Trace> over = new ArrayList<>();
    Map<String, List<Point>> own = byPolarization(result);
    for (Map.Entry<String, List<Point>> polarization : own.entrySet()) {
      List<Point> points = polarization.getValue();
      if (List.of("left", "right").contains(polarization.getKey())) {
        continue;
      }
      String suffix = own.size() > 1 ? ", " + polarization.getKey() : "";
      boolean first = traces.isEmpty();
      traces.add(series("R" + suffix, points, REFLECTED, first ? Ink.VERMILION : Ink.ORANGE));
      traces.add(series("T" + suffix, points, TRANSMITTED, first ? Ink.BLUE : Ink.PURPLE));
      if (points.stream().anyMatch(point -> Math.abs(point.power().absorbed()) > 1e-6)) {
        traces.add(series("A" + suffix, points, ABSORBED, first ? Ink.GREEN : Ink.GREY));
      }
      List<Point> summed = points.stream().filter(point -> point.rebuilt().isPresent()).toList();
      if (!summed.isEmpty()) {
        List<Trace.Polyline> lines =
            List.of(
                line(summed, 1, point -> point.rebuilt().orElseThrow().reflected()),
                line(summed, 1, point -> point.rebuilt().orElseThrow().transmitted()));
        over.add(
            new Trace.Lines(first ? "from all states" : "", lines, Trace.Pen.DASHED, Ink.TEXT));
      }
    }
    traces.addAll(over);
    for (NamedResult other : others) {
      double factor = Numbers.lengthFactor(other.lengthUnit(), named.lengthUnit());
      Collection<List<Point>> theirs = byPolarization((SpectrumResult) other.result()).values();
      traces.add(
          new Trace.Lines(
              "R of " + other.name(),
              theirs.stream().map(points -> line(points, factor, REFLECTED)).toList(),
              Trace.Pen.DASHED,
              Ink.VERMILION));
      traces.add(
          new Trace.Lines(
              "T of " + other.name(),
              theirs.stream().map(points -> line(points, factor, TRANSMITTED)).toList(),
              Trace.Pen.DASHED,
              Ink.BLUE));
    }
    mode.ifPresent(index -> traces.addAll(shareOf(index)));
    traces.add(modes());
    return plot("spectrum", "share of the power", traces);
  }

  /** The efficiency of each of the strongest orders. */
  public Plot orders() {
    record Series(String label, List<Point> points, ToDoubleFunction<Point> value) {
      double peak() {
        return points.stream().mapToDouble(value).filter(Double::isFinite).max().orElse(0);
      }
    }
    List<Series> all = new ArrayList<>();
    Map<String, List<Point>> own = byPolarization(result);
    for (Map.Entry<String, List<Point>> polarization : own.entrySet()) {
      String suffix = own.size() > 1 ? ", " + polarization.getKey() : "";
      List<Point> points = polarization.getValue();
      Set<String> names = new LinkedHashSet<>();
      points.forEach(point -> point.orders().forEach(order -> names.add(nameOf(order))));
      for (String name : names) {
        all.add(new Series(name + suffix, points, point -> efficiency(point, name)));
      }
    }
    List<Series> strongest =
        all.stream()
            .sorted(Comparator.comparingDouble(Series::peak).reversed())
            .limit(MOST_ORDERS)
            .toList();
    List<Trace> traces = new ArrayList<>();
    for (Series one : strongest) {
      Ink ink = Ink.series(traces.size());
      if (traces.size() < MOST_ORDERS / 2 || one.points().size() <= SPARSE) {
        traces.add(series(one.label(), one.points(), one.value(), ink));
      } else {
        Trace.Polyline line = line(one.points(), 1, one.value());
        traces.add(new Trace.Lines(one.label(), line, Trace.Pen.DASHED, ink));
      }
    }
    return plot("orders", "efficiency", traces);
  }

  /** Where the power is absorbed, and what becomes of polarisation, as far as the run has asked. */
  public List<Plot> details() {
    List<Plot> plots = new ArrayList<>();
    byPolarization(result)
        .forEach(
            (polarization, points) -> {
              List<String> columns =
                  points.get(0).absorption().keySet().stream()
                      .filter(name -> !name.equals(Absorbers.ERROR))
                      .toList();
              for (String kind :
                  columns.isEmpty() ? List.<String>of() : List.of("layer", "material")) {
                List<Trace> traces = new ArrayList<>();
                columns.stream()
                    .filter(name -> name.startsWith("A_" + kind))
                    .forEach(
                        name ->
                            traces.add(
                                series(
                                    name.replaceFirst("A_(material_)?", "").replace('_', ' '),
                                    points,
                                    point -> point.absorption().getOrDefault(name, Double.NaN),
                                    Ink.series(traces.size()))));
                plots.add(
                    new Plot(
                        "absorption-" + kind + "s-" + polarization,
                        named.name() + ": absorption by " + kind + ", " + polarization,
                        across(),
                        Axis.around(
                            "share of the power",
                            DoubleStream.concat(
                                DoubleStream.of(0), points.stream().mapToDouble(ABSORBED))),
                        traces));
              }
            });
    plots.addAll(polarimetry());
    return plots;
  }

  private List<Plot> polarimetry() {
    List<Plot> plots = new ArrayList<>();
    Map<Point, Polarimetry> rows = new IdentityHashMap<>();
    Stream.of(result.points(), result.between())
        .flatMap(all -> Polarimetry.of(all).stream())
        .forEach(row -> rows.put(row.s(), row));
    List<Point> points =
        rows.keySet().stream().sorted(Comparator.comparingDouble(Point::omega)).toList();
    Function<ToDoubleFunction<Polarimetry>, ToDoubleFunction<Point>> of =
        value -> point -> value.applyAsDouble(Objects.requireNonNull(rows.get(point)));
    if (!points.isEmpty()) {
      plots.add(
          new Plot(
              "ellipsometry",
              named.name() + ": Ψ and Δ",
              across(),
              Axis.linear("degrees", -10, 370),
              List.of(
                  series("Ψ", points, of.apply(Polarimetry::psi), Ink.BLUE),
                  series("Δ", points, of.apply(Polarimetry::delta), Ink.VERMILION))));
      List<ToDoubleFunction<Point>> parts =
          List.of(
              of.apply(row -> row.dichroism(SpectrumResult.Power::reflected)),
              of.apply(row -> row.dichroism(SpectrumResult.Power::transmitted)),
              of.apply(row -> row.dichroism(SpectrumResult.Power::absorbed)));
      plots.add(
          new Plot(
              "dichroism",
              named.name() + ": circular dichroism",
              across(),
              Axis.around(
                  "left less right",
                  DoubleStream.concat(
                      DoubleStream.of(-1e-4, 1e-4),
                      parts.stream().flatMapToDouble(part -> points.stream().mapToDouble(part)))),
              List.of(
                  series("R", points, parts.get(0), Ink.VERMILION),
                  series("T", points, parts.get(1), Ink.BLUE),
                  series("A", points, parts.get(2), Ink.GREEN))));
    }
    return plots;
  }

  private Axis across() {
    return Axis.around(
        named.lengthUnit().isPresent() ? Numbers.length("wavelength", named.lengthUnit()) : "ω",
        result.points().stream().mapToDouble(point -> place(point.omega())));
  }

  private static String nameOf(SpectrumResult.Order order) {
    String gap = order.order().m() > 0 && order.order().n() == 0 ? " +" : " ";
    return (order.transmitted() ? "T" : "R") + gap + order.order();
  }

  private static double efficiency(Point point, String name) {
    return point.orders().stream()
        .filter(order -> nameOf(order).equals(name))
        .mapToDouble(SpectrumResult.Order::efficiency)
        .findFirst()
        .orElse(Double.NaN);
  }

  private Plot plot(String name, String quantity, List<Trace> traces) {
    double highest =
        Stream.concat(result.points().stream(), result.between().stream())
            .mapToDouble(point -> Math.max(point.power().reflected(), point.power().transmitted()))
            .reduce(1, Math::max);
    return new Plot(
        name,
        named.name() + ": " + result.verdict(),
        across(),
        Axis.linear(quantity, -0.04, 1.09 * highest),
        traces);
  }

  private Trace series(String label, List<Point> points, ToDoubleFunction<Point> value, Ink ink) {
    if (points.size() > SPARSE) {
      return new Trace.Lines(label, List.of(line(points, 1, value)), Trace.Pen.SOLID, ink);
    }
    List<Trace.Mark> marks = new ArrayList<>();
    for (Point point : points) {
      double x = place(point.omega());
      double y = value.applyAsDouble(point);
      Supplier<String> note =
          () -> label + " = " + Numbers.rounded(y, 6) + " at " + Numbers.rounded(x, 7);
      marks.add(new Trace.Mark(x, y, 4, note));
    }
    Trace.Glyph glyph = label.startsWith("R") ? Trace.Glyph.DISC : Trace.Glyph.SQUARE;
    return new Trace.Marks(label, marks, glyph, ink);
  }

  private Trace.Polyline line(
      List<Point> points, double lengthFactor, ToDoubleFunction<Point> value) {
    return new Trace.Polyline(
        points.stream().mapToDouble(point -> place(point.omega() / lengthFactor)).toArray(),
        points.stream().mapToDouble(value).toArray());
  }

  private List<Mode> found() {
    return result.modes().map(modes -> modes.set().modes()).orElse(List.of());
  }

  private Trace modes() {
    List<Trace.Mark> marks = new ArrayList<>();
    for (Mode mode : found()) {
      int row = marks.size();
      double x = place(mode.omega().re());
      marks.add(new Trace.Mark(x, MODES_HEIGHT, 3.5, row, () -> ModeFigures.describe(row, mode)));
    }
    return new Trace.Marks("mode", marks, Trace.Glyph.DIAMOND, Ink.TEXT);
  }

  /** The power of the mode's pole alone, and its Fano line, over ten half widths to each side. */
  private List<Trace> shareOf(int mode) {
    List<SpectrumResult.Fano> lines =
        result.lines().stream().filter(line -> line.mode() == mode && !line.transmitted()).toList();
    Complex omega = found().get(mode).omega();
    double[] detunings =
        IntStream.rangeClosed(-STEPS_ON_A_LINE, STEPS_ON_A_LINE)
            .mapToDouble(i -> Math.tan(Math.atan(10) * i / STEPS_ON_A_LINE))
            .filter(value -> omega.re() + value * Math.abs(omega.im()) > 0)
            .toArray();
    double[] x =
        Arrays.stream(detunings)
            .map(value -> place(omega.re() + value * Math.abs(omega.im())))
            .toArray();
    List<Trace.Polyline> alone = new ArrayList<>();
    List<Trace.Polyline> fano = new ArrayList<>();
    for (SpectrumResult.Fano line : lines) {
      double[] own = new double[x.length];
      double[] whole = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        double denominator = 1 + detunings[i] * detunings[i];
        own[i] = line.peak() / denominator;
        whole[i] = line.background() * Math.pow(line.q().plus(detunings[i]).abs(), 2) / denominator;
      }
      alone.add(new Trace.Polyline(x, own));
      fano.add(new Trace.Polyline(x, whole));
    }
    return List.of(
        new Trace.Lines("mode " + (mode + 1) + " alone, in R", alone, Trace.Pen.THIN, Ink.TEXT),
        new Trace.Lines("its Fano line", fano, Trace.Pen.DASHED, Ink.GREEN));
  }
}
