package org.siegert.project.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Warning;
import org.siegert.core.model.Crystal;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.ShapeType;
import org.siegert.files.Node;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.ShapeOverlay;
import org.siegert.geometry.Tensors;
import org.siegert.project.ResolvedInput;
import org.siegert.project.WrittenShape;
import org.siegert.project.edit.Item;

/** The usual mistakes in a structure. Each is valid input, and so gets a warning and no error. */
final class StructureWarnings {

  /** What a number that was typed with three digits may be off by. */
  private static final double ROUNDED = 2e-3;

  private static final int HEIGHTS = 16;

  private final Node.Mapping root;

  private final List<Warning> warnings = new ArrayList<>();

  private StructureWarnings(Node.Mapping root) {
    this.root = root;
  }

  static List<Warning> in(ResolvedInput input, Structure structure) {
    StructureWarnings slips = new StructureWarnings(input.root());
    for (int i = 0; i < structure.layers().size(); i++) {
      slips.check(structure.layers().get(i).background(), Item.LAYERS.child(i));
    }
    input.shapes().forEach(slips::check);
    if (structure.crystal().map(Crystal::perfect).orElse(structure).lattice()
        instanceof Lattice.Planar lattice) {
      slips.check(PlaneLattice.of(lattice).reduced());
    }

    return List.copyOf(slips.warnings);
  }

  private void warn(KeyPath path, String advice) {
    warnings.add(new Warning(root.at(path).orElse(root).place(), advice));
  }

  private void check(WrittenShape shape) {
    KeyPath path = shape.keys().place().path();
    if (shape.pattern() instanceof Patterning.Inclusion inclusion) {
      check(inclusion.medium(), path);
      checkWidth(isTooWide(inclusion.shape(), shape.cell()), path);
    } else if (shape.pattern() instanceof Patterning.Prism prism) {
      check(prism.medium(), path);
      checkWidth(isTooWide(prism.shape(), (Lattice.Planar) shape.cell().lattice()), path);
    }
  }

  private void check(Medium medium, KeyPath path) {
    if (medium.dispersion().isEmpty()
        && Tensors.bounds(medium).anyMatch(bound -> bound.eps().im() < 0 || bound.mu().im() < 0)) {
      warn(
          path,
          "this medium has a negative imaginary part, and so amplifies. If it is meant to absorb, change that sign: time goes as exp(-i omega t).");
    }
  }

  private void check(PlaneLattice cell) {
    Point ratio = cell.b().relativeTo(cell.a());
    double miss =
        new Point(Math.abs(ratio.x()), Math.abs(ratio.y()))
            .distanceTo(Point.direction(Math.PI / 3));
    if (miss > PlaneLattice.ROUNDING && miss < ROUNDED) {
      warn(
          KeyPath.of("structure", "lattice"),
          "this lattice is nearly hexagonal, but lacks that symmetry and its bound states. If it is meant to be, write {hexagonal: a}, or sqrt(3)/2 for 0.866.");
    }
  }

  private void checkWidth(boolean tooWide, KeyPath shape) {
    if (tooWide) {
      warn(
          shape,
          "this shape is wider than its cell, and overlaps its own copies. Check that its size is a length in the period's unit, and not a share of the period, or a diameter for a radius.");
    }
  }

  private boolean isTooWide(Shape.Region region, ShapeType.Cell cell) {
    return IntStream.range(0, HEIGHTS)
        .mapToObj(i -> region.spansAt(cell.thickness() * (i + 0.5) / HEIGHTS))
        .flatMap(List::stream)
        .anyMatch(span -> span.to() - span.from() > cell.period() * (1 + 1e-9));
  }

  private boolean isTooWide(Shape.Footprint footprint, Lattice.Planar lattice) {
    PlaneLattice cell = PlaneLattice.of(lattice).reduced();
    List<Point> shifts = List.of(cell.a(), cell.b(), cell.a().negate(), cell.b().negate());
    return footprint.edges().stream()
        .limit(200)
        .flatMap(edge -> ShapeOverlay.trace(edge, 0, 1, HEIGHTS).stream())
        .anyMatch(point -> shifts.stream().anyMatch(shift -> covers(footprint, point, shift)));
  }

  private static boolean covers(Shape.Footprint footprint, Point point, Point shift) {
    return Stream.of(1, -1)
        .map(side -> point.plus(shift.turnedBy(new Point(1 + 1e-6, 1e-6 * side))))
        .allMatch(place -> footprint.contains(place.x(), place.y()));
  }
}
