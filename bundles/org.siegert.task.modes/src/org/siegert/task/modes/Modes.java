package org.siegert.task.modes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;

/** Copies of modes with a part changed. */
final class Modes {

  private Modes() {}

  /** A relative error of 1 says that no digit is known, and a larger one would say no more. */
  static Mode withError(Mode mode, double error, boolean converged) {
    return new Mode(
        mode.omega(),
        error < 1 ? error : 1,
        mode.quality(),
        mode.kind(),
        mode.symmetry(),
        converged,
        mode.truncationError(),
        mode.measures());
  }

  static Mode withTruncationError(Mode mode, double error) {
    return new Mode(
        mode.omega(),
        mode.error(),
        mode.quality(),
        mode.kind(),
        mode.symmetry(),
        mode.converged(),
        OptionalDouble.of(error < 1 ? error : 1),
        mode.measures());
  }

  /** A measure that is not a number is left out. */
  static Mode withMeasures(Mode mode, Map<Measure, Double> more, boolean settled) {
    Map<String, Double> all = new HashMap<>(mode.measures());
    more.forEach((measure, value) -> all.put(measure.column(), value));
    all.values().removeIf(value -> value.isNaN());
    return new Mode(
        mode.omega(),
        mode.error(),
        mode.quality(),
        mode.kind(),
        mode.symmetry(),
        mode.converged() && settled,
        mode.truncationError(),
        all);
  }

  static ModeSet replaced(ModeSet set, List<Mode> modes) {
    return new ModeSet(modes, set.count(), set.harmonics(), set.basis(), set.notes(), set.grids());
  }

  /** With a count that agrees only if there is no reason to doubt it. */
  static ModeSet trustedIf(boolean trusted, ModeSet set) {
    ModeSet.Count count = set.count();
    return new ModeSet(
        set.modes(),
        new ModeSet.Count(
            count.counted(), count.agrees() && trusted, count.harmonics(), count.recovered()),
        set.harmonics(),
        set.basis(),
        set.notes(),
        set.grids());
  }
}
