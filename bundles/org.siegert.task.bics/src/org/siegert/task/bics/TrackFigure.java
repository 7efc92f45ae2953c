package org.siegert.task.bics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.siegert.core.model.Grid;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BoundState;
import org.siegert.core.support.Words;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/** The bound states of a sweep of several names: in the plane of k, or along the parameter. */
final class TrackFigure {
  private TrackFigure() {}

  static List<Plot> of(NamedResult named) {
    SweepResult result = (SweepResult) named.result();
    List<String> names = result.names();
    List<BoundState> states = result.boundStates().orElse(List.of());
    if (names.size() < 2 || states.isEmpty()) {
      return List.of();
    }
    // With kx and ky, the first of the two in the alphabet goes to the right.
    boolean turned =
        Region.isAPlane(new Grid(names, List.of())) && names.get(names.size() - 1).equals("ky");
    int x = names.size() - (turned ? 2 : 1);
    int y = names.size() - (turned ? 1 : 2);
    Function<BoundState, Trace.Mark> mark =
        state ->
            new Trace.Mark(
                state.values().get(x),
                state.values().get(y),
                state.trail().merges() ? 7 : 4,
                () ->
                    new Grid(names, List.of()).describe(state.values())
                        + ", ω = "
                        + Numbers.rounded(state.omega(), 7));
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace.Lines(
            "",
            states.stream()
                .sorted(Comparator.comparingDouble(state -> state.trail().values().get(0)))
                .collect(Collectors.groupingBy(state -> state.trail().track()))
                .values()
                .stream()
                .map(
                    track ->
                        Trace.Polyline.of(
                            track.stream().map(mark).toList(), Trace.Mark::x, Trace.Mark::y))
                .toList(),
            Trace.Pen.THIN,
            Ink.GREY));
    states.stream()
        .collect(Collectors.groupingBy(TrackFigure::label, TreeMap::new, Collectors.toList()))
        .forEach(
            (label, own) -> traces.add(marks(label, own.stream().map(mark).toList(), own.get(0))));
    IntFunction<Axis> axis =
        i ->
            Axis.around(
                names.get(i).matches("k[xy]?")
                    ? Numbers.frequency(names.get(i), named.lengthUnit())
                    : names.get(i),
                result.stations().stream().mapToDouble(station -> station.values().get(i)));
    return List.of(
        new Plot(
            "bound-states",
            named.name() + ": the bound states",
            axis.apply(x),
            axis.apply(y),
            traces));
  }

  private static String label(BoundState state) {
    return state.trail().merges()
        ? "where they merge"
        : (state.bySymmetry() ? "protected" : "accidental")
            + (state.charge().isPresent()
                ? Words.format(", charge %+d", state.charge().getAsInt())
                : "");
  }

  private static Trace marks(String label, List<Trace.Mark> marks, BoundState first) {
    if (first.trail().merges()) {
      return new Trace.Marks(label, marks, Trace.Glyph.CROSS, Ink.TEXT);
    }
    return new Trace.Marks(
        label,
        marks,
        first.bySymmetry() ? Trace.Glyph.RING : Trace.Glyph.DISC,
        first.charge().isEmpty()
            ? Ink.GREY
            : first.charge().getAsInt() > 0 ? Ink.VERMILION : Ink.BLUE);
  }
}
