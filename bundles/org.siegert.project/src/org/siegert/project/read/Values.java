package org.siegert.project.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.model.Point;
import org.siegert.core.spi.Parameter;
import org.siegert.core.support.Indices;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.RangeText;
import org.siegert.files.Expression;
import org.siegert.files.Node;
import org.siegert.files.Typography;
import org.siegert.numerics.Complex;
import org.siegert.plots.FrequencyUnit;
import org.siegert.project.ResolvedInput;

/** Evaluates the numbers of a project, in the scope of its parameters. */
final class Values {
  private static final int LONGEST_CHAIN = 32;

  /**
   * Far beyond any length or frequency in any unit, and far within what squares without overflow.
   */
  private static final double LARGEST = 1e30;

  private static final String DIGITS = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

  /** Any real part, and an imaginary one such as +0.02i, -0.02j or +i*0.02. */
  private static final Pattern COMPLEX =
      Pattern.compile(
          "(?:(.*[^eE*/^(+-]|.*[\\p{L}_][eE])(?=[-+]))?([-+]?)(?:("
              + DIGITS
              + ")\\*?([ijIJ])|([ijIJ])\\*?("
              + DIGITS
              + "))");

  /** The built-in keys whose values are lengths. */
  private static final List<String> LENGTHS =
      List.of("period", "lattice", "square", "hexagonal", "thickness", "wavelength");

  /** Those whose values are in radians per length. */
  private static final List<String> FREQUENCIES = List.of("omega", "max_decay", "k", "ky");

  private final Node.Mapping parameters;
  private final ResolvedInput resolved;
  private final Optional<String> unit;
  private final Map<String, Double> evaluated = new HashMap<>();
  private final List<String> evaluating = new ArrayList<>();

  /** Those of the site whose shape is being read, and how often one has been asked for. */
  private Map<String, Double> indices = Map.of();

  private int indexUses;

  /** For frequencies in a/λ, once the structure has been read. */
  private double period = Double.NaN;

