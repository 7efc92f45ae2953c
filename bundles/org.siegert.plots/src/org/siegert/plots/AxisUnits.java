package org.siegert.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.core.support.LengthUnits;

/**
 * Redraws a plot with its frequencies and wave vectors in other units. Axes are known by their
 * labels.
 *
 * @param period the a of a/λ; NaN if there is no one period
 * @param index that of the medium in which angles are measured; NaN if it has no one index
 */
public record AxisUnits(Optional<String> lengthUnit, double period, double index) {
  /** Leaves an axis as its plot has it. */
  public static final String USUAL = "as computed";

  public static final AxisUnits NONE = new AxisUnits(Optional.empty(), Double.NaN, 1);

  private static final String ANGLE = "angle";
  private static final String PER_PERIOD = "2π/a";
  private static final Pattern WAVELENGTH = Pattern.compile("(wavelength|λ)( \\([nµm]?m\\))?");
  private static final Pattern OMEGA = Pattern.compile("(Re )?ω( \\(rad/.*)?");
  private static final Pattern DECAY = Pattern.compile("Im ω( \\(rad/.*)?");
  private static final Pattern MOMENTUM = Pattern.compile("(k[xy]?|k along the path)( \\(rad/.*)?");

  /** A value becomes a factor times itself, or times its reciprocal. */
  private record Change(String label, double factor, boolean reciprocal) {
    double of(double value) {
      return !reciprocal ? factor * value : value > 0 ? factor / value : Double.NaN;
    }

    double back(double value) {
      return reciprocal ? of(value) : value / factor;
    }

    Axis of(Axis axis, DoubleStream values) {
      if (axis.isLogarithmic()) {
        return factor == 1 && !reciprocal
            ? new Axis(label, axis.scale(), axis.from(), axis.to(), axis.strips())
            : Axis.logarithmic(label, values.map(this::of));
      }
      double one = of(axis.from());
      double other = of(axis.to());
      return Double.isNaN(one)
          ? Axis.around(label, values.map(this::of))
          : Axis.linear(label, Math.min(one, other), Math.max(one, other));
    }
  }

  /** A change of both coordinates. */
  private record Warp(
      UnaryOperator<Point> there, UnaryOperator<Point> back, DoubleUnaryOperator colour) {

    Trace.Mark of(Trace.Mark mark) {
      Point place = there.apply(new Point(mark.x(), mark.y()));
      double value = colour.applyAsDouble(mark.value());
      return new Trace.Mark(place.x(), place.y(), mark.radius(), value, mark.item(), mark.note());
    }

    Trace.Polyline of(Trace.Polyline line) {
      return Trace.Polyline.of(
          Indices.list(line.x().length, i -> there.apply(new Point(line.x()[i], line.y()[i]))));
    }

    Trace.Name of(Trace.Name name) {
      Point place = there.apply(new Point(name.x(), name.y()));
      return new Trace.Name(place.x(), place.y(), name.text());
    }

    Trace.Sampler of(Trace.Sampler sampler) {
      return (y, x) ->
          sampler.row(
              back.apply(new Point(0, y)).y(),
              Arrays.stream(x).map(one -> back.apply(new Point(one, y)).x()).toArray());
    }
  }

  private static boolean isSpectral(Axis axis) {
    return WAVELENGTH.matcher(axis.label()).matches() || OMEGA.matcher(axis.label()).matches();
  }

  private static Stream<Axis> axesOf(Plot plot) {
    return Stream.concat(
        Stream.of(plot.x(), plot.y()), plot.colours().map(ColourScale::axis).stream());
  }

  /** The units that a plot's frequencies can be shown in. */
  public List<String> forFrequencies(Plot plot) {
    if (axesOf(plot).noneMatch(AxisUnits::isSpectral)) {
      return List.of();
    }
    List<String> units =
        new ArrayList<>(lengthUnit.isPresent() ? List.of(USUAL, "nm", "µm") : List.of(USUAL));
    units.addAll(FrequencyUnit.symbolsFor(lengthUnit, period));
    return units;
  }

  /** The same for its wave vectors. */
  public List<String> forMomenta(Plot plot) {
    Axis x = plot.x();
    if (!MOMENTUM.matcher(x.label()).matches()) {
      return List.of();
    }
    List<String> units =
        new ArrayList<>(Double.isNaN(period) ? List.of(USUAL) : List.of(USUAL, PER_PERIOD));
    if (isSpectral(plot.y())
        && !Double.isNaN(index)
        && !x.label().contains("path")
        && !x.isLogarithmic()) {
      units.add(ANGLE);
    }
    return units;
  }

