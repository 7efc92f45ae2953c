package org.siegert.numerics.matrix;

import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;

/** The dense routines on OpenBLAS's BLAS and LAPACK. */
final class OpenBlasRoutines implements DenseRoutines {
  private static final String CACHE_PROPERTY = "org.bytedeco.javacpp.cachedir";

  /**
   * Under OSGi JavaCPP's own cache has no version in its path, so that an upgrade would be missed.
   */
  private static final String CACHE_NAME = "openblas-0.3.31-1.5.13";

  private static final int BY_COLUMNS = openblas.LAPACK_COL_MAJOR;
  private static final byte PLAIN = 'N';
  private static final byte TRANSPOSED = 'T';
  private static final byte NO_VECTORS = 'N';
  private static final byte VECTORS = 'V';
  private static final double NEARLY_REAL = 1e-8;

  /** From so many rows on, matrices are worked on off the heap. */
  private static final int LARGE = 400;

  /** From so many entries in a factor on, one copy and a complex product beat two real ones. */
  private static final int LONG_FACTOR = 4000;

  /** Numbers that BLAS reads where they are. The buffer owns the memory. */
  private record OffHeap(DoubleBuffer numbers, DoublePointer pointer) {
    OffHeap(int length) {
      this(
          ByteBuffer.allocateDirect(Double.BYTES * length)
              .order(ByteOrder.nativeOrder())
              .asDoubleBuffer());
    }

    OffHeap(DoubleBuffer numbers) {
      this(numbers, new DoublePointer(numbers));
    }
  }

  /** One thread's room for the vectors and the constants of a product. */
  private record Scratch(OffHeap x, OffHeap y, OffHeap zero, OffHeap one) {
    Scratch(int length) {
      this(new OffHeap(length), new OffHeap(length), new OffHeap(2), new OffHeap(2));
      one.numbers().put(0, 1);
    }
  }

  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(() -> new Scratch(2));

  private static final ThreadLocal<OffHeapProducts> PRODUCTS =
      ThreadLocal.withInitial(OffHeapProducts::new);

  private OpenBlasRoutines() {}

  static DenseRoutines load() {
    if (System.getProperty(CACHE_PROPERTY) == null) {
      String home = System.getenv("XDG_CACHE_HOME");
      Path cache =
          home == null || home.isBlank()
              ? Path.of(System.getProperty("user.home"), ".cache")
              : Path.of(home);
      System.setProperty(
          CACHE_PROPERTY,
          System.getProperty(
              "siegert.native", cache.resolve("siegert").resolve(CACHE_NAME).toString()));
    }
    DenseRoutines routines = new OpenBlasRoutines();
    routines.factorise(ComplexMatrix.identity(1));
    // Threaded OpenBLAS overruns a Java thread's stack and kills the process without a word.
    openblas.blas_set_num_threads(1);
    return routines;
  }

