package org.siegert.maxwell.internal.operator;

import java.util.List;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Window;
import org.siegert.maxwell.internal.geometry.Stack;
import org.siegert.maxwell.internal.geometry.Symmetries;
import org.siegert.maxwell.internal.sector.Sectors;
import org.siegert.numerics.Complex;

/**
 * A problem with what every solver derives from it first.
 *
 * @param problem the question
 * @param stack its structure as bands
 * @param symmetries the stack's symmetries
 * @param sectors the blocks that they give
 * @param media every medium in the stack and round it
 */
public record Scene(
    ModeProblem problem, Stack stack, Symmetries symmetries, Sectors sectors, List<Medium> media) {
  public static Scene of(ModeProblem problem) {
    Stack stack = Stack.of(problem.structure());
    Symmetries symmetries = Symmetries.of(stack);
    return new Scene(
        problem,
        stack,
        symmetries,
        new Sectors(problem, symmetries, stack.period()),
        stack.media());
  }

  public boolean isLossless() {
    return media.stream().allMatch(Medium::isLossless);
  }

  /** Whether ε or μ is negative somewhere, so that surface waves may have any momentum. */
  public boolean hasMetal() {
    return media.stream().anyMatch(medium -> medium.eps().re() < 0 || medium.mu().re() < 0);
  }

  /**
   * No mode has a larger arg ω than this. It follows from ∫|curl E|²/μ = ω² ∫ε|E|², which holds in
   * the upper half plane, and is zero for a passive structure.
   */
  public double gainAngle() {
    double electric = media.stream().mapToDouble(medium -> -medium.eps().arg()).max().orElseThrow();
    double magnetic = media.stream().mapToDouble(medium -> -medium.mu().arg()).max().orElseThrow();
    return (Math.max(0, electric) + Math.max(0, magnetic)) / 2;
  }

  /** The largest momentum with which a wave in the window propagates in any of the media. */
  public double propagatingMomentum() {
    Window window = problem.window();
    Complex corner = new Complex(window.omegaMax(), -window.decayAt(window.omegaMax()));
    return media.stream()
        .map(Medium::index)
        .mapToDouble(
            index -> Math.abs(index.re()) * corner.re() - Math.abs(index.im()) * corner.im())
        .max()
        .orElseThrow();
  }

  /** Whether a wave of this momentum and frequency propagates in a cladding. */
  public boolean isOpen(double momentum, double omega) {
    return Stream.of(stack.above(), stack.below())
        .anyMatch(
            medium -> medium.eps().times(medium.mu()).re() * omega * omega > momentum * momentum);
  }

  /**
   * Fixed harmonics mean Li's rules as they stand; else sloping walls are factorised along their
   * normals.
   */
  public boolean followsWallNormals() {
    return problem.harmonics().isEmpty();
  }
}