  private Change changeOf(Axis axis, String frequency, String momentum) {
    String label = axis.label();
    Matcher k = MOMENTUM.matcher(label);
    boolean wavelength = WAVELENGTH.matcher(label).matches();
    Optional<FrequencyUnit> unit = FrequencyUnit.named(frequency);
    double size = unit.map(one -> one.omega(lengthUnit, period)).orElse(1.0);
    if (k.matches() && momentum.equals(PER_PERIOD)) {
      return new Change(k.group(1) + " (2π/a)", period / (2 * Math.PI), false);
    }
    if (unit.isPresent() && DECAY.matcher(label).matches()) {
      return new Change("Im " + unit.get().label(), 1 / size, false);
    }
    if (!isSpectral(axis) || frequency.equals(USUAL)) {
      return new Change(label, 1, false);
    }
    if (unit.isPresent()) {
      return new Change(unit.get().label(), (wavelength ? 2 * Math.PI : 1) / size, wavelength);
    }
    return new Change(
        "wavelength (" + frequency + ")",
        (wavelength ? 1 : 2 * Math.PI)
            * Numbers.lengthFactor(lengthUnit, Optional.of(LengthUnits.canonical(frequency))),
        !wavelength);
  }

  /** A unit that does not suit the plot is passed over. */
  public Plot shown(Plot plot, String wantedFrequency, String wantedMomentum) {
    String frequency = forFrequencies(plot).contains(wantedFrequency) ? wantedFrequency : USUAL;
    String momentum = forMomenta(plot).contains(wantedMomentum) ? wantedMomentum : USUAL;
    if (frequency.equals(USUAL) && momentum.equals(USUAL)) {
      return plot;
    }
    Plot given = momentum.equals(ANGLE) ? againstTheAngle(plot) : plot;
    Change x = changeOf(given.x(), frequency, momentum);
    Change y = changeOf(given.y(), frequency, momentum);
    Optional<Change> colour =
        given.colours().map(scale -> changeOf(scale.axis(), frequency, momentum));
    Warp warp =
        new Warp(
            point -> new Point(x.of(point.x()), y.of(point.y())),
            point -> new Point(x.back(point.x()), y.back(point.y())),
            value -> colour.map(change -> change.of(value)).orElse(value));
    DoubleStream shades = given.values(Trace.Mark::value, line -> new double[0]);
    return new Plot(
        given.name(),
        given.title(),
        x.of(given.x(), given.values(Trace.Mark::x, Trace.Polyline::x)),
        y.of(given.y(), given.values(Trace.Mark::y, Trace.Polyline::y)),
        warped(given, warp),
        given
            .colours()
            .map(
                scale ->
                    new ColourScale(colour.orElseThrow().of(scale.axis(), shades), scale.ramp())),
        given.toScale());
  }

  /** What lies below the light line has no angle, and is left out. */
  private Plot againstTheAngle(Plot plot) {
    DoubleUnaryOperator light =
        height ->
            index
                * (WAVELENGTH.matcher(plot.y().label()).matches() ? 2 * Math.PI / height : height);
    UnaryOperator<Point> toAngle =
        k -> new Point(Math.toDegrees(Math.asin(k.x() / light.applyAsDouble(k.y()))), k.y());
    UnaryOperator<Point> toMomentum =
        at -> new Point(Math.sin(Math.toRadians(at.x())) * light.applyAsDouble(at.y()), at.y());
    List<Trace> traces = warped(plot, new Warp(toAngle, toMomentum, value -> value));
    Axis angles =
        Axis.around(
            "angle (°)",
            new Plot("", "", plot.x(), plot.y(), traces).values(Trace.Mark::x, Trace.Polyline::x));
    return new Plot(plot.name(), plot.title(), angles, plot.y(), traces, plot.colours(), false);
  }

  private static List<Trace> warped(Plot plot, Warp warp) {
    return plot.traces().stream().map(trace -> warped(trace, warp)).toList();
  }

  private static Trace warped(Trace trace, Warp warp) {
    if (trace instanceof Trace.Marks marks) {
      List<Trace.Mark> moved =
          marks.marks().stream()
              .map(warp::of)
              .filter(mark -> !Double.isNaN(mark.x() + mark.y()))
              .toList();
      return new Trace.Marks(marks.label(), moved, marks.glyph(), marks.ink());
    }
    if (trace instanceof Trace.Lines lines) {
      return new Trace.Lines(
          lines.label(), lines.lines().stream().map(warp::of).toList(), lines.pen(), lines.ink());
    }
    if (trace instanceof Trace.Shading shading) {
      return new Trace.Shading(shading.label(), warp.of(shading.sampler()));
    }
    return new Trace.Names(((Trace.Names) trace).names().stream().map(warp::of).toList());
  }
}
