package org.siegert.project.read;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.siegert.core.extensions.Extension;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.input.Warning;
import org.siegert.core.model.Medium;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.MaterialModel;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.SpectralUnit;
import org.siegert.core.support.Words;
import org.siegert.files.Node;
import org.siegert.files.Typography;
import org.siegert.materials.BuiltIn;
import org.siegert.materials.Interval;
import org.siegert.materials.Material;
import org.siegert.materials.OscillatorModel;
import org.siegert.numerics.Complex;
import org.siegert.project.edit.Media;
import org.siegert.project.tables.OpticalTable;

/**
 * Reads the definition of a dispersive material.
 *
 * @param lengthUnit the project's
 */
record MaterialReader(ArgumentReader arguments, Optional<String> lengthUnit) {
  private static final List<String> OF_A_FILE =
      List.of("file", "unit", "values", "columns", "blocks", "negative_k");

  /** Plasma frequencies and resonances in electronvolts lie in this range. */
  private static final Parameter.Range LIKE_ELECTRONVOLTS = Parameter.Range.between(0.05, 25);

  /** No material has those outside these wavelengths, in µm. */
  private static final Parameter.Range OPTICAL = Parameter.Range.between(0.02, 1e6);

  /** The model that a material names, or the usual one. */
  Extension<MaterialModel> modelOf(Node.Mapping definition) {
    Node name =
        definition.find("model").orElse(new Node.Scalar(Media.USUAL_MODEL, definition.place()));
    return Fields.installed(name, "material model", arguments.catalogue().materialModels());
  }

  /** The keys that make a material dispersive. */
  List<String> keys(Node.Mapping definition) {
    List<String> own = Fields.namesOf(modelOf(definition).get().parameters());
    return Stream.of(OF_A_FILE, List.of("model"), own).flatMap(List::stream).distinct().toList();
  }

  /** Its ε stands for it until a run gives it a frequency. */
  static Medium mediumOf(Material material) {
    Interval range = material.range();
    Complex eps =
        material.measured(
            range.equals(Interval.ALL) ? Math.E : Math.sqrt(range.from() * range.to()));
    return new Medium(
        eps.isFinite() && eps.abs() > 0 ? eps : Complex.ONE, Complex.ONE, Optional.of(material));
  }

  List<Material> builtIn(String name, Place place) {
    return BuiltIn.named(name, micron(place));
  }

  Material read(String name, Node.Mapping definition) {
    if (definition.find("file").isEmpty()) {
      return model(name, definition);
    }
    Fields.allowOnly(definition, OF_A_FILE);
    Node.Scalar file = Fields.scalar(definition.find("file").orElseThrow(), "'file'");
    double micron = micron(file.place());
    Consumer<Warning> warnings = arguments.resolved()::noteWarning;
    OpticalTable table =
        new OpticalTable(
            definition.find("unit").map(MaterialReader::spectralUnit),
            isSecond(definition, "values", "kind of values", List.of("nk", "eps")),
            new OpticalTable.Choice(
                arguments.places(definition, "columns", 2, 3),
                arguments.places(definition, "blocks", 1, 100)),
            isSecond(definition, "negative_k", "value of 'negative_k',", List.of("refuse", "zero"))
                .orElse(false),
            warnings);
    return arguments
        .files()
        .text(
            file,
            (text, source) -> new MaterialFile(name, source, micron, warnings).read(text, table));
  }

  /** Of a key that is one of two words. */
  private static Optional<Boolean> isSecond(
      Node.Mapping definition, String key, String what, List<String> words) {
    return definition.find(key).map(node -> Fields.choice(node, what, words).equals(words.get(1)));
  }

  /** Papers give these terms in electronvolts, which with no unit make quite another material. */
  private void checkUnit(Node.Mapping definition, Arguments keys) {
    if (lengthUnit.isEmpty() || definition.find("unit").isPresent()) {
      return;
    }
    OscillatorModel.frequenciesIn(keys)
        .forEach(
            (term, frequencies) ->
                frequencies.stream()
                    .filter(this::isSuspect)
                    .findFirst()
                    .ifPresent(omega -> warnOfItsUnit(definition.placeOf(term), term, omega)));
  }

  private boolean isSuspect(double omega) {
    return LIKE_ELECTRONVOLTS.contains(omega)
        || !OPTICAL.contains(2 * Math.PI / omega / micrometre().orElseThrow());
  }

  private void warnOfItsUnit(Place place, String term, double omega) {
    String advice =
        Words.format(
            "with no 'unit', the frequency %s is in radians per %s, so the %s wavelength is %s %2$s. If it is in electronvolts, add 'unit: eV'. If it is right as it is, add 'unit: project'.",
            RangeText.of(omega),
            lengthUnit.orElseThrow(),
            term.equals("drude") ? "plasma" : "resonance's",
            RangeText.rounded(2 * Math.PI / omega, 3));
    arguments.resolved().noteWarning(new Warning(place, advice));
  }

  private static SpectralUnit spectralUnit(Node node) {
    String word = Fields.scalar(node, "'unit'").text();
    return SpectralUnit.of(Typography.plain(word))
        .orElseThrow(() -> InputException.unknown(node.place(), "unit", word, SpectralUnit.KEYS));
  }

  private Material model(String name, Node.Mapping definition) {
    Extension<MaterialModel> model = modelOf(definition);
    Arguments keys =
        arguments.read(
            definition,
            "the material '" + name + "'",
            model.get().parameters(),
            List.of("model", "file"));
    if (model.get() instanceof OscillatorModel) {
      checkUnit(definition, keys);
    }
    try {
      return Material.of(model.get().create(name, keys, micrometre()));
    } catch (RefusalException refusal) {
      throw InputException.of(refusal, definition::placeOf);
    } catch (RuntimeException | LinkageError fault) {
      throw new InputException(
          definition.place(),
          Words.format(
              "the material model %s of the plug-in %s failed with %s",
              model.name(), model.plugin().id(), fault),
          "Try other values, and tell its author.");
    }
  }

  private OptionalDouble micrometre() {
    return lengthUnit.stream().mapToDouble(unit -> 1e-6 / LengthUnits.metres(unit)).findFirst();
  }

  private double micron(Place place) {
    try {
      return OscillatorModel.require(micrometre(), "");
    } catch (RefusalException refusal) {
      throw InputException.of(refusal, any -> place);
    }
  }
}
