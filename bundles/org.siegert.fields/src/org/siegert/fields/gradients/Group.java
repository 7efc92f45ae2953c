package org.siegert.fields.gradients;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.search.History;
import org.siegert.search.Resonance;

/**
 * Some modes of one frequency, on each level of their history.
 *
 * @param places those of the modes in their list
 */
record Group<T>(List<Integer> places, History<T> history) {
  /** The places of the modes, by frequency. */
  static List<List<Integer>> multipletsOf(List<Optional<Resonance>> poles) {
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> block : Resonance.degenerate(poles)) {
      Resonance pole = poles.get(block.get(0)).orElseThrow();
      all.stream()
          .filter(
              others ->
                  poles
                      .get(others.get(0))
                      .filter(
                          other ->
                              other.scene().problem().k().equals(pole.scene().problem().k())
                                  && other.isDegenerateWith(pole))
                      .isPresent())
          .findFirst()
          .ifPresentOrElse(others -> others.addAll(block), () -> all.add(new ArrayList<>(block)));
    }
    return all;
  }

  /** Its modes may have converged on different levels, and are taken on the coarsest of those. */
  static Optional<Group<List<Resonance>>> of(
      List<Optional<Resonance>> poles, List<Integer> places, int mostLevels) {
    List<Resonance> own = places.stream().map(place -> poles.get(place).orElseThrow()).toList();
    int last = own.stream().mapToInt(Resonance::number).min().orElseThrow();
    List<History<Resonance>> histories =
        own.stream()
            .flatMap(pole -> pole.on(last).flatMap(there -> there.history(mostLevels)).stream())
            .toList();
    return histories.size() < own.size()
        ? Optional.empty()
        : History.together(histories).map(history -> new Group<>(places, history));
  }

  /** Takes what gives a slope for each of the modes on one level. */
  Map<Integer, History<Difference>> slopes(Function<T, Optional<List<Difference>>> onALevel) {
    Map<Integer, History<Difference>> slopes = new HashMap<>();
    history
        .map(onALevel)
        .ifPresent(
            all ->
                places.forEach(
                    place ->
                        slopes.put(
                            place,
                            all.map(one -> Optional.of(one.get(places.indexOf(place))))
                                .orElseThrow())));
    return slopes;
  }
}
