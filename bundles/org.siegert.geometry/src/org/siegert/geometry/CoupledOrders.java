package org.siegert.geometry;

import java.math.BigInteger;
import java.util.List;
import org.siegert.core.model.Harmonic;

/**
 * The differences of order that a pattern couples: all sums of (first, shear) and (0, second).
 *
 * @param first not negative; 0 if m is never changed
 * @param shear the n that goes with it
 * @param second not negative; 0 if n is never changed alone
 */
public record CoupledOrders(int first, int shear, int second) {
  public static final CoupledOrders ALL = new CoupledOrders(1, 0, 1);
  public static final CoupledOrders NONE = new CoupledOrders(0, 0, 0);

  /** All that sums and differences of some orders reach. */
  static CoupledOrders by(List<Harmonic> orders) {
    CoupledOrders coupled = NONE;
    for (Harmonic order : orders) {
      coupled = coupled.with(order);
    }
    return coupled;
  }

  public boolean has(Harmonic difference) {
    return classOf(difference).equals(Harmonic.ZERO);
  }

  /** With one more difference, by Euclid's algorithm on m, which carries n along. */
  public CoupledOrders with(Harmonic order) {
    Harmonic kept = new Harmonic(first, shear);
    Harmonic rest = order;
    while (rest.m() != 0) {
      int times = kept.m() / rest.m();
      Harmonic next = new Harmonic(kept.m() - times * rest.m(), kept.n() - times * rest.n());
      kept = rest;
      rest = next;
    }
    int alone = BigInteger.valueOf(second).gcd(BigInteger.valueOf(rest.n())).intValue();
    int along = Integer.signum(kept.m()) * kept.n();
    return new CoupledOrders(
        Math.abs(kept.m()), alone == 0 ? along : Math.floorMod(along, alone), alone);
  }

  /** In how many directions there is a pattern. */
  public int rank() {
    return Integer.signum(first) + Integer.signum(second);
  }

  /** The same order for all those that are coupled to each other. */
  public Harmonic classOf(Harmonic order) {
    int times = first == 0 ? 0 : Math.floorDiv(order.m(), first);
    int n = order.n() - times * shear;
    return new Harmonic(order.m() - times * first, second == 0 ? n : Math.floorMod(n, second));
  }
}
