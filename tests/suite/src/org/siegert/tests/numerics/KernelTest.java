package org.siegert.tests.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Gmres;
import org.siegert.numerics.matrix.MatrixSeries;
import org.siegert.numerics.matrix.RealProduct;
import org.siegert.numerics.matrix.StagedMap;
import org.siegert.numerics.matrix.StagedMap.Layout;
import org.siegert.numerics.matrix.StagedMap.Product;
import org.siegert.numerics.quadrature.Chebyshev;
import org.siegert.numerics.support.NumericalException;
import org.siegert.search.Extrapolation;

/** The small routines under the solvers, against closed forms and each other. */
class KernelTest {
  private static ComplexMatrix gaussian(int rows, int columns, Random random) {
    return ComplexMatrix.of(
        rows, columns, (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));
  }

  private static Gmres.Linear mapOf(ComplexMatrix matrix) {
    return (vector, image) ->
        System.arraycopy(
            matrix.times(new ComplexMatrix(matrix.columns(), 1, vector)).data(),
            0,
            image,
            0,
            image.length);
  }

  /** The accuracy is far beyond that of its basis in single precision. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 150})
  void anIterationGivesWhatTheFactorsDo(int size) {
    Random random = new Random(size);
    ComplexMatrix diagonal =
        ComplexMatrix.of(
            size, size, (i, j) -> Complex.of(i == j ? (i + 1) * 3 * Math.sqrt(size) : 0));
    ComplexMatrix matrix = gaussian(size, size, random).plus(diagonal);
    ComplexMatrix source = gaussian(size, 1, random);
    ComplexMatrix exact = matrix.lu().solve(source);
    assertThat(
            Gmres.solve(mapOf(matrix), mapOf(diagonal.inverse()), source, 1e-12)
                .minus(exact)
                .norm())
        .isLessThan(1e-10 * exact.norm());
  }

  /** A cyclic shift gains nothing until the basis is as long as the vector. */
  @Test
  void anIterationThatStallsSaysSo() {
    int size = 2 * Gmres.LONGEST_CYCLE;
    assertThatThrownBy(
            () ->
                Gmres.solve(
                    mapOf(
                        ComplexMatrix.of(
                            size, size, (i, j) -> Complex.of(i == (j + 1) % size ? 1 : 0))),
                    (vector, image) -> System.arraycopy(vector, 0, image, 0, image.length),
                    ComplexMatrix.of(size, 1, (i, j) -> Complex.of(i == 0 ? 1 : 0)),
                    1e-6))
        .isInstanceOf(NumericalException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, false",
    "5, 3, 7, false",
    "5, 3, 7, true",
    "64, 33, 17, true",
    "4, 0, 2, false"
  })
  void aRealProductIsItsSums(int rows, int inner, int columns, boolean transposed) {
    Random random = new Random(rows);
    double[] a = random.doubles(rows * inner).toArray();
    double[] b = random.doubles(inner * columns).toArray();
    double[] c = random.doubles(rows * columns).toArray();
    new RealProduct(rows, inner, columns, transposed).multiply(a, b, c);
    assertThat(c)
        .containsExactly(
            IntStream.range(0, c.length)
                .mapToDouble(
                    n ->
                        IntStream.range(0, inner)
                            .mapToDouble(
                                k ->
                                    a[n % rows + k * rows]
                                        * b[
                                            transposed
                                                ? n / rows + k * columns
                                                : k + n / rows * inner])
                            .sum())
                .toArray(),
            within(1e-12));
  }

  @Test
  void aSeriesOfMatricesIsTheirWeightedSum() {
    Random random = new Random(3);
    ComplexMatrix one = gaussian(3, 2, random);
    ComplexMatrix other = gaussian(3, 2, random);
    assertThat(
            new MatrixSeries(List.of(one, other))
                .sum(new double[] {2, 0, 0, -1})
                .minus(one.times(Complex.of(2)).plus(new Complex(0, -1), other))
                .norm())
        .isLessThan(1e-14);
  }

