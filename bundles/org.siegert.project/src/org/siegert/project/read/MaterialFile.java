package org.siegert.project.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;
import org.siegert.core.input.Warning;
import org.siegert.core.support.SpectralUnit;
import org.siegert.files.Node;
import org.siegert.materials.Formula;
import org.siegert.materials.Interval;
import org.siegert.materials.Material;
import org.siegert.materials.Measured;
import org.siegert.project.tables.OpticalTable;
import org.siegert.project.tables.TableText;
import org.siegert.project.text.YamlReader;

/** Reads a material from a file of the refractiveindex.info database, or from a table. */
final class MaterialFile {
  private static final Pattern DATABASE = Pattern.compile("(?m)^DATA\\s*:");
  private static final Pattern TYPE = Pattern.compile("formula ([1-9])|tabulated (nk|n|k)");

  private final String name;
  private final String source;
  private final double micron;
  private final List<OpticalTable.Entry> entries = new ArrayList<>();
  private final Consumer<Warning> warnings;
  private Optional<Material> formula = Optional.empty();

  /** Takes the length of a micrometre in the project's unit. */
  MaterialFile(String name, String source, double micron, Consumer<Warning> warnings) {
    this.warnings = warnings;
    this.name = name;
    this.source = source;
    this.micron = micron;
  }

  /** Takes the reader for a plain table. */
  Material read(String text, OpticalTable table) {
    if (DATABASE.matcher(text).find()) {
      Node data =
          YamlReader.parse(text, line -> new Place(source, line))
              .at(KeyPath.of("DATA"))
              .orElseThrow(() -> wrong(1, "it has no DATA"));
      Fields.list(data, "'DATA'", "a file of refractiveindex.info")
          .forEach(
              block ->
                  add(
                      Fields.mapping(block, "a block of DATA", "'type: tabulated nk'"),
                      table.clipsK()));
    } else {
      entries.addAll(table.read(text, line -> new Place(source, line)));
    }
    Map<Boolean, List<OpticalTable.Entry>> columns =
        entries.stream().collect(Collectors.partitioningBy(OpticalTable.Entry::extinction));
    MeasuredColumn n = MeasuredColumn.of(columns.getOrDefault(false, List.of()), micron);
    MeasuredColumn k = MeasuredColumn.of(columns.getOrDefault(true, List.of()), micron);
    List<Measured.Flaw> flaws =
        Stream.concat(n.flaws().stream(), k.flaws().stream())
            .sorted(Comparator.comparingInt(Measured.Flaw::line))
            .toList();
    if (formula.isEmpty() && n.samples().isEmpty()
        || k.samples().isEmpty() && k.values().size() + k.flaws().size() > 0) {
      throw flaws.isEmpty()
          ? wrong(
              1,
              "it gives "
                  + (formula.isEmpty() && n.samples().isEmpty() ? "n" : "k")
                  + " at fewer than two wavelengths")
          : new InputException(
              new Place(source, flaws.get(0).line()), flaws.get(0).cause(), flaws.get(0).cure());
    }
    if (!flaws.isEmpty()) {
      long others = flaws.stream().mapToInt(Measured.Flaw::line).distinct().count() - 1;
      warnings.accept(
          new Warning(
              new Place(source, flaws.get(0).line()),
              flaws.get(0).cause()
                  + ", and is passed over"
                  + (others > 0 ? ", as are " + others + " more" : "")
                  + ". Only a run that needs such a row is refused."));
    }
    return formula.isPresent() && k.samples().isEmpty()
        ? formula.get()
        : new Measured(name, formula, n.samples(), k.samples(), flaws);
  }

  private void add(Node.Mapping block, boolean clipsK) {
    Node.Scalar type = value(block, "type");
    Matcher kind = TYPE.matcher(type.text().strip());
    if (!kind.matches()) {
      throw wrong(type.place().line(), "the type '" + type.text() + "' is not known");
    }
    if (kind.group(1) == null) {
      Node.Scalar rows = value(block, "data");
      entries.addAll(
          new OpticalTable(
                  Optional.of(SpectralUnit.MICROMETRE),
                  Optional.of(false),
                  OpticalTable.Choice.NONE,
                  clipsK,
                  warnings)
              .readPublished(
                  rows.text(),
                  line -> new Place(source, rows.place().line() + line),
                  kind.group(2).equals("k")));
      return;
    }
    Node.Scalar range =
        value(block, block.find("range").isPresent() ? "range" : "wavelength_range");
    List<Double> ends = numbers(range);
    if (ends.size() != 2 || !(ends.get(0) > 0 && ends.get(1) > ends.get(0))) {
      throw wrong(range.place().line(), "the range is not two rising wavelengths");
    }
    formula =
        Optional.of(
            new Formula(
                name,
                Integer.parseInt(kind.group(1)),
                numbers(value(block, "coefficients")),
                micron,
                Interval.ofWavelengths(ends.get(0) * micron, ends.get(1) * micron)));
  }

  private static Node.Scalar value(Node.Mapping block, String key) {
    return Fields.scalar(
        Fields.required(block, key, "this block of DATA", "download the file again"),
        "'" + key + "'");
  }

  private List<Double> numbers(Node.Scalar list) {
    List<String> words = List.of(list.text().strip().split("\\s+"));
    if (!words.stream().allMatch(TableText.NUMBER.asMatchPredicate())) {
      throw wrong(list.place().line(), "'" + list.text().strip() + "' is not a list of numbers");
    }
    return words.stream().map(Double::valueOf).toList();
  }

  private InputException wrong(int line, String cause) {
    return new InputException(
        new Place(source, line),
        cause,
        "Use a file as refractiveindex.info gives it, or a table of wavelength, n and k.");
  }
}
