package org.siegert.fields.diffraction;

import java.util.List;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.search.Estimate;
import org.siegert.search.FollowedMode;

/** A pole's limit, with its residue and the deviations about that. */
record PoleLimit(
    FollowedMode mode, Estimate place, ComplexMatrix residue, List<ComplexMatrix> deviations) {
  Complex omega() {
    return place.omega();
  }

  /**
   * What the deviations about it may add to the response at a frequency. Unless it is fixed it may
   * lie nearer, as far as onto the frequency, or farther away.
   */
  List<ComplexMatrix> movesAt(double frequency, boolean fixed) {
    Complex offset = Complex.of(frequency).minus(omega());
    double shift = Math.copySign(fixed ? 0 : place.error(), offset.re());
    Stream<Complex> moves =
        Stream.of(
            Complex.of(Math.abs(shift) < Math.abs(offset.re()) ? shift : offset.re()),
            Complex.of(-shift),
            new Complex(0, -place.linewidthError()));
    return Stream.concat(
            moves.map(move -> residue.times(offset.minus(move).inverse().minus(offset.inverse()))),
            deviations.stream().map(deviation -> deviation.times(offset.inverse())))
        .toList();
  }
}
