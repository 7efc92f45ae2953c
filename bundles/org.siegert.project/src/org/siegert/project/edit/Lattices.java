package org.siegert.project.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.siegert.core.input.KeyPath;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;

/** Changes how a project's structure repeats. */
public final class Lattices {
  public static final String GRATING = "grating";
  public static final String GENERAL = "any lattice";
  public static final List<String> KINDS = List.of(GRATING, "square", "hexagonal", GENERAL);
  public static final KeyPath LATTICE = Item.STRUCTURE.path().child("lattice");

  public static final KeyPath SUPERCELL = Item.STRUCTURE.path().child("supercell");

  private static final KeyPath PERIOD = Item.STRUCTURE.path().child("period");

  private Lattices() {}

  public static String kindOf(YamlText text) {
    return text.find(LATTICE).isEmpty()
        ? GRATING
        : text.steps(LATTICE).stream().filter(KINDS::contains).findFirst().orElse(GENERAL);
  }

  /** Where the period stands, or the first vector's x. */
  public static KeyPath periodIn(YamlText text) {
    String kind = kindOf(text);
    return kind.equals(GRATING)
        ? PERIOD
        : kind.equals(GENERAL) ? LATTICE.child(0).child(0) : LATTICE.child(kind);
  }

  static String periodOf(YamlText text) {
    String period = text.word(periodIn(text));
    return period.isEmpty() || period.equals("0") ? "1" : period;
  }

  /** With the same period. On a lattice a run of modes has no polarisation. */
  public static YamlText withKind(YamlText text, String kind) {
    if (kindOf(text).equals(kind)) {
      return text;
    }
    String period = YamlWriter.scalar(periodOf(text));
    KeyPath key = kind.equals(GRATING) ? PERIOD : LATTICE;
    KeyPath old = kindOf(text).equals(GRATING) ? PERIOD : LATTICE;
    YamlText result =
        old.equals(key) || text.find(old).isEmpty() ? text : text.rename(old, key.last());
    if (kind.equals(GRATING)) {
      return result.setWord(key, periodOf(text)).remove(SUPERCELL);
    }
    String vectors = "[[" + period + ", 0], [0, " + period + "]]";
    result = result.setYaml(key, kind.equals(GENERAL) ? vectors : "{" + kind + ": " + period + "}");
    for (String run : text.steps(Item.RUNS.path())) {
      KeyPath path = Item.RUNS.path().child(run);
      if (text.find(path.child("window")).isPresent()) {
        result = result.remove(path.child("polarization"));
      }
    }
    return result;
  }

  /** Round the irreducible part of a preset's zone. */
  static Optional<String> usualPath(YamlText text) {
    Map<String, String> paths = Map.of("square", "Gamma-X-M-Gamma", "hexagonal", "Gamma-K-M-Gamma");
    return text.find(SUPERCELL).isPresent()
        ? Optional.empty()
        : Optional.ofNullable(paths.get(kindOf(text)));
  }
}
