package org.siegert.project.edit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.files.JsonReader;
import org.siegert.files.Node;
import org.siegert.materials.BuiltIn;
import org.siegert.project.read.ProjectSchema;
import org.siegert.project.text.YamlText;

/** What may be typed at a place in a project's text, as its schema has it. */
public final class Completions {
  /** A word, and what it means. */
  public record Word(String text, String help) {}

  private static final String MARK = "zzzcaret";

  private final Node schema;

  public Completions(Catalogue catalogue) throws IOException {
    this.schema =
        JsonReader.parse(
            ProjectSchema.of(catalogue).getBytes(StandardCharsets.UTF_8), "the schema");
  }

  /** Where the word that ends at the caret begins. */
  public static int startOfTheWord(String text, int caret) {
    int start = caret;
    while (start > 0
        && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
      start--;
    }
    return start;
  }

  /**
   * The word at the caret is replaced by a mark, as a key and then as a value, to see where it
   * stands.
   */
  public List<Word> at(String text, int caret) {
    int start = startOfTheWord(text, caret);
    String before = text.substring(0, start);
    String after = text.substring(caret);
    String begun = text.substring(start, caret).toLowerCase(Locale.ROOT);
    for (String mark : List.of(MARK + ": " + MARK, MARK)) {
      for (String closing : List.of("", "}", "]", "]}", "}}")) {
        Optional<Node> root = parsed(before + mark + closing + after);
        Optional<KeyPath> path =
            root.stream()
                .flatMap(Node::scalars)
                .filter(scalar -> scalar.text().endsWith(MARK))
                .map(scalar -> scalar.place().path())
                .findFirst()
                .filter(
                    found -> found.depth() > 0 && mark.equals(MARK) != found.last().equals(MARK));
        if (path.isPresent()
            && (mark.equals(MARK)
                || root.get()
                        .at(path.get().parent())
                        .filter(Node.Mapping.class::isInstance)
                        .isPresent()
                    && !before.matches("(?s).*\\[[^\\]{}]*"))) {
          return fitting(
              mark.equals(MARK)
                  ? values(root.get(), path.get())
                  : keys(root.get(), path.get().parent()),
              begun);
        }
      }
    }
    return List.of();
  }

  /** Each once, with its help if it has any. */
  private static List<Word> fitting(Stream<Word> words, String begun) {
    Map<String, Word> fitting = new LinkedHashMap<>();
    for (Word word : words.toList()) {
      if (word.text().toLowerCase(Locale.ROOT).startsWith(begun)) {
        fitting.merge(word.text(), word, (first, later) -> first.help().isEmpty() ? later : first);
      }
    }
    return List.copyOf(fitting.values());
  }

  private static Optional<Node> parsed(String text) {
    try {
      return Optional.of(YamlText.value(text));
    } catch (InputException notYet) {
      return Optional.empty();
    }
  }

  private Stream<Word> keys(Node root, KeyPath owner) {
    List<String> taken = root.at(owner).orElseThrow().steps();
    List<Node> rules = rulesAt(root, owner);
    // A task's own rule is narrower than the one that every run has.
    return rules.stream()
        .filter(
            rule ->
                rule.at(KeyPath.of("description")).isPresent()
                    && rule.at(KeyPath.of("properties", "task")).isPresent())
        .findFirst()
        .map(Stream::of)
        .orElse(rules.stream())
        .flatMap(rule -> rule.at(KeyPath.of("properties")).stream())
        .flatMap(keys -> ((Node.Mapping) keys).entries().stream())
        .filter(entry -> !taken.contains(entry.key()))
        .map(entry -> new Word(entry.key() + ": ", wordAt(entry.value(), "description")));
  }

  private Stream<Word> values(Node root, KeyPath path) {
    List<Node> rules = rulesAt(root, path);
    List<String> words = rules.stream().flatMap(rule -> wordsAt(rule, "enum")).toList();
    Function<Item, Stream<String>> names =
        section -> root.at(section.path()).stream().flatMap(node -> node.steps().stream());
    boolean flag =
        rules.stream().flatMap(rule -> wordsAt(rule, "type")).anyMatch("boolean"::equals);
    return (!words.isEmpty()
            ? words.stream()
            : flag
                ? Stream.of("true", "false")
                : path.last().equals("material")
                    ? Stream.concat(names.apply(Item.MATERIALS), BuiltIn.NAMES.stream())
                    : names.apply(Item.PARAMETERS))
        .map(word -> new Word(word, ""));
  }

  /** The parts of the schema that hold for a key. */
  private List<Node> rulesAt(Node root, KeyPath path) {
    Stream<Node> own =
        path.depth() == 0
            ? Stream.of(schema)
            : rulesAt(root, path.parent()).stream()
                .flatMap(
                    rule ->
                        rule
                            .at(KeyPath.of("properties", path.last()))
                            .or(() -> rule.at(KeyPath.of("items")))
                            .or(() -> rule.at(KeyPath.of("additionalProperties")))
                            .stream());
    return own.flatMap(rule -> unfolded(rule, root.at(path).orElseThrow())).toList();
  }

  private Stream<Node> unfolded(Node rule, Node value) {
    String name = wordAt(rule, "$ref").replaceFirst(".*/", "");
    Stream<Node> referred = schema.at(KeyPath.of("definitions", name)).stream();
    Stream<Node> listed =
        Stream.of("allOf", "anyOf")
            .flatMap(key -> rule.at(KeyPath.of(key)).stream())
            .flatMap(list -> ((Node.Sequence) list).items().stream());
    Stream<Node> branch =
        rule
            .at(KeyPath.of("if"))
            .flatMap(test -> rule.at(KeyPath.of(holds(test, value) ? "then" : "else")))
            .stream();
    return Stream.concat(
        Stream.of(rule),
        Stream.of(referred, listed, branch)
            .flatMap(rules -> rules)
            .flatMap(inner -> unfolded(inner, value)));
  }

  private static boolean holds(Node test, Node value) {
    for (String key : wordsAt(test, "required").toList()) {
      Optional<Node> allowed = test.at(KeyPath.of("properties", key));
      Predicate<Node.Scalar> fits = word -> word.text().equalsIgnoreCase(wordAt(value, key));
      if (value.at(KeyPath.of(key)).isEmpty()
          || allowed.isPresent() && allowed.get().scalars().noneMatch(fits)) {
        return false;
      }
    }
    return true;
  }

  private static Stream<String> wordsAt(Node node, String key) {
    return node.at(KeyPath.of(key)).stream().flatMap(Node::scalars).map(Node.Scalar::text);
  }

  private static String wordAt(Node node, String key) {
    return node.at(KeyPath.of(key)).orElse(null) instanceof Node.Scalar word ? word.text() : "";
  }
}
