package org.siegert.project.edit;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.Words;
import org.siegert.files.Expression;
import org.siegert.files.Node;
import org.siegert.project.ResolvedInput;
import org.siegert.project.text.YamlText;

/**
 * Writes a project in another length unit, so that it describes the same thing. A parameter is
 * converted if it stands alone for a length somewhere.
 */
public final class UnitChange {
  private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\d_.])" + Expression.NAME);

  private final Draft draft;
  private final ResolvedInput input;
  private final String from;
  private final String to;
  private final List<Node.Scalar> numbers;
  private final Set<String> lengths;

  /** The draft must have a unit, and no fault. */
  public UnitChange(Draft draft, String to) {
    this.draft = draft;
    this.input = draft.project().orElseThrow().input();
    this.from = draft.lengthUnit().orElseThrow();
    this.to = to;
    this.numbers =
        input.root().scalars().filter(scalar -> input.powerOf(scalar).isPresent()).toList();
    List<String> names = draft.steps(Item.PARAMETERS.path());
    this.lengths =
        numbers.stream()
            .filter(
                scalar -> ownerOf(scalar).isEmpty() && input.powerOf(scalar).equals(Optional.of(1)))
            .map(Node.Scalar::text)
            .filter(names::contains)
            .collect(Collectors.toCollection(HashSet::new));
    // Those that share their bounds through a star must share a unit.
    numbers.stream()
        .flatMap(scalar -> ownerOf(scalar).stream())
        .filter(owner -> owner.contains("*"))
        .forEach(
            owner -> {
              List<String> group =
                  names.stream().filter(name -> Words.matches(owner, name)).toList();
              if (!lengths.containsAll(group)) {
                group.forEach(lengths::remove);
              }
            });
  }

  /** The parameter that a number is a value of. */
  private Optional<String> ownerOf(Node.Scalar scalar) {
    List<String> steps = scalar.place().path().steps();
    if (scalar.place().path().isWithin(Item.PARAMETERS.path())) {
      return Optional.of(steps.get(1));
    }
    boolean ofARun =
        steps.size() > 3
            && steps.get(0).equals("runs")
            && Item.OF_PARAMETERS.contains(steps.get(2))
            && !scalar.place().path().last().equals("points");
    List<String> names = draft.steps(Item.PARAMETERS.path());
    return ofARun && names.stream().anyMatch(name -> Words.matches(steps.get(3), name))
        ? Optional.of(steps.get(3))
        : Optional.empty();
  }

  private int powerOf(Node.Scalar scalar) {
    KeyPath path = scalar.place().path();
    if (path.isWithin(Item.MATERIALS.path())
        && draft.find(path.first(2).child("unit")).isPresent()) {
      return 0;
    }
    return ownerOf(scalar)
        .map(owner -> lengths.stream().anyMatch(name -> Words.matches(owner, name)) ? 1 : 0)
        .orElseGet(() -> input.powerOf(scalar).orElseThrow());
  }

  public YamlText converted() {
    YamlText text = draft.yaml().setWord(KeyPath.of("length_unit"), to);
    for (Node.Scalar scalar : numbers) {
      String now = converted(scalar);
      text = now.equals(scalar.text()) ? text : text.setWord(scalar.place().path(), now);
    }
    return text;
  }

  private String converted(Node.Scalar scalar) {
    String text = scalar.text();
    double factor = LengthUnits.convert(1, from, to);
    double wanted = Math.pow(factor, powerOf(scalar));
    if (Quantities.literal(text).isPresent()) {
      return wanted == 1 ? text : Quantities.times(text, wanted);
    }
    try {
      double before = valueOf(text, from);
      double lacking = wanted * before / valueOf(text, to);
      if (before == 0 || Math.abs(lacking - 1) < 1e-9) {
        return text;
      }
      double decades = Math.log10(lacking);
      if (Math.abs(decades - Math.rint(decades)) < 1e-9) {
        return Quantities.times(text, Math.pow(10, Math.rint(decades)));
      }
    } catch (InputException noPlainFormula) {
      return text;
    }
    // Its terms scale differently, so it is worked out in the old unit.
    String old =
        NAME.matcher(text)
            .replaceAll(
                name ->
                    lengths.contains(name.group())
                        ? "(" + name.group() + "/" + Quantities.written(factor) + ")"
                        : name.group());
    return wanted == 1 ? old : Quantities.times(old, wanted);
  }

  /** Each name is a little off its own value, so that one which is zero still shows its part. */
  private double valueOf(String text, String unit) {
    Map<String, Double> own = draft.project().orElseThrow().parameters();
    return Expression.evaluate(
        (Node.Scalar) YamlText.scalar(text),
        name ->
            (own.getOrDefault(name, 0.7) + 1e-3 * (1 + Math.floorMod(name.hashCode(), 7)))
                * (lengths.contains(name) ? LengthUnits.convert(1, from, unit) : 1),
        (number, its) -> LengthUnits.convert(number, its, unit));
  }

  /** The keys that may hold lengths which cannot be told as such. */
  public List<String> doubts() {
    List<String> keys =
        List.of("goal", "constraints", "measured", "linewidth", "range", "target", "data");
    Set<String> doubts = new LinkedHashSet<>();
    for (Node.Scalar scalar : input.root().scalars().toList()) {
      KeyPath path = scalar.place().path();
      if (path.depth() > 2
          && path.isWithin(Item.RUNS.path())
          && keys.contains(path.steps().get(2))) {
        doubts.add(String.join(".", path.first(3).steps()));
      } else if (path.depth() > 2
          && path.isWithin(Item.STRUCTURE.path())
          && path.last().equals("file")) {
        doubts.add(String.join(".", path.steps()));
      }
    }
    return List.copyOf(doubts);
  }
}
