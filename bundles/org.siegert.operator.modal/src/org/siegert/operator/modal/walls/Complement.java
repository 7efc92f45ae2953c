package org.siegert.operator.modal.walls;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * What some wall functions add to channels that are known: the eigenfunctions of the Laplacian in
 * the space that is orthogonal to those. A uniform medium couples none of them to another.
 *
 * @param kept the functions that it is made from
 * @param momenta the roots of the eigenvalues
 * @param trial each one's weights, for the known channels and then for all the functions
 * @param test those of the functions that test them
 */
record Complement(int[] kept, List<Complex> momenta, ComplexMatrix trial, ComplexMatrix test) {
  /**
   * The integrals of the functions.
   *
   * @param mass their overlaps
   * @param stiffness those of their gradients or curls
   * @param onKnown the known channels tested by them
   * @param ofKnown they themselves, tested by the known channels
   */
  record Integrals(
      ComplexMatrix mass, ComplexMatrix stiffness, ComplexMatrix onKnown, ComplexMatrix ofKnown) {}

  /** A function is dropped if the others leave less than this of its square. */
  private static final double DEPENDENT = 1e-8;

  /**
   * Takes the known channels' eigenvalues, and the functions to keep if they have been chosen. With
   * a real k the channels come out orthonormal, which conserves energy exactly.
   */
  static Complement of(
      Integrals integrals, IntFunction<Complex> known, Optional<int[]> chosen, boolean real) {
    ComplexMatrix allMass = integrals.mass().minus(integrals.onKnown().times(integrals.ofKnown()));
    ComplexMatrix allStiffness =
        integrals
            .stiffness()
            .minus(integrals.onKnown().scaleColumns(known).times(integrals.ofKnown()));
    double[] squares = Indices.array(allMass.rows(), i -> integrals.mass().get(i, i).re());
    int[] kept = chosen.orElseGet(() -> Gram.independent(allMass, squares, DEPENDENT));
    int size = integrals.ofKnown().rows() + squares.length;
    if (kept.length == 0) {
      return new Complement(
          kept, List.of(), new ComplexMatrix(size, 0), new ComplexMatrix(size, 0));
    }
    IntFunction<Complex> scale = i -> Complex.of(1 / Math.sqrt(squares[kept[i]]));
    ComplexMatrix mass = allMass.select(kept, kept).scaleRows(scale).scaleColumns(scale);
    ComplexMatrix stiffness = allStiffness.select(kept, kept).scaleRows(scale).scaleColumns(scale);
    ComplexMatrix raw = WideEigenproblem.of(stiffness, mass, Complex.ZERO).vectors();
    ComplexMatrix right =
        real ? raw.times(Gram.orthonormalising(raw.adjoint().times(mass).times(raw))) : raw;
    ComplexMatrix left = real ? right.adjoint() : mass.times(right).inverse();
    ComplexMatrix squared = left.times(stiffness).times(right);
    return new Complement(
        kept,
        Indices.list(
            kept.length,
            i -> (real ? Complex.of(squared.get(i, i).re()) : squared.get(i, i)).sqrt()),
        weights(right.scaleRows(scale), kept, integrals.ofKnown()),
        weights(left.transpose().scaleRows(scale), kept, integrals.onKnown().transpose()));
  }

  private static ComplexMatrix weights(ComplexMatrix ofKept, int[] kept, ComplexMatrix overlaps) {
    ComplexMatrix own = new ComplexMatrix(overlaps.columns(), ofKept.columns());
    IntStream.range(0, kept.length)
        .forEach(
            i -> own.addBlock(kept[i], 0, Complex.ONE, ofKept.block(i, 0, 1, ofKept.columns())));
    ComplexMatrix all = new ComplexMatrix(overlaps.rows() + own.rows(), own.columns());
    all.addBlock(0, 0, Complex.of(-1), overlaps.times(own));
    all.addBlock(overlaps.rows(), 0, Complex.ONE, own);
    return all;
  }
}
