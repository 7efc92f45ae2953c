package org.siegert.fields.gradients;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.spi.SolveContext;
import org.siegert.geometry.SublayerChange;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Scene;
import org.siegert.operator.Variation;
import org.siegert.search.Extrapolation;
import org.siegert.search.History;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Resonance;
import org.siegert.search.Slopes;
import org.siegert.search.Study;

/**
 * The slopes dω/dp of some modes in many parameters. One that changes the layers alone costs an
 * {@link Overlap}. Any other, such as the period, k or a cladding, goes to the differences of the
 * operator in {@link Slopes}.
 */
public final class ModeGradients {

  /** The fields of so many multiplets are in memory at a time. */
  private static final int BATCH = 12;

  /** A step that is too small to tell grows by this factor, at most so many times. */
  private static final double WIDENING = 100;

  private static final int MOST_WIDENINGS = 4;

  /** Some modes of one frequency, on each level of their history. */
  private record Group(List<Integer> places, History<Multiplet> history) {}

  private final Study study;
  private final Scene scene;
  private final List<Optional<Resonance>> poles;
  private final Level level;
  private final int mostLevels;
  private final SolveContext context;
  private final Memo<Scene, Slopes> differences = new Memo<>(1);

  /**
   * Takes the modes on a level, and from how many levels at the most a slope is taken to its limit.
   * A mode that is not held gets no slope.
   */
  public ModeGradients(Study study, List<Optional<Resonance>> poles, Level level, int mostLevels) {
    this.study = study;
    this.scene = study.scene();
    this.context = study.context();
    this.poles = poles;
    this.level = level;
    this.mostLevels = mostLevels;
  }

  /**
   * Those of a result's modes, with the error that its level leaves. Takes those modes on that
   * level.
   */
  public static List<Sensitivity> of(
      Study study, ModeSet found, List<Optional<Resonance>> poles, List<Variation> variations) {
    Ladder ladder = study.ladder();
    int number = ladder.numberOf(found.harmonics());
    ModeGradients gradients =
        new ModeGradients(study, poles, ladder.level(number), Extrapolation.MOST_GRIDS_OF_A_SLOPE);
    if (variations.isEmpty() || ladder.witnessOf(number).isEmpty()) {
      return gradients.of(variations);
    }
    Level coarser = ladder.level(ladder.witnessOf(number).getAsInt());
    return gradients.of(
        variations, new ModeGradients(study, study.resonances(found.modes(), coarser), coarser, 1));
  }

  /** For each parameter, and then each mode. */
  public List<Sensitivity> of(List<Variation> variations) {
    List<Integer> numbers = IntStream.range(0, variations.size()).boxed().toList();
    List<Sides> sides = context.inParallel(variations, variation -> Sides.of(variation, 1));
    List<Map<Integer, Difference>> found =
        numbers.stream().<Map<Integer, Difference>>map(any -> new TreeMap<>()).toList();
    List<List<Integer>> multiplets = multiplets();
    boolean needed = sides.stream().anyMatch(one -> one.changesFrom(scene).isPresent());
    for (int first = 0; needed && first < multiplets.size(); first += BATCH) {
      List<Group> groups =
          context
              .inParallel(
                  multiplets.subList(first, Math.min(multiplets.size(), first + BATCH)),
                  this::groupOf)
              .stream()
              .flatMap(Optional::stream)
              .toList();
      List<Map<Integer, Difference>> slopes =
          context.inParallel(numbers, p -> widened(groups, variations.get(p), sides.get(p)));
      numbers.forEach(p -> found.get(p).putAll(slopes.get(p)));
    }
    List<Sensitivity> rows = new ArrayList<>();
    for (int p : numbers) {
      Variation variation = variations.get(p);
      complete(found.get(p), variation, multiplets);
      found
          .get(p)
          .forEach(
              (mode, one) ->
                  rows.add(
                      new Sensitivity(
                          mode, variation.name(), one.slope(), one.error(), one.settled())));
    }
    return rows;
  }

  /**
   * The same with the error that the truncation leaves, from the slopes of the same modes on the
   * level before.
   */
  private List<Sensitivity> of(List<Variation> variations, ModeGradients coarser) {
    Map<List<Object>, Complex> rough =
        coarser.of(variations).stream()
            .collect(
                Collectors.toMap(
                    row -> List.of(row.mode(), row.parameter()),
                    Sensitivity::slope,
                    (one, same) -> one));
    return of(variations).stream()
        .map(
            row ->
                new Sensitivity(
                    row.mode(),
                    row.parameter(),
                    row.slope(),
                    new Difference(row.slope(), row.error(), true, false)
                        .beside(
                            Optional.ofNullable(
                                    rough.get(List.<Object>of(row.mode(), row.parameter())))
                                .filter(Complex::isFinite)
                                .orElse(Complex.ZERO))
                        .error(),
                    row.converged()))
        .toList();
  }

