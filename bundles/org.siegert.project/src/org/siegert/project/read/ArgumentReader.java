package org.siegert.project.read;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.core.model.Table;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.files.Node;
import org.siegert.files.Typography;
import org.siegert.plots.FrequencyUnit;
import org.siegert.project.ResolvedInput;
import org.siegert.project.tables.PointFile;
import org.siegert.project.tables.SpectrumFile;
import org.siegert.project.text.YamlWriter;

/**
 * Reads the keys that an extension has declared.
 *
 * @param catalogue for the names of other extensions
 * @param projectFile beside which the files that they name are
 * @param resolved takes those files
 * @param light reads the keys that only a run can have
 */
record ArgumentReader(
    Values values,
    Catalogue catalogue,
    Path projectFile,
    ResolvedInput resolved,
    Optional<LightReader> light) {
  private static final int MOST_VERTICES = 2000;
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?<![\\w.])[\\d.]+([eE][-+]?\\d+)? *(" + LengthUnits.PATTERN + ")(?![\\w.])");

  /** This reader for a run. */
  ArgumentReader within(LightReader run) {
    return new ArgumentReader(values, catalogue, projectFile, resolved, Optional.of(run));
  }

  /** Reads the declared keys of a mapping that may have only those and the given others. */
  Arguments read(
      Node.Mapping mapping, String owner, List<Parameter<?>> declared, List<String> otherKeys) {
    Fields.allowOnly(
        mapping,
        Stream.concat(otherKeys.stream(), declared.stream().map(Parameter::name)).toList());
    Arguments arguments = Arguments.NONE;
    for (Parameter<?> parameter : declared) {
      if (parameter.isRequired() || mapping.find(parameter.name()).isPresent()) {
        Optional<?> value =
            value(
                parameter,
                Fields.required(mapping, parameter.name(), owner, parameter.help()),
                mapping);
        arguments = value.isPresent() ? arguments.with(parameter.name(), value.get()) : arguments;
      }
    }
    return arguments;
  }

  /** Nothing, for a word that means the same as leaving the key out. */
  private Optional<?> value(Parameter<?> parameter, Node node, Node.Mapping mapping) {
    return switch (parameter.form()) {
      case POLARIZATION, JONES ->
          lightFor(node).polarization(node, parameter.form() == Parameter.Form.JONES);
      // A swept k keeps a ky that was given as a number, and takes the place of a named point.
      case WAVE_VECTOR ->
          Optional.of(lightFor(node).waveVector(node))
              .map(
                  k ->
                      node instanceof Node.Scalar
                              && mapping.at(KeyPath.of("sweep", "k")).isPresent()
                              && !values.names().contains("k")
                          ? new WaveVector(k.x(), 0)
                          : k);
      case WINDOW -> Optional.of(lightFor(node).window(node));
      case SWEEP, GRID ->
          Optional.of(new GridReader(lightFor(node), mapping, parameter).read(node));
      case SPECTRAL -> Optional.of(spectral(parameter, node, mapping));
      case FORMULA -> Optional.of(formula(node));
      case FORMULAS ->
          Optional.of(
              (node instanceof Node.Scalar
                      ? List.of(node)
                      : Fields.list(node, "'" + parameter.name() + "'", "[min_gap > 0.05]"))
                  .stream().map(this::formula).toList());
      case SPECTRUM_FILE ->
          Optional.of(
              files()
                  .text(
                      Fields.scalar(node, "'" + parameter.name() + "'"),
                      (text, source) ->
                          resolved.parsed(
                              Table.class,
                              List.of(
                                  text,
                                  mapping.find("data_unit").map(YamlWriter::inline),
                                  places(mapping, "column", 1, 1)),
                              () ->
                                  SpectrumFile.parse(
                                      text,
                                      source,
                                      values.unit(),
                                      mapping
                                          .find("data_unit")
                                          .map(
                                              unit ->
                                                  Fields.choice(unit, "unit", SpectrumFile.UNITS)),
                                      places(mapping, "column", 1, 1).stream().findFirst(),
                                      resolved::noteWarning))));
      case POINT_FILE ->
          Optional.of(
              files()
                  .text(
                      Fields.scalar(node, "'" + parameter.name() + "'"),
                      (text, source) ->
                          new Parameter.Points(
                              PointFile.parse(
                                  text, source, values.unit(), places(mapping, "columns", 2, 2)))));
      case SERIES, COMPLEX_LIST, ROW, ROWS, NAMES, BOUNDS, AMOUNTS, GROUP, ONE_OF ->
          Optional.of(composite(parameter, node));
      default -> Optional.of(single(parameter, node));
    };
  }

  /**
   * The columns or the blocks of a table that a key chooses, from 0; none if the key is left out.
   */
  List<Integer> places(Node.Mapping mapping, String key, int fewest, int most) {
    List<Node> items =
        mapping
            .find(key)
            .map(node -> node instanceof Node.Sequence list ? list.items() : List.of(node))
            .orElse(List.of());
    List<Integer> places =
        items.stream()
            .map(item -> values.integer(item, key, Parameter.Range.between(1, 1000)) - 1)
            .distinct()
            .toList();
    if (mapping.find(key).isPresent()
        && (places.size() < Math.max(fewest, items.size()) || places.size() > most)) {
      throw new InputException(
          mapping.placeOf(key),
          "'"
              + key
              + "' needs "
              + (fewest == most ? "" : "from " + fewest + " to ")
              + most
              + " different numbers",
          "Count from 1, as in [1, 3].");
    }
    return places;
  }

  private String formula(Node node) {
    return LENGTH
        .matcher(Typography.plain(Fields.scalar(node, "a formula").text()))
        .replaceAll(
            length ->
                RangeText.of(
                    values.length(
                        new Node.Scalar(length.group(), node.place()),
                        "a length",
                        Parameter.Range.ANY)));
  }

  private LightReader lightFor(Node node) {
    return light.orElseThrow(
        () ->
            new InputException(
                node.place(), "only a run can have this key", "Tell the author of the plug-in."));
  }

  private List<Double> spectral(Parameter<?> parameter, Node node, Node.Mapping run) {
    String key = parameter.name();
    String quantity =
        key.equals("omega") ? key : run.find("wavelength").isPresent() ? "wavelength" : "omega";
    if (!key.equals(quantity) && YamlWriter.inline(node).matches("(?i)true|false")) {
      throw new InputException(
          run.placeOf(key),
          "a spectrum has a value of '" + key + "' at every " + quantity,
          "List those that you want, as '" + key + ": [..., ...]'.");
    }
    return values.series(
        node, quantity, parameter.range(), parameter.most(), quantity.equals("wavelength"));
  }

  private Object composite(Parameter<?> parameter, Node node) {
    String key = parameter.name();
    String quoted = "'" + key + "'";
    return switch (parameter.form()) {
      case SERIES -> values.series(node, key, parameter.range(), parameter.most(), false);
      case COMPLEX_LIST ->
          Fields.list(node, quoted, "[2.107, [2.119, -0.0007]]").stream()
              .map(item -> values.complex(item, key))
              .toList();
      case ROW -> row(parameter, node);
      case ROWS ->
          Fields.list(node, quoted, "[" + partsOf(parameter) + ", ...]").stream()
              .map(item -> row(parameter, item))
              .toList();
      case NAMES ->
          key.equals("sensitivities") && YamlWriter.inline(node).matches("(?i)\\[?all]?")
              ? List.of("all")
              : (node instanceof Node.Scalar
                      ? List.of(node)
                      : Fields.list(node, quoted, "[fill, d]"))
                  .stream().map(this::name).toList();
      case BOUNDS -> bounds(Fields.mapping(node, quoted, "{fill: [0.2, 0.8]}"), parameter.words());
      case AMOUNTS -> amounts(Fields.mapping(node, quoted, "{fill: 0.01}"));
      case ONE_OF -> oneOf(parameter, node);
      default ->
          read(
              Fields.mapping(node, quoted, "{" + parameter.parts().get(0).name() + ": ...}"),
              quoted,
              parameter.parts(),
              List.of());
    };
  }

  private String name(Node node) {
    String name = Fields.scalar(node, "a parameter's name").text();
    values.parameter(name, node.place());
    return name;
  }

  private static String partsOf(Parameter<?> parameter) {
    return parameter.parts().stream().map(Parameter::name).toList().toString();
  }

  private List<Double> row(Parameter<?> parameter, Node node) {
    List<Parameter<?>> parts = parameter.parts();
    if (!(node instanceof Node.Sequence sequence) || sequence.items().size() != parts.size()) {
      throw new InputException(
          node.place(),
          "a term of '" + parameter.name() + "' must be " + parts.size() + " numbers",
          "Write it like " + partsOf(parameter) + ".");
    }
    return IntStream.range(0, parts.size())
        .mapToObj(i -> number(parts.get(i), sequence.items().get(i), parameter.name()))
        .toList();
  }

  private Map<String, Parameter.Range> bounds(Node.Mapping mapping, List<String> keys) {
    Map<String, Parameter.Range> bounds = new LinkedHashMap<>();
    for (Node.Entry entry : mapping.entries()) {
      List<String> names = keys.contains(entry.key()) ? List.of(entry.key()) : namedBy(entry);
      double[] ends =
          Fields.pair(entry.value(), "the bounds of '" + entry.key() + "'", "[low, high]").stream()
              .mapToDouble(end -> values.number(end, names.get(0), Parameter.Range.ANY))
              .toArray();
      names.forEach(name -> bounds.put(name, Parameter.Range.between(ends[0], ends[1])));
    }
    return bounds;
  }

  /** A star in a name stands for any letters, so that one line can serve a hundred parameters. */
  private List<String> namedBy(Node.Entry entry) {
    List<String> names =
        values.names().stream().filter(name -> Words.matches(entry.key(), name)).toList();
    if (names.isEmpty()) {
      throw InputException.unknown(entry.place(), "parameter", entry.key(), values.names());
    }
    return names;
  }

  private Map<String, Double> amounts(Node.Mapping mapping) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    mapping
        .entries()
        .forEach(
            entry ->
                namedBy(entry)
                    .forEach(
                        name ->
                            amounts.put(
                                name,
                                values.number(entry.value(), name, Parameter.Range.POSITIVE))));
    return amounts;
  }

  private Arguments oneOf(Parameter<?> parameter, Node node) {
    String quoted = "'" + parameter.name() + "'";
    Map<Boolean, List<Parameter<?>>> parts =
        parameter.parts().stream()
            .collect(Collectors.partitioningBy(part -> part.form() == Parameter.Form.FLAG));
    if (node instanceof Node.Mapping mapping && mapping.entries().size() == 1) {
      return read(mapping, quoted, parts.getOrDefault(false, List.of()), List.of());
    }
    return Arguments.NONE.with(
        Fields.choice(
            node,
            "value of " + quoted + ",",
            parts.getOrDefault(true, List.of()).stream().map(Parameter::name).toList()),
        true);
  }

  private Object single(Parameter<?> parameter, Node node) {
    String key = parameter.name();
    return switch (parameter.form()) {
      case CHOICE -> Fields.choice(node, key, parameter.words());
      case SOLVER ->
          Fields.choice(
              node,
              key.equals("solver") ? key : "value of '" + key + "',",
              Stream.concat(parameter.words().stream(), catalogue.solvers().keySet().stream())
                  .toList());
      case NAME -> Fields.choice(node, "parameter", values.names());

      case INTEGER -> values.integer(node, key, parameter.range());
      case PAIR -> {
        List<Node> pair = Fields.pair(node, "'" + key + "'", "[x, y]");
        yield new Point(
            values.length(pair.get(0), key, parameter.range()),
            values.length(pair.get(1), key, parameter.range()));
      }
      case ORDER -> {
        List<Node> pair =
            node instanceof Node.Scalar
                ? List.of(node)
                : Fields.pair(node, "'" + key + "'", "[1, 0]");
        yield new Harmonic(
            values.integer(pair.get(0), key, parameter.range()),
            pair.size() > 1 ? values.integer(pair.get(1), key, parameter.range()) : 0);
      }
      case COMPLEX -> values.complex(node, key);
      case FLAG -> values.flag(node, key);
      case BASIS -> Fields.installed(node, "basis", catalogue.basisProviders().keySet());
      case POINTS -> points(node, key);
      case TEXT -> Fields.scalar(node, "'" + key + "'").text();
      case FILE -> files().contents(Fields.scalar(node, "'" + key + "'"), values.unit());

      default -> number(parameter, node, key);
    };
  }

  private double number(Parameter<?> declared, Node node, String key) {
    double value =
        values.number(node, key, declared.range(), declared.form() == Parameter.Form.LENGTH);
    if (declared.form() == Parameter.Form.FREQUENCY
        && FrequencyUnit.endingOf(YamlWriter.inline(node)).isEmpty()) {
      resolved.notePower(node, -1);
    }
    return value;
  }

  private Parameter.Points points(Node node, String key) {
    if (node.steps().size() > MOST_VERTICES) {
      throw new InputException(
          node.place(),
          "'" + key + "' has more than " + MOST_VERTICES + " points",
          "Thin them out.");
    }
    return new Parameter.Points(
        Fields.list(node, "'" + key + "'", "[[0, 0], [0.5, 0], [0.2, 0.3]]").stream()
            .map(item -> Fields.pair(item, "a point", "[x, z]"))
            .map(
                pair ->
                    new Parameter.Vertex(
                        values.length(pair.get(0), key, Parameter.Range.ANY),
                        values.length(pair.get(1), key, Parameter.Range.ANY)))
            .toList());
  }

  ProjectFiles files() {
    return new ProjectFiles(projectFile, resolved);
  }
}
