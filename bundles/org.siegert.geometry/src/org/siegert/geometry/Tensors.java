package org.siegert.geometry;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.core.model.Anisotropy;
import org.siegert.core.model.Dyadic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/** What the solvers need to know of anisotropic media. */
public final class Tensors {
  /** An imaginary part below this share of the real one is rounding. */
  private static final double ROUNDING = 1e-14;

  private Tensors() {}

  /** A rotation or a reflection in the plane, as it acts on vectors. */
  public static Dyadic of(PlaneLattice.Isometry isometry) {
    Point[] images = {isometry.apply(Point.ALONG_X), isometry.apply(Point.ALONG_Y)};
    return Dyadic.of(
        (row, column) ->
            Complex.of(
                row == 2 || column == 2
                    ? row.equals(column) ? 1 : 0
                    : row == 0 ? images[column].x() : images[column].y()));
  }

  /** The mirror across an axis. */
  public static Dyadic mirror(Tensor.Axis axis) {
    return Dyadic.of(
        (row, column) -> Complex.of(!row.equals(column) ? 0 : row == axis.ordinal() ? -1 : 1));
  }

  /** R T Rᵀ. */
  public static Dyadic turned(Dyadic tensor, Dyadic rotation) {
    return rotation.times(tensor).times(rotation.transposed());
  }

  /** Whether each medium is its own image under a rotation or a reflection, at every frequency. */
  public static boolean keep(Collection<Medium> media, Dyadic map) {
    return media.stream()
        .flatMap(medium -> medium.anisotropy().stream())
        .flatMap(Anisotropy::tensors)
        .allMatch(tensor -> tensor.isCloseTo(turned(tensor, map)));
  }

  /**
   * Whether a medium is isotropic, or uniaxial along z. TE and TM waves then pass through it apart.
   */
  public static boolean hasItsAxisAlongZ(Medium medium) {
    return medium.anisotropy().isEmpty()
        || Stream.of(mirror(Tensor.Axis.X), of(new PlaneLattice.Isometry(Point.ALONG_Y, false)))
            .allMatch(map -> keep(List.of(medium), map));
  }

  /** Whether no medium is gyrotropic. */
  public static boolean areReciprocal(Collection<Medium> media) {
    return media.stream()
        .flatMap(medium -> medium.anisotropy().stream())
        .flatMap(Anisotropy::tensors)
        .allMatch(tensor -> tensor.isCloseTo(tensor.transposed()));
  }

  /** A medium with a grading added to its ε. */
  static Medium graded(Medium medium, Complex eps) {
    return medium
        .anisotropy()
        .map(
            own ->
                new Anisotropy(
                        own.constant().plus(Dyadic.UNIT.times(eps.minus(medium.eps()))),
                        own.parts(),
                        own.mu())
                    .medium())
        .orElseGet(() -> new Medium(eps, medium.mu(), medium.dispersion()));
  }

  /** Isotropic media between which lies all that a field in any direction sees of a medium. */
  public static Stream<Medium> bounds(Medium medium) {
    if (medium.anisotropy().isEmpty()) {
      return Stream.of(medium);
    }
    List<Complex> permeabilities = corners(medium.anisotropy().get().mu());
    return corners(medium.anisotropy().get().eps()).stream()
        .flatMap(eps -> permeabilities.stream().map(mu -> new Medium(eps, mu)));
  }

  /** Of the box round the values of x† T x, for unit vectors x. */
  private static List<Complex> corners(Dyadic tensor) {
    ComplexMatrix matrix = ComplexMatrix.of(3, 3, tensor::at);
    double floor = ROUNDING * matrix.largestEntry();
    Function<Complex, double[]> range =
        factor -> {
          ComplexMatrix half = matrix.times(factor);
          double[] values =
              half.plus(half.adjoint()).eigenvalues().stream()
                  .mapToDouble(value -> Math.abs(value.re()) < floor ? 0 : value.re())
                  .sorted()
                  .toArray();
          return new double[] {values[0], values[2]};
        };
    double[] imaginary = range.apply(new Complex(0, -0.5));
    return Arrays.stream(range.apply(Complex.of(0.5)))
        .boxed()
        .flatMap(re -> Arrays.stream(imaginary).mapToObj(im -> new Complex(re, im)))
        .filter(value -> value.abs() > 0)
        .distinct()
        .toList();
  }
}
