package org.siegert.plots.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Structure;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.ShapeOverlay;
import org.siegert.plots.Axis;
import org.siegert.plots.ColourScale;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/**
 * The cross-section of a structure, to scale; on a lattice, through the origin and the first
 * vector. Its z is 0 at the bottom of the lowest layer.
 */
public final class StructureFigure {
  private static final int SURVEY = 48;
  private static final double CONDUCTOR = -20;

  private final Structure structure;
  private final double period;

  /** The faces of the layers, from the top down. */
  private final double[] faces;

  public StructureFigure(Structure structure) {
    this.structure = structure;
    this.period = structure.lattice().period();
    this.faces = new double[structure.layers().size() + 1];
    for (int i = faces.length - 2; i >= 0; i--) {
      Layer layer = structure.layers().get(i);
      faces[i] =
          faces[i + 1]
              + (layer.coherent() ? layer.thickness() : Math.min(layer.thickness(), period / 2));
    }
  }

  /** The number of the layer that is drawn at a height, from 0 at the top. */
  public OptionalInt layerAt(double z) {
    return IntStream.range(0, faces.length - 1)
        .filter(i -> z < faces[i] && z >= faces[i + 1])
        .findFirst();
  }

  /** The height at which a layer's bottom is drawn. */
  public double bottomOf(int layer) {
    return faces[layer + 1];
  }

  /** Whether a wafer is drawn thinner than it is, so that the other layers can be seen. */
  public static boolean shortens(Structure structure) {
    return structure.layers().stream()
        .anyMatch(
            layer -> !layer.coherent() && layer.thickness() > structure.lattice().period() / 2);
  }

  /** Takes the number of a layer to frame, from 0 at the top. */
  public Plot plot(Optional<String> unit, OptionalInt framed) {
    double margin = 0.2 * Math.max(faces[0], 0.5 * period);
    double half = period / 2;
    List<Trace> traces = new ArrayList<>();
    traces.add(new Trace.Shading("Re ε", this::row));
    List<Trace.Polyline> walls =
        Stream.of(-half, half)
            .map(x -> Trace.Polyline.between(x, -1e3 * margin, x, 1e3 * margin))
            .toList();
    traces.add(new Trace.Lines("", walls, Trace.Pen.DASHED, Ink.GREY));
    if (framed.isPresent() && framed.getAsInt() < faces.length - 1) {
      double top = faces[framed.getAsInt()];
      double bottom = faces[framed.getAsInt() + 1];
      double[] x = {-half, half, half, -half, -half};
      double[] z = {top, top, bottom, bottom, top};
      traces.add(new Trace.Lines("", new Trace.Polyline(x, z), Trace.Pen.SOLID, Ink.VERMILION));
    }
    String across = structure.lattice() instanceof Lattice.Planar ? "along a" : "x";
    Axis x = Axis.linear(Numbers.length(across, unit), -0.75 * period, 0.75 * period);
    Axis z = Axis.linear(Numbers.length("z", unit), -margin, faces[0] + margin);
    String title =
        "The structure, with one period between the dashed lines"
            + (shortens(structure) ? " and its wafers cut short" : "");
    return new Plot("structure", title, x, z, traces, Optional.of(colours()), true);
  }

  ColourScale colours() {
    double[] x = Indices.array(SURVEY, i -> period * i / SURVEY);
    DoubleStream.Builder values =
        DoubleStream.builder()
            .add(1)
            .add(structure.above().eps().re())
            .add(structure.below().eps().re());
    for (int layer = 0; layer < faces.length - 1; layer++) {
      for (double share : new double[] {0.01, 0.25, 0.5, 0.75, 0.99}) {
        double z = faces[layer + 1] + share * (faces[layer] - faces[layer + 1]);
        Arrays.stream(row(z, x)).forEach(values);
      }
    }
    for (Layer layer : structure.layers()) {
      values.accept(layer.background().eps().re());
      for (Patterning pattern : layer.patterns()) {
        if (pattern instanceof Patterning.Prism prism) {
          values.accept(prism.medium().eps().re());
        }
      }
    }
    // A perfect conductor takes the colour at the scale's negative end.
    DoubleSummaryStatistics range =
        values
            .build()
            .map(eps -> eps == Medium.PERFECT_CONDUCTOR.eps().re() ? CONDUCTOR : eps)
            .summaryStatistics();
    Axis axis = Axis.linear("Re ε", range.getMin(), Math.max(range.getMax(), 2));
    return new ColourScale(axis, ColourScale.Ramp.MATERIAL);
  }

  double[] row(double z, double[] x) {
    double[] values = new double[x.length];
    if (z >= faces[0] || z < 0) {
      Arrays.fill(values, (z < 0 ? structure.below() : structure.above()).eps().re());
      return values;
    }
    int index = 0;
    while (z < faces[index + 1]) {
      index++;
    }
    Layer layer = structure.layers().get(index);
    if (structure.lattice() instanceof Lattice.Planar planar) {
      ShapeOverlay overlay =
          new ShapeOverlay(
              ShapeOverlay.sectionOf(layer, z - faces[index + 1]), PlaneLattice.of(planar));
      Point heading = planar.a().unit();
      return Arrays.stream(x)
          .map(distance -> overlay.permittivityAt(heading.times(distance)).re())
          .toArray();
    }
    double height = z - faces[index + 1];
    Arrays.fill(values, layer.background().eps().re());
    for (Patterning pattern : layer.patterns()) {
      if (pattern instanceof Patterning.Inclusion inclusion) {
        for (Shape.Span span : inclusion.shape().spansAt(height)) {
          Arrays.setAll(
              values, i -> covers(span, x[i]) ? inclusion.medium().eps().re() : values[i]);
        }
      } else if (pattern instanceof Patterning.Modulation modulation) {
        Arrays.setAll(
            values, i -> values[i] + modulation.shape().permittivityAt(x[i], height).re());
      }
    }
    return values;
  }

  private boolean covers(Shape.Span span, double x) {
    double offset = x - span.from();
    return offset - period * Math.floor(offset / period) < span.to() - span.from();
  }
}
