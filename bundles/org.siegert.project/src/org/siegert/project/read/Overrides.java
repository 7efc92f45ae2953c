package org.siegert.project.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;
import org.siegert.core.support.RangeText;
import org.siegert.files.Node;
import org.siegert.project.text.YamlReader;
import org.siegert.project.text.YamlText;

/** Applies --set NAME=VALUE to the tree of a project before it is read. */
final class Overrides {

  /**
   * Under these keys the names are the user's, so that a new one is a slip unless it is being
   * defined.
   */
  private static final List<String> NAMED_BY_USER = List.of("parameters", "materials", "runs");

  private final Place place;
  private final Node value;

  private Overrides(Place place, Node value) {
    this.place = place;
    this.value = value;
  }

  static Node.Mapping apply(Node.Mapping root, String setting) {
    Place place =
        new Place(
            root.place().source() + ", --set " + setting.replaceFirst("(?s)^(.{100}).+", "$1..."),
            0);
    List<String> path = pathOf(root, setting, place);
    return (Node.Mapping) new Overrides(place, valueOf(setting, place)).set(root, path, 0);
  }

  /**
   * A project's text with a setting in it, and its comments kept. The setting must be one that
   * {@link #apply} takes.
   */
  static YamlText apply(YamlText text, String setting, Place place) {
    KeyPath path =
        new KeyPath(
            pathOf((Node.Mapping) YamlReader.parse(text.text(), line -> place), setting, place));
    Node value = valueOf(setting, place);
    return value instanceof Node.Scalar scalar && scalar.text().equals("null")
        ? text.remove(path)
        : text.set(path, value);
  }

  private static Node valueOf(String setting, Place place) {
    return YamlReader.parse(setting.substring(setting.indexOf('=') + 1), line -> place);
  }

  private static List<String> pathOf(Node.Mapping root, String setting, Place place) {
    int equals = setting.indexOf('=');
    if (equals < 1) {
      throw new InputException(
          place, "this is not NAME=VALUE", "Write it like fill=0.5 or runs.te.harmonics=7.");
    }
    String name = setting.substring(0, equals).strip();
    boolean isParameter =
        root.find("parameters").orElse(null) instanceof Node.Mapping defined
            && defined.find(name).isPresent();
    List<String> path = List.of(name.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1));
    return isParameter || path.size() == 1 && !ProjectReader.SECTIONS.contains(name)
        ? List.of("parameters", name)
        : path;
  }

  private Node set(Node node, List<String> path, int depth) {
    if (depth == path.size()) {
      return value;
    }
    String step = path.get(depth);
    String parent = String.join(".", path.subList(0, depth));
    if (node instanceof Node.Sequence sequence) {
      List<Node> items = new ArrayList<>(sequence.items());
      int index = step.matches("\\d{1,6}") ? Integer.parseInt(step) : -1;
      if (index < 0 || index >= items.size()) {
        throw new InputException(
            place,
            "'" + parent + "' has no item '" + step + "'",
            "Count its " + items.size() + " items from 0.");
      }
      items.set(index, set(items.get(index), path, depth + 1));
      return new Node.Sequence(items, sequence.place());
    }
    Node.Mapping mapping = Fields.mapping(node, "'" + parent + "'", "{key: value}");
    boolean defines =
        path.size() == 2 ? value instanceof Node.Mapping : path.get(path.size() - 1).equals("task");
    if (depth == 1 && NAMED_BY_USER.contains(parent) && mapping.find(step).isEmpty() && !defines) {
      throw InputException.unknown(
          place, parent.substring(0, parent.length() - 1), step, mapping.keys());
    }
    boolean last = depth == path.size() - 1;
    if (last && value instanceof Node.Scalar scalar && scalar.text().equals("null")) {
      if (mapping.find(step).isEmpty()) {
        throw InputException.unknown(place, "key", step, mapping.keys());
      }
      return mapping.without(step);
    }
    Node child = mapping.find(step).orElse(new Node.Mapping(List.of(), place));
    return mapping.with(
        new Node.Entry(
            step,
            last || mapping.find(step).isEmpty() ? place : mapping.placeOf(step),
            set(child, path, depth + 1)));
  }

  /**
   * The project with numbers in place of some parameters, all at once. A name that is none is taken
   * as --set takes it.
   */
  static Node.Mapping withParameters(Node.Mapping root, Map<String, Double> values) {
    Node.Mapping changed = root;
    Map<String, Double> rest = new LinkedHashMap<>(values);
    if (root.find("parameters").orElse(root) instanceof Node.Mapping given && given != root) {
      List<Node.Entry> entries = new ArrayList<>();
      for (Node.Entry entry : given.entries()) {
        Double value = rest.remove(entry.key());
        Node own =
            value == null
                ? entry.value()
                : new Node.Scalar(RangeText.of(value), entry.value().place());
        entries.add(new Node.Entry(entry.key(), entry.place(), own));
      }
      Node parameters = new Node.Mapping(entries, given.place());
      changed = root.with(new Node.Entry("parameters", root.placeOf("parameters"), parameters));
    }
    for (Map.Entry<String, Double> other : rest.entrySet()) {
      changed = apply(changed, other.getKey() + "=" + RangeText.of(other.getValue()));
    }
    return changed;
  }
}
