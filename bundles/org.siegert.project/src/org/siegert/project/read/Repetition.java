package org.siegert.project.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;
import org.siegert.core.support.Words;
import org.siegert.files.Expression;
import org.siegert.files.Node;
import org.siegert.geometry.PlaneLattice;
import org.siegert.project.WrittenShape;
import org.siegert.project.edit.Media;
import org.siegert.project.text.YamlWriter;

/**
 * Puts one shape of a project on its sites: those of a supercell, or those that its key repeat
 * counts. Its formulas are worked out at each, and its defects are applied.
 */
final class Repetition {
  static final List<String> KEYS = List.of("repeat", "defects");

  private final ShapeReader shapes;
  private final Values values;
  private final Node.Mapping keys;
  private final Optional<Node> repeat;
  private final ShapeType.Cell cell;
  private final Point heading;
  private final boolean onTheCrystal;
  private final List<String> indices;
  private final List<Site> sites;
  private final List<Defect> defects;

  /** Takes the cell of the whole structure, and how many shapes a layer may have. */
  Repetition(
      ShapeReader shapes,
      Values values,
      Node node,
      ShapeType.Cell whole,
      Optional<Supercell> supercell,
      int most) {
    this.shapes = shapes;
    this.values = values;
    this.keys = Fields.mapping(node, "a shape", "{type: bar, width: 0.5, n: 2}");
    this.repeat = own("repeat");
    this.onTheCrystal = supercell.isPresent() && repeat.isEmpty();
    this.cell =
        onTheCrystal
            ? new ShapeType.Cell(supercell.orElseThrow().crystal(), whole.thickness())
            : whole;
    this.heading = PlaneLattice.headingOf(whole.lattice());
    List<Node.Entry> counters = counters();
    this.indices =
        onTheCrystal ? Supercell.INDICES : counters.stream().map(Node.Entry::key).toList();
    this.sites = onTheCrystal ? supercell.orElseThrow().sites() : counted(counters, most);
    this.defects = own("defects").map(this::defects).orElse(List.of());
  }

  /** A plug-in's shape keeps a key that it has declared under one of our names. */
  private Optional<Node> own(String key) {
    Optional<Node> given = keys.find(key);
    return given.isEmpty() || declared().contains(key) ? Optional.empty() : given;
  }

  private List<String> declared() {
    return Fields.namesOf(shapes.typeOf(keys).get().parameters());
  }

  private List<Node.Entry> counters() {
    if (repeat.isEmpty()
        || repeat.get() instanceof Node.Scalar word && word.text().equalsIgnoreCase("none")) {
      return List.of();
    }
    Node.Mapping mapping =
        Fields.mapping(repeat.get(), "'repeat'", "{i: [-5, 5]}, or the word none");
    if (mapping.entries().size() > 2
        || mapping.keys().stream()
            .anyMatch(
                name -> !Expression.NAME.matcher(name).matches() || Expression.isReserved(name))) {
      throw new InputException(
          mapping.place(),
          "'repeat' must name one index or two",
          "Write it like {i: [-5, 5], j: [0, 3]}.");
    }
    return mapping.entries();
  }

  private List<Site> counted(List<Node.Entry> counters, int most) {
    List<List<Double>> tuples = List.of(List.of());
    for (Node.Entry counter : counters) {
      double[] ends =
          Fields.pair(counter.value(), "the index '" + counter.key() + "'", "[first, last]")
              .stream()
              .mapToDouble(end -> values.number(end, counter.key(), Parameter.Range.ANY, false))
              .toArray();
      double count = Math.floor(ends[1] - ends[0] + 1 + Site.ROUNDING);
      if (count < 0 || count * tuples.size() > most) {
        throw new InputException(
            counter.place(),
            count < 0
                ? "the index '" + counter.key() + "' runs downwards"
                : Words.format(
                    "this repeats the shape %.0f times, and the limit is %d",
                    count * tuples.size(), most),
            "Give [first, last]. The index rises from one to the other in steps of 1.");
      }
      tuples =
          tuples.stream()
              .flatMap(
                  tuple ->
                      IntStream.range(0, (int) count)
                          .mapToObj(
                              step ->
                                  Stream.concat(tuple.stream(), Stream.of(ends[0] + step))
                                      .toList()))
              .toList();
    }
    return tuples.stream().map(tuple -> new Site(List.of(tuple), Point.ORIGIN)).toList();
  }

