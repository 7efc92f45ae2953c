package org.siegert.task.bics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.siegert.core.model.Grid;
import org.siegert.core.model.KPath;
import org.siegert.core.model.Point;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BoundState;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Run;
import org.siegert.engine.sweep.Sweep;

/**
 * Where bound states are sought: along a sweep's last name, or in the plane of its last two. A
 * place in it is in shares of their ranges, with x for the last name. A name before those is the
 * parameter along which the states are followed.
 */
record Region(Sweep sweep, boolean isAPlane) {
  static Region of(Sweep sweep) {
    return new Region(sweep, isAPlane(sweep.grid()));
  }

  static boolean isAPlane(Grid grid) {
    List<String> names = grid.names();
    return names.size() > 1
        && names.subList(names.size() - 2, names.size()).stream()
            .sorted()
            .collect(Collectors.joining(" "))
            .matches("kx? ky");
  }

  /** The values of the parameter; none if there is no such name. */
  List<Double> parameter() {
    return sweep.grid().names().size() > (isAPlane ? 2 : 1)
        ? sweep.grid().axes().get(0)
        : List.of();
  }

  /** Counted from the last. */
  List<Double> axis(int back) {
    return sweep.grid().axes().get(sweep.grid().axes().size() - 1 - back);
  }

  double low(int back) {
    return Collections.min(axis(back));
  }

  double range(int back) {
    return Collections.max(axis(back)) - low(back);
  }

  /** The step between its points, as a share of the range. */
  double spacing() {
    return 1.0 / (Math.max(axis(0).size(), isAPlane ? axis(1).size() : 0) - 1);
  }

  /** Those of all names. The parameter's counts only if there is one. */
  List<Double> valuesAt(double parameter, Point place) {
    List<Double> values = new ArrayList<>(parameter().isEmpty() ? List.of() : List.of(parameter));
    if (isAPlane) {
      values.add(low(1) + place.y() * range(1));
    }
    values.add(low(0) + place.x() * range(0));
    return values;
  }

  Point placeOf(List<Double> values) {
    int last = values.size() - 1;
    return new Point(
        (values.get(last) - low(0)) / range(0),
        isAPlane ? (values.get(last - 1) - low(1)) / range(1) : 0);
  }

  Point placeOf(BoundState state) {
    return placeOf(state.values());
  }

  /** A state at some values of all names. */
  static BoundState placed(BoundState state, List<Double> values, int track) {
    return new BoundState(
        values.get(values.size() - 1),
        state.omega(),
        state.polarization(),
        state.bySymmetry(),
        state.charge(),
        state.law(),
        state.error(),
        state.converged(),
        state.farField(),
        new SweepResult.Trail(
            List.copyOf(values.subList(0, values.size() - 1)), track, state.trail().merges()));
  }

  /** The sweep of the last name alone, with the others at some values. */
  Sweep lineThrough(List<Double> values) {
    List<String> names = sweep.grid().names();
    int last = names.size() - 1;
    Optional<KPath> path = names.get(last).equals("k") ? sweep.grid().path() : Optional.empty();
    Grid line = new Grid(names.subList(last, last + 1), List.of(axis(0)), path);
    Run run =
        Sweep.variant(sweep.run(), names.subList(0, last), values.subList(0, last), List.of());
    return last == 0 ? sweep : new Sweep(run.with(Keys.SWEEP, line), line, sweep.joiner());
  }
}
