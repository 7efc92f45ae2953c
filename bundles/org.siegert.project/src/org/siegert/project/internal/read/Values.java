package org.siegert.project.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.siegert.core.spi.Parameter;
import org.siegert.numerics.Complex;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Place;
import org.siegert.project.internal.RangeText;
import org.siegert.project.internal.ResolvedInput;
import org.siegert.project.internal.text.Expression;
import org.siegert.project.internal.text.Node;

/** Evaluates the numbers of a project, in the scope of its parameters. */
final class Values {
  private static final int LONGEST_CHAIN = 32;

  /**
   * Far beyond any length or frequency in any unit, and far within what squares without overflow.
   */
  private static final double LARGEST = 1e30;

  private final Node.Mapping parameters;
  private final ResolvedInput resolved;
  private final Map<String, Double> evaluated = new HashMap<>();
  private final List<String> evaluating = new ArrayList<>();

  /** Evaluates every parameter at once, so that a fault in an unused one is reported too. */
  Values(Node.Mapping parameters, ResolvedInput resolved) {
    this.parameters = parameters;
    this.resolved = resolved;
    for (Node.Entry entry : parameters.entries()) {
      if (!Expression.NAME.matcher(entry.key()).matches() || Expression.isReserved(entry.key())) {
        throw new InputException(
            entry.place(),
            "'" + entry.key() + "' cannot name a parameter",
            "Use letters, digits and _, beginning with a letter, and not pi or a function's name.");
      }
      parameter(entry.key(), entry.place());
    }
  }

  List<String> names() {
    return parameters.keys();
  }

  double parameter(String name, Place usedAt) {
    Double known = evaluated.get(name);
    if (known != null) {
      return known;
    }
    Node definition =
        parameters
            .find(name)
            .orElseThrow(
                () -> InputException.unknown(usedAt, "parameter", name, parameters.keys()));
    if (evaluating.contains(name) || evaluating.size() > LONGEST_CHAIN) {
      throw new InputException(
          usedAt,
          "the parameters "
              + String.join(", ", evaluating)
              + " depend on each other in a circle, or in too long a chain",
          "Give one of them a number.");
    }
    evaluating.add(name);
    double value = number(definition, name, Parameter.Range.ANY);
    evaluating.remove(name);
    evaluated.put(name, value);
    return value;
  }

  double number(Node node, String key, Parameter.Range range) {
    Node.Scalar scalar = Fields.scalar(node, "'" + key + "'");
    double value = Expression.evaluate(scalar, name -> parameter(name, node.place()));
    String shown = RangeText.of(value);
    String stated =
        "'" + key + "' is " + (scalar.text().equals(shown) ? shown : scalar.text() + " = " + shown);
    if (!range.contains(value)) {
      throw new InputException(node.place(), stated, "Make it " + RangeText.of(range) + ".");
    }
    if (Math.abs(value) > LARGEST
        || range.equals(Parameter.Range.POSITIVE) && value < 1 / LARGEST) {
      throw new InputException(
          node.place(),
          stated + ", which is beyond the limits of 1e-30 and 1e30",
          "Check its exponent.");
    }
    resolved.noteLiteral(node, shown);
    return value;
  }

  int integer(Node node, String key, Parameter.Range range) {
    double value = number(node, key, range);
    if (value != (int) value) {
      throw new InputException(
          node.place(), "'" + key + "' is " + value, "Make it a whole number.");
    }
    return (int) value;
  }

  /** One number, a list of them, or {from, to, points}. */
  List<Double> series(Node node, String key, Parameter.Range range, int most) {
    if (node instanceof Node.Mapping span) {
      Fields.allowOnly(span, List.of("from", "to", "points"));
      double from =
          number(Fields.required(span, "from", "'" + key + "'", "the first value"), "from", range);
      double to =
          number(Fields.required(span, "to", "'" + key + "'", "the last value"), "to", range);
      int points =
          integer(
              Fields.required(span, "points", "'" + key + "'", "how many values there are"),
              "points",
              Parameter.Range.between(2, most));
      return IntStream.range(0, points)
          .mapToObj(i -> i == points - 1 ? to : from + (to - from) * i / (points - 1))
          .toList();
    }
    List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
    if (items.isEmpty() || items.size() > most) {
      throw new InputException(
          node.place(),
          "'" + key + "' has " + items.size() + " values",
          "Give from 1 to " + most + ".");
    }
    return items.stream().map(item -> number(item, key, range)).toList();
  }

  Complex complex(Node node, String key) {
    if (node instanceof Node.Scalar) {
      return Complex.of(number(node, key, Parameter.Range.ANY));
    }
    List<Node> parts = Fields.pair(node, "a complex '" + key + "'", "[2.4, 0.02]");
    return new Complex(
        number(parts.get(0), key, Parameter.Range.ANY),
        number(parts.get(1), key, Parameter.Range.ANY));
  }

  boolean flag(Node node, String key) {
    String word = Fields.choice(node, "value of '" + key + "',", List.of("true", "false"));
    resolved.noteLiteral(node, word);
    return Boolean.parseBoolean(word);
  }
}
