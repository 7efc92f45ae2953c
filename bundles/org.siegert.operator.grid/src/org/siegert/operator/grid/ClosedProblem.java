package org.siegert.operator.grid;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.siegert.core.support.Stopwatch;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.Arena;
import org.siegert.numerics.matrix.ConjugateDirections;
import org.siegert.numerics.matrix.Singles;
import org.siegert.numerics.matrix.TiledMap;

/**
 * T on one grid at one real frequency, with the retained amplitudes held, for blocks of vectors in
 * single precision. Several threads use it.
 *
 * @param stiffness it adds T − F to its target
 * @param free F
 * @param held takes the forces that hold the amplitudes out of the low channels (Gould, Hribar and
 *     Nocedal 2001)
 * @param inverse that of a uniform medium
 */
record ClosedProblem(
    Complex omega,
    Constraints constraints,
    TiledMap stiffness,
    TiledMap free,
    TiledMap held,
    TiledMap inverse) {

  /** Takes the same at another frequency, if that has all that does not depend on the frequency. */
  static ClosedProblem of(
      Block closed,
      Retained retained,
      ChannelRows rows,
      double frequency,
      Optional<ClosedProblem> other,
      Arena arena) {
    Complex omega = Complex.of(frequency);
    FreePart free = closed.freePart(closed.sectorAt(omega), omega, closed.scene().sheetAt(omega));
    TiledMap tiles = rows.tilesOf(free::addTo, any -> true, arena);
    Optional<ClosedProblem> alike =
        other.filter(any -> closed.scene().problem().direction().isEmpty());
    TiledMap stiffness =
        alike
            .filter(any -> !closed.isDispersive())
            .map(ClosedProblem::stiffness)
            .orElseGet(() -> TiledStiffness.of(closed, omega, rows, arena));
    if (alike.isPresent()) {
      return new ClosedProblem(
          omega, alike.get().constraints, stiffness, tiles, alike.get().held, alike.get().inverse);
    }
    Constraints constraints = retained.on(closed.unknowns(), free);
    return new ClosedProblem(
        omega,
        constraints,
        stiffness,
        tiles,
        rows.tilesOf(constraints::addProjectorTo, constraints.groups()::containsKey, arena),
        other
            .map(ClosedProblem::inverse)
            .orElseGet(
                () -> rows.tilesOf(new UniformInverse(closed, omega)::addTo, any -> true, arena)));
  }

  /** For one thread, and blocks of so many vectors. It overwrites the spare one. */
  ConjugateDirections solver(int width, Singles spare, boolean hermitian, Arena arena) {
    BiConsumer<Singles, Singles> product =
        free.on(width, arena).andThen(stiffness.on(width, arena));
    BiConsumer<Singles, Singles> copy = (source, target) -> target.set(source);
    BiConsumer<Singles, Singles> unforced = copy.andThen(held.on(width, arena));
    BiConsumer<Singles, Singles> uniform = inverse.on(width, arena);
    return new ConjugateDirections(
        product.andThen(
            (source, target) -> Stopwatch.count(Stopwatch.Work.PRODUCT_ON_A_GRID, width)),
        unforced,
        (source, target) -> {
          uniform.accept(source, spare);
          unforced.accept(spare, target);
        },
        hermitian);
  }
}
