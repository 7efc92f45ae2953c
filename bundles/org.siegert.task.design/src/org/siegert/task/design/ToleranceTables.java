package org.siegert.task.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.model.Point;
import org.siegert.core.model.Table;
import org.siegert.core.support.Indices;
import org.siegert.fields.gradients.Disorder;

/** The tables of the task tolerances. */
final class ToleranceTables {
  static final String CAUSES = "causes";
  static final String SITES = "sites";
  static final String PERCENTILES = "percentiles";

  private record Row<T>(Spreads mode, T item) {}

  private ToleranceTables() {}

  static List<Table> of(List<Spreads> modes) {
    Map<Integer, double[]> samples =
        modes.stream().collect(Collectors.toMap(Spreads::place, Spreads::samples));
    Function<Spreads, double[]> qualities =
        mode -> Objects.requireNonNull(samples.get(mode.place()));
    Table.Builder<Spreads> spreads =
        Table.of(modes)
            .number("mode", one -> one.place() + 1)
            .number("wavelength", one -> one.mode().wavelength())
            .number("wavelength_spread", one -> Math.sqrt(one.sum(Spreads.Effect::wavelength)))
            .word("wavelength_cause", one -> one.largest(Spreads.Effect::wavelength))
            .number("q", one -> one.mode().quality().value())
            .number("q_typical", Spreads::typical)
            .number("q_spread", Spreads::spread)
            .word("q_cause", one -> one.largest(Spreads.Effect::variance))
            .number("wavelength_shift", one -> one.sum(Spreads.Effect::shift));
    List<Spreads> disordered = modes.stream().filter(one -> one.disorder().isPresent()).toList();
    if (disordered.isEmpty()) {
      return List.of(spreads.named("spreads"), causes(modes));
    }
    spreads
        .number("q_mean", one -> mean(qualities.apply(one), q -> q))
        .number(
            "q_deviation",
            one ->
                Math.sqrt(
                    mean(qualities.apply(one), q -> q * q)
                        - Math.pow(mean(qualities.apply(one), q -> q), 2)))
        .number("disorder_error", Spreads::error);
    return List.of(
        spreads.named("spreads"),
        causes(modes),
        sites(disordered),
        rows(disordered, any -> IntStream.range(1, 100).boxed().toList())
            .number("percent", Row::item)
            .number(
                "q",
                row -> qualities.apply(row.mode)[qualities.apply(row.mode).length * row.item / 100])
            .named(PERCENTILES));
  }

  private static <T> Table.Builder<Row<T>> rows(
      List<Spreads> modes, Function<Spreads, List<T>> items) {
    return Table.of(
            modes.stream()
                .flatMap(mode -> items.apply(mode).stream().map(item -> new Row<>(mode, item)))
                .toList())
        .number("mode", row -> row.mode.place() + 1);
  }

  private static double mean(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).average().orElseThrow();
  }

  private static Table causes(List<Spreads> modes) {
    return rows(modes, Spreads::effects)
        .word("parameter", row -> row.item.cause())
        .number("wavelength_spread", row -> Math.sqrt(row.item.wavelength()))
        .number(
            "wavelength_share",
            row -> row.item.wavelength() / row.mode.sum(Spreads.Effect::wavelength))
        .number("q_share", row -> row.item.variance() / row.mode.sum(Spreads.Effect::variance))
        .named(CAUSES);
  }

  private static Table sites(List<Spreads> modes) {
    record Site(Point middle, double variance, double share) {}
    return rows(
            modes,
            mode -> {
              Disorder disorder = mode.disorder().orElseThrow();
              double loss = disorder.loss();
              return Indices.list(
                  disorder.sites().count(),
                  i ->
                      new Site(
                          disorder.sites().middleOf(i),
                          disorder
                              .part(i)
                              .variance(
                                  change -> Spreads.inWavelength(mode.mode().omega(), change)),
                          disorder.part(i).loss() / loss));
            })
        .number("x", row -> row.item.middle.x())
        .number("y", row -> row.item.middle.y())
        .number("wavelength_spread", row -> Math.sqrt(row.item.variance))
        .number("loss_share", row -> row.item.share)
        .named(SITES);
  }
}
