package org.siegert.operator;

import java.util.List;
import java.util.Optional;
import org.siegert.numerics.Complex;
import org.siegert.operator.sectors.Sheet;

/**
 * One block of T with all but a few amplitudes eliminated, on ever finer grids. What is eliminated
 * cannot resonate near the window. So the small matrix that is left is smooth in ω, and has a limit
 * in the grid's step, although modes and spectra have poles. Weights are on the grids so far,
 * coarsest first.
 */
public interface CondensedBlock {
  /** A zero of one of its operators, which may be a multiple one. */
  record Zero(Complex omega, Sheet sheet) {}

  /**
   * Where a fine grid is needed.
   *
   * @param weights give the operator that has these zeros
   * @param frequencies at which light falls on it
   */
  record Focus(double[] weights, List<Zero> zeros, double[] frequencies) {
    /** It holds the driven field at each of so many frequencies, and samples more. */
    public static final int FEW_FREQUENCIES = 12;
  }

  /**
   * An operator, and then its witnesses.
   *
   * @param sideBySide it parts the columns of any sources evenly among them, and so does their
   *     shared work once
   */
  record Witnessed(List<DenseOperator> each, Operator sideBySide) {}

  /**
   * Adds the next grid. Takes the weights that foretell it. With a focus, it is solved only for the
   * amplitudes that matter there.
   */
  void refine(double[] foretold, Optional<Focus> focus);

  /**
   * Whether it has so many amplitudes, and grids of its own, that even its third pays for a focus.
   */
  boolean wantsAnEarlyFocus();

  /** The share of a frequency that its series and its iterations may leave. */
  double allowed();

  /** Solves its grids again in a focus, so that they leave less. */
  void sharpen(Focus focus, double allowed);

  /** The number of the first grid, from 1, that resolves the structure's narrowest feature. */
  int resolvingGrid();

  /** The open problem, with the claddings and the uniform layers put back exactly. */
  DenseOperator weighted(double[] weights);

  /**
   * The same, and its witnesses: itself with a guess at the first term that its series leave out,
   * and then with each of some other weights.
   */
  Witnessed witnessed(double[] weights, List<double[]> others);

  /**
   * About the most that any of some changes in the weights can move a mode in or near the window,
   * as a share of its frequency.
   */
  double largestShift(double[] weights, List<double[]> changes);
}
