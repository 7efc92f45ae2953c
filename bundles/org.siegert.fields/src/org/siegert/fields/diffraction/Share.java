package org.siegert.fields.diffraction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.SpectrumResult;

/** A part of the power that leaves: R or T, or the efficiency of one order in it. */
public record Share(boolean transmitted, Optional<Harmonic> order) {
  public static final Share R = new Share(false, Optional.empty());
  public static final Share T = new Share(true, Optional.empty());

  /** R, T, and each order that propagates. */
  public static Map<Share, Double> valuesIn(
      SpectrumResult.Power power, List<SpectrumResult.Order> orders) {
    Map<Share, Double> values = new LinkedHashMap<>();
    values.put(R, power.reflected());
    values.put(T, power.transmitted());
    orders.forEach(
        one ->
            values.put(new Share(one.transmitted(), Optional.of(one.order())), one.efficiency()));
    return values;
  }

  /** The most by which R, T or any order's efficiency differs between two such sets. */
  public static double distance(Map<Share, Double> one, Map<Share, Double> other) {
    double largest = 0;
    for (Map<Share, Double> side : List.of(one, other)) {
      for (Share share : side.keySet()) {
        largest =
            Math.max(
                largest, Math.abs(one.getOrDefault(share, 0.0) - other.getOrDefault(share, 0.0)));
      }
    }
    return largest;
  }

  public Share total() {
    return transmitted ? T : R;
  }
}
