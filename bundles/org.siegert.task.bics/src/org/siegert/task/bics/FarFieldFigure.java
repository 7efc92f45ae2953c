package org.siegert.task.bics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Point;
import org.siegert.core.model.SweepResult;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/** The polarisation of a mode's radiation, on a small circle in k round a bound state. */
public final class FarFieldFigure {
  /** An ellipse's long half axis, as a share of the circle's radius. */
  private static final double SIZE = 0.14;

  private static final int STEPS = 32;

  private static final int MOST = 20;

  private FarFieldFigure() {}

  /** One for each bound state round which the polarisation could be followed. */
  public static List<Plot> of(NamedResult named) {
    List<SweepResult.BoundState> states =
        ((SweepResult) named.result()).boundStates().orElse(List.of());
    return IntStream.range(0, states.size())
        .filter(i -> !states.get(i).farField().isEmpty())
        .limit(MOST)
        .mapToObj(i -> plot(i + 1, states.get(i), named))
        .toList();
  }

  private static Plot plot(int number, SweepResult.BoundState state, NamedResult named) {
    double radius = state.farField().get(0).offset().length();
    List<SweepResult.Ellipse> apart = new ArrayList<>();
    for (SweepResult.Ellipse next : state.farField()) {
      if (apart.stream()
          .allMatch(
              kept ->
                  kept.offset().vector().distanceTo(next.offset().vector())
                      > 1.2 * SIZE * radius)) {
        apart.add(next);
      }
    }
    String summary =
        "ω = "
            + Numbers.rounded(state.omega(), 6)
            + ", charge "
            + (state.charge().isPresent() ? state.charge().getAsInt() : "unknown");
    List<Trace.Polyline> ellipses = new ArrayList<>();
    for (SweepResult.Ellipse one : apart) {
      Point longAxis = Point.direction(one.angle()).times(SIZE * radius);
      ellipses.add(ellipse(one.offset().vector(), longAxis, one.ellipticity()));
    }
    Trace.Polyline circle = ellipse(Point.ORIGIN, new Point(radius, 0), 1);
    List<Trace.Mark> centre = List.of(new Trace.Mark(0, 0, 6, () -> summary));
    List<Trace> traces =
        List.of(
            new Trace.Lines("", circle, Trace.Pen.THIN, Ink.GRID),
            new Trace.Lines("polarisation of E", ellipses, Trace.Pen.SOLID, Ink.BLUE),
            new Trace.Marks("bound state: " + summary, centre, Trace.Glyph.RING, Ink.VERMILION));
    String title = named.name() + ": the far field round the bound state at " + summary;
    double half = 1.3 * radius;
    Axis x = Axis.linear(Numbers.frequency("Δkx", named.lengthUnit()), -half, half);
    Axis y = Axis.linear(Numbers.frequency("Δky", named.lengthUnit()), -half, half);
    return new Plot("far-field-" + number, title, x, y, traces, Optional.empty(), true);
  }

  private static Trace.Polyline ellipse(Point centre, Point axis, double ratio) {
    return Trace.Polyline.of(
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(i -> Point.direction(2 * Math.PI * i / STEPS))
            .map(turn -> centre.plus(axis.turnedBy(new Point(turn.x(), ratio * turn.y()))))
            .toList());
  }
}
