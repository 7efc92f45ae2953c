package org.siegert.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.siegert.core.model.Dispersion;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.MaterialModel;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Parameter.Range;
import org.siegert.core.spi.RefusalException;

/** The material model with the terms of Sellmeier, Drude and Lorentz. */
public final class OscillatorModel implements MaterialModel {
  private static final Parameter<Double> DAMPING =
      Parameter.number("damping", Range.NOT_NEGATIVE, "γ");
  private static final Parameter<Double> BACKGROUND =
      Parameter.number("eps_inf", Range.ANY, "the value of ε at infinite frequency")
          .labelled("ε∞")
          .withDefault(1.0);
  private static final Parameter<List<List<Double>>> SELLMEIER =
      Keys.rows(
              "sellmeier",
              List.of(
                  Parameter.number("B", Range.NOT_NEGATIVE, "the strength"),
                  Parameter.number("C", Range.POSITIVE, "the squared wavelength")),
              "[[B, C], ...] adds B λ² / (λ² − C), with λ in µm")
          .optional();
  private static final Parameter<List<Double>> DRUDE =
      Keys.row(
              "drude",
              List.of(Parameter.number("plasma", Range.POSITIVE, "ωp"), DAMPING),
              "[ωp, γ] adds −ωp² / (ω² + iγω)")
          .optional();
  private static final Parameter<List<List<Double>>> LORENTZ =
      Keys.rows(
              "lorentz",
              List.of(
                  Parameter.number("strength", Range.NOT_NEGATIVE, "Δε"),
                  Parameter.number("resonance", Range.POSITIVE, "ω0"),
                  DAMPING),
              "[[Δε, ω0, γ], ...] adds Δε ω0² / (ω0² − ω² − iγω)")
          .optional();
  private static final Parameter<String> UNIT =
      Keys.choice(
              "unit",
              List.of("eV", "project"),
              "the unit of the Drude and Lorentz frequencies; by default the project's, which is radians per length unit")
          .labelled("Frequencies in")
          .optional();

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BACKGROUND, SELLMEIER, DRUDE, LORENTZ, UNIT);
  }

  @Override
  public Dispersion create(String name, Arguments arguments, OptionalDouble micrometre) {
    if (Stream.of(SELLMEIER, DRUDE, LORENTZ).allMatch(key -> arguments.find(key).isEmpty())) {
      throw new RefusalException(
          "",
          "the material '" + name + "' has no model",
          "Give it a file, or one or more of sellmeier, drude and lorentz.");
    }
    double unit =
        arguments
            .find(UNIT)
            .filter("eV"::equals)
            .map(any -> BuiltIn.ELECTRONVOLT / require(micrometre, UNIT.name()))
            .orElse(1.0);
    List<Oscillators.Term> terms = new ArrayList<>();
    arguments
        .find(DRUDE)
        .ifPresent(
            row ->
                terms.add(
                    new Oscillators.Term(Math.pow(row.get(0) * unit, 2), 0, row.get(1) * unit)));
    for (List<Double> row : arguments.find(LORENTZ).orElse(List.of())) {
      terms.add(
          new Oscillators.Term(
              row.get(0) * Math.pow(row.get(1) * unit, 2), row.get(1) * unit, row.get(2) * unit));
    }
    for (List<Double> row : arguments.find(SELLMEIER).orElse(List.of())) {
      terms.add(
          Oscillators.Term.sellmeier(
              row.get(0), row.get(1) * Math.pow(require(micrometre, SELLMEIER.name()), 2)));
    }
    return new Oscillators(name, arguments.get(BACKGROUND), terms, Interval.ALL);
  }

  /** The plasma frequency and the resonances as they are written, by their keys. */
  public static Map<String, List<Double>> frequenciesIn(Arguments arguments) {
    return new TreeMap<>(
        Map.of(
            DRUDE.name(),
            arguments.find(DRUDE).stream().map(row -> row.get(0)).toList(),
            LORENTZ.name(),
            arguments.find(LORENTZ).orElse(List.of()).stream().map(row -> row.get(1)).toList()));
  }

  /** The length of a micrometre, for a key that cannot do without it. */
  public static double require(OptionalDouble micrometre, String key) {
    return micrometre.orElseThrow(
        () ->
            new RefusalException(
                key,
                "this material has real wavelengths, and the project has no length unit",
                "Add 'length_unit', such as um."));
  }
}
