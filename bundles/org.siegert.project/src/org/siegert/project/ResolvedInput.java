package org.siegert.project;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Warning;
import org.siegert.files.Checksum;
import org.siegert.files.Node;
import org.siegert.numerics.support.Memo;
import org.siegert.project.text.YamlWriter;

/**
 * A project's content after --set, with the value that each expression had, and the files it named.
 */
public final class ResolvedInput {
  private final Node.Mapping root;
  private final Map<Node, String> literals = new IdentityHashMap<>();
  private final Map<String, String> fileTexts = new LinkedHashMap<>();

  private final Map<Node, List<String>> formulas = new IdentityHashMap<>();
  private final Map<Node, Integer> powers = new IdentityHashMap<>();
  private final List<WrittenShape> shapes = new ArrayList<>();
  private Memo<List<Object>, Object> parsed = new Memo<>(16);
  private final Set<Warning> warnings = new LinkedHashSet<>();

  public ResolvedInput(Node.Mapping root) {
    this.root = root;
  }

  public Node.Mapping root() {
    return root;
  }

  /**
   * For a changed project. It has the files as they were first read, whatever has become of them.
   */
  public ResolvedInput withRoot(Node.Mapping changed) {
    ResolvedInput other = new ResolvedInput(changed);
    other.fileTexts.putAll(fileTexts);
    other.parsed = parsed;
    return other;
  }

  /** Such a run depends on how the expressions are written, and not on their values alone. */
  private boolean variesParameters(String run) {
    return Stream.of("sensitivities", "sweep", "vary", "spread")
        .anyMatch(key -> root.at(KeyPath.of("runs", run, key)).isPresent());
  }

  /** Notes that a scalar stood for a number, or for true or false. */
  public void noteLiteral(Node scalar, String json) {
    literals.put(scalar, json);
  }

  /** Notes one of the values of a formula in an index, which is written back as it stands. */
  public void noteFormula(Node scalar, String value) {
    formulas.computeIfAbsent(scalar, any -> new ArrayList<>()).add(value);
  }

  /** Notes the power of length that a number has: 1 for a length, and −1 for a frequency. */
  public void notePower(Node scalar, int power) {
    powers.put(scalar, power);
  }

  /** Nothing, for what is not a number. */
  public Optional<Integer> powerOf(Node scalar) {
    return Optional.ofNullable(powers.get(scalar));
  }

  public void noteShape(WrittenShape shape) {
    shapes.add(shape);
  }

  public List<WrittenShape> shapes() {
    return List.copyOf(shapes);
  }

  public void noteFile(String name, String text) {
    fileTexts.put(name, text);
  }

  public void noteWarning(Warning warning) {
    warnings.add(warning);
  }

  /** What was odd in the files and the values that have been read. */
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** The text of each file that the project named. */
  public Map<String, String> files() {
    return Collections.unmodifiableMap(fileTexts);
  }

  /** A run, and those that its goal and its constraints name, in the order of the file. */
  public Node.Mapping runsFor(String run) {
    Node.Mapping runs = (Node.Mapping) root.find("runs").orElseThrow();
    String formulas =
        Stream.of("goal", "constraints")
            .flatMap(key -> runs.at(KeyPath.of(run, key)).stream())
            .flatMap(Node::scalars)
            .map(Node.Scalar::text)
            .collect(Collectors.joining(" "));
    return new Node.Mapping(
        runs.entries().stream()
            .filter(
                entry ->
                    entry.key().equals(run)
                        || Pattern.compile(
                                "(?<![\\p{L}\\d_.])" + Pattern.quote(entry.key()) + "\\.\\p{L}")
                            .matcher(formulas)
                            .find())
            .toList(),
        runs.place());
  }

  /**
   * What a parser has made of a file. The project is read again for each change of a parameter, and
   * its files are parsed once.
   */
  public <T> T parsed(Class<T> type, List<Object> key, Supplier<T> parser) {
    return type.cast(parsed.get(List.of(type, key), parser::get));
  }

  /**
   * Writes a project that has only the given run, and those that it needs. JSON is YAML, so it can
   * be run as it is.
   */
  public void writeTo(JsonGenerator json, String run) throws IOException {
    Node.Entry runs = root.entry("runs").orElseThrow();
    Node.Mapping alone = root.with(new Node.Entry(runs.key(), runs.place(), runsFor(run)));
    (variesParameters(run) ? new ResolvedInput(alone) : this).write(json, alone);
  }

  /**
   * A checksum of all that a run's result depends on. Comments, key order, other runs and the way a
   * number is written do not change it.
   */
  public String fingerprint(String run) {
    Stream<String> parts =
        Stream.of(
                KeyPath.of("length_unit"),
                KeyPath.of("materials"),
                KeyPath.of("structure"),
                KeyPath.of("runs", run))
            .map(path -> root.at(path).map(this::canonical).orElse(""));

    if (variesParameters(run)) {
      parts =
          Stream.concat(
              parts,
              Stream.of(
                  YamlWriter.inline(root.without("runs")),
                  runsFor(run).entries().stream()
                      .map(entry -> YamlWriter.inline(entry.value()))
                      .collect(Collectors.joining("\n"))));
    }
    return Checksum.of(
        Stream.concat(parts, fileTexts.values().stream().sorted())
            .collect(Collectors.joining("\n")));
  }

  /** The value of a number at a path, once it has been read. */
  public Optional<String> valueAt(KeyPath path) {
    return root.at(path).map(literals::get);
  }

  private String canonical(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return formulas.containsKey(node)
          ? formulas.get(node).toString()
          : literals.getOrDefault(node, scalar.text());
    }
    return node.steps().stream()
        .sorted()
        .map(step -> step + ":" + canonical(node.at(KeyPath.of(step)).orElseThrow()))
        .collect(Collectors.joining(",", "{", "}"));
  }

  private void write(JsonGenerator json, Node node) throws IOException {
    if (node instanceof Node.Mapping mapping) {
      json.writeStartObject();
      for (Node.Entry entry : mapping.entries()) {
        json.writeFieldName(entry.key());
        write(json, entry.value());
      }
      json.writeEndObject();
    } else if (node instanceof Node.Sequence sequence) {
      json.writeStartArray();
      for (Node item : sequence.items()) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (literals.containsKey(node)) {
      json.writeRawValue(literals.get(node));
    } else {
      json.writeString(((Node.Scalar) node).text());
    }
  }
}
