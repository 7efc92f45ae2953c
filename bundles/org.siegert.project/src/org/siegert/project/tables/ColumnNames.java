package org.siegert.project.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.support.Indices;
import org.siegert.core.support.SpectralUnit;

/**
 * A line that names the columns of a table.
 *
 * @param names one for each column, with its unit
 */
record ColumnNames(List<String> names) {
  /** What a column holds. The first that fits a name is taken. */
  enum Content {
    ROW_NUMBER("row number"),
    OTHER(
        "(?:psi|ψ|delta|δ|alpha|α|abs|refl|transm|sigma|σ|tan|group).*|[rta](?![a-z]).*|(?:.*[^a-z])?(?:err|uncert|std|dev).*|n[\\W_]*(?:[2²g]|eff|group)(?![a-z]).*|k.*(?:cm|/).*"
            // A value with a factor or an offset is not that value.
            + "|(?:[nkκεϵ](?![a-z])|eps|ext|kappa|.*index).*(?:[*^%]|x_?10|\\de[-+]?\\d|ppm).*|n[ _]*-[ _]*1(?!\\d).*"),
    ABSCISSA("(?:e|f|v|ν|nu|ω|omega|w|l|x|wave)(?:\\W.*|_(?![ri12]).*)?"),
    EPS_IMAGINARY(EPS + "r?_?(?:[2₂″]|''|i|im|imag)(?![a-z]).*|im(?:ag)?\\W*_?" + EPS + "\\W*"),
    EPS_REAL(
        EPS + "r?_?(?:[1₁'′]|r|re|real)(?![a-z]).*|re(?:al)?\\W*_?" + EPS + "\\W*|(?!e$)" + EPS),
    K(
        "[kκ][oexyz]?(?![a-z]).*|kappa|ext(?:inct.*|(?![a-z]).*)|im(?:ag)?\\W*_?n\\W*|n_?(?:im|imag|'')|.*imag.*index.*"),
    N("n[oexyz]?(?![a-z]).*|.*index.*|re(?:al)?\\W*_?n\\W*"),
    UNKNOWN(".*");

    private final Pattern names;

    Content(String names) {
      this.names = Pattern.compile("(?iu)[<\\[]?(?:" + names + ")");
    }

    static Content of(String name) {
      return SpectralUnit.Quantity.namedIn(name).isEmpty() && !isUnit(name)
          ? Stream.of(values())
              .filter(one -> one.names.matcher(name).matches())
              .findFirst()
              .orElse(UNKNOWN)
          : ABSCISSA;
    }
  }

  /** What a column of row numbers is called here, whatever its file calls it. */
  static final String ROW_NUMBER = "row number";

  private static final String EPS = "(?:e|[εϵ]|eps|epsilon|permittivity)";

  /** The spaces that are inside a name, even where spaces separate the columns. */
  private static final Pattern INNER_SPACE =
      Pattern.compile(
          "(?i)(?<=refractive|photon|wave|real|imaginary) +| +(?=coeff|[(\\[/])|(?<=/) +| +in +");

  static ColumnNames of(String line) {
    String text = INNER_SPACE.matcher(line.replace("\"", "")).replaceAll("_");
    List<String> names = new ArrayList<>();
    for (String field : text.split(separatorOf(text))) {
      String name = field.strip();
      if (isUnit(name)
          && !names.isEmpty()
          && Content.of(names.get(names.size() - 1)) == Content.ABSCISSA
          && SpectralUnit.namedIn(names.get(names.size() - 1)).isEmpty()) {
        names.add(names.remove(names.size() - 1) + "_" + name);
      } else if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return new ColumnNames(names);
  }

  /** As a regular expression. */
  static String separatorOf(String line) {
    return Stream.of(";", "\t", ",").filter(line::contains).findFirst().orElse(" +");
  }

  private static boolean isUnit(String name) {
    return SpectralUnit.of(name.replaceAll("^[(\\[]|[)\\]]$", "")).isPresent();
  }

  /** The columns with a content, from 0. */
  List<Integer> placesOf(Content content) {
    return Indices.where(names.size(), i -> Content.of(names.get(i)) == content);
  }

  boolean has(Content content) {
    return !placesOf(content).isEmpty();
  }

  /**
   * Whether it heads a material's rows of so many numbers, and is no sentence that speaks of n or
   * k.
   */
  boolean heads(int width) {
    List<Content> contents =
        names.stream()
            .limit(width)
            .map(Content::of)
            .filter(one -> one != Content.ROW_NUMBER)
            .toList();
    long values =
        contents.stream().filter(one -> one != Content.ABSCISSA && one != Content.UNKNOWN).count();
    return contents.contains(Content.ABSCISSA)
        ? values > 0
            && (names.size() <= width || !contents.contains(Content.UNKNOWN))
            && names.stream().noneMatch(name -> name.contains(" and "))
        : names.size() == width
            && values == contents.size() - 1
            && contents.get(0) == Content.UNKNOWN;
  }

  /** The first column that is no row number. */
  int first() {
    return placesOf(Content.ROW_NUMBER).size();
  }

  /** The column of the abscissa: of several, the first that has a unit. */
  Optional<Integer> abscissa() {
    List<Integer> places = placesOf(Content.ABSCISSA);
    return places.stream()
        .filter(i -> !SpectralUnit.namedIn(names.get(i)).isEmpty())
        .findFirst()
        .or(() -> places.stream().findFirst());
  }

  /** With their numbers, for a message. */
  String listed() {
    return IntStream.range(0, names.size())
        .mapToObj(i -> i + 1 + " " + names.get(i).replace("_(", " ("))
        .collect(Collectors.joining("; "));
  }
}
