package org.siegert.plots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.siegert.core.model.Table;
import org.siegert.core.support.Indices;

/**
 * Some rows of a table, as a plot shows them.
 *
 * @param numbers from 0, in the order in which they are drawn
 */
public record TableRows(Table table, List<Integer> numbers) {

  public static TableRows of(Table table) {
    return new TableRows(table, Indices.below(table.size()));
  }

  public int size() {
    return numbers.size();
  }

  public boolean isEmpty() {
    return numbers.isEmpty();
  }

  /** Each row by itself. */
  public List<TableRows> each() {
    return numbers.stream().map(row -> new TableRows(table, List.of(row))).toList();
  }

  public TableRows where(IntPredicate wanted) {
    return new TableRows(table, numbers.stream().filter(wanted::test).toList());
  }

  public TableRows where(String column, String word) {
    return where(row -> word(column, row).equals(word));
  }

  public TableRows where(String column, double value) {
    return where(row -> number(column, row) == value);
  }

  /** Those that agree in some columns with the first of some others. */
  public TableRows like(TableRows others, List<String> columns) {
    return where(row -> columns.stream().allMatch(one -> number(one, row) == others.first(one)));
  }

  /** The one row in which a column is largest. */
  public TableRows largestIn(String column) {
    return Collections.max(each(), Comparator.comparingDouble(row -> row.first(column)));
  }

  public TableRows sortedBy(String column) {
    return new TableRows(
        table,
        numbers.stream().sorted(Comparator.comparingDouble(row -> number(column, row))).toList());
  }

  /** In the order in which the keys first occur. */
  public <K> Map<K, TableRows> by(IntFunction<K> key) {
    Map<K, TableRows> groups = new LinkedHashMap<>();
    for (int row : numbers) {
      groups
          .computeIfAbsent(key.apply(row), any -> new TableRows(table, new ArrayList<>()))
          .numbers()
          .add(row);
    }
    return groups;
  }

  public Map<String, TableRows> byWord(String column) {
    return by(row -> word(column, row));
  }

  /** The groups that agree in some columns of numbers. */
  public List<TableRows> groups(List<String> columns) {
    return List.copyOf(by(row -> columns.stream().map(one -> number(one, row)).toList()).values());
  }

  public double number(String column, int row) {
    return table.number(column, row);
  }

  public String word(String column, int row) {
    return table.word(column, row);
  }

  public double first(String column) {
    return number(column, numbers.get(0));
  }

  public IntToDoubleFunction column(String name) {
    return row -> number(name, row);
  }

  public DoubleStream values(IntToDoubleFunction value) {
    return numbers.stream().mapToDouble(value::applyAsDouble);
  }

  /** Those of one column after another. */
  public DoubleStream values(String... columns) {
    return Stream.of(columns).flatMapToDouble(name -> values(column(name)));
  }

  /** A linear axis round some columns. */
  public Axis axis(String label, String... columns) {
    return Axis.around(label, values(columns));
  }

  public Trace.Polyline polyline(IntToDoubleFunction x, IntToDoubleFunction y) {
    return new Trace.Polyline(values(x).toArray(), values(y).toArray());
  }

  public Trace.Polyline polyline(String x, String y) {
    return polyline(column(x), column(y));
  }

  public Trace line(String label, String x, String y, Trace.Pen pen, Ink ink) {
    return new Trace.Lines(label, polyline(x, y), pen, ink);
  }

  public Trace marks(String label, String x, String y, Trace.Glyph glyph, double radius, Ink ink) {
    return marks(label, column(x), column(y), glyph, radius, ink);
  }

  public Trace marks(
      String label,
      IntToDoubleFunction x,
      IntToDoubleFunction y,
      Trace.Glyph glyph,
      double radius,
      Ink ink) {
    List<Trace.Mark> marks =
        numbers.stream().map(row -> mark(row, x, y, radius, Double.NaN)).toList();
    return new Trace.Marks(label, marks, glyph, ink);
  }

  /** The pointer on a mark shows its row. */
  public Trace.Mark mark(
      int row, IntToDoubleFunction x, IntToDoubleFunction y, double radius, double value) {
    Supplier<String> note = () -> Numbers.row(table, row);
    return new Trace.Mark(
        x.applyAsDouble(row), y.applyAsDouble(row), radius, value, Trace.Mark.NO_ITEM, note);
  }
}
