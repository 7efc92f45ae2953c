package org.siegert.project.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.siegert.core.extensions.Extension;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.spi.Parameter;
import org.siegert.files.Node;

/** Checks on the form of a node: what kind it is, and which keys it has. */
final class Fields {
  private Fields() {}

  /** A key with nothing after it counts as an empty mapping. */
  static Node.Mapping mapping(Node node, String what, String example) {
    if (isBlank(node)) {
      return new Node.Mapping(List.of(), node.place());
    }
    if (node instanceof Node.Mapping mapping) {
      return mapping;
    }
    throw new InputException(
        node.place(),
        what + " must be a set of keys and values",
        "Write it like " + example + ", with a space after each colon.");
  }

  /** A key with nothing after it counts as an empty list. */
  static List<Node> list(Node node, String what, String example) {
    if (isBlank(node)) {
      return List.of();
    }
    if (node instanceof Node.Sequence sequence) {
      return sequence.items();
    }
    throw new InputException(
        node.place(), what + " must be a list", "Write it like " + example + ".");
  }

  static List<Node> pair(Node node, String what, String example) {
    if (node instanceof Node.Sequence sequence && sequence.items().size() == 2) {
      return sequence.items();
    }
    throw new InputException(
        node.place(),
        what + " must be a list of two numbers",
        node instanceof Node.Sequence list
                && list.items().stream().anyMatch(Fields::isAnOpenFormula)
            ? "Put each formula that has a comma in quotes."
            : "Write it like " + example + ".");
  }

  /** A single value stands for a list of one. */
  static List<Node> items(Node node) {
    return node instanceof Node.Sequence list ? list.items() : List.of(node);
  }

  static List<Node> oneOrMore(Node node, String what, String example) {
    return node instanceof Node.Scalar ? List.of(node) : list(node, what, example);
  }

  static List<Node> oneOrTwo(Node node, String what, String example) {
    return node instanceof Node.Scalar ? List.of(node) : pair(node, what, example);
  }

  static Node.Scalar scalar(Node node, String what) {
    if (node instanceof Node.Scalar scalar) {
      return scalar;
    }
    throw new InputException(
        node.place(), what + " must be a single value", "Remove the brackets round it.");
  }

  /** One of a fixed set of words, whatever its letter case; it returns the set's own spelling. */
  static String choice(Node node, String what, Collection<String> allowed) {
    String word = scalar(node, what).text();
    return allowed.contains(word)
        ? word
        : allowed.stream()
            .filter(word::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(() -> InputException.unknown(node.place(), what, word, allowed));
  }

  static Node required(Node.Mapping mapping, String key, String owner, String meaning) {
    return mapping
        .find(key)
        .orElseThrow(
            () ->
                new InputException(
                    mapping.place().at(mapping.place().path().child(key)),
                    owner + " has no '" + key + "'",
                    "Add it: " + meaning + "."));
  }

  /** Takes the keys in one group or in several. */
  @SafeVarargs
  static void allowOnly(Node.Mapping mapping, Collection<String>... groups) {
    List<String> allowed = new ArrayList<>();
    for (Collection<String> group : groups) {
      allowed.addAll(group);
    }
    for (Node.Entry entry : mapping.entries()) {
      if (!allowed.contains(entry.key())) {
        throw unknown(
            entry.place(),
            entry.key(),
            allowed,
            mapping.entries().stream().map(Node.Entry::value).anyMatch(Fields::isAnOpenFormula));
      }
    }
  }

  /** Between brackets a comma ends a value, and so cuts a formula in two. */
  private static boolean isAnOpenFormula(Node node) {
    return node instanceof Node.Scalar scalar
        && scalar.text().replace(")", "").length() > scalar.text().replace("(", "").length();
  }

  private static InputException unknown(
      Place place, String key, List<String> allowed, boolean cutFormula) {
    String cure;
    if (cutFormula) {
      cure = "If that is the end of a formula with a comma, put the whole formula in quotes.";
    } else if (key.matches("\\d.*")) {
      cure = "If that is the end of a number, write it with a decimal point and not a comma.";
    } else if (key.matches("\\w+[:=].*")) {
      cure = "Write it as 'key: value', with a space after the colon.";
    } else {
      return InputException.unknown(place, "key", key, allowed);
    }
    return new InputException(place, "unknown key '" + key + "'", cure);
  }

  static List<String> namesOf(List<Parameter<?>> declared) {
    return declared.stream().map(Parameter::name).toList();
  }

  private static boolean isBlank(Node node) {
    return node instanceof Node.Scalar scalar && List.of("", "null", "~").contains(scalar.text());
  }

  /**
   * One of the installed extensions. Unless it is misspelt, one that is not there is a missing
   * plug-in's.
   */
  static <T> Extension<T> installed(Node node, String what, Map<String, Extension<T>> all) {
    String word = scalar(node, what).text();
    for (Map.Entry<String, Extension<T>> one : all.entrySet()) {
      if (word.equalsIgnoreCase(one.getKey())) {
        return one.getValue();
      }
    }
    throw new InputException(
        node.place(),
        "unknown " + what + " '" + word + "'",
        InputException.suggestion(word, all.keySet())
            + " If it comes from a plug-in, that is not installed: put its jar into the folder dropins, or one that SIEGERT_PLUGINS names.");
  }
}
