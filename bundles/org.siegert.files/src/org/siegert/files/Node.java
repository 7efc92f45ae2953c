package org.siegert.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;
import org.siegert.core.support.Indices;

/** A part of a YAML document, which knows where it stands. */
public sealed interface Node {
  Place place();

  /** The keys or indices of its parts. */
  default List<String> steps() {
    if (this instanceof Sequence sequence) {
      return Indices.list(sequence.items().size(), String::valueOf);
    }
    return this instanceof Mapping mapping ? mapping.keys() : List.of();
  }

  /** Every word and number in it. */
  default Stream<Scalar> scalars() {
    return this instanceof Scalar scalar
        ? Stream.of(scalar)
        : steps().stream().flatMap(step -> at(KeyPath.of(step)).orElseThrow().scalars());
  }

  /** The part at the end of a path that starts here. */
  default Optional<Node> at(KeyPath path) {
    Optional<Node> node = Optional.of(this);
    for (String step : path.steps()) {
      node = node.flatMap(parent -> parent.part(step));
    }
    return node;
  }

  private Optional<Node> part(String step) {
    if (this instanceof Sequence sequence) {
      boolean index =
          !step.isEmpty()
              && step.length() < 9
              && step.chars().allMatch(digit -> digit >= '0' && digit <= '9');
      return index && Integer.parseInt(step) < sequence.items().size()
          ? Optional.of(sequence.items().get(Integer.parseInt(step)))
          : Optional.empty();
    }
    return this instanceof Mapping mapping ? mapping.find(step) : Optional.empty();
  }

  /** A word, a number or an expression; empty where a key has no value. */
  record Scalar(String text, Place place) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** A key, where it stands, and its value. */
  record Entry(String key, Place place, Node value) {}

  /** Keys and their values, in the order of the file. */
  record Mapping(List<Entry> entries, Place place) implements Node {
    public Optional<Entry> entry(String key) {
      for (Entry entry : entries) {
        if (entry.key().equals(key)) {
          return Optional.of(entry);
        }
      }
      return Optional.empty();
    }

    public Optional<Node> find(String key) {
      return entry(key).map(Entry::value);
    }

    public List<String> keys() {
      return entries.stream().map(Entry::key).toList();
    }

    /** The line of a key, or of this mapping if it has no such key. */
    public Place placeOf(String key) {
      return entry(key).map(Entry::place).orElse(place);
    }

    /** The line of the key at the end of a path, or of the last one on the way to it. */
    public Place placeOf(KeyPath path) {
      return path.depth() > 1
              && find(path.steps().get(0)).orElse(this) instanceof Mapping inner
              && inner != this
          ? inner.placeOf(new KeyPath(path.steps().subList(1, path.depth())))
          : placeOf(path.steps().get(0));
    }

    /** This mapping with an entry replaced where it stands, or added at the end. */
    public Mapping with(Entry changed) {
      List<Entry> all = new ArrayList<>(entries);
      int index = keys().indexOf(changed.key());
      if (index < 0) {
        all.add(changed);
      } else {
        all.set(index, changed);
      }
      return new Mapping(all, place);
    }

    public Mapping without(String key) {
      return without(List.of(key));
    }

    public Mapping without(Collection<String> keys) {
      return new Mapping(
          entries.stream().filter(entry -> !keys.contains(entry.key())).toList(), place);
    }
  }
}
