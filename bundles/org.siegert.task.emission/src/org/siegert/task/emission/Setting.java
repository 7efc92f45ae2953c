package org.siegert.task.emission;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.siegert.core.model.Direction;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Structure;
import org.siegert.core.model.SymmetryClass;
import org.siegert.core.model.WaveVector;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Resonance;

/**
 * An emitter in a structure, and the levels on which it is solved at any k.
 *
 * @param scene at a k with the least symmetry that will be met
 */
record Setting(Scene scene, Emitter emitter) {
  /** A dipole's own near field is far larger than what it radiates, so iterations go this far. */
  private static final double ITERATIONS = 1e-6;

  Stack stack() {
    return scene.stack();
  }

  boolean isPatterned() {
    return scene.symmetries().isPatterned();
  }

  Ladder ladder() {
    return Ladder.forAPointSource(scene);
  }

  /** Where a level of that ladder has a line. */
  Complex placeOf(Resonance line, Level level) {
    return line.on(ladder().numberOf(level.harmonics())).orElse(line).omega();
  }

  Setting with(List<Dipole> dipoles) {
    return new Setting(scene, emitter.with(dipoles));
  }

  /** The same structure and formulation at a k. */
  Scene at(Point k) {
    ModeProblem problem = scene.problem();
    return in(problem.structure(), WaveVector.of(k), Optional.empty());
  }

  /** The same with other media, such as the transposed ones, and perhaps at a fixed angle. */
  Scene in(Structure structure, WaveVector k, Optional<Direction> direction) {
    ModeProblem problem = scene.problem();
    return Scene.of(
        new ModeProblem(
            structure,
            k,
            direction,
            polarizations(structure, k),
            problem.window(),
            ITERATIONS,
            problem.harmonics(),
            problem.factorization(),
            SymmetryClass.ANY),
        scene.formulation().successor(scene));
  }

  static List<Polarization> polarizations(Structure structure, WaveVector k) {
    return ModeProblem.separates(structure, k)
        ? List.of(Polarization.TE, Polarization.TM)
        : List.of(Polarization.MIXED);
  }

  /** The largest momentum of a plane wave in any of the dielectrics. */
  double lightMomentum(double omega) {
    return omega
        * scene.media().stream()
            .filter(medium -> medium.eps().re() > 0)
            .mapToDouble(medium -> medium.index().re())
            .max()
            .orElseThrow();
  }

  /** Whether all that is emitted leaves through a cladding or along the layers. */
  boolean hasClearLayers() {
    return Stream.concat(
            stack().patternedMedia(),
            stack().sublayers().stream().flatMap(one -> one.uniformMedium().stream()))
        .allMatch(
            medium ->
                Stream.of(scene.problem().window().omegaMin(), scene.problem().window().omegaMax())
                    .allMatch(omega -> medium.at(Complex.of(omega)).isLossless()));
  }

  /**
   * The weight of a wave in a point's Fourier series. A series that is cut off sharply rings, so
   * that a wall would be felt far from it.
   */
  ToDoubleFunction<PlaneWave> filter(int harmonics) {
    if (!isPatterned()) {
      return wave -> 1;
    }
    double cutoff =
        Math.max(
            (harmonics + 0.5) * scene.sectors().reciprocal(),
            4 * lightMomentum(scene.problem().window().omegaMax()));
    boolean lattice = stack().planeLattice().isPresent();
    return wave ->
        Math.exp(
            -10 * Math.pow((lattice ? wave.momentum() : wave.wavevector().x()).abs() / cutoff, 8));
  }
}
