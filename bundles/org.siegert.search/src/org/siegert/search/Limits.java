package org.siegert.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Parity;
import org.siegert.core.model.SymmetryClass;
import org.siegert.core.model.Window;
import org.siegert.core.spi.RefusalException;
import org.siegert.geometry.Tensors;
import org.siegert.operator.Scene;

/**
 * Refuses, before anything is allocated, a problem that would run for hours or not fit in memory.
 */
public final class Limits {
  /** A problem that starts with more harmonics than this would run for hours. */
  private static final int MOST_FIRST_HARMONICS = 400;

  private static final int MOST_MODES = 20_000;

  /** The largest −Im ω, over the largest Re ω. */
  private static final double DEEPEST = 50;

  private Limits() {}

  /** Returns the harmonics to begin with, unless they would take hours. */
  public static int requireFewEnoughOrders(Scene scene) {
    int harmonics = Ladder.startOf(scene);
    if (harmonics > MOST_FIRST_HARMONICS && scene.problem().harmonics().isEmpty()) {
      throw new RefusalException(
          "window",
          "these frequencies need "
              + harmonics
              + " harmonics, and the limit is "
              + MOST_FIRST_HARMONICS,
          "Check that they and the structure are in the same length unit.");
    }
    requireSymmetry(scene, harmonics);
    Ladder ladder = Ladder.of(scene);
    double bytes = ladder.costs().bytes(ladder.firstWithAnError());
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new RefusalException(
          scene.problem().harmonics().isPresent() ? "harmonics" : "window",
          String.format(
              Locale.ROOT,
              "this takes about %.2f GB, and Java may use %.2f GB",
              bytes / 1e9,
              Runtime.getRuntime().maxMemory() / 1e9),
          (scene.problem().harmonics().isPresent()
                  ? "Give fewer 'harmonics' or lower frequencies"
                  : "Make the cell smaller or the frequencies lower")
              + ", or give Java more: with -Xmx in SIEGERT_JAVA_OPTIONS, or in a job with Slurm's --mem.");
    }
    return harmonics;
  }

  private static void requireSymmetry(Scene scene, int harmonics) {
    SymmetryClass wanted = scene.problem().symmetry();
    if (wanted.equals(SymmetryClass.ANY) || !scene.sectors().at(harmonics).isEmpty()) {
      return;
    }
    List<Mode.Symmetry> present =
        scene.sectors().all(harmonics, Double.POSITIVE_INFINITY).stream()
            .map(sector -> sector.label().symmetry())
            .toList();
    Map<String, Function<Mode.Symmetry, Parity>> axes =
        new TreeMap<>(
            Map.of(
                "x",
                Mode.Symmetry::xParity,
                "y",
                Mode.Symmetry::yParity,
                "z",
                Mode.Symmetry::zParity));
    axes.values()
        .removeIf(
            parity -> present.stream().allMatch(labels -> parity.apply(labels) == Parity.NONE));
    List<String> species =
        present.stream()
            .map(Mode.Symmetry::species)
            .filter(name -> !name.isEmpty())
            .distinct()
            .sorted()
            .toList();
    String has =
        (axes.isEmpty() ? "no parity" : "a parity in " + String.join(" and ", axes.keySet()))
            + (species.isEmpty()
                ? " and no species"
                : ", and the species " + String.join(", ", species));
    throw new RefusalException(
        "symmetry",
        "no mode can have that symmetry: at this k the structure's modes have " + has,
        "Ask for labels that they have and that fit each other, or remove 'symmetry'.");
  }

  /**
   * About how many modes a scene has in its window and its guard band, in all its blocks. It is
   * Weyl's law for the layers, with the mean of their least and their largest ε.
   */
  public static double modesNear(Scene scene) {
    Window window = scene.problem().window();
    double states =
        scene.stack().sublayers().stream()
                .mapToDouble(
                    sublayer -> {
                      DoubleSummaryStatistics range =
                          sublayer
                              .crossSectionAt((sublayer.top() + sublayer.bottom()) / 2)
                              .media()
                              .mapToDouble(medium -> Math.max(0, medium.eps().re()))
                              .summaryStatistics();
                      return sublayer.thickness()
                          * Math.pow((range.getMin() + range.getMax()) / 2, 1.5);
                    })
                .sum()
            * scene.stack().planeLattice().orElseThrow().area()
            / (3 * Math.PI * Math.PI);
    return states
        * (Math.pow((1 + Strip.GUARD) * window.omegaMax(), 3)
            - Math.pow((1 - Strip.GUARD) * window.omegaMin(), 3));
  }

  /** Refuses a window that would take hours, before anything is allocated for it. */
  public static void requireFeasible(Scene scene) {
    int harmonics = requireFewEnoughOrders(scene);
    for (Medium cladding : List.of(scene.stack().above(), scene.stack().below())) {
      if (!Tensors.hasItsAxisAlongZ(cladding)) {
        throw new RefusalException(
            "task",
            "modes need a cladding that is isotropic, or uniaxial along z, and this one is neither",
            "Turn its axis to [0, 0, 1], or see the lines with 'task: spectrum' and no 'modes'.");
      }
    }
    Window window = scene.problem().window();
    if (window.decayAt(window.omegaMax()) > DEEPEST * window.omegaMax()) {
      throw new RefusalException(
          "window",
          "this window is too deep: its modes would have a Q below " + 0.5 / DEEPEST,
          "Lower max_decay, or raise min_q.");
    }
    double orders =
        scene
            .sectors()
            .ordersBelow(
                Math.min(harmonics * scene.sectors().reciprocal(), scene.propagatingMomentum()));
    double modes =
        orders
            * 2
            * scene.stack().top()
            * scene.propagatingMomentum()
            * (1 - window.omegaMin() / window.omegaMax())
            / Math.PI;
    if (modes > MOST_MODES) {
      throw new RefusalException(
          "window",
          "this window holds about " + Math.round(modes) + " modes, and the limit is " + MOST_MODES,
          "Narrow the window, and check that it and the structure are in the same length unit.");
    }
  }
}
