package org.siegert.output;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.siegert.core.support.Words;
import org.siegert.files.Csv;
import org.siegert.plots.Numbers;

/**
 * One column of a result, declared once for its file, for the terminal and for the workbench.
 *
 * @param <T> what a row stands for
 * @param name its heading in the file; empty for one that is only shown
 * @param cell its text in the file
 * @param value its exact value, unless it holds words
 * @param terminal how the terminal shows it, if it does
 * @param screen how the workbench shows it, if it does
 */
public record Column<T>(
    String name,
    Function<T, String> cell,
    Optional<ToDoubleFunction<T>> value,
    Optional<Look<T>> terminal,
    Optional<Look<T>> screen) {
  /**
   * A column as it is shown.
   *
   * @param <T> what a row stands for
   * @param width in the terminal; negative where the cells are aligned on the left
   * @param text a row's cell
   */
  public record Look<T>(String heading, int width, Function<T, String> text) {
    <S> Look<S> from(Function<S, T> part) {
      return new Look<>(heading, width, text.compose(part));
    }
  }

  private static final int DIGITS_ON_SCREEN = 6;

  public static <T> Column<T> number(String name, ToDoubleFunction<T> value) {
    return new Column<>(
        name,
        row -> Csv.number(value.applyAsDouble(row)),
        Optional.of(value),
        Optional.empty(),
        Optional.empty());
  }

  public static <T> Column<T> whole(String name, ToIntFunction<T> value) {
    return new Column<>(
        name,
        row -> String.valueOf(value.applyAsInt(row)),
        Optional.of(value::applyAsInt),
        Optional.empty(),
        Optional.empty());
  }

  /** For a place in a list, which users count from 1. */
  public static <T> Column<T> counting(String name, ToIntFunction<T> index) {
    return whole(name, row -> index.applyAsInt(row) + 1);
  }

  /** For words, flags and constants. */
  public static <T> Column<T> word(String name, Function<T, Object> value) {
    return new Column<>(
        name,
        value.andThen(
            word -> word instanceof Enum<?> constant ? Words.of(constant) : word.toString()),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** The column truncation_error, which only a run with fixed harmonics has. */
  public static <T> Stream<Column<T>> truncationError(
      Layout layout, Function<T, OptionalDouble> error) {
    return layout.truncated()
        ? Stream.of(
            Column.<T>number("truncation_error", row -> error.apply(row).orElse(Double.NaN)))
        : Stream.empty();
  }

  /** Shown in the terminal by a pattern such as %12.5g or %-8s, and in the workbench too. */
  public Column<T> shown(String heading, String pattern) {
    return inTerminal(heading, pattern).onScreen(heading, DIGITS_ON_SCREEN);
  }

  public Column<T> inTerminal(String heading, String pattern) {
    return inTerminal(
        heading,
        Integer.parseInt(pattern.replaceFirst("%(-?\\d+).*", "$1")),
        row ->
            pattern.endsWith("s")
                ? cell.apply(row)
                : Words.format(pattern, value.orElseThrow().applyAsDouble(row))
                    .replace("Infinity", "inf")
                    .strip());
  }

  public Column<T> inTerminal(String heading, int width, Function<T, String> text) {
    return new Column<>(name, cell, value, Optional.of(new Look<>(heading, width, text)), screen);
  }

  /** Takes the digits of a number. */
  public Column<T> onScreen(String heading, int digits) {
    return onScreen(
        heading,
        row ->
            value
                .map(number -> Numbers.rounded(number.applyAsDouble(row), digits))
                .orElseGet(() -> cell.apply(row)));
  }

  public Column<T> onScreen(String heading, Function<T, String> text) {
    return new Column<>(name, cell, value, terminal, Optional.of(new Look<>(heading, 0, text)));
  }

  /** This column with no place in the terminal. */
  public Column<T> notInTerminal() {
    return new Column<>(name, cell, value, Optional.empty(), screen);
  }

  /** This column in its file alone, unless a condition holds. */
  public Column<T> shownIf(boolean condition) {
    return condition ? this : new Column<>(name, cell, value, Optional.empty(), Optional.empty());
  }

  /** The same column, for rows that hold its rows. */
  public <S> Column<S> from(Function<S, T> part) {
    return new Column<>(
        name,
        cell.compose(part),
        value.map(number -> row -> number.applyAsDouble(part.apply(row))),
        terminal.map(look -> look.from(part)),
        screen.map(look -> look.from(part)));
  }
}
