package org.siegert.core.support;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;

/** Lists, arrays and sums over an index that runs from 0 to below a count. */
public final class Indices {
  private Indices() {}

  public static List<Integer> below(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  public static List<Integer> where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).boxed().toList();
  }

  /** The items whose places pass a test. */
  public static <T> List<T> kept(List<T> items, IntPredicate test) {
    return IntStream.range(0, items.size()).filter(test).mapToObj(items::get).toList();
  }

  public static <T> List<T> list(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item).toList();
  }

  public static double[] array(int count, IntToDoubleFunction item) {
    return IntStream.range(0, count).mapToDouble(item).toArray();
  }

  public static double sum(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).sum();
  }

  /** The count must be positive. */
  public static double mean(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).average().orElseThrow();
  }

  public static Complex complexSum(int count, IntFunction<Complex> term) {
    return IntStream.range(0, count).mapToObj(term).reduce(Complex.ZERO, Complex::plus);
  }

  /** A list that works out each entry whenever it is asked for, and keeps none. */
  public static <T> List<T> view(int count, IntFunction<T> entries) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return entries.apply(Objects.checkIndex(index, count));
      }

      @Override
      public int size() {
        return count;
      }
    };
  }
}
