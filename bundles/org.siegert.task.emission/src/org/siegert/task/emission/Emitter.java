package org.siegert.task.emission;

import java.util.List;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.geometry.Response;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;

/**
 * Some dipoles at one height, whose powers are averaged.
 *
 * @param z from the stack's middle; it is on no face
 */
record Emitter(List<Dipole> dipoles, double z) {
  /** A dipole on a face is moved up by this share of the stack. */
  private static final double OFF_THE_FACE = 1e-8;

  /** Takes the height from the bottom of the lowest layer. */
  static Emitter in(Stack stack, List<Dipole> dipoles, double height) {
    double z = height - stack.gap(true) - stack.top();
    double step = OFF_THE_FACE * stack.top();
    return new Emitter(
        dipoles,
        stack.sublayers().stream()
            .flatMapToDouble(one -> DoubleStream.of(one.bottom(), one.top()))
            .filter(face -> Math.abs(face - z) < step)
            .map(face -> face + step)
            .findFirst()
            .orElse(z));
  }

  Emitter with(List<Dipole> others) {
    return new Emitter(others, z);
  }

  /** The medium round it at a frequency, with any grading. */
  Medium host(Stack stack, Complex omega) {
    Point place = dipoles.get(0).place();
    return stack
        .sublayerAt(z)
        .map(sublayer -> sublayer.at(omega).crossSectionAt(z))
        .map(
            section ->
                section.mediumAt(place).anisotropy().isPresent()
                    ? section.mediumAt(place)
                    : new Medium(
                        section.tensorAt(place, Response.ELECTRIC).scalar(),
                        section.tensorAt(place, Response.MAGNETIC).scalar()))
        .orElseGet(() -> (z > 0 ? stack.above() : stack.below()).at(omega));
  }

  /** Im p·E of one dipole in an unbounded space of its host. */
  double bulkPower(Stack stack, double omega) {
    Medium host = host(stack, Complex.of(omega));
    return host.index().re() * host.mu().re() * Math.pow(omega, 3) / (6 * Math.PI);
  }

  /** The same for a unit length of a line of dipoles along y, whose phase has a wave number. */
  double bulkPowerOfALine(Stack stack, double omega, double ky) {
    Medium host = host(stack, Complex.of(omega));
    double along = Math.pow(ky / (host.index().re() * omega), 2);
    double ofY =
        dipoles.stream()
            .mapToDouble(dipole -> Math.pow(dipole.inPlane().y(), 2))
            .average()
            .orElseThrow();
    return along >= 1
        ? 0
        : host.mu().re() * omega * omega / 4 * (1 - along * ofY - (1 - along) / 2 * (1 - ofY));
  }
}
