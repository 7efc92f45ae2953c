package org.siegert.project.read;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Table;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.support.Indices;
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
    Fields.allowOnly(mapping, otherKeys, Fields.namesOf(declared));
    Arguments arguments = Arguments.NONE;
    for (Parameter<?> parameter : declared) {
      if (parameter.isRequired() || mapping.find(parameter.name()).isPresent()) {
        Node node = Fields.required(mapping, parameter.name(), owner, parameter.help());
        Optional<?> value = value(parameter, node, mapping);
        arguments = value.isPresent() ? arguments.with(parameter.name(), value.get()) : arguments;
      }
    }
    return arguments;
  }

  /** Nothing, for a word that means the same as leaving the key out. */
  private Optional<?> value(Parameter<?> parameter, Node node, Node.Mapping mapping) {
    Parameter.Form form = parameter.form();
    if (form == Parameter.Form.POLARIZATION || form == Parameter.Form.JONES) {
      return lightFor(node).polarization(node, form == Parameter.Form.JONES);
    }
    return Optional.of(
        switch (form) {
          case WAVE_VECTOR -> waveVector(node, mapping);
          case WINDOW -> lightFor(node).window(node);
          case SWEEP, GRID -> new GridReader(lightFor(node), mapping, parameter).read(node);
          case SPECTRAL -> spectral(parameter, node, mapping);
          case FORMULA -> formula(node);
          case SPECTRUM_FILE ->
              text(parameter, node, (text, source) -> spectrum(text, source, mapping));
          case POINT_FILE ->
              text(parameter, node, (text, source) -> profile(text, source, mapping));
          case SERIES, COMPLEX_LIST, ROW, ROWS, NAMES, FORMULAS, BOUNDS, AMOUNTS, GROUP, ONE_OF ->
              composite(parameter, node);
          default -> single(parameter, node);
        });
  }

  /** A swept k keeps a ky that was given as a number, and takes the place of a named point. */
  private WaveVector waveVector(Node node, Node.Mapping run) {
    WaveVector k = lightFor(node).waveVector(node);
    boolean swept = run.at(KeyPath.of("sweep", "k")).isPresent() && !values.names().contains("k");
    return swept && node instanceof Node.Scalar ? new WaveVector(k.x(), 0) : k;
  }

  private <T> T text(Parameter<?> parameter, Node node, BiFunction<String, String, T> parser) {
    return files().text(Fields.scalar(node, "'" + parameter.name() + "'"), parser);
  }

  private Table spectrum(String text, String source, Node.Mapping run) {
    List<Integer> column = places(run, "column", 1, 1);
    Optional<String> unit =
        run.find("data_unit").map(node -> Fields.choice(node, "unit", SpectrumFile.UNITS));
    Optional<Integer> wanted = column.stream().findFirst();
    return resolved.parsed(
        Table.class,
        List.of(text, unit, column),
        () -> SpectrumFile.parse(text, source, values.unit(), unit, wanted, resolved::noteWarning));
  }

  private Parameter.Points profile(String text, String source, Node.Mapping shape) {
    return new Parameter.Points(
        PointFile.parse(text, source, values.unit(), places(shape, "columns", 2, 2)));
  }

  /**
   * The columns or the blocks of a table that a key chooses, from 0; none if the key is left out.
   */
  List<Integer> places(Node.Mapping mapping, String key, int fewest, int most) {
    List<Node> items = mapping.find(key).map(Fields::items).orElse(List.of());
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
              : Fields.oneOrMore(node, quoted, "[fill, d]").stream().map(this::name).toList();
      case FORMULAS ->
          Fields.oneOrMore(node, quoted, "[min_gap > 0.05]").stream().map(this::formula).toList();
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
    return Fields.namesOf(parameter.parts()).toString();
  }

  private List<Double> row(Parameter<?> parameter, Node node) {
    List<Parameter<?>> parts = parameter.parts();
    if (!(node instanceof Node.Sequence sequence) || sequence.items().size() != parts.size()) {
      throw new InputException(
          node.place(),
          "a term of '" + parameter.name() + "' must be " + parts.size() + " numbers",
          "Write it like " + partsOf(parameter) + ".");
    }
    return Indices.list(
        parts.size(), i -> number(parts.get(i), sequence.items().get(i), parameter.name()));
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
    for (Node.Entry entry : mapping.entries()) {
      for (String name : namedBy(entry)) {
        amounts.put(name, values.number(entry.value(), name, Parameter.Range.POSITIVE));
      }
    }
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
    List<String> flags = Fields.namesOf(parts.getOrDefault(true, List.of()));
    return Arguments.NONE.with(Fields.choice(node, "value of " + quoted + ",", flags), true);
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
      case PAIR ->
          values.point(Fields.pair(node, "'" + key + "'", "[x, y]"), key, parameter.range());
      case ORDER -> {
        List<Node> pair = Fields.oneOrTwo(node, "'" + key + "'", "[1, 0]");
        yield new Harmonic(
            values.integer(pair.get(0), key, parameter.range()),
            pair.size() > 1 ? values.integer(pair.get(1), key, parameter.range()) : 0);
      }
      case COMPLEX -> values.complex(node, key);
      case FLAG -> values.flag(node, key);
      case BASIS -> Fields.installed(node, "basis", catalogue.basisProviders()).name();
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
            .map(
                item ->
                    values.point(Fields.pair(item, "a point", "[x, z]"), key, Parameter.Range.ANY))
            .map(point -> new Parameter.Vertex(point.x(), point.y()))
            .toList());
  }

  ProjectFiles files() {
    return new ProjectFiles(projectFile, resolved);
  }
}
