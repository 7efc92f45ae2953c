package org.siegert.project.edit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.input.KeyPath;
import org.siegert.files.Node;
import org.siegert.project.text.YamlText;

/** Copies, moves, renames and deletes the items of a project. */
public final class Rearrangements {
  /** The values of these keys are words, and not expressions. */
  private static final List<String> WORDS =
      List.of(
          "type",
          "model",
          "material",
          "file",
          "task",
          "polarization",
          "solver",
          "basis",
          "length_unit");

  private Rearrangements() {}

  /** Moves a member towards the front of its list, or with a negative number back. */
  public static Change raise(YamlText text, KeyPath member, int places) {
    List<String> steps = text.steps(member.parent());
    int target = steps.indexOf(member.last()) - Integer.signum(places);
    if (places == 0 || target < 0 || target >= steps.size()) {
      return new Change(text, member);
    }
    KeyPath neighbour = member.parent().child(steps.get(target));
    boolean numbered = text.find(member.parent()).orElseThrow() instanceof Node.Sequence;
    return raise(
        text.swap(member, neighbour),
        numbered ? neighbour : member,
        places - Integer.signum(places));
  }

  public static Change duplicate(YamlText text, Item item) {
    KeyPath list = item.path().parent();
    List<String> steps = text.steps(list);
    KeyPath copy =
        item.isNamed()
            ? list.child(freeName(text, list, item.path().last()))
            : list.child(steps.size());
    int levels = item.kind() == Item.Kind.RUN ? 1 : item.kind() == Item.Kind.LAYER ? 2 : 0;
    return raise(
        text.set(copy, text.find(item.path()).orElseThrow(), levels),
        copy,
        steps.size() - 1 - steps.indexOf(item.path().last()));
  }

  /** The stem, or the stem with the first number that makes it new. */
  public static String freeName(YamlText text, KeyPath section, String stem) {
    List<String> taken = text.steps(section);
    return Stream.concat(
            Stream.of(stem),
            IntStream.iterate(2, n -> n + 1)
                .mapToObj(n -> stem.replaceFirst("_\\d+$", "") + "_" + n))
        .filter(name -> taken.stream().noneMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElseThrow();
  }

  public static Change delete(YamlText text, Item item) {
    KeyPath list = item.path().parent();
    int index = text.steps(list).indexOf(item.path().last());
    YamlText result = text.remove(item.path());
    List<String> rest = result.steps(list);
    if (rest.isEmpty()) {
      return new Change(item.kind() == Item.Kind.SHAPE ? result.remove(list) : result, list);
    }
    return new Change(result, list.child(rest.get(Math.min(index, rest.size() - 1))));
  }

  /** Renames an item, and every mention of it. */
  public static Change rename(YamlText text, Item item, String name) {
    String old = item.path().last();
    Pattern mention =
        Pattern.compile("(?<![\\p{L}\\d_.])" + Pattern.quote(old) + "(?![\\p{L}\\d_])");
    YamlText result = text;
    for (Node.Scalar scalar : YamlText.value(text.text()).scalars().toList()) {
      KeyPath path = scalar.place().path();
      boolean word = WORDS.contains(path.last()) && !path.isWithin(Item.PARAMETERS.path());
      String renamed = scalar.text();
      if (item.kind() == Item.Kind.PARAMETER && !word) {
        renamed = mention.matcher(renamed).replaceAll(Matcher.quoteReplacement(name));
      } else if (item.kind() == Item.Kind.MATERIAL
          && word
          && path.last().equals("material")
          && renamed.equalsIgnoreCase(old)) {
        renamed = name;
      } else if (item.kind() == Item.Kind.RUN
          && (path.steps().contains("goal") || path.steps().contains("constraints"))) {
        renamed =
            Pattern.compile(mention + "(?=\\.)")
                .matcher(renamed)
                .replaceAll(Matcher.quoteReplacement(name));
      }
      if (!renamed.equals(scalar.text())) {
        result = result.setWord(path, renamed);
      }
    }
    for (String run :
        item.kind() == Item.Kind.PARAMETER ? text.steps(Item.RUNS.path()) : List.<String>of()) {
      for (String key : Item.OF_PARAMETERS) {
        result = result.rename(Item.RUNS.path().child(run).child(key).child(old), name);
      }
    }
    return new Change(result.rename(item.path(), name), item.path().parent().child(name));
  }
}
