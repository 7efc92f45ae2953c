package org.siegert.task.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.files.Expression;
import org.siegert.files.Node;
import org.siegert.task.modes.tuning.Bounds;

/**
 * An expression in quantities and parameters.
 *
 * @param key the run's key that has it
 */
record Formula(String text, String key) {
  /** The share of a value by which it is changed for the expression's slope. */
  private static final double STEP = 1e-6;

  List<Quantity> quantities() {
    return Quantity.PATTERN.matcher(text).results().map(Quantity::of).distinct().toList();
  }

  boolean isConstant() {
    return quantities().isEmpty() && !Expression.NAME.matcher(text).find();
  }

  double value(ToDoubleFunction<Quantity> quantities, Map<String, Double> parameters) {
    // Each quantity goes in as its number, so that the arithmetic is that of any other key.
    String plain =
        Quantity.PATTERN
            .matcher(text)
            .replaceAll(match -> "(" + quantities.applyAsDouble(Quantity.of(match)) + ")");
    try {
      return Expression.evaluate(
          new Node.Scalar(plain, new Place("", 0)),
          name ->
              Optional.ofNullable(parameters.get(name))
                  .orElseThrow(
                      () ->
                          new RefusalException(
                              key,
                              "'" + text + "' names '" + name + "', which is no parameter",
                              "Write a quantity after its run's name, as in cavity.q, bands.wavelength[2] or mirror.R.min.")),
          (number, unit) -> number);
    } catch (InputException wrong) {
      throw new RefusalException(key, "'" + text + "' cannot be evaluated", wrong.advice());
    }
  }

  /**
   * Takes the design, and the values of those of its parameters that are varied. Others may depend
   * on them.
   */
  Quantity.Sloped sloped(
      Map<Quantity, Quantity.Sloped> known, Run design, Bounds bounds, List<Double> varied) {
    Map<String, Double> parameters = design.parameters();
    ToDoubleFunction<Quantity> values = one -> Objects.requireNonNull(known.get(one)).value();
    double[] slopes = new double[bounds.size()];
    for (Quantity one : quantities()) {
      double slope = slopeIn(one, values, parameters);
      double[] own = Objects.requireNonNull(known.get(one)).slopes();
      Arrays.setAll(slopes, p -> slopes[p] + slope * own[p]);
    }
    Set<String> named =
        Expression.NAME
            .matcher(Quantity.PATTERN.matcher(text).replaceAll(" "))
            .results()
            .map(MatchResult::group)
            .filter(parameters::containsKey)
            .collect(Collectors.toSet());
    boolean derived = !bounds.names().containsAll(named);
    for (int p = 0; p < slopes.length; p++) {
      String name = bounds.names().get(p);
      if (derived || named.contains(name)) {
        double step = STEP * bounds.list().get(p).width();
        Parameter.Range range =
            Parameter.Range.between(bounds.list().get(p).low(), bounds.list().get(p).high());
        double own = varied.get(p);
        double[] ends =
            DoubleStream.of(own - step, own + step)
                .map(end -> range.contains(end) ? end : own)
                .toArray();
        double[] results =
            Arrays.stream(ends)
                .map(
                    end -> {
                      Map<String, Double> moved =
                          new HashMap<>(
                              derived ? design.at(Map.of(name, end)).parameters() : parameters);
                      moved.put(name, end);
                      return value(values, moved);
                    })
                .toArray();
        slopes[p] += (results[1] - results[0]) / (ends[1] - ends[0]);
      }
    }
    return new Quantity.Sloped(value(values, parameters), slopes);
  }

  Quantity.Measured measured(
      Map<Quantity, Quantity.Measured> known, Map<String, Double> parameters) {
    ToDoubleFunction<Quantity> values = one -> Objects.requireNonNull(known.get(one)).value();
    return new Quantity.Measured(
        value(values, parameters),
        quantities().stream()
            .mapToDouble(
                one ->
                    Math.abs(slopeIn(one, values, parameters))
                        * Objects.requireNonNull(known.get(one)).error())
            .sum());
  }

  private double slopeIn(
      Quantity quantity, ToDoubleFunction<Quantity> values, Map<String, Double> parameters) {
    double step =
        STEP * (values.applyAsDouble(quantity) == 0 ? 1 : Math.abs(values.applyAsDouble(quantity)));
    DoubleUnaryOperator moved =
        change ->
            value(
                one -> values.applyAsDouble(one) + (one.equals(quantity) ? change : 0), parameters);
    return (moved.applyAsDouble(step) - moved.applyAsDouble(-step)) / (2 * step);
  }
}
