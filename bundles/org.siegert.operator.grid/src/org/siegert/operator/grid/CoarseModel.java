package org.siegert.operator.grid;

import java.util.List;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Inverse;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.zeros.Polygon;
import org.siegert.operator.Scene;

/** A cheap stand-in for a dense block's T in and near the window. */
interface CoarseModel {
  /** The block whose unknowns it has. */
  Block block();

  /** The factors of T at the frequency of a value of that block. */
  Lu factorsOf(BlockValue value);

  /** What may stand for those in a preconditioner. */
  default Inverse roughInverseOf(BlockValue value) {
    return factorsOf(value);
  }

  /** The logarithm of a function with the zeros of det T, given those factors. */
  default Complex logDeterminant(BlockValue value, Lu factors) {
    return factors.logDeterminant().plus(value.logPoles());
  }

  /** Gets ready for a count in the window and so far round it, as a share of the frequency. */
  default void reach(double guard) {}

  /** The share of a frequency by which its zeros may be off in any direction. */
  default double noise() {
    return 0;
  }

  /**
   * How far round the window the search watches modes, as a share of the frequency. A material may
   * mean nothing far from it.
   */
  static double marginOf(Scene scene) {
    return scene.isDispersive() ? 0.025 : 0.06;
  }

  /** That part of the plane. */
  static Polygon surroundingsOf(Scene scene) {
    Window window = scene.problem().window();
    double margin = marginOf(scene);
    double left = (1 - margin) * window.omegaMin();
    double right = (1 + margin) * window.omegaMax();
    double bottom = -window.decayAt(window.omegaMax()) - margin * right;
    double top = 0.11 * (right - left) + 1.1 * right * Math.tan(Math.min(1, scene.gainAngle()));
    return Polygon.box(left, right, bottom, top);
  }

  /** Lagrange's weights on the values at some nodes. */
  static ComplexMatrix weightsAt(Complex omega, List<Complex> nodes) {
    return ComplexMatrix.of(
        nodes.size(),
        1,
        (i, any) ->
            nodes.stream()
                .filter(node -> !node.equals(nodes.get(i)))
                .map(node -> omega.minus(node).dividedBy(nodes.get(i).minus(node)))
                .reduce(Complex.ONE, Complex::times));
  }
}
