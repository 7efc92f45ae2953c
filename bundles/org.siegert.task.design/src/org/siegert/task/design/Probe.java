package org.siegert.task.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.siegert.core.model.Result;

/** Gives the quantities of one run, or of the geometry, in any design. */
interface Probe {
  /** What a converged run says of a design, with its result. The geometry needs no run. */
  record Reading(Map<Quantity, Quantity.Measured> quantities, Optional<Result> result) {}

  /**
   * Makes the counted, converged run of a design. The search goes on from there, in the truncation
   * that this run has needed.
   */
  Reading confirm(List<Double> values);

  /** Gets ready for more trials, after a design has been confirmed. */
  default void resume() {}

  /**
   * Goes on to the next grid, if the search has been on a coarser one than that run needed, and
   * says whether it has.
   */
  default boolean refine(List<Double> values) {
    return false;
  }

  /**
   * In that truncation, and so smooth in the parameters.
   *
   * @throws NumericalException if a mode is lost on the way
   */
  Map<Quantity, Quantity.Sloped> at(List<Double> values);
}