  private Resonance pole(int place) {
    return poles.get(place).orElseThrow();
  }

  private List<List<Integer>> multiplets() {
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> block : Resonance.degenerate(poles)) {
      Resonance pole = pole(block.get(0));
      all.stream()
          .filter(others -> pole(others.get(0)).isDegenerateWith(pole))
          .findFirst()
          .ifPresentOrElse(others -> others.addAll(block), () -> all.add(new ArrayList<>(block)));
    }
    return all;
  }

  /** Its modes may have converged on different levels, and are taken on the coarsest of those. */
  private Optional<Group> groupOf(List<Integer> places) {
    List<Resonance> own = places.stream().map(this::pole).toList();
    int last = own.stream().mapToInt(Resonance::number).min().orElseThrow();
    List<History<Resonance>> histories =
        own.stream()
            .flatMap(pole -> pole.on(last).flatMap(there -> there.history(mostLevels)).stream())
            .toList();
    if (histories.size() < own.size()) {
      return Optional.empty();
    }
    List<Multiplet> levels = new ArrayList<>();
    for (int step = 0; step < histories.get(0).steps().size(); step++) {
      context.checkCancelled();
      int place = step;
      Optional<Multiplet> multiplet =
          Multiplet.of(histories.stream().map(one -> one.steps().get(place)).toList());
      if (multiplet.isEmpty()) {
        return Optional.empty();
      }
      levels.add(multiplet.get());
    }
    return Optional.of(new Group(places, new History<>(levels, histories.get(0).fit())));
  }

  private Map<Integer, Difference> widened(List<Group> groups, Variation variation, Sides first) {
    Map<Integer, Difference> best = slopes(groups, first);
    double scale = WIDENING;
    for (int i = 0;
        i < MOST_WIDENINGS
            && !best.isEmpty()
            && best.values().stream().allMatch(Difference::faint)
            && variation.allows().test(scale * variation.step())
            && variation.allows().test(-scale * variation.step());
        i++) {
      slopes(groups, Sides.of(variation, scale))
          .forEach(
              (mode, wider) -> best.merge(mode, wider, (old, now) -> now.settled() ? now : old));
      scale *= WIDENING;
    }
    return best;
  }

  /** A mode whose fields cannot tell the change is left out. */
  private Map<Integer, Difference> slopes(List<Group> groups, Sides sides) {
    Map<Integer, Difference> slopes = new HashMap<>();
    Optional<List<List<SublayerChange>>> changes = sides.changesFrom(scene);
    for (Group group : changes.isPresent() ? groups : List.<Group>of()) {
      context.checkCancelled();
      List<List<Difference>> levels =
          group.history().steps().stream()
              .flatMap(one -> one.slopes(changes.orElseThrow(), sides.step()).stream())
              .toList();
      for (int i = 0;
          levels.size() == group.history().steps().size() && i < group.places().size();
          i++) {
        int branch = i;
        slopes.put(
            group.places().get(i),
            Difference.limitOf(
                levels.stream().map(one -> one.get(branch)).toList(), group.history().fit()));
      }
    }
    return slopes;
  }

  /** Adds the slopes that are missing, from differences of the operator. */
  private void complete(
      Map<Integer, Difference> found, Variation variation, List<List<Integer>> multiplets) {
    List<List<Integer>> open =
        multiplets.stream().filter(places -> !found.containsKey(places.get(0))).toList();
    if (open.isEmpty()) {
      return;
    }
    differences
        .get(scene, () -> study.slopes(poles, level))
        .of(variation)
        .forEach(
            row ->
                found.putIfAbsent(
                    row.mode(), new Difference(row.slope(), row.error(), row.converged(), false)));
    for (List<Integer> places : open) {
      if (places.size() > 1
          && !places.stream().map(found::get).allMatch(one -> one != null && one.settled())) {
        Branches.of(pole(places.get(0)), places.size(), variation)
            .ifPresent(
                branches ->
                    IntStream.range(0, places.size())
                        .forEach(i -> found.put(places.get(i), branches.get(i))));
      }
    }
  }
}
