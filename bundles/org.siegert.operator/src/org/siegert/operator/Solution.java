package org.siegert.operator;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * Some fields of one sector at one frequency, a column for each. Heights are from the stack's
 * middle. One thread uses it.
 */
public interface Solution {
  Sector sector();

  Complex omega();

  Sheet sheet();

  /** The channels' u of the waves that leave through the top or the bottom, at that face. */
  ComplexMatrix outgoing(boolean below);

  /** The heights between which the field is smooth, in no order. */
  DoubleStream faces();

  /**
   * The degree of the fields in z round a height, if they are polynomials there and need no finer
   * quadrature.
   */
  default OptionalInt degreeAt(double z) {
    return OptionalInt.empty();
  }

  /** The channels' amplitudes at a height. */
  Amplitudes at(double z);

  /** What is at the opposite height, in a sector with a z parity. */
  Amplitudes mirrored(Amplitudes image);

  /**
   * Each channel's ∫|u|² over a sublayer in the first column, to a digit or two and up to a common
   * factor. With a z parity only the upper half of the stack counts.
   */
  double[] intensities(Sublayer sublayer);

  /** One column as E and H. */
  FieldSeries field(int column);

  /**
   * Im(u†v) that leaves through the top or the bottom in unknowns that are none of its sector's
   * channels, as one row, if it has such.
   */
  default Optional<ComplexMatrix> fluxBeyondItsOrders(boolean below) {
    return Optional.empty();
  }

  /**
   * The upward flux Im(u†v) of a column at a height, if its Fourier series would not give all of
   * that.
   */
  default OptionalDouble wholeFlux(double z, int column) {
    return OptionalDouble.empty();
  }

  /**
   * One column's overlap with the adjoint field that some incident waves make in a block. Only a
   * solution on a grid has it.
   */
  default Optional<Overlap> overlapWithAdjoint(
      int column, OperatorValue block, ComplexMatrix incident, boolean fromBelow) {
    return Optional.empty();
  }
}
