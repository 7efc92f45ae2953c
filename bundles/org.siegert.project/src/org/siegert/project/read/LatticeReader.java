package org.siegert.project.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Warning;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.core.spi.Parameter;
import org.siegert.core.support.Words;
import org.siegert.files.Node;
import org.siegert.geometry.PlaneLattice;
import org.siegert.project.ResolvedInput;

/** Reads a structure's periodicity. */
record LatticeReader(Values values, ResolvedInput resolved) {
  private static final String EXAMPLE = "[[ax, ay], [bx, by]], {square: a} or {hexagonal: a}";

  /** A cell that is longer than this against its width takes too many orders at any harmonics. */
  private static final double MOST_ELONGATED = 100;

  Lattice read(Node.Mapping structure) {
    Optional<Node> given = structure.find("lattice");
    if (given.isEmpty()) {
      Node period =
          Fields.required(
              structure,
              "period",
              "the structure",
              "the length of the cell along x, or else a 'lattice'");
      return new Lattice.Grating(values.number(period, "period", Parameter.Range.POSITIVE));
    }
    if (structure.find("period").isPresent()) {
      throw new InputException(
          structure.placeOf("lattice"),
          "the structure has both a period and a lattice",
          "Keep one of them.");
    }
    Node node = given.get();
    if (node instanceof Node.Mapping preset && preset.entries().size() == 1) {
      Fields.allowOnly(preset, List.of("square", "hexagonal"));
      Node.Entry entry = preset.entries().get(0);
      double a = values.number(entry.value(), entry.key(), Parameter.Range.POSITIVE);
      return new Lattice.Planar(
          new Point(a, 0),
          entry.key().equals("square") ? new Point(0, a) : new Point(a / 2, a * Math.sqrt(3) / 2));
    }
    if (!(node instanceof Node.Sequence sequence && sequence.items().size() == 2)) {
      throw new InputException(
          node.place(),
          "'lattice' must be two vectors or a preset",
          "Write it like " + EXAMPLE + ".");
    }
    List<Point> vectors = new ArrayList<>();
    for (Node item : sequence.items()) {
      List<Node> pair = Fields.pair(item, "a lattice vector", "[ax, ay]");
      vectors.add(values.point(pair, "lattice", Parameter.Range.ANY));
    }
    PlaneLattice planeLattice = new PlaneLattice(vectors.get(0), vectors.get(1));
    if (isTooLong(planeLattice)) {
      throw new InputException(
          node.place(),
          "the lattice vectors are parallel, or the cell is over "
              + (int) MOST_ELONGATED
              + " times as long as it is wide",
          "Give the two shortest vectors, or a 'period' for a grating.");
    }
    return new Lattice.Planar(vectors.get(0), vectors.get(1));
  }

  private static boolean isTooLong(PlaneLattice cell) {
    return !(MOST_ELONGATED * cell.area()
        > Math.pow(Math.max(cell.a().length(), cell.b().length()), 2));
  }

  /** Takes the crystal's lattice, and the most sites that there may be. */
  Supercell supercell(Node node, Lattice lattice, int most) {
    if (!(lattice instanceof Lattice.Planar crystal)) {
      throw new InputException(
          node.place(),
          "a supercell needs a 'lattice'",
          "On a grating make the period that of the whole cell, and give a shape a 'repeat'.");
    }
    int[] size =
        Fields.pair(node, "'supercell'", "[columns, rows]").stream()
            .mapToInt(count -> values.integer(count, "supercell", Parameter.Range.between(1, most)))
            .toArray();
    Supercell supercell = new Supercell(crystal, size[0], size[1]);
    if (size[0] * size[1] > most || isTooLong(supercell.cell())) {
      throw new InputException(
          node.place(),
          Words.format(
              "the supercell has %d by %d sites, and the limits are %d in all and a cell %.0f times as long as it is wide",
              size[0], size[1], most, MOST_ELONGATED),
          "Make it smaller.");
    }
    if (size[0] > 1 && Math.abs(Math.abs(supercell.skew()) - 0.5) < Site.ROUNDING) {
      resolved.noteWarning(
          new Warning(
              node.place(),
              "with an odd number of rows this supercell is no rectangle. It lacks the mirrors in x and y, and takes many times as long. Add a row."));
    }
    return supercell;
  }
}
