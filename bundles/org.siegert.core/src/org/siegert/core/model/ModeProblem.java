package org.siegert.core.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The question "which modes are there?".
 *
 * @param structure the grating
 * @param k the Bloch wave vector; with a direction, that in the middle of the window
 * @param direction of incidence, if k follows the frequency
 * @param polarizations TE, TM or both where they separate, and {@link Polarization#MIXED} alone
 *     where they do not
 * @param window where to look
 * @param tolerance the relative error to reach
 * @param harmonics the fixed truncation |m| ≤ M; if absent, it rises until the tolerance holds
 * @param factorization how products are truncated at sloping walls
 * @param symmetry the modes that are wanted, and counted
 */
public record ModeProblem(
    Structure structure,
    WaveVector k,
    Optional<Direction> direction,
    List<Polarization> polarizations,
    Window window,
    double tolerance,
    OptionalInt harmonics,
    Factorization factorization,
    SymmetryClass symmetry) {
  /** Checks that the polarisations suit the wave vector. */
  public ModeProblem {
    polarizations = List.copyOf(polarizations);
    boolean fits =
        separates(structure, k)
            ? !polarizations.isEmpty() && !polarizations.contains(Polarization.MIXED)
            : polarizations.equals(List.of(Polarization.MIXED));
    if (!fits) {
      throw new IllegalArgumentException(
          "TE and TM separate on a grating at k_y = 0, unless a tensor mixes them");
    }
    if (!(tolerance > 0) || harmonics.orElse(0) < 0) {
      throw new IllegalArgumentException(
          "the tolerance must be positive, and harmonics not negative");
    }
  }

  /** This problem at another fixed k, with the modes of every symmetry. */
  public ModeProblem at(WaveVector other) {
    return new ModeProblem(
        structure,
        other,
        Optional.empty(),
        polarizations,
        window,
        tolerance,
        harmonics,
        factorization,
        SymmetryClass.ANY);
  }

  /** The same question in other light. */
  public ModeProblem lit(WaveVector other, Optional<Direction> from) {
    return new ModeProblem(
        structure,
        other,
        from,
        polarizations,
        window,
        tolerance,
        harmonics,
        factorization,
        symmetry);
  }

  /** The same question about another structure. */
  public ModeProblem with(Structure other) {
    return new ModeProblem(
        other, k, direction, polarizations, window, tolerance, harmonics, factorization, symmetry);
  }

  /** The same question in another window. */
  public ModeProblem with(Window other) {
    return new ModeProblem(
        structure,
        k,
        direction,
        polarizations,
        other,
        tolerance,
        harmonics,
        factorization,
        symmetry);
  }

  /** The same question to another tolerance. */
  public ModeProblem withTolerance(double other) {
    return new ModeProblem(
        structure, k, direction, polarizations, window, other, harmonics, factorization, symmetry);
  }

  /**
   * The reciprocal problem, at −k and with its tensors transposed, which has the same frequencies.
   */
  public ModeProblem reversed() {
    UnaryOperator<WaveVector> minus = vector -> new WaveVector(0 - vector.x(), 0 - vector.y());
    return new ModeProblem(
        structure.withMedia(
            medium ->
                medium
                    .anisotropy()
                    .map(own -> own.mapped(Dyadic::transposed).medium())
                    .orElse(medium)),
        minus.apply(k),
        direction.map(
            given -> new Direction(minus.apply(given.sines()), given.fromBelow(), given.source())),
        polarizations,
        window,
        tolerance,
        harmonics,
        factorization,
        symmetry);
  }

  /** Whether TE and TM are separate problems. */
  public static boolean separates(Structure structure, WaveVector k) {
    return k.y() == 0
        && structure.lattice() instanceof Lattice.Grating
        && structure.media().stream()
            .flatMap(medium -> medium.anisotropy().stream())
            .flatMap(Anisotropy::tensors)
            .allMatch(ModeProblem::leavesYAlone);
  }

  private static boolean leavesYAlone(Dyadic tensor) {
    return IntStream.of(0, 2)
        .allMatch(axis -> tensor.at(1, axis).abs() + tensor.at(axis, 1).abs() == 0);
  }
}
