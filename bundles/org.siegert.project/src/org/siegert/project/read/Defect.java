package org.siegert.project.read;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Point;
import org.siegert.core.spi.Parameter;
import org.siegert.core.support.Indices;
import org.siegert.files.Node;

/**
 * A change to a repeated shape at some of its sites.
 *
 * @param written as the project has it
 * @param ranges of each index
 * @param images the mirrors in which it holds, beginning with none
 */
record Defect(Node.Mapping written, List<Parameter.Range> ranges, List<Mirror> images) {
  static final List<String> KEYS = List.of("site", "omit", "shift", "mirror");

  /** Which of the first two indices change sign, and the directions with them. */
  record Mirror(boolean x, boolean y) {
    static final Mirror NONE = new Mirror(false, false);

    List<Double> of(List<Double> indices) {
      return Indices.list(
          indices.size(), i -> (i == 0 ? x : y) ? 0 - indices.get(i) : indices.get(i));
    }

    /** Takes the direction of the rows, which the mirror x turns round. */
    Point of(Point vector, Point heading) {
      Point local = vector.turnedBy(heading.mirrored());
      return new Point(x ? -local.x() : local.x(), y ? -local.y() : local.y()).turnedBy(heading);
    }
  }

  /**
   * How it reaches a site.
   *
   * @param indices those of the site that it names, of which this one is the image
   */
  record Hit(Mirror mirror, List<Double> indices) {}

  static Defect read(Node node, List<String> indices, Values values) {
    Node.Mapping mapping = Fields.mapping(node, "a defect", "{site: [0, 0], omit: true}");
    Node site = Fields.required(mapping, "site", "the defect", "its " + indices);
    List<Node> parts = Fields.items(site);
    if (parts.size() != indices.size()) {
      throw new InputException(
          site.place(),
          "'site' must be " + indices,
          "Give each a number, a range like {from: -1, to: 1}, or the word all.");
    }
    List<String> known = indices.size() > 1 ? List.of("x", "y", "xy") : List.of("x");
    String axes =
        mapping.find("mirror").map(word -> Fields.choice(word, "mirror", known)).orElse("");
    return new Defect(
        mapping,
        parts.stream().map(part -> range(part, values)).toList(),
        Stream.of(
                Mirror.NONE,
                new Mirror(true, false),
                new Mirror(false, true),
                new Mirror(true, true))
            .filter(one -> (!one.x() || axes.contains("x")) && (!one.y() || axes.contains("y")))
            .toList());
  }

  private static Parameter.Range range(Node node, Values values) {
    if (node instanceof Node.Scalar word && word.text().equalsIgnoreCase("all")) {
      return Parameter.Range.ANY;
    }
    List<Node> ends = List.of(node);
    if (node instanceof Node.Mapping span) {
      Fields.allowOnly(span, List.of("from", "to"));
      ends =
          Stream.of("from", "to")
              .map(key -> Fields.required(span, key, "the range", "write {from: -1, to: 1}"))
              .toList();
    }
    DoubleSummaryStatistics extent =
        ends.stream()
            .mapToDouble(end -> values.number(end, "site", Parameter.Range.ANY, false))
            .summaryStatistics();
    return Parameter.Range.between(
        extent.getMin() - Site.ROUNDING, extent.getMax() + Site.ROUNDING);
  }

  Optional<Hit> at(Site site) {
    // A design reads the project again for each parameter, and this runs for each site and defect.
    for (Mirror mirror : images) {
      for (List<Double> name : site.names()) {
        if (has(0, name, mirror.x()) && (ranges.size() < 2 || has(1, name, mirror.y()))) {
          return Optional.of(new Hit(mirror, mirror.of(name)));
        }
      }
    }
    return Optional.empty();
  }

  private boolean has(int index, List<Double> name, boolean mirrored) {
    return ranges.get(index).contains(mirrored ? -name.get(index) : name.get(index));
  }

  /** The keys of the shape that it replaces. */
  List<Node.Entry> changes() {
    return written.without(KEYS).entries();
  }
}
