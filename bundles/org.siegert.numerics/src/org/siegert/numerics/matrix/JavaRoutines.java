package org.siegert.numerics.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.scalar.ComplexNumber;
import org.siegert.numerics.Complex;

/** The dense routines in pure Java: ojAlgo, and our own eigensolver, which it lacks. */
final class JavaRoutines implements DenseRoutines {
  /** A B = (A, iA)(Re B; Im B): one real product, which spares ojAlgo an object for each entry. */
  @Override
  public ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b) {
    int inner = a.columns();
    ComplexMatrix doubled = new ComplexMatrix(a.rows(), 2 * inner);
    doubled.addBlock(0, 0, Complex.ONE, a);
    doubled.addBlock(0, inner, Complex.I, a);
    R064Store parts = R064Store.FACTORY.make(2 * inner, b.columns());
    for (int j = 0; j < b.columns(); j++) {
      for (int i = 0; i < inner; i++) {
        parts.set(i, j, b.get(i, j).re());
        parts.set(inner + i, j, b.get(i, j).im());
      }
    }
    MatrixStore<Double> product = R064Store.wrap(doubled.data(), 2 * a.rows()).multiply(parts);
    return ComplexMatrix.of(
        a.rows(),
        b.columns(),
        (i, j) -> new Complex(product.doubleValue(2 * i, j), product.doubleValue(2 * i + 1, j)));
  }

  @Override
  public void apply(StagedMap map, double[] vector, double[] image) {
    double[] source = vector;
    for (List<StagedMap.Product> stage : map.stages()) {
      double[] target = new double[map.room()];
      for (StagedMap.Product product : stage) {
        add(product, source, map.weights(), target);
      }
      source = target;
    }
    System.arraycopy(source, 0, image, 0, image.length);
  }

  private static void add(
      StagedMap.Product product, double[] source, double[] weights, double[] target) {
    StagedMap.Layout a = product.source();
    StagedMap.Layout b = product.weights();
    StagedMap.Layout c = product.target();
    for (int j = 0; j < product.columns(); j++) {
      for (int k = 0; k < product.inner(); k++) {
        double factor = weights[b.first() + k * b.rowStep() + j * b.columnStep()];
        int from = a.first() + k * a.columnStep();
        int to = c.first() + j * c.columnStep();
        for (int i = 0; i < product.rows(); i++) {
          target[to + i * c.rowStep()] += factor * source[from + i * a.rowStep()];
        }
      }
    }
  }

  @Override
  public Singles singles(int parts) {
    return new HeapSingles(parts);
  }

  @Override
  public Lu factorise(ComplexMatrix a) {
    return new Factors(a);
  }

  @Override
  public Eigensystem eigen(ComplexMatrix a, boolean withVectors) {
    return new ComplexSchur(a, withVectors).eigensystem();
  }

  /**
   * ojAlgo factorises. The substitutions are ours, so that a zero pivot does what {@link Lu} says.
   */
  private static final class Factors extends Lu {
    private final ComplexMatrix factors;
    private final int[] order;

    Factors(ComplexMatrix a) {
      int n = a.rows();
      if (n == 0) {
        factors = a;
        order = new int[0];
        return;
      }
      GenericStore<ComplexNumber> store = GenericStore.C128.make(n, n);
      for (int j = 0; j < n; j++) {
        for (int i = 0; i < n; i++) {
          store.set(i, j, ComplexNumber.of(a.get(i, j).re(), a.get(i, j).im()));
        }
      }
      LU<ComplexNumber> lu = LU.C128.make(n, n);
      lu.decompose(store);
      MatrixStore<ComplexNumber> lower = lu.getL();
      MatrixStore<ComplexNumber> upper = lu.getU();
      order = lu.getPivotOrder();
      factors =
          ComplexMatrix.of(
              n,
              n,
              (i, j) -> {
                ComplexNumber entry = (i > j ? lower : upper).get(i, j);
                Complex value = new Complex(entry.getReal(), entry.getImaginary());
                return i == j && value.abs() == 0 ? Complex.of(zeroPivotOf(a)) : value;
              });
    }

    @Override
    public ComplexMatrix solve(ComplexMatrix b) {
      ComplexMatrix x = b.select(order, IntStream.range(0, b.columns()).toArray());
      substitute(factors, true, true, x);
      substitute(factors, false, false, x);
      return x;
    }

    @Override
    public ComplexMatrix divide(ComplexMatrix b) {
      ComplexMatrix x = b.transpose();
      ComplexMatrix transposed = factors.transpose();
      substitute(transposed, true, false, x);
      substitute(transposed, false, true, x);
      int[] back = new int[order.length];
      for (int i = 0; i < order.length; i++) {
        back[order[i]] = i;
      }
      return ComplexMatrix.of(b.rows(), b.columns(), (i, j) -> x.get(back[j], i));
    }

    private static void substitute(
        ComplexMatrix triangle, boolean lower, boolean unit, ComplexMatrix x) {
      int n = triangle.rows();
      double[] t = triangle.data();
      double[] y = x.data();
      for (int column = 0; column < x.columns(); column++) {
        for (int step = 0; step < n; step++) {
          int k = lower ? step : n - 1 - step;
          Complex value = unit ? x.get(k, column) : x.get(k, column).dividedBy(triangle.get(k, k));
          x.set(k, column, value);
          for (int i = lower ? k + 1 : 0; i < (lower ? n : k); i++) {
            int from = 2 * (i + k * n);
            int to = 2 * (i + column * n);
            y[to] -= t[from] * value.re() - t[from + 1] * value.im();
            y[to + 1] -= t[from] * value.im() + t[from + 1] * value.re();
          }
        }
      }
    }

    @Override
    public Complex logDeterminant() {
      boolean negated = false;
      for (int i = 0; i < order.length; i++) {
        for (int j = 0; j < i; j++) {
          negated ^= order[j] > order[i];
        }
      }
      return logProduct(factors, negated);
    }
  }
}
