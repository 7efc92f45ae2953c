package org.siegert.plots;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * All that a plot shows. The workbench and batch runs draw it with the same code.
 *
 * @param name its file's name, less the extension
 * @param traces from the back to the front
 * @param colours the scale of its shading or its marks
 * @param toScale whether a unit is equally long on both axes
 */
public record Plot(
    String name,
    String title,
    Axis x,
    Axis y,
    List<Trace> traces,
    Optional<ColourScale> colours,
    boolean toScale) {
  public Plot(String name, String title, Axis x, Axis y, List<Trace> traces) {
    this(name, title, x, y, traces, Optional.empty(), false);
  }

  /** With its shading or its marks in colours that rise along an axis. */
  public Plot colouredBy(Axis values) {
    ColourScale scale = new ColourScale(values, ColourScale.Ramp.RISING);
    return new Plot(name, title, x, y, traces, Optional.of(scale), toScale);
  }

  public Stream<Trace.Marks> marks() {
    return traces.stream().filter(Trace.Marks.class::isInstance).map(Trace.Marks.class::cast);
  }

  public Stream<Trace.Lines> lines() {
    return traces.stream().filter(Trace.Lines.class::isInstance).map(Trace.Lines.class::cast);
  }

  /** This plot with each axis logarithmic or linear. One that changes is fitted to the data. */
  public Plot withLogarithms(boolean logX, boolean logY) {
    return new Plot(
        name,
        title,
        rescaled(x, logX, values(Trace.Mark::x, Trace.Polyline::x)),
        rescaled(y, logY, values(Trace.Mark::y, Trace.Polyline::y)),
        traces,
        colours,
        toScale);
  }

  private static Axis rescaled(Axis axis, boolean logarithmic, DoubleStream values) {
    if (axis.isLogarithmic() == logarithmic) {
      return axis;
    }
    return logarithmic ? Axis.logarithmic(axis.label(), values) : Axis.around(axis.label(), values);
  }

  /** Of the marks that can be selected and the solid lines; the rest is context. */
  DoubleStream values(
      ToDoubleFunction<Trace.Mark> ofMark, Function<Trace.Polyline, double[]> ofLine) {
    return DoubleStream.concat(
        marks()
            .flatMap(trace -> trace.marks().stream())
            .filter(mark -> mark.item() != Trace.Mark.NO_ITEM)
            .mapToDouble(ofMark),
        lines()
            .filter(trace -> trace.pen() == Trace.Pen.SOLID)
            .flatMap(trace -> trace.lines().stream())
            .map(ofLine)
            .flatMapToDouble(Arrays::stream));
  }
}
