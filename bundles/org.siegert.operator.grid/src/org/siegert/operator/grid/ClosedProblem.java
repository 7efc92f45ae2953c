package org.siegert.operator.grid;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.siegert.core.support.Stopwatch;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.Arena;
import org.siegert.numerics.matrix.BlockMap;
import org.siegert.numerics.matrix.ConjugateDirections;
import org.siegert.numerics.matrix.Singles;

/**
 * T on one grid at one real frequency, with the retained amplitudes held, for blocks of vectors in
 * single precision.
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
    BlockMap stiffness,
    BlockMap free,
    BlockMap held,
    BlockMap inverse) {

  /** Makes the maps of a block whose low channels are closed. */
  record Maker(Block closed, Retained retained, ChannelRows rows, int fields) {
    /** Tiles take longer to make than so few fields take to solve. */
    private static final int FEW_FIELDS = 2;

    /** Otherwise several threads may use its problems. */
    private boolean goesByColumns() {
      return fields <= FEW_FIELDS;
    }

    /**
     * Takes the same at another frequency, if that has all that does not depend on the frequency.
     */
    ClosedProblem at(double frequency, Optional<ClosedProblem> other, Arena arena) {
      Complex omega = Complex.of(frequency);
      FreePart free = closed.freePartAt(omega);
      Optional<ClosedProblem> alike =
          other.filter(any -> closed.scene().problem().direction().isEmpty());
      Constraints constraints =
          alike
              .map(ClosedProblem::constraints)
              .orElseGet(() -> retained.on(closed.unknowns(), free));
      return new ClosedProblem(
          omega,
          constraints,
          alike
              .filter(any -> !closed.isDispersive())
              .map(ClosedProblem::stiffness)
              .orElseGet(() -> stiffnessAt(omega, arena)),
          goesByColumns()
              ? rows.byColumns(free::add)
              : rows.tilesOf(free::addTo, any -> true, arena),
          alike
              .map(ClosedProblem::held)
              .orElseGet(
                  () ->
                      rows.tilesOf(
                          constraints::addProjectorTo, constraints.groups()::containsKey, arena)),
          other.map(ClosedProblem::inverse).orElseGet(() -> inverseAt(omega, arena)));
    }

    private BlockMap stiffnessAt(Complex omega, Arena arena) {
      if (!goesByColumns()) {
        return TiledStiffness.of(closed, omega, rows, arena);
      }
      BlockMap alone = rows.byColumns(new GridStiffness(closed, omega).product(false));
      return (width, room) -> {
        Singles image = room.room(width * closed.unknowns().size());
        return (source, target) -> {
          alone.on(width, room).accept(source, image);
          target.add(Complex.ONE, image);
        };
      };
    }

    private BlockMap inverseAt(Complex omega, Arena arena) {
      UniformInverse inverse = new UniformInverse(closed, omega);
      return goesByColumns()
          ? rows.byColumns(inverse)
          : rows.tilesOf(inverse::addTo, any -> true, arena);
    }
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
