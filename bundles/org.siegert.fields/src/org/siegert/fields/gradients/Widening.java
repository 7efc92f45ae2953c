package org.siegert.fields.gradients;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.siegert.operator.Variation;
import org.siegert.search.History;

/** Slopes from ever wider steps, for a parameter that hardly moves the modes. */
final class Widening {
  /** A step that is too small to tell grows by this factor, at most so many times. */
  private static final double WIDENING = 100;

  private static final int MOST_WIDENINGS = 4;

  private Widening() {}

  /**
   * Takes how many of its steps the farthest difference goes, and the slopes for a factor on the
   * step.
   */
  static Map<Integer, History<Difference>> of(
      Variation variation,
      double farthest,
      DoubleFunction<Map<Integer, History<Difference>>> slopes) {
    Map<Integer, History<Difference>> best = slopes.apply(1);
    double scale = WIDENING;
    for (int i = 0;
        i < MOST_WIDENINGS
            && !best.isEmpty()
            && best.values().stream().allMatch(own -> Difference.limitOf(own).faint())
            && variation.allows().test(farthest * scale * variation.step())
            && variation.allows().test(-farthest * scale * variation.step());
        i++) {
      slopes
          .apply(scale)
          .forEach(
              (mode, wider) ->
                  best.merge(
                      mode, wider, (old, now) -> Difference.limitOf(now).settled() ? now : old));
      scale *= WIDENING;
    }
    return best;
  }
}
