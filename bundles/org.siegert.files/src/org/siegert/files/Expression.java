package org.siegert.files;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.Words;

/** Evaluates arithmetic: + − * / ^, brackets, pi, functions, and named values. */
public final class Expression {
  /** The form of a parameter's name. */
  public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern UNIT = Pattern.compile(LengthUnits.PATTERN + "(?![\\p{L}\\d_])");
  private static final Pattern BARE = Pattern.compile("[-+*/^().\\deE\\s]*");
  private static final int LONGEST = 2000;
  private static final int DEEPEST = 64;
  private static final String PI = "pi";

  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      new TreeMap<>(
          Map.<String, DoubleUnaryOperator>ofEntries(
              Map.entry("sqrt", Math::sqrt),
              Map.entry("abs", Math::abs),
              Map.entry("exp", Math::exp),
              Map.entry("log", Math::log),
              Map.entry("log10", Math::log10),
              Map.entry("sin", Math::sin),
              Map.entry("cos", Math::cos),
              Map.entry("tan", Math::tan),
              Map.entry("asin", Math::asin),
              Map.entry("acos", Math::acos),
              Map.entry("atan", Math::atan),
              Map.entry("sinh", Math::sinh),
              Map.entry("cosh", Math::cosh),
              Map.entry("tanh", Math::tanh),
              Map.entry("floor", Math::floor),
              Map.entry("ceil", Math::ceil),
              Map.entry("radians", Math::toRadians)));

  /** These are not reserved, so a parameter may have one of their names. */
  private static final Map<String, DoubleBinaryOperator> OF_TWO =
      Map.of("min", Math::min, "max", Math::max);

  /** It is not reserved either, and takes any number of arguments. */
  private static final String RANDOM = "random";

  private final String text;
  private final Place place;
  private final ToDoubleFunction<String> names;
  private final ToDoubleBiFunction<Double, String> lengths;
  private int position;
  private int depth;

  /** Where the last number that was converted from another unit begins and ends. */
  private int convertedFrom = -1;

  private int convertedTo = -1;

  private Expression(
      Node.Scalar source,
      ToDoubleFunction<String> names,
      ToDoubleBiFunction<Double, String> lengths) {
    this.lengths = lengths;
    this.text = Typography.plain(source.text()).strip();
    this.place = source.place();
    this.names = names;
  }

  /**
   * The finite value of an expression.
   *
   * @param names gives the value of each name in it
   * @param lengths gives that of a number with a unit
   */
  public static double evaluate(
      Node.Scalar source,
      ToDoubleFunction<String> names,
      ToDoubleBiFunction<Double, String> lengths) {
    Expression expression = new Expression(source, names, lengths);
    if (expression.text.length() > LONGEST) {
      throw new InputException(
          source.place(),
          "an expression has more than " + LONGEST + " characters",
          "Split it into parameters.");
    }
    double value = expression.sum();
    if (expression.position < expression.text.length()) {
      throw expression.malformed("an operator");
    }
    return value;
  }

  public static boolean isReserved(String name) {
    return name.equals(PI) || name.equals("π") || FUNCTIONS.containsKey(name);
  }

  private double sum() {
    int start = position;
    double value = product();
    while (true) {
      boolean bare = BARE.matcher(text).region(start, position).matches();
      if (take("+")) {
        value += product();
      } else if (take("-")) {
        value -= product();
      } else {
        return finite(value);
      }
      if (bare && text.substring(Math.max(start, convertedTo), position).isBlank()) {
        throw ambiguous();
      }
    }
  }

  /** A divisor or an exponent. A unit at its end may have been meant for all that went before. */
  private double operand() {
    skipSpace();
    int start = position;
    double value = signed();
    if (convertedFrom == start) {
      throw ambiguous();
    }
    return value;
  }

  private InputException ambiguous() {
    return new InputException(
        place,
        "in '" + text + "' the unit may belong to the last number, or to more",
        "Put it after each length, as in '1.55 um/4', or use brackets, as in '2*pi/(633 nm)'.");
  }

