package org.siegert.solver.rse;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.siegert.core.spi.Basis;
import org.siegert.core.spi.PlanarStack;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.search.Ladder;

/**
 * How much of a basis is kept.
 *
 * @param omegaMax the truncation frequency
 * @param sectors the blocks, with the channels that are kept
 * @param sizes the number of states in each
 */
record BasisTruncation(double omegaMax, List<Sector> sectors, List<Long> sizes) {
  /**
   * Candidates need two or three digits, which a basis reaching this far beyond the window gives.
   */
  private static final double USUAL_REACH = 2;

  private static final double SHORTEST_REACH = 1.2;

  /**
   * A thin stack has few states below any frequency; its basis reaches at least this many further.
   */
  private static final double FEWEST_EXTRA_STATES = 3;

  /** Blocks up to this size take under a second. */
  private static final int COMFORTABLE_BLOCK = 800;

  /** Beyond this size the contour search finds the modes sooner than the eigenproblem would. */
  static final int LARGEST_USUAL_BLOCK = 1500;

  private static final int BISECTIONS = 12;

  long size() {
    return sizes.stream().mapToLong(Long::longValue).sum();
  }

  long largestBlock() {
    return sizes.stream().mapToLong(Long::longValue).max().orElse(0);
  }

  int harmonics(Scene scene) {
    return sectors.stream()
        .flatMap(sector -> sector.waves().stream())
        .mapToInt(wave -> scene.sectors().harmonicsOf(wave.order()))
        .max()
        .orElse(0);
  }

  /**
   * The paper's truncations: the fixed harmonics if there are any, else every order with a state
   * below ω_max.
   */
  static BasisTruncation at(Scene scene, Basis basis, double omegaMax) {
    OptionalInt fixed = scene.problem().harmonics();
    if (fixed.isPresent()) {
      return of(basis, omegaMax, scene.sectors().at(fixed.getAsInt()));
    }
    double momentum =
        omegaMax
            * basis.reference().films().stream()
                .mapToDouble(PlanarStack.Film::peakIndex)
                .max()
                .orElseThrow();
    return of(
        basis,
        omegaMax,
        scene
            .sectors()
            .at(1 + (int) Math.min(2000, momentum / scene.sectors().reciprocal()), momentum));
  }

  /** The same, with the ω_max whose basis is nearest to a size. */
  static BasisTruncation ofSize(Scene scene, Basis basis, int size) {
    BasisTruncation low = at(scene, basis, scene.problem().window().radius() / 64);
    BasisTruncation high = low;
    while (high.size() < size && high.omegaMax() < 1e6 * scene.problem().window().radius()) {
      low = high;
      // The size grows at least as ω_max does, and roots far beyond it are found in vain.
      high = at(scene, basis, Math.min(2, 1.1 * size / high.size()) * high.omegaMax());
    }
    for (int i = 0; i < BISECTIONS; i++) {
      BasisTruncation middle = at(scene, basis, (low.omegaMax() + high.omegaMax()) / 2);
      if (middle.size() < size) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return size - low.size() < high.size() - size ? low : high;
  }

  /** The usual ω_max for a window. */
  static double usualOmegaMax(Scene scene, Basis basis) {
    double radius = scene.problem().window().radius();
    double opticalThickness =
        basis.reference().films().stream()
            .mapToDouble(film -> film.peakIndex() * film.thickness())
            .sum();
    return Math.max(
        USUAL_REACH * radius, radius + FEWEST_EXTRA_STATES * Math.PI / opticalThickness);
  }

  /**
   * A small basis that is good for candidates: only the orders that shape the modes, not those that
   * polish them. Takes whether the modes' compositions are shown.
   */
  static BasisTruncation forCandidates(Scene scene, Basis basis, boolean shown) {
    if (!shown && Ladder.of(scene).needsNoCloseCandidates()) {
      return of(
          basis,
          SHORTEST_REACH * scene.problem().window().radius(),
          scene.sectors().at(Ladder.startOf(scene), SHORTEST_REACH * scene.propagatingMomentum()));
    }
    int harmonics = scene.problem().harmonics().orElse(Ladder.firstHarmonics(scene));
    double reciprocal = scene.sectors().reciprocal();
    double momentum = (Ladder.firstHarmonics(scene) + 0.5) * reciprocal;
    // On a lattice the work goes as the sixth power of this momentum.
    boolean shorter = scene.stack().planeLattice().isPresent();
    int leading = Math.max(1, scene.symmetries().leadingOrder());
    double reach =
        shorter ? Math.min(momentum, scene.propagatingMomentum() + leading * reciprocal) : momentum;
    List<Sector> sectors = scene.sectors().at(harmonics, reach);
    BasisTruncation usual = of(basis, usualOmegaMax(scene, basis), sectors);
    return usual.largestBlock() <= COMFORTABLE_BLOCK
        ? usual
        : of(basis, SHORTEST_REACH * scene.problem().window().radius(), sectors);
  }

  static BasisTruncation of(Basis basis, double omegaMax, List<Sector> sectors) {
    return new BasisTruncation(
        omegaMax,
        sectors,
        sectors.stream()
            .map(
                sector ->
                    IntStream.range(0, sector.size())
                        .mapToLong(c -> basis.size(Expansion.channel(sector, c), omegaMax))
                        .sum())
            .toList());
  }
}
