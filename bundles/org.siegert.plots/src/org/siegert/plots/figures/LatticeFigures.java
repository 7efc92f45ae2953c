package org.siegert.plots.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.siegert.core.model.KPath;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.model.WaveVector;
import org.siegert.core.support.Indices;
import org.siegert.geometry.BrillouinZone;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.ShapeOverlay;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/**
 * A lattice from above, and its Brillouin zone.
 *
 * @param unit of its lengths
 */
public record LatticeFigures(PlaneLattice planeLattice, Optional<String> unit) {
  /** Those of a structure, unless it is a grating. */
  public static Optional<LatticeFigures> of(Structure structure, Optional<String> unit) {
    return structure.lattice() instanceof Lattice.Planar planar
        ? Optional.of(new LatticeFigures(PlaneLattice.of(planar), unit))
        : Optional.empty();
  }

  /**
   * Takes a layer's number from 0 at the top; with none it shows the thickest that has a pattern.
   */
  public Plot top(Structure structure, OptionalInt chosen) {
    List<Layer> layers = structure.layers();
    int index =
        chosen.stream()
            .filter(i -> i < layers.size())
            .findFirst()
            .orElseGet(() -> thickestPatterned(layers));
    ShapeOverlay overlay = new ShapeOverlay(layers.get(index), planeLattice);
    Trace.Sampler permittivity =
        (y, x) ->
            Arrays.stream(x).map(one -> overlay.permittivityAt(new Point(one, y)).re()).toArray();
    List<Point> cell =
        List.of(
            planeLattice.at(-0.5, -0.5),
            planeLattice.at(0.5, -0.5),
            planeLattice.at(0.5, 0.5),
            planeLattice.at(-0.5, 0.5));
    Trace outline = new Trace.Lines("", closed(cell), Trace.Pen.DASHED, Ink.ORANGE);
    Point half = planeLattice.halfView(structure);
    return new Plot(
        "top",
        "Layer " + (index + 1) + " from above, with one cell dashed",
        Axis.linear(Numbers.length("x", unit), -half.x(), half.x()),
        Axis.linear(Numbers.length("y", unit), -half.y(), half.y()),
        List.of(new Trace.Shading("Re ε", permittivity), outline),
        Optional.of(new StructureFigure(structure).colours()),
        true);
  }

  /** The layer that is shown if none is chosen. */
  public static int thickestPatterned(List<Layer> layers) {
    List<Double> depths =
        layers.stream().map(layer -> layer.patterns().isEmpty() ? 0 : layer.thickness()).toList();
    return depths.indexOf(Collections.max(depths));
  }

  /** With a sweep's path, or else a run's own k. */
  public Plot zone(Optional<KPath> path, Optional<WaveVector> k) {
    BrillouinZone zone = new BrillouinZone(planeLattice);
    List<Point> visited =
        path.map(given -> given.corners().stream().map(KPath.Corner::k))
            .orElse(k.stream())
            .map(WaveVector::vector)
            .toList();
    double half =
        1.2
            * Stream.concat(zone.corners().stream(), visited.stream())
                .mapToDouble(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())))
                .max()
                .orElseThrow();
    List<Trace> traces = new ArrayList<>();
    traces.add(new Trace.Lines("", closed(zone.corners()), Trace.Pen.SOLID, Ink.GREY));
    if (path.isPresent()) {
      traces.add(
          new Trace.Lines("path", Trace.Polyline.of(visited), Trace.Pen.SOLID, Ink.VERMILION));
    } else {
      List<Trace.Mark> own = visited.stream().map(point -> mark(point, 6)).toList();
      traces.add(new Trace.Marks("the run's k", own, Trace.Glyph.RING, Ink.VERMILION));
    }
    List<Trace.Mark> points = new ArrayList<>();
    List<Trace.Name> names = new ArrayList<>();
    zone.namedPoints()
        .forEach(
            (name, point) -> {
              points.add(mark(point, 2.5));
              names.add(new Trace.Name(point.x(), point.y(), symbol(name)));
            });
    traces.add(new Trace.Marks("", points, Trace.Glyph.DISC, Ink.TEXT));
    traces.add(new Trace.Names(names));
    Axis x = Axis.linear(Numbers.frequency("kx", unit), -half, half);
    Axis y = Axis.linear(Numbers.frequency("ky", unit), -half, half);
    return new Plot("zone", "The first Brillouin zone", x, y, traces, Optional.empty(), true);
  }

  /** A path's corners, on a plot against the distance along it. */
  public static List<Trace> corners(KPath path) {
    List<Trace.Name> names =
        Indices.list(
            path.corners().size(),
            i ->
                new Trace.Name(
                    path.distanceTo(i), Double.NaN, symbol(path.corners().get(i).name())));
    return List.of(
        new Trace.Lines(
            "",
            names.stream()
                .map(name -> Trace.Polyline.between(name.x(), 1e-30, name.x(), 1e9))
                .toList(),
            Trace.Pen.THIN,
            Ink.GREY),
        new Trace.Names(names));
  }

  private static String symbol(String point) {
    return point.equals(BrillouinZone.GAMMA) ? "Γ" : point;
  }

  private static Trace.Mark mark(Point k, double radius) {
    return new Trace.Mark(
        k.x(),
        k.y(),
        radius,
        () -> "k = (" + Numbers.rounded(k.x(), 5) + ", " + Numbers.rounded(k.y(), 5) + ")");
  }

  private static Trace.Polyline closed(List<Point> corners) {
    return Trace.Polyline.of(Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList());
  }
}
