package org.siegert.project.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;
import org.siegert.core.support.Indices;
import org.siegert.files.Node;
import org.siegert.files.Typography;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Parses YAML into {@link Node}s. Tags are ignored, so that a file can never make an object. */
public final class YamlReader {
  private static final int DEEPEST = 32;

  /** Aliases multiply; this bounds what they expand to. */
  private static final int MOST_NODES = 200_000;

  private static final int MOST_KEYS = 1000;

  /**
   * The limit on values stands in for the parser's own on aliases, which a real project may pass.
   */
  static final LoadSettings SETTINGS =
      LoadSettings.builder().setMaxAliasesForCollections(MOST_NODES).build();

  private static final String MERGE = "<<";

  private final IntFunction<Place> places;
  private int nodes;

  private YamlReader(IntFunction<Place> places) {
    this.places = places;
  }

  /** Takes the place of each line of the text. An empty text is an empty scalar. */
  public static Node parse(String text, IntFunction<Place> places) {
    YamlReader reader = new YamlReader(places);
    // The parser would take seconds and gigabytes before the values could be counted.
    if (text.length() > MOST_NODES
        && text.chars().filter(letter -> ",:[{-?".indexOf(letter) >= 0).count() > MOST_NODES) {
      throw reader.tooLarge(places.apply(1));
    }
    try {
      return new Compose(SETTINGS)
          .composeString(Typography.spaced(text))
          .map(root -> reader.convert(root, KeyPath.ROOT))
          .orElse(new Node.Scalar("", places.apply(1)));
    } catch (MarkedYamlEngineException wrong) {
      int line = wrong.getProblemMark().map(Mark::getLine).orElse(0);
      if (text.lines().skip(line).limit(1).anyMatch(row -> row.matches(" *\t.*"))) {
        throw new InputException(
            places.apply(line + 1),
            "this line is indented with a tab, which YAML does not allow",
            "Indent with spaces.");
      }
      String context =
          wrong
              .getContextMark()
              .map(mark -> " in what begins on line " + (mark.getLine() + 1))
              .orElse("");
      throw new InputException(
          reader.place(wrong.getProblemMark()),
          "this is not valid YAML: " + wrong.getProblem().strip() + context,
          "Check the brackets, the space after each colon, and that lines are indented with spaces.");
    } catch (YamlEngineException wrong) {
      throw new InputException(
          places.apply(1),
          "this is not valid YAML: " + wrong.getMessage(),
          "Check that it is a project file, saved as plain text.");
    } catch (StackOverflowError tooDeep) {
      throw reader.tooLarge(places.apply(1));
    }
  }

  private Node convert(org.snakeyaml.engine.v2.nodes.Node node, KeyPath path) {
    Place place = place(node.getStartMark()).at(path);
    if (path.depth() > DEEPEST || ++nodes > MOST_NODES) {
      throw tooLarge(place);
    }
    if (node instanceof SequenceNode sequence) {
      return new Node.Sequence(
          Indices.list(
              sequence.getValue().size(), i -> convert(sequence.getValue().get(i), path.child(i))),
          place);
    }
    return node instanceof MappingNode mapping
        ? convert(mapping, place)
        : new Node.Scalar(((ScalarNode) node).getValue(), place);
  }

  private Node convert(MappingNode mapping, Place place) {
    if (mapping.getValue().size() > MOST_KEYS) {
      throw new InputException(
          place, "there are more than " + MOST_KEYS + " keys here", "Split the project.");
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (NodeTuple pair : mapping.getValue()) {
      if (!(convert(pair.getKeyNode(), place.path().child("")) instanceof Node.Scalar key)) {
        throw new InputException(place, "a key must be a word", "Write it as 'key: value'.");
      }
      if (entries.containsKey(key.text())) {
        throw new InputException(
            key.place(), "the key '" + key.text() + "' is given twice", "Remove one of them.");
      }
      KeyPath path = place.path().child(key.text());
      entries.put(
          key.text(),
          new Node.Entry(
              key.text(),
              key.place().at(path),
              key.text().equals(MERGE)
                  ? merged(pair.getValueNode(), place)
                  : convert(pair.getValueNode(), path)));
    }
    // The mapping's own keys win over those that it takes from others, and of those the first.
    Node.Entry merge = entries.remove(MERGE);
    if (merge != null && merge.value() instanceof Node.Mapping others) {
      others.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry));
    }
    return new Node.Mapping(List.copyOf(entries.values()), place);
  }

  private Node merged(org.snakeyaml.engine.v2.nodes.Node sources, Place place) {
    List<Node.Entry> entries = new ArrayList<>();
    for (org.snakeyaml.engine.v2.nodes.Node source :
        sources instanceof SequenceNode several ? several.getValue() : List.of(sources)) {
      if (!(convert(source, place.path()) instanceof Node.Mapping mapping)) {
        throw new InputException(
            place,
            "'<<' must be followed by a set of keys",
            "Write it like '<<: *name', where &name marks one.");
      }
      entries.addAll(mapping.entries());
    }
    return new Node.Mapping(entries, place);
  }

  private InputException tooLarge(Place place) {
    return new InputException(
        place,
        "the file nests more than "
            + DEEPEST
            + " deep, or expands to more than "
            + MOST_NODES
            + " values",
        "Simplify it, and check its aliases.");
  }

  private Place place(Optional<Mark> mark) {
    return places.apply(mark.map(Mark::getLine).orElse(0) + 1);
  }
}
