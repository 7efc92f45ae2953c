package org.siegert.search;

import java.util.List;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.Operator;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/** The shift of a mode on a grid, from its vectors alone. */
final class GridFirstOrder extends FirstOrder {
  /**
   * Both vectors are brought to this residual, which is about the share by which a slope is then
   * off.
   */
  private static final double RESIDUAL = 2e-6;

  private final boolean simple;

  private GridFirstOrder(Resonance mode, Eigenpair right, ComplexMatrix left, boolean simple) {
    super(mode, right, left);
    this.simple = simple;
  }

  static FirstOrder of(Resonance mode, FollowedMode followed) {
    Eigenpair pair = followed.on(mode.number(), RESIDUAL).orElseThrow();
    try {
      return new GridFirstOrder(
          mode, pair, pair.value().leftOf(pair.vector(), RESIDUAL / 2), !followed.isUnmoved());
    } catch (NumericalException stalled) {
      return new GridFirstOrder(mode, pair, pair.vector(), false);
    }
  }

  @Override
  boolean isSimple() {
    return simple;
  }

  @Override
  List<Complex> shifts(LevelOperators changed, List<Double> shares) {
    Sector.Label own = mode().sector().label();
    boolean unbroken =
        changed.blocksAt(Ladder.startOf(changed.scene())).stream()
            .anyMatch(sector -> sector.label().equals(own));
    return quotients(
        simple && unbroken ? changeOn(changed.of(own), changed.scene()) : Complex.of(Double.NaN),
        shares);
  }

  /** wᵀ T x on a changed grid, whose profiles in z need not have the same signs or order. */
  private Complex changeOn(Operator operator, Scene changed) {
    Eigenpair pair = right();
    OperatorValue value = operator.at(pair.omega(), changed.sheetAt(pair.sheet().anchor()));
    ComplexMatrix image = value.apply(operator.carried(pair.operator(), pair.vector()));
    return image.norm() < SAME_UNKNOWNS
        ? operator.carried(pair.operator(), left()).conjugate().dot(image)
        : Complex.of(Double.NaN);
  }
}