  @Test
  void aChebyshevSeriesHasAFunctionsValuesAndItsIntegral() {
    int nodes = 16;
    double[] terms =
        IntStream.range(0, nodes)
            .mapToDouble(
                degree ->
                    IntStream.range(0, nodes)
                        .mapToDouble(
                            i ->
                                Chebyshev.weight(degree, i, nodes)
                                    * Math.exp(Chebyshev.node(i, nodes)))
                        .sum())
            .toArray();
    for (double x : new double[] {-1, 0.3, 1}) {
      assertThat(
              IntStream.range(0, nodes)
                  .mapToDouble(degree -> terms[degree] * Chebyshev.at(x, nodes)[degree])
                  .sum())
          .isCloseTo(Math.exp(x), within(1e-14));
    }
    assertThat(
            IntStream.range(0, nodes)
                .mapToDouble(degree -> terms[degree] * Chebyshev.integral(degree))
                .sum())
        .isCloseTo(2 * Math.sinh(1), within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 6})
  void gridsGiveTheLimitOfTheirOwnLawAndCoverAnother(int grids) {
    double[] harmonics = IntStream.range(0, grids).mapToDouble(i -> 8 * Math.pow(1.5, i)).toArray();
    Extrapolation fit = Extrapolation.of(harmonics);
    assertThat(
            fit.limitOf(
                    Arrays.stream(harmonics)
                        .mapToObj(m -> Complex.of(2 + (3 - Math.log(m)) / (m * m)))
                        .toList())
                .re())
        .isCloseTo(2, within(1e-13));
    List<Complex> slower =
        Arrays.stream(harmonics).mapToObj(m -> Complex.of(2 + Math.pow(m, -1.5))).toList();
    assertThat(fit.errorOf(slower, Complex::abs))
        .isGreaterThan(Math.abs(fit.limitOf(slower).re() - 2));
  }

  @Test
  void twoGridsGiveNoError() {
    assertThat(
            Extrapolation.of(new double[] {8, 12})
                .errorOf(List.of(Complex.ONE, Complex.ONE), Complex::abs))
        .isInfinite();
  }

  @Test
  void stagesAndTheirTransposeAreTheProductOfTheirMatrices() {
    Random random = new Random(3);
    double[] weights = random.doubles(2 * 4 + 3 * 2 + 6 * 5).toArray();
    // Seven lines of five numbers go through two blocks, are transposed, and then go through a
    // third.
    StagedMap map =
        new StagedMap(
            List.of(
                List.of(
                    new Product(
                        7,
                        2,
                        4,
                        new Layout(0, 5, 1),
                        Layout.byColumns(0, 2),
                        Layout.byColumns(0, 7)),
                    new Product(
                        7,
                        3,
                        2,
                        new Layout(2, 5, 1),
                        Layout.byColumns(8, 3),
                        Layout.byColumns(28, 7))),
                List.of(
                    new Product(
                        7,
                        6,
                        5,
                        Layout.byColumns(0, 7),
                        Layout.byColumns(14, 6),
                        Layout.byColumns(0, 7)))),
            weights,
            42);
    double[] x = random.doubles(35).toArray();
    double[] y = random.doubles(35).toArray();
    double[] image = new double[35];
    double[] back = new double[35];
    map.apply(x, image);
    map.transposed().apply(y, back);
    IntFunction<Double> firstLine =
        j ->
            j < 4
                ? Indices.sum(2, i -> x[i] * weights[i + 2 * j])
                : Indices.sum(3, i -> x[2 + i] * weights[8 + i + 3 * (j - 4)]);
    assertThat(image[7])
        .isCloseTo(Indices.sum(6, j -> firstLine.apply(j) * weights[20 + j]), within(1e-12));
    assertThat(Indices.sum(35, i -> y[i] * image[i]))
        .isCloseTo(Indices.sum(35, i -> back[i] * x[i]), within(1e-11));
  }
}
