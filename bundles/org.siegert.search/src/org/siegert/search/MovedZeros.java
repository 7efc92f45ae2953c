package org.siegert.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Pairing;
import org.siegert.numerics.zeros.Domain;
import org.siegert.numerics.zeros.LogFunction;
import org.siegert.numerics.zeros.ZeroSearch;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.sectors.Sheet;
import org.siegert.operator.sectors.Thresholds;

/** Finds the zeros of one dense operator again on another that is much like it. */
final class MovedZeros {
  /** A grid moves a zero past no more than so many others. */
  private static final int MOST_NEIGHBOURS = 6;

  private MovedZeros() {}

  /** For an operator that may move it past its neighbours. */
  static Optional<Complex> knownByItsVector(
      Eigenpair zero, DenseOperator own, List<Thresholds.Cut> cuts) {
    LogFunction function = own.determinant(DenseOperator.Demand.FEW).on(zero.sheet());
    Domain domain =
        Strip.around(zero.omega(), LatticeSearch.WIDEST_GUARD, cuts, zero.sheet().anchor());
    List<Complex> others = new ArrayList<>();
    while (others.size() < MOST_NEIGHBOURS) {
      Optional<Complex> found = ZeroSearch.another(function, domain, zero.omega(), others);
      if (found.isEmpty()
          || own.at(found.get(), zero.sheet()).nullVectors(1).dot(zero.vector()).abs()
              > Resonance.LEAST_LIKENESS) {
        return found;
      }
      others.add(found.get());
    }
    return Optional.empty();
  }

  /**
   * A zero that a witness lacks has gone through its cut-off, and is put at the nearest threshold.
   */
  static List<Complex> of(List<FollowedMode> modes, DenseOperator witness) {
    Sheet sheet = modes.get(0).origin().sheet();
    List<Thresholds.Cut> cuts = modes.get(0).block().cuts();
    LogFunction function = witness.determinant(DenseOperator.Demand.FEW).on(sheet);
    List<Complex> places = new ArrayList<>();
    List<Complex> starts = modes.stream().map(mode -> mode.origin().omega()).toList();
    for (Complex start : starts) {
      ZeroSearch.another(
              function, Strip.around(start, Strip.GUARD, cuts, sheet.anchor()), start, places)
          .ifPresent(places::add);
    }
    int[] partners = Pairing.nearest(starts, places, Double.POSITIVE_INFINITY);
    return IntStream.range(0, starts.size())
        .mapToObj(
            i ->
                partners[i] != Pairing.NONE
                    ? places.get(partners[i])
                    : Stream.concat(
                            cuts.stream().map(Thresholds.Cut::branchPoint),
                            Stream.of(starts.get(i).times(1 + Strip.GUARD)))
                        .min(Comparator.comparingDouble(starts.get(i)::distanceTo))
                        .orElseThrow())
        .toList();
  }
}
