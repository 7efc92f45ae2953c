package org.siegert.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.input.KeyPath;
import org.siegert.files.Csv;
import org.siegert.files.Node;
import org.siegert.numerics.Complex;

/** A value of run.json. One that is missing or of the wrong kind is an IllegalArgumentException. */
public record JsonValue(Node node) {
  public Optional<JsonValue> find(String key) {
    return node.at(KeyPath.of(key))
        .filter(value -> !(value instanceof Node.Scalar scalar && scalar.text().equals("null")))
        .map(JsonValue::new);
  }

  public JsonValue get(String key) {
    return find(key).orElseThrow(() -> new IllegalArgumentException("there is no '" + key + "'"));
  }

  public String text() {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text();
    }
    throw new IllegalArgumentException("'" + node.place().path() + "' is not a single value");
  }

  public double number() {
    return Csv.parse(text());
  }

  public int integer() {
    return Integer.parseInt(text());
  }

  public boolean flag() {
    return Boolean.parseBoolean(text());
  }

  /** From [re, im]. */
  public Complex complex() {
    return new Complex(get("0").number(), get("1").number());
  }

  public List<JsonValue> items() {
    return node.steps().stream().map(this::get).toList();
  }

  /** Those of a list that may be missing. */
  public Stream<JsonValue> itemsOf(String key) {
    return find(key).stream().flatMap(list -> list.items().stream());
  }

  public List<String> texts() {
    return items().stream().map(JsonValue::text).toList();
  }
}
