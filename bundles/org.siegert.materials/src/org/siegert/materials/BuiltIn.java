package org.siegert.materials;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.siegert.core.support.SpectralUnit;

/** The materials that a project may use without defining them. */
public final class BuiltIn {
  /** It alone needs no length unit. */
  public static final String PERFECT_CONDUCTOR = "pec";

  public static final List<String> NAMES =
      List.of(
          "silica",
          "silicon",
          "nitride",
          "water",
          "gold",
          "lithium_niobate",
          "sapphire",
          PERFECT_CONDUCTOR);

  /** Those that are uniaxial. */
  public static final List<String> CRYSTALS = List.of("lithium_niobate", "sapphire");

  /** The frequency of one electronvolt, in radians per micrometre. */
  public static final double ELECTRONVOLT = 2 * Math.PI / SpectralUnit.ELECTRONVOLT.microns(1);

  private BuiltIn() {}

  /**
   * Takes a name other than the conductor's, and the length of a micrometre in the project's unit.
   * A uniaxial crystal has its ordinary material, and then its extraordinary one.
   */
  public static List<Material> named(String name, double micron) {
    return switch (name) {
      // Congruent, at 21 °C: Zelmon, Small and Jundt, J. Opt. Soc. Am. B 14, 3319 (1997).
      case "lithium_niobate" ->
          List.of(
              formula(
                  name + " ordinary",
                  2,
                  micron,
                  0.4,
                  5,
                  2.6734,
                  0.01764,
                  1.229,
                  0.05914,
                  12.614,
                  474.6),
              formula(
                  name + " extraordinary",
                  2,
                  micron,
                  0.4,
                  5,
                  2.9804,
                  0.02047,
                  0.5981,
                  0.0666,
                  8.9543,
                  416.08));
      // Malitson and Dodge, J. Opt. Soc. Am. 62, 1405 (1972).
      case "sapphire" ->
          List.of(
              formula(
                  name + " ordinary",
                  1,
                  micron,
                  0.2,
                  5,
                  1.4313493,
                  0.0726631,
                  0.65054713,
                  0.1193242,
                  5.3414021,
                  18.028251),
              formula(
                  name + " extraordinary",
                  1,
                  micron,
                  0.2,
                  5,
                  1.5039759,
                  0.0740288,
                  0.55069141,
                  0.1216529,
                  6.5927379,
                  20.072248));
      default -> List.of(isotropic(name, micron));
    };
  }

  private static Material isotropic(String name, double micron) {
    return switch (name) {
      // Malitson, J. Opt. Soc. Am. 55, 1205 (1965).
      case "silica" ->
          formula(
              name, 1, micron, 0.21, 6.7, 0.6961663, 0.0684043, 0.4079426, 0.1162414, 0.8974794,
              9.896161);
      // Salzberg and Villa, J. Opt. Soc. Am. 47, 244 (1957), as fitted by Tatian, Appl. Opt. 23,
      // 4477 (1984).
      case "silicon" ->
          formula(
              name,
              1,
              micron,
              1.357,
              11.04,
              10.6684293,
              0.301516485,
              0.0030434748,
              1.13475115,
              1.54133408,
              1104);
      // Luke and others, Opt. Lett. 40, 4823 (2015).
      case "nitride" -> formula(name, 1, micron, 0.31, 5.504, 3.0249, 0.1353406, 40314, 1239.842);
      // Daimon and Masumura, Appl. Opt. 46, 3811 (2007), at 20 °C.
      case "water" ->
          formula(
              name,
              2,
              micron,
              0.182,
              1.129,
              0.5684027565,
              0.005101829712,
              0.1726177391,
              0.01821153936,
              0.02086189578,
              0.02620722293,
              0.1130748688,
              10.69792721);
      default -> gold(micron);
    };
  }

  private static Material formula(
      String name, int number, double micron, double shortest, double longest, double... pairs) {
    return new Formula(
        name,
        number,
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(pairs)).boxed().toList(),
        micron,
        Interval.ofWavelengths(shortest * micron, longest * micron));
  }

  /**
   * Rakić and others, Appl. Opt. 37, 5271 (1998): each term's weight, resonance and damping, in eV.
   */
  private static Material gold(double micron) {
    double[][] terms = {
      {0.760, 0, 0.053},
      {0.024, 0.415, 0.241},
      {0.010, 0.830, 0.345},
      {0.071, 2.969, 0.870},
      {0.601, 4.304, 2.494},
      {4.384, 13.32, 2.214}
    };
    double unit = ELECTRONVOLT / micron;
    double plasma = 9.03 * unit;
    return new Oscillators(
        "gold",
        1,
        Arrays.stream(terms)
            .map(
                term ->
                    new Oscillators.Term(term[0] * plasma * plasma, term[1] * unit, term[2] * unit))
            .toList(),
        Interval.ofWavelengths(0.248 * micron, 6.2 * micron));
  }
}
