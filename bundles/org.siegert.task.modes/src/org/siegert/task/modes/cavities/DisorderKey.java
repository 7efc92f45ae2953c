package org.siegert.task.modes.cavities;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.fields.gradients.Disorder;
import org.siegert.geometry.Sites;

/** The key disorder, which the tasks tolerances and cavity have. */
public final class DisorderKey {
  private static final Parameter<Double> POSITION =
      Parameter.length(
              "position",
              Parameter.Range.NOT_NEGATIVE,
              "the standard deviation of each shape's place, along x and along y")
          .withDefault(0.0);
  private static final Parameter<Double> RADIUS =
      Parameter.length(
              "radius",
              Parameter.Range.NOT_NEGATIVE,
              "the standard deviation of each shape's radius")
          .withDefault(0.0);

  public static final Parameter<Arguments> DISORDER =
      Keys.group(
              "disorder",
              List.of(POSITION, RADIUS),
              "random errors of each shape of a supercell by itself, such as {position: 1 nm, radius: 1 nm}")
          .optional();

  /** Beyond this share of a radius an error is not small. */
  private static final double LARGEST = 0.2;

  /**
   * The first order holds while the nearest other mode is so many spreads of the frequency away.
   */
  private static final double APART = 4;

  /** Mixing may make this share of the added loss, or else this of the mode's own. */
  private static final double FALSE_SHARE = 0.25;

  private static final double FELT = 2e-3;

  private DisorderKey() {}

  /** Those that a run gives, after checking that they suit its structure. */
  public static Map<Disorder.Kind, Double> spreadsOf(Run run) {
    Map<Disorder.Kind, Double> spreads = new EnumMap<>(Disorder.Kind.class);
    run.arguments()
        .find(DISORDER)
        .ifPresent(
            given -> {
              spreads.put(Disorder.Kind.POSITION, given.get(POSITION));
              spreads.put(Disorder.Kind.RADIUS, given.get(RADIUS));
              require(run, Collections.max(spreads.values()));
            });
    return spreads;
  }

  private static void require(Run run, double largest) {
    Structure structure = run.structure();
    Optional<Sites> sites =
        Optional.of(structure)
            .filter(own -> own.lattice() instanceof Lattice.Planar)
            .map(Sites::new)
            .filter(own -> own.count() > 1);
    if (sites.isEmpty()) {
      throw new RefusalException(
          DISORDER.name(),
          "disorder needs a cell with several shapes on a lattice, since every cell has the same errors",
          "Give the structure a 'supercell', or a shape a 'repeat'.");
    }
    if (run.arguments().find(Keys.HARMONICS).isPresent()) {
      throw new RefusalException(
          DISORDER.name(),
          "disorder is worked out on grids, and not at fixed harmonics",
          "Remove 'harmonics'.");
    }
    if (largest > LARGEST * sites.get().radius()) {
      throw new RefusalException(
          DISORDER.name(),
          "an error of "
              + RangeText.rounded(largest, 3)
              + " is not small beside the least radius, which is "
              + RangeText.rounded(sites.get().radius(), 3),
          "Give it in the project's unit, or with one, as in '2 nm'. For larger errors, solve samples that are made with random().");
    }
  }

  /**
   * Why what disorder does to a mode is not known, if it is not. Takes the mode's place in its
   * table.
   */
  public static Optional<String> doubtOf(Optional<Disorder> disorder, int place) {
    if (disorder.isEmpty()) {
      return Optional.of(
          Words.format(
              "The effect of disorder on mode %d is not known. That needs a mode with no degenerate partner, in a pattern of dielectrics with walls.",
              place + 1));
    }
    Disorder own = disorder.get();
    return Optional.of(
            Words.format(
                "Disorder mixes mode %d with another that is near it, so its spreads are not known. Solve samples that are made with random().",
                place + 1))
        .filter(
            any ->
                own.nearest() < APART * own.spread()
                    || own.ofMixing() > Math.max(FALSE_SHARE * own.loss(), FELT * own.radiated()));
  }
}