  private List<Defect> defects(Node node) {
    List<Defect> read = new ArrayList<>();
    for (Node item : Fields.list(node, "'defects'", "[{site: [0, 0], omit: true}]")) {
      if (indices.isEmpty()) {
        throw new InputException(
            item.place(),
            "the shape has a defect, and is not repeated",
            "Give the structure a 'supercell', or the shape a 'repeat'.");
      }
      Defect defect = Defect.read(item, indices, values);
      Fields.allowOnly(defect.written(), Defect.KEYS, Media.KEYS, declared());
      if (sites.stream().noneMatch(site -> defect.at(site).isPresent())) {
        throw new InputException(
            defect.written().placeOf("site"),
            "there is no site " + YamlWriter.inline(defect.written().find("site").orElseThrow()),
            onTheCrystal
                ? "Count from [0, 0] in the middle, up to half the columns and half the rows. In the odd rows of a hexagonal lattice i is a half number, like [0.5, 1]."
                : "Name one that 'repeat' counts.");
      }
      read.add(defect);
    }
    return read;
  }

  /** With no defect, as at its last site, which is the farthest from any. */
  Optional<WrittenShape> plain() {
    return sites.isEmpty()
        ? Optional.empty()
        : values
            .at(indices, sites.get(sites.size() - 1).indices(), () -> shapes.read(keys, cell))
            .map(pattern -> new WrittenShape(keys, pattern, cell));
  }

  boolean isOnTheCrystal() {
    return onTheCrystal;
  }

  /** Where it has defects, if it is on the sites of a supercell. */
  Stream<Point> defectPlaces() {
    return sites.stream()
        .filter(
            site ->
                onTheCrystal && defects.stream().anyMatch(defect -> defect.at(site).isPresent()))
        .map(Site::place);
  }

  /**
   * Takes what {@link #plain} has made. A grading has the crystal's periods, and so is made once.
   */
  List<Patterning> patterns(Patterning plain) {
    return indices.isEmpty()
            || onTheCrystal && defects.isEmpty() && !(plain instanceof Patterning.Prism)
        ? List.of(plain)
        : sites.stream().flatMap(site -> at(site).stream()).toList();
  }

  private Optional<Patterning> at(Site site) {
    Node.Mapping changed = keys;
    Defect.Hit source = new Defect.Hit(Defect.Mirror.NONE, site.indices());
    Point shift = Point.ORIGIN;
    boolean omitted = false;
    for (Defect defect : defects) {
      Optional<Defect.Hit> hit = defect.at(site);
      if (hit.isPresent()) {
        omitted =
            defect.written().find("omit").map(flag -> values.flag(flag, "omit")).orElse(omitted);
        shift = shift.plus(hit.get().mirror().of(shiftOf(defect, hit.get()), heading));
        changed = withChanges(changed, defect.changes());
        source = defect.changes().isEmpty() ? source : hit.get();
      }
    }
    Node.Mapping own = changed;
    Defect.Mirror mirror = source.mirror();
    Point offset = site.place().plus(shift);
    return omitted
        ? Optional.empty()
        : values
            .at(indices, source.indices(), () -> shapes.read(own, cell))
            .map(pattern -> placed(pattern, mirror, offset));
  }

  private Point shiftOf(Defect defect, Defect.Hit hit) {
    Optional<Node> shift = defect.written().find("shift");
    if (shift.isEmpty()) {
      return Point.ORIGIN;
    }
    List<Node> pair = Fields.pair(shift.get(), "'shift'", "[dx, dy]");
    return values.at(
        indices, hit.indices(), () -> values.point(pair, "shift", Parameter.Range.ANY));
  }

  /** A new medium takes the place of the old one, however that was given. */
  private static Node.Mapping withChanges(Node.Mapping shape, List<Node.Entry> changes) {
    Node.Mapping changed = shape;
    if (changes.stream().anyMatch(entry -> Media.WAYS.contains(entry.key()))) {
      changed = shape.without(Media.WAYS).without(List.of("extraordinary", "gyration", "gain"));
    }
    for (Node.Entry entry : changes) {
      changed = changed.with(entry);
    }
    return changed;
  }

  private Patterning placed(Patterning pattern, Defect.Mirror mirror, Point offset) {
    if (pattern instanceof Patterning.Prism prism) {
      return new Patterning.Prism(
          new PlacedFootprint(prism.shape(), mirror, heading, offset), prism.medium());
    }
    if (offset.length() > 0 || !mirror.equals(Defect.Mirror.NONE)) {
      throw new InputException(
          keys.placeOf("defects"),
          "only an outline on a lattice can be shifted or mirrored",
          "On a grating, give the defect a 'center' of its own. A graded medium, such as a cosine, cannot be shifted.");
    }
    return pattern;
  }
}
