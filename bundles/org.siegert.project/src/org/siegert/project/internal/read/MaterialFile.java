package org.siegert.project.internal.read;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.siegert.materials.internal.Formula;
import org.siegert.materials.internal.Interval;
import org.siegert.materials.internal.Material;
import org.siegert.materials.internal.Measured;
import org.siegert.materials.internal.Samples;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.KeyPath;
import org.siegert.project.internal.Place;
import org.siegert.project.internal.text.LengthUnits;
import org.siegert.project.internal.text.Node;
import org.siegert.project.internal.text.OpticalTable;
import org.siegert.project.internal.text.TableText;
import org.siegert.project.internal.text.YamlReader;

/** Reads a material from a file of the refractiveindex.info database, or from a table. */
final class MaterialFile {
  private static final Pattern DATABASE = Pattern.compile("(?m)^DATA\\s*:");
  private static final Pattern TYPE = Pattern.compile("formula ([1-9])|tabulated (nk|n|k)");

  private final String name;
  private final String source;
  private final double micron;
  private final OpticalTable table = new OpticalTable();
  private Optional<Material> formula = Optional.empty();

  /** Takes the length of a micrometre in the project's unit. */
  MaterialFile(String name, String source, double micron) {
    this.name = name;
    this.source = source;
    this.micron = micron;
  }

  /** Takes the unit of a table's wavelengths, if the project names one. */
  Material read(String text, Optional<String> unit) {
    if (DATABASE.matcher(text).find()) {
      Node data =
          YamlReader.parse(text, line -> new Place(source, line))
              .at(KeyPath.of("DATA"))
              .orElseThrow(() -> wrong(1, "it has no DATA"));
      Fields.list(data, "'DATA'", "a file of refractiveindex.info")
          .forEach(block -> add(Fields.mapping(block, "a block of DATA", "'type: tabulated nk'")));
    } else {
      String given = unit.orElseGet(() -> OpticalTable.unitOf(text));
      table.add(
          text,
          line -> new Place(source, line),
          wavelength -> LengthUnits.convert(wavelength, given, "um") * micron,
          false);
    }
    if (formula.isEmpty() && table.n().size() < 2 || table.k().size() == 1) {
      throw wrong(1, "it gives n or k at fewer than two wavelengths");
    }
    Function<NavigableMap<Double, Double>, Optional<Samples>> column =
        values -> values.size() < 2 ? Optional.empty() : Optional.of(new Samples(values));
    return formula.isPresent() && table.k().isEmpty()
        ? formula.get()
        : new Measured(name, formula, column.apply(table.n()), column.apply(table.k()));
  }

  private void add(Node.Mapping block) {
    Node.Scalar type = value(block, "type");
    Matcher kind = TYPE.matcher(type.text().strip());
    if (!kind.matches()) {
      throw wrong(type.place().line(), "the type '" + type.text() + "' is not known");
    }
    if (kind.group(1) == null) {
      Node.Scalar rows = value(block, "data");
      table.add(
          rows.text(),
          line -> new Place(source, rows.place().line() + line),
          wavelength -> wavelength * micron,
          kind.group(2).equals("k"));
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
