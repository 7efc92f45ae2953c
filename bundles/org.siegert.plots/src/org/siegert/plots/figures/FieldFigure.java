package org.siegert.plots.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.plots.Axis;
import org.siegert.plots.ColourScale;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/** A field map under the structure's outline, from the side repeated by Bloch's theorem. */
public final class FieldFigure {
  /** What can be shown. */
  public static final List<String> QUANTITIES =
      Stream.concat(
              Stream.of("|E|²", "|H|²"),
              Stream.of("Re ", "Im ")
                  .flatMap(part -> FieldMap.COMPONENTS.stream().map(name -> part + name)))
          .toList();

  private static final int CELLS_TO_A_SIDE = 8;

  /** More outlines than this would hide the field, unless they are faint. */
  private static final int MANY_WALLS = 40;

  private final FieldMap map;
  private final double[] x;
  private final double[] z;
  private final double period;
  private final int cells;
  private final Complex blochFactor;

  public FieldFigure(FieldMap map) {
    this.map = map;
    this.x = map.across();
    this.z = map.up();
    this.cells = map.level().isPresent() ? 0 : CELLS_TO_A_SIDE;
    this.period = x[x.length - 1] - x[0];
    Complex overlap = Complex.ZERO;
    double norm = 0;
    for (int i = 0; i < FieldMap.COMPONENTS.size() * z.length; i++) {
      Complex first = map.at(i / z.length, i % z.length, 0);
      overlap =
          overlap.plus(first.conjugate().times(map.at(i / z.length, i % z.length, x.length - 1)));
      norm += Math.pow(first.abs(), 2);
    }
    this.blochFactor = overlap.times(1 / norm);
  }

  /** Takes one of the {@link #QUANTITIES}. */
  public Plot plot(String quantity, NamedResult named) {
    return plot(quantity, named.result().fields(), named, OptionalDouble.empty());
  }

  /** Takes the outline, and the phase ωt at which to show it. The colours then suit every phase. */
  public Plot plot(String quantity, FieldMaps fields, NamedResult named, OptionalDouble phase) {
    int which = QUANTITIES.indexOf(quantity);
    boolean signed = which > 1;
    Trace.Sampler sampler =
        (height, places) ->
            Arrays.stream(places)
                .map(place -> valueAt(which, height, place, phase.orElse(0)))
                .toArray();
    double largest =
        Arrays.stream(z)
            .flatMap(
                height ->
                    Arrays.stream(x)
                        .map(
                            place ->
                                Math.hypot(
                                    valueAt(which, height, place, 0),
                                    signed && phase.isPresent()
                                        ? valueAt(which, height, place, Math.PI / 2)
                                        : 0)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double top = largest > 0 ? largest : 1;

    List<List<Point>> lines =
        cells == 0
            ? fields.outlineFromAbove().stream().filter(this::touchesTheMap).toList()
            : fields.outline();
    boolean alongAVector = cells > 0 && fields.find(map.name() + FieldMaps.FROM_ABOVE).isPresent();
    List<Trace.Polyline> outline = new ArrayList<>();
    for (int cell = -cells; cell <= cells; cell++) {
      double shift = cell * period;
      for (List<Point> line : lines) {
        outline.add(Trace.Polyline.of(line, point -> point.x() + shift, Point::y));
      }
    }
    String subject = map.name().replace("-top", "").replaceFirst("^mode-", "mode ");
    String plane = cells == 0 ? " at z = " + Numbers.rounded(map.level().orElseThrow(), 4) : "";
    String across = Numbers.length(alongAVector ? "along a" : "x", named.lengthUnit());
    String up = Numbers.length(cells == 0 ? "y" : "z", named.lengthUnit());
    Trace walls =
        new Trace.Lines(
            "",
            outline,
            Trace.Pen.THIN,
            cells == 0 && lines.size() > MANY_WALLS ? Ink.GREY : signed ? Ink.BLACK : Ink.WHITE);
    ColourScale.Ramp ramp = signed ? ColourScale.Ramp.SIGNED : ColourScale.Ramp.RISING;
    return new Plot(
        "field-" + map.name(),
        named.name() + ": " + quantity + " of " + subject + plane,
        Axis.linear(across, x[0], x[x.length - 1]),
        Axis.linear(up, z[0], z[z.length - 1]),
        List.of(new Trace.Shading(quantity, sampler), walls),
        Optional.of(new ColourScale(Axis.linear(quantity, signed ? -top : 0, top), ramp)),
        true);
  }

  private boolean touchesTheMap(List<Point> line) {
    return line.stream().anyMatch(point -> point.x() > x[0])
        && line.stream().anyMatch(point -> point.x() < x[x.length - 1])
        && line.stream().anyMatch(point -> point.y() > z[0])
        && line.stream().anyMatch(point -> point.y() < z[z.length - 1]);
  }

  private double valueAt(int quantity, double height, double place, double phase) {
    double level = (height - z[0]) / (z[1] - z[0]);
    int lower = Math.max(0, Math.min(z.length - 2, (int) level));
    int components = FieldMap.COMPONENTS.size();

    double cell = place == x[x.length - 1] ? 0 : Math.floor((place - x[0]) / period);
    if (level < -1e-6 || level > z.length - 1 + 1e-6 || Math.abs(cell) > cells) {
      return Double.NaN;
    }
    double along = (place - cell * period - x[0]) / (x[1] - x[0]);
    int left = Math.max(0, Math.min(x.length - 2, (int) along));
    IntFunction<Complex> value =
        component ->
            blend(
                blend(
                    map.at(component, lower, left),
                    map.at(component, lower, left + 1),
                    along - left),
                blend(
                    map.at(component, lower + 1, left),
                    map.at(component, lower + 1, left + 1),
                    along - left),
                level - lower);
    if (quantity < 2) {
      double sum = 0;
      for (int component = 3 * quantity; component < 3 * quantity + 3; component++) {
        sum += Math.pow(value.apply(component).abs(), 2);
      }
      return sum;
    }
    Complex shifted =
        value
            .apply((quantity - 2) % components)
            .times(Complex.phase(cell * blochFactor.arg() - phase));
    return quantity - 2 < components ? shifted.re() : shifted.im();
  }

  private static Complex blend(Complex from, Complex to, double share) {
    return from.plus(to.minus(from).times(share));
  }
}