  /**
   * A B = A Re B + (iA) Im B: two real products, since the binding's zgemm takes no Java arrays.
   */
  @Override
  public ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b) {
    if (Math.min(a.rows(), Math.min(a.columns(), b.columns())) >= LARGE) {
      return OffHeapMatrix.product(a, b);
    }
    if (a.columns() * (long) Math.max(a.rows(), b.columns()) >= LONG_FACTOR) {
      return PRODUCTS.get().product(a, b);
    }
    ComplexMatrix product = new ComplexMatrix(a.rows(), b.columns());
    accumulate(a, b, 0, product);
    accumulate(a.times(Complex.I), b, 1, product);
    return product;
  }

  @Override
  public void apply(StagedMap map, double[] vector, double[] image) {
    PRODUCTS.get().apply(map, vector, image);
  }

  /** The matrix is kept off Java's heap, or each call would copy it. */
  @Override
  public UnaryOperator<ComplexMatrix> multiplier(ComplexMatrix a) {
    OffHeap kept = new OffHeap(a.data().length);
    kept.numbers().put(0, a.data());
    int rows = a.rows();
    int columns = a.columns();
    return column -> {
      Scratch scratch = SCRATCH.get();
      if (scratch.y().numbers().capacity() < 2 * Math.max(rows, columns)) {
        scratch = new Scratch(2 * Math.max(rows, columns));
        SCRATCH.set(scratch);
      }
      scratch.x().numbers().put(0, column.data());
      openblas.cblas_zgemv(
          openblas.CblasColMajor,
          openblas.CblasNoTrans,
          rows,
          columns,
          scratch.one().pointer(),
          kept.pointer(),
          rows,
          scratch.x().pointer(),
          1,
          scratch.zero().pointer(),
          scratch.y().pointer(),
          1);
      Reference.reachabilityFence(kept);
      ComplexMatrix product = new ComplexMatrix(rows, 1);
      scratch.y().numbers().get(0, product.data());
      return product;
    };
  }

  private static void accumulate(
      ComplexMatrix a, ComplexMatrix b, int part, ComplexMatrix product) {
    double[] real = part(b, part);
    int height = 2 * a.rows();
    openblas.cblas_dgemm(
        openblas.CblasColMajor,
        openblas.CblasNoTrans,
        openblas.CblasNoTrans,
        height,
        b.columns(),
        b.rows(),
        1,
        a.data(),
        height,
        real,
        b.rows(),
        1,
        product.data(),
        height);
  }

  @Override
  public Singles singles(int parts) {
    return new OffHeapSingles(parts);
  }

  @Override
  public Lu factorise(ComplexMatrix a) {
    return a.rows() < LARGE ? new Factors(a) : new OffHeapLu(a);
  }

  @Override
  public Eigensystem eigen(ComplexMatrix a, boolean withVectors) {
    int n = a.rows();
    if (isReal(a)) {
      Eigensystem real = realEigen(a, withVectors);
      if (!withVectors || !hasNearlyRealPair(real.values())) {
        return real;
      }
    }
    ComplexMatrix values = new ComplexMatrix(n, 1);
    ComplexMatrix vectors = withVectors ? new ComplexMatrix(n, n) : new ComplexMatrix(1, 1);
    check(
        "zgeev",
        openblas.LAPACKE_zgeev(
            BY_COLUMNS,
            NO_VECTORS,
            withVectors ? VECTORS : NO_VECTORS,
            n,
            a.data().clone(),
            n,
            values.data(),
            new double[2],
            1,
            vectors.data(),
            vectors.rows()));
    return new Eigensystem(
        IntStream.range(0, n).mapToObj(i -> values.get(i, 0)).toList(),
        withVectors ? vectors : new ComplexMatrix(0, 0));
  }

  static boolean isReal(ComplexMatrix a) {
    double[] data = a.data();
    for (int at = 1; at < data.length; at += 2) {
      if (data[at] != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Rounding may split a double eigenvalue into such a pair, whose vectors dgeev makes parallel.
   */
  private static boolean hasNearlyRealPair(List<Complex> values) {
    double scale = values.stream().mapToDouble(Complex::abs).max().orElse(0);
    return values.stream().anyMatch(value -> value.im() > 0 && value.im() < NEARLY_REAL * scale);
  }

  private static Eigensystem realEigen(ComplexMatrix a, boolean withVectors) {
    int n = a.rows();
    int size = withVectors ? n : 0;
    double[] re = new double[n];
    double[] im = new double[n];
    double[] packed = new double[Math.max(1, size * size)];
    check(
        "dgeev",
        openblas.LAPACKE_dgeev(
            BY_COLUMNS,
            NO_VECTORS,
            withVectors ? VECTORS : NO_VECTORS,
            n,
            part(a, 0),
            n,
            re,
            im,
            new double[1],
            1,
            packed,
            Math.max(1, size)));
    ComplexMatrix vectors = new ComplexMatrix(size, size);
    double[] data = vectors.data();
    for (int j = 0; j < size; j++) {
      // A conjugate pair shares two columns: the real part, then the first one's imaginary part.
      int first = im[j] < 0 ? j - 1 : j;
      for (int i = 0; i < n; i++) {
        data[2 * (j * n + i)] = packed[first * n + i];
        data[2 * (j * n + i) + 1] =
            im[j] == 0 ? 0 : Math.signum(im[j]) * packed[(first + 1) * n + i];
      }
    }
    return new Eigensystem(
        IntStream.range(0, n).mapToObj(i -> new Complex(re[i], im[i])).toList(), vectors);
  }

  /** The real parts for 0, and the imaginary ones for 1. */
  static double[] part(ComplexMatrix a, int which) {
    double[] source = a.data();
    double[] part = new double[source.length / 2];
    for (int i = 0; i < part.length; i++) {
      part[i] = source[2 * i + which];
    }
    return part;
  }

  static void check(String routine, int info) {
    if (info != 0) {
      throw new NumericalException("LAPACK's " + routine + " failed with info = " + info);
    }
  }

  private static final class Factors extends Lu {
    private final ComplexMatrix factors;
    private final int[] pivots;

    Factors(ComplexMatrix a) {
      int n = a.rows();
      factors = a.copy();
      pivots = new int[n];
      int info =
          n == 0 ? 0 : openblas.LAPACKE_zgetrf_work(BY_COLUMNS, n, n, factors.data(), n, pivots);
      check("zgetrf", Math.min(info, 0));
      for (int i = 0; info > 0 && i < n; i++) {
        if (factors.get(i, i).abs() == 0) {
          factors.set(i, i, Complex.of(zeroPivotOf(a)));
        }
      }
    }

    @Override
    public ComplexMatrix solve(ComplexMatrix b) {
      return substitute(PLAIN, b.copy());
    }

    @Override
    public ComplexMatrix divide(ComplexMatrix b) {
      return substitute(TRANSPOSED, b.transpose()).transpose();
    }

    private ComplexMatrix substitute(byte form, ComplexMatrix b) {
      int n = pivots.length;
      if (b.rows() != n) {
        throw new IllegalArgumentException(b.rows() + " rows for " + n + " equations");
      }
      if (b.data().length > 0) {
        check(
            "zgetrs",
            openblas.LAPACKE_zgetrs_work(
                BY_COLUMNS, form, n, b.columns(), factors.data(), n, pivots, b.data(), n));
      }
      return b;
    }

    @Override
    public Complex logDeterminant() {
      boolean negated = false;
      for (int i = 0; i < pivots.length; i++) {
        negated ^= pivots[i] != i + 1;
      }
      return logProduct(factors, negated);
    }
  }
}
