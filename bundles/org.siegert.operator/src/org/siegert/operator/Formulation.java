package org.siegert.operator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.siegert.core.spi.Row;
import org.siegert.operator.sectors.Sector;

/** A way to discretise Maxwell's equations, which makes the {@link Operator}s of a scene. */
public interface Formulation {
  /** Takes the fineness in z, as {@link Discretisation} defines it. Beside grids that must be 0. */
  DenseOperator dense(Scene scene, Sector sector, double detail);

  /** The operator on a grid, if that fineness stands for one. */
  default Optional<IteratedOperator> iterated(Scene scene, Sector sector, double detail) {
    return Optional.empty();
  }

  /** Its determinants and their costs, for a search. */
  Discretisation discretisation(Scene scene);

  /** About how much memory the largest operator of a truncation takes. */
  double bytes(Scene scene, int harmonics, double detail);

  /**
   * If it has a determinant on its coarsest level alone, the harmonics of that level and of the
   * grids that follow it. Their errors fall as the square of the step.
   */
  default List<Integer> grids(Scene scene) {
    return List.of();
  }

  /**
   * If it has grids, and a scene has few enough amplitudes that can resonate, what condenses each
   * of its blocks. Takes the real frequencies that will be asked for beside the window, and the row
   * of a sweep whose points may share the work.
   */
  default Optional<Function<Sector.Label, CondensedBlock>> condenser(
      Scene scene, double[] frequencies, Optional<Row> row) {
    return Optional.empty();
  }

  /**
   * Whether a value of the determinant takes microseconds, so that rough candidates cost little.
   */
  boolean isQuick(Scene scene, Sector sector);

  /**
   * Whether it has functions of its own at the walls, beside the plane waves. Its unknowns then
   * change their meaning with the structure.
   */
  default boolean resolvesWalls() {
    return false;
  }

  /**
   * The block in which to solve for a source in another. Most operators take none with a z parity.
   */
  default Sector driven(Sector sector) {
    return sector.withoutZParity();
  }

  /**
   * A scene that is ready for a sheet of current at a height inside its stack. Most operators need
   * a face there.
   */
  default Scene readyForASheetAt(Scene scene, double z) {
    return scene.cutAt(z);
  }

  /**
   * The scene that has the adjoint fields of another, unless its fields have no overlaps. That is
   * the reciprocal one, or the same if its operator can be transposed.
   */
  default Optional<Scene> adjointOf(Scene scene) {
    return Optional.of(scene.with(scene.problem().reversed()));
  }

  /** The share of a determinant that rounding leaves uncertain. */
  default double rounding() {
    return 1e-15;
  }

  /** Why no level will reach a tolerance, if something is known to stand in the way. */
  default Optional<String> obstacle(Scene scene) {
    return Optional.empty();
  }

  /**
   * Itself for a structure near that of a scene. Its levels stay the same, so that values are
   * smooth from one to the next.
   *
   * @param block one that will be solved again
   * @param afresh whether its preconditioner has drifted too far to serve
   */
  default Formulation successor(Scene scene, Sector.Label block, boolean afresh) {
    return this;
  }

  /** The same with nothing lent to it, for any k. */
  default Formulation successor(Scene scene) {
    return this;
  }

  /** About how many amplitudes its largest block is condensed onto, if it is condensed. */
  default OptionalDouble amplitudes(Scene scene) {
    return OptionalDouble.empty();
  }
}