  private double product() {
    double value = signed();
    while (true) {
      if (take("*")) {
        value *= signed();
      } else if (take("/")) {
        value /= operand();
      } else {
        return value;
      }
    }
  }

  /** A power binds more tightly than a sign before it, and groups from the right. */
  private double signed() {
    if (++depth > DEEPEST) {
      throw new InputException(
          place, "an expression nests more than " + DEEPEST + " deep", "Split it into parameters.");
    }
    double value;
    if (take("-")) {
      value = -signed();
    } else if (take("+")) {
      value = signed();
    } else {
      value = atom();
      value = take("^") || take("**") ? finite(Math.pow(value, operand())) : value;
    }
    depth--;
    return value;
  }

  private double atom() {
    if (take("(")) {
      return bracketed();
    }
    int start = position;
    Optional<String> number = take(NUMBER);
    if (number.isPresent()) {
      double value = finite(Double.parseDouble(number.get()));
      Optional<String> unit = take(UNIT);
      double length = unit.isPresent() ? finite(lengths.applyAsDouble(value, unit.get())) : value;
      if (length != value) {
        convertedFrom = start;
        convertedTo = position;
      }
      return length;
    }
    String name = take(NAME).orElseThrow(() -> malformed("a number or a name"));
    if (!take("(")) {
      return name.equals(PI) || name.equals("π") ? Math.PI : names.applyAsDouble(name);
    }
    if (name.equals(RANDOM)) {
      return random();
    }
    DoubleBinaryOperator ofTwo = OF_TWO.get(name);
    if (ofTwo != null) {
      double first = sum();
      if (!take(",")) {
        throw malformed("',' and a second number");
      }
      return ofTwo.applyAsDouble(first, bracketed());
    }
    DoubleUnaryOperator function = FUNCTIONS.get(name);
    if (function == null) {
      throw InputException.unknown(
          place,
          "function",
          name,
          Stream.of(FUNCTIONS.keySet(), OF_TWO.keySet(), Set.of(RANDOM))
              .flatMap(Set::stream)
              .sorted()
              .toList());
    }
    return finite(function.applyAsDouble(bracketed()));
  }

  /**
   * A standard normal number that its arguments alone fix. Stored results rely on it, so its
   * generator is one whose sequence Java specifies.
   */
  private double random() {
    long seed = 0;
    do {
      // Rounded, so that 0.1 + 0.2 and 0.3 are one argument, as 0 and −0 are.
      seed =
          UUID.nameUUIDFromBytes(
                  ByteBuffer.allocate(2 * Long.BYTES)
                      .putLong(seed)
                      .putDouble(Math.rint(finite(sum()) * 1e9) + 0.0)
                      .array())
              .getLeastSignificantBits();
    } while (take(","));
    if (!take(")")) {
      throw malformed("')'");
    }
    return new Random(seed).nextGaussian();
  }

  private double bracketed() {
    double value = sum();
    if (!take(")")) {
      throw malformed("')'");
    }
    return value;
  }

  private boolean take(String symbol) {
    skipSpace();
    boolean there = text.startsWith(symbol, position);
    position += there ? symbol.length() : 0;
    return there;
  }

  private Optional<String> take(Pattern pattern) {
    skipSpace();
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher.group());
  }

  private void skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(
          place,
          "'" + text + "' has no finite real value",
          "Look for a division by zero, or the root of a negative number.");
    }
    return value;
  }

  private InputException malformed(String expected) {
    String where =
        position < text.length() ? "at '" + text.substring(position) + "'" : "at its end";
    return new InputException(
        place,
        text.isEmpty()
            ? "a number is missing"
            : Words.format(
                "'%s' is not a number or an expression: %s is needed %s", text, expected, where),
        "Write it like 0.45, 1e-3 or fill*d/2, with a decimal point. Only a length may have a unit (nm, um, mm or m), and only a medium or an amplitude may be complex, as [re, im] or 2.4+0.02i.");
  }
}
