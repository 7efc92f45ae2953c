package org.siegert.project.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Jones;
import org.siegert.core.model.KPath;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.model.WaveVector;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Parameter;
import org.siegert.files.Node;
import org.siegert.geometry.BrillouinZone;
import org.siegert.geometry.PlaneLattice;

/**
 * Reads the keys of a run that say which light it is about: windows, wave vectors, paths through
 * the zone, and polarisations.
 *
 * @param structure whose zone has the named points
 * @param hasCell whether the project gives a period or a lattice
 * @param asWritten whether the project has its own parameters, and not those of one point of a
 *     sweep
 */
record LightReader(Values values, Structure structure, boolean hasCell, boolean asWritten) {
  Window window(Node node) {
    Node.Mapping window = Fields.mapping(node, "'window'", "{omega: [1, 2], max_decay: 0.1}");
    Fields.allowOnly(window, List.of("omega", "wavelength", "max_decay", "min_q"));
    if (window.find("omega").isPresent() == window.find("wavelength").isPresent()) {
      throw new InputException(
          window.place(),
          "the window needs either 'omega' or 'wavelength'",
          "Give one of them, as [lo, hi].");
    }
    String key = window.find("omega").isPresent() ? "omega" : "wavelength";
    double[] ends =
        Fields.pair(window.find(key).orElseThrow(), "'" + key + "'", "[lo, hi]").stream()
            .mapToDouble(end -> values.number(end, key, Parameter.Range.POSITIVE))
            .map(end -> key.equals("omega") ? end : 2 * Math.PI / end)
            .sorted()
            .toArray();
    if (ends[1] - ends[0] < 1e-9 * ends[1]) {
      throw new InputException(
          window.placeOf(key), "the window has no width", "Give '" + key + "' two different ends.");
    }
    Optional<Double> maxDecay =
        window
            .find("max_decay")
            .map(value -> values.number(value, "max_decay", Parameter.Range.NOT_NEGATIVE));
    Optional<Double> minQ =
        window.find("min_q").map(value -> values.number(value, "min_q", Parameter.Range.POSITIVE));
    if (maxDecay.isEmpty() && minQ.isEmpty()) {
      throw new InputException(
          window.place(),
          "the window has no lower edge",
          "Add max_decay, the largest -Im omega, or min_q, the lowest quality factor.");
    }
    return new Window(
        ends[0], ends[1], maxDecay.orElse(Double.POSITIVE_INFINITY), minQ.orElse(0.0));
  }

  /**
   * Nothing stands for both. Takes whether it is that of a beam, which may be s, p or a Jones
   * vector too.
   */
  Optional<Jones> polarization(Node node, boolean ofABeam) {
    if (ofABeam && !(node instanceof Node.Scalar)) {
      List<Node> parts = Fields.pair(node, "a Jones vector", "[s, p], such as [1, [0, 1]]");
      return Optional.of(
          new Jones(
              values.complex(parts.get(0), "polarization"),
              values.complex(parts.get(1), "polarization")));
    }
    return switch (Fields.choice(
        node,
        "polarization",
        ofABeam ? List.of("TE", "TM", "s", "p", "both") : List.of("TE", "TM", "both"))) {
      case "TE", "s" -> Optional.of(Jones.TE);
      case "TM", "p" -> Optional.of(Jones.TM);
      default -> Optional.empty();
    };
  }

  /** By its numbers, or by the name of a point of the zone. */
  WaveVector waveVector(Node node) {
    Optional<String> name = nameOf(node);
    if (!hasCell && name.equals(Optional.of("X"))) {
      throw new InputException(
          node.place(), "a structure with no period has no zone edge", "Give 'k' as a number.");
    }
    Optional<Point> named = name.map(namedPoints()::get);
    if (named.isPresent()) {
      return WaveVector.of(named.get());
    }
    List<Node> parts = Fields.oneOrTwo(node, "'k'", "[kx, ky], or give kx alone");
    double[] k =
        parts.stream().mapToDouble(part -> values.number(part, "k", Parameter.Range.ANY)).toArray();
    return new WaveVector(k[0], k.length > 1 ? k[1] : 0);
  }

  private Map<String, Point> namedPoints() {
    return structure.lattice() instanceof Lattice.Planar planar
        ? new BrillouinZone(PlaneLattice.of(planar)).namedPoints()
        : Map.of(
            BrillouinZone.GAMMA,
            Point.ORIGIN,
            "X",
            new Point(Math.PI / structure.lattice().period(), 0));
  }

  /** The point of the zone that a value names, unless a parameter has that name. */
  Optional<String> nameOf(Node node) {
    if (!(node instanceof Node.Scalar scalar)
        || values.names().contains(scalar.text())
        || !scalar.text().matches("(?i)gamma|Γ|[GXYMK]")) {
      return Optional.empty();
    }
    return Optional.of(
        Fields.choice(
            new Node.Scalar(
                scalar.text().replaceFirst("^[ΓGg]$", BrillouinZone.GAMMA), node.place()),
            "point of this zone",
            namedPoints().keySet().stream().sorted().toList()));
  }

  /** From a list of corners, or from their names with hyphens between. */
  KPath path(Node node) {
    List<Node> corners =
        node instanceof Node.Scalar words
            ? Stream.of(words.text().split("\\s*[-–,]\\s*"))
                .<Node>map(word -> new Node.Scalar(word, node.place()))
                .toList()
            : Fields.list(node, "'path'", "[Gamma, X, M, Gamma]");
    KPath path =
        new KPath(
            corners.stream()
                .map(corner -> new KPath.Corner(nameOf(corner).orElse(""), waveVector(corner)))
                .toList());
    if (corners.size() < 2
        || IntStream.range(1, corners.size())
            .anyMatch(i -> path.distanceTo(i) == path.distanceTo(i - 1))) {
      throw new InputException(
          node.place(),
          "a path needs two or more corners, each different from the one before",
          "Write it like Gamma-X-M-Gamma, or [Gamma, [0.5, 0.2]].");
    }
    return path;
  }

  /** Every corner is a point, and the other points are shared out by the legs' lengths. */
  List<Double> distances(KPath path, Node.Mapping axis, int most) {
    Fields.allowOnly(axis, List.of("path", "points"));
    int legs = path.corners().size() - 1;
    int steps =
        values.integer(
                Fields.required(axis, "points", "the path", "how many values there are"),
                "points",
                Parameter.Range.between(legs + 1, most))
            - 1;
    List<Double> distances = new ArrayList<>();
    for (int leg = 0; leg < legs; leg++) {
      double from = path.distanceTo(leg);
      double to = path.distanceTo(leg + 1);
      int own =
          Math.max(
              1,
              Math.min(steps - (legs - 1 - leg), (int) Math.round(steps * to / path.length()))
                  - distances.size());
      IntStream.range(0, own).forEach(i -> distances.add(from + (to - from) * i / own));
    }
    distances.add(path.length());
    return distances;
  }
}