  /** Evaluates every parameter at once, so that a fault in an unused one is reported too. */
  Values(Node.Mapping parameters, ResolvedInput resolved, Optional<String> unit) {
    this.unit = unit;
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

  /** The value of each parameter, in the order of the file. */
  Map<String, Double> all() {
    Map<String, Double> inOrder = new LinkedHashMap<>();
    names().forEach(name -> inOrder.put(name, parameter(name, parameters.place())));
    return Collections.unmodifiableMap(inOrder);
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
    double value = length(definition, name, Parameter.Range.ANY);
    evaluating.remove(name);
    evaluated.put(name, value);
    return value;
  }

  /** Reads something in which formulas may use the indices of a site. */
  <T> T at(List<String> names, List<Double> site, Supplier<T> reader) {
    indices =
        IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, site::get));
    try {
      return reader.get();
    } finally {
      indices = Map.of();
    }
  }

  private double named(String name, Place usedAt) {
    Double index = indices.get(name);
    if (index == null) {
      return parameter(name, usedAt);
    }
    if (parameters.find(name).isPresent()) {
      throw new InputException(
          usedAt,
          "'" + name + "' is both a parameter and the index of a site",
          "Rename the parameter.");
    }
    indexUses++;
    return index;
  }

  void setPeriod(double length) {
    period = length;
  }

  /** The ω of one of a unit. */
  private double omegaOf(FrequencyUnit given, Place place) {
    double omega = given.omega(unit, period);
    if (Double.isNaN(omega)) {
      throw new InputException(
          place,
          "a frequency in " + given.symbol() + " needs a length unit, and one in a/λ a structure",
          "Add 'length_unit', such as um, or give radians per length.");
    }
    return omega;
  }

  Optional<String> unit() {
    return unit;
  }

  /** A number under a built-in key, or a value of a parameter. */
  double number(Node node, String key, Parameter.Range range) {
    return number(node, key, range, isLength(key));
  }

  boolean isLength(String key) {
    return LENGTHS.contains(key)
        || parameters.find(key).isPresent()
            && !List.of("omega", "k", "ky", "angle", "azimuth", "eps", "n", "mu").contains(key);
  }

  /** A number that may have a unit. */
  double length(Node node, String key, Parameter.Range range) {
    return number(node, key, range, true);
  }

  /** From a pair of lengths. */
  Point point(List<Node> pair, String key, Parameter.Range range) {
    return new Point(length(pair.get(0), key, range), length(pair.get(1), key, range));
  }

  private double converted(double value, String from, String key, boolean isLength, Place place) {
    if (!isLength) {
      throw new InputException(
          place, "'" + key + "' is not a length, and takes no unit", "Remove '" + from + "'.");
    }
    if (parameters.find(from).isPresent()) {
      throw new InputException(
          place,
          "'" + from + "' is both a unit and a parameter",
          "Write * before the parameter, or rename it.");
    }
    if (unit.isEmpty()) {
      throw new InputException(
          place,
          "'" + key + "' is in " + from + ", and the project has no length unit",
          "Add 'length_unit', such as um.");
    }
    return LengthUnits.convert(value, from, unit.get());
  }

  double number(Node node, String key, Parameter.Range range, boolean isLength) {
    Node.Scalar scalar = Fields.scalar(node, "'" + key + "'");
    int usesBefore = indexUses;
    boolean overAParameter =
        scalar.text().endsWith("/lambda") && parameters.find("lambda").isPresent();
    Optional<FrequencyUnit> given =
        (key.equals("omega") || key.equals("max_decay")) && !overAParameter
            ? FrequencyUnit.endingOf(scalar.text())
            : Optional.empty();
    double value =
        Expression.evaluate(
                given
                    .map(own -> new Node.Scalar(own.amountIn(scalar.text()), node.place()))
                    .orElse(scalar),
                name -> named(name, node.place()),
                (number, from) -> converted(number, from, key, isLength, node.place()))
            * given.map(own -> omegaOf(own, node.place())).orElse(1.0);
    resolved.notePower(node, isLength ? 1 : given.isEmpty() && FREQUENCIES.contains(key) ? -1 : 0);
    String shown = RangeText.of(value);
    String stated =
        "'"
            + key
            + "' is "
            + (scalar.text().equals(shown) ? shown : scalar.text() + " = " + shown)
            + (indexUses == usesBefore ? "" : " at " + new TreeMap<>(indices));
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
    if (indexUses == usesBefore) {
      resolved.noteLiteral(node, shown);
    } else {
      resolved.noteFormula(node, shown);
    }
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
  List<Double> series(Node node, String key, Parameter.Range range, int most, boolean isLength) {
    if (node instanceof Node.Mapping span) {
      Fields.allowOnly(span, List.of("from", "to", "points"));
      String owner = "'" + key + "'";
      double from =
          number(Fields.required(span, "from", owner, "the first value"), key, range, isLength);
      double to =
          number(Fields.required(span, "to", owner, "the last value"), key, range, isLength);
      Node count = Fields.required(span, "points", owner, "how many values there are");
      int points = integer(count, "points", Parameter.Range.between(2, most));
      return Indices.list(
          points, i -> i == points - 1 ? to : from + (to - from) * i / (points - 1));
    }
    List<Node> items = Fields.items(node);
    if (items.isEmpty() || items.size() > most) {
      throw new InputException(
          node.place(),
          "'" + key + "' has " + items.size() + " values",
          "Give from 1 to " + most + ".");
    }
    return items.stream().map(item -> number(item, key, range, isLength)).toList();
  }

  Complex complex(Node node, String key) {
    // A project is read hundreds of times for its slopes, and most numbers are real.
    if (node instanceof Node.Scalar scalar
        && scalar.text().chars().allMatch(letter -> letter < 128 && "ijIJ".indexOf(letter) < 0)) {
      return Complex.of(number(node, key, Parameter.Range.ANY));
    }
    if (node instanceof Node.Scalar scalar) {
      String text = Typography.plain(scalar.text()).strip();
      Matcher written =
          COMPLEX.matcher(
              text.replaceAll("\\s*([-+*])\\s*", "$1")
                  .replaceFirst("\\s+(?=[ijIJ]\\)?$)", "")
                  .replaceFirst("^\\(([^()]*)\\)$", "$1"));
      if (text.length() < 500
          && written.matches()
          && parameters
              .find(Objects.requireNonNullElse(written.group(4), written.group(5)))
              .isEmpty()
          && !names().contains(written.group(5) + written.group(6))) {
        refuseAnIndexIn(text, Objects.requireNonNullElse(written.group(4), written.group(5)), node);
        ToDoubleFunction<String> part =
            digits ->
                number(new Node.Scalar(digits, node.place()), key, Parameter.Range.ANY, false);
        String re = Objects.requireNonNullElse(written.group(1), "0");
        String im =
            written.group(2) + Objects.requireNonNullElse(written.group(3), written.group(6));
        Complex value = new Complex(part.applyAsDouble(re), part.applyAsDouble(im));
        resolved.noteLiteral(
            node, "[" + RangeText.of(value.re()) + ", " + RangeText.of(value.im()) + "]");
        return value;
      }
      return Complex.of(number(node, key, Parameter.Range.ANY));
    }
    List<Node> parts = Fields.pair(node, "a complex '" + key + "'", "[2.4, 0.02]");
    return new Complex(
        number(parts.get(0), key, Parameter.Range.ANY),
        number(parts.get(1), key, Parameter.Range.ANY));
  }

  /** Read as a complex number, the grading 3+0.01*i would silently absorb. */
  private void refuseAnIndexIn(String text, String unit, Node node) {
    Predicate<String> stands =
        name ->
            Pattern.compile("(?<![\\p{L}\\d_.])" + name + "(?![\\p{L}\\d_])").matcher(text).find();
    if (indices.keySet().stream().anyMatch(stands)) {
      throw new InputException(
          node.place(),
          "in '"
              + text
              + "' the "
              + unit
              + " may be the imaginary unit, beside the index of a site",
          "Write it as [re, im].");
    }
  }

  boolean flag(Node node, String key) {
    String given =
        Fields.scalar(node, "'" + key + "'")
            .text()
            .replaceFirst("(?i)^(yes|on)$", "true")
            .replaceFirst("(?i)^(no|off)$", "false");
    String word =
        Fields.choice(
            new Node.Scalar(given, node.place()),
            "value of '" + key + "',",
            List.of("true", "false"));
    resolved.noteLiteral(node, word);
    return Boolean.parseBoolean(word);
  }
}
