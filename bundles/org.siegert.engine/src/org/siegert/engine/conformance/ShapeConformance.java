package org.siegert.engine.conformance;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Structure;
import org.siegert.geometry.CrossSection;
import org.siegert.geometry.FourierSeries;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Response;
import org.siegert.geometry.ShapeOverlay;
import org.siegert.geometry.Stack;
import org.siegert.geometry.Sublayer;
import org.siegert.geometry.Tensor;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.Element;
import org.siegert.numerics.quadrature.GaussRule;

/**
 * Compares the Fourier coefficients that the solvers get from a shape with those of its own
 * permittivity, sampled densely. They differ if a corner is not declared, a sloping shape claims to
 * be upright, or an edge is not where the inside ends.
 */
public final class ShapeConformance {
  private static final int ORDERS = 2;
  private static final int HEIGHTS = 4000;
  private static final int PLACES = 512;

  /** Places on a lattice: a Fibonacci point set, which favours no direction. */
  private static final int POINTS = 317_811;

  private static final int STRIDE = 196_418;

  private ShapeConformance() {}

  /** Takes a shape with the layer that it is in. */
  public static Finding check(String subject, Shape shape, Lattice lattice, double thickness) {
    Medium fill = Medium.dielectric(3);
    Patterning pattern =
        shape instanceof Shape.Region region
            ? new Patterning.Inclusion(region, fill)
            : shape instanceof Shape.Footprint footprint
                ? new Patterning.Prism(footprint, fill)
                : shape instanceof Shape.Texture texture
                    ? new Patterning.PlanarModulation(texture)
                    : new Patterning.Modulation((Shape.Grading) shape);
    Layer layer = new Layer(thickness, Medium.dielectric(2), List.of(pattern));
    Supplier<Stack> stack =
        () -> Stack.of(new Structure(lattice, Medium.VACUUM, List.of(layer), Medium.VACUUM));
    String check = "its Fourier coefficients against its sampled permittivity";
    if (lattice instanceof Lattice.Planar planar) {
      return Finding.of(
          subject,
          check,
          () -> onALattice(stack.get(), layer, PlaneLattice.of(planar)),
          5e-4,
          "Check that the edges bound what contains() says, that velocityAt is the derivative of at, and that a texture has the lattice's periods.");
    }
    return Finding.of(
        subject,
        check,
        () -> onAGrating(stack.get(), shape, lattice.period(), thickness),
        5e-4,
        "Give the heights of its ends and corners in breaks(), let isUpright() be true only if it is, and give a grading the cell's period.");
  }

  /** Sloping walls are checked near the layer's top and its bottom too. */
  private static double onALattice(Stack stack, Layer layer, PlaneLattice planeLattice) {
    double worst = 0;
    for (Sublayer sublayer : stack.sublayers()) {
      for (double share : sublayer.upright() ? new double[] {0.5} : new double[] {0.1, 0.5, 0.9}) {
        double z = sublayer.bottom() + share * sublayer.thickness();
        List<Patterning> cut =
            layer.patterns().stream()
                .map(
                    pattern ->
                        pattern instanceof Patterning.Prism prism
                            ? new Patterning.Prism(
                                prism.shape().sectionAt(z + layer.thickness() / 2), prism.medium())
                            : pattern)
                .toList();
        worst =
            Math.max(
                worst,
                inASection(
                    sublayer.crossSectionAt(z),
                    new ShapeOverlay(
                        new Layer(layer.thickness(), layer.background(), cut), planeLattice),
                    planeLattice));
      }
    }
    return worst;
  }

  private static double inASection(
      CrossSection section, ShapeOverlay overlay, PlaneLattice planeLattice) {
    FourierSeries series =
        section.series(
            Response.ELECTRIC, Tensor::scalar, new Harmonic(ORDERS, ORDERS), Point.ORIGIN);
    List<Harmonic> orders =
        List.of(
            Harmonic.ZERO,
            new Harmonic(1, 0),
            new Harmonic(0, 1),
            new Harmonic(1, -1),
            new Harmonic(ORDERS, 1));
    ComplexMatrix sums = new ComplexMatrix(orders.size(), 1);
    for (long i = 0; i < POINTS; i++) {
      // In another cell than the series is made in, which shows a texture that does not repeat.
      double a = (i + 0.5) / POINTS - 1;
      double b = (i * STRIDE % POINTS + 0.5) / POINTS - 1;
      Complex eps = overlay.permittivityAt(planeLattice.at(a, b)).times(1.0 / POINTS);
      for (int j = 0; j < orders.size(); j++) {
        sums.add(
            j,
            0,
            eps.times(
                Complex.phase(-2 * Math.PI * (orders.get(j).m() * a + orders.get(j).n() * b))));
      }
    }
    return IntStream.range(0, orders.size())
        .mapToDouble(j -> sums.get(j, 0).distanceTo(series.at(orders.get(j))))
        .max()
        .orElseThrow();
  }

  /** Of the mean over z, and of its first moment. */
  private static double onAGrating(Stack stack, Shape shape, double period, double thickness) {
    ComplexMatrix difference = new ComplexMatrix(ORDERS + 1, 2);
    for (Sublayer sublayer : stack.sublayers()) {
      for (GaussRule.Sample sample :
          sublayer.quadrature(new Element(sublayer.bottom(), sublayer.top(), 8))) {
        FourierSeries series =
            sublayer
                .crossSectionAt(
                    sublayer.upright()
                        ? (sublayer.top() + sublayer.bottom()) / 2
                        : sample.position())
                .series(Response.ELECTRIC, Tensor::scalar, new Harmonic(ORDERS, 0), Point.ORIGIN);
        add(
            difference,
            m -> series.at(new Harmonic(m, 0)),
            sample.weight() / thickness,
            sample.position() / thickness);
      }
    }
    for (int i = 0; i < HEIGHTS; i++) {
      double share = (i + 0.5) / HEIGHTS;
      add(
          difference,
          order -> sampled(shape, order, period, share * thickness),
          -1.0 / HEIGHTS,
          share - 0.5);
    }
    return difference.largestEntry();
  }

  private static void add(
      ComplexMatrix sums, IntFunction<Complex> coefficient, double weight, double height) {
    for (int order = 0; order <= ORDERS; order++) {
      Complex value = coefficient.apply(order).times(weight);
      sums.add(order, 0, value);
      sums.add(order, 1, value.times(height));
    }
  }

  private static Complex sampled(Shape shape, int order, double period, double z) {
    List<Shape.Span> spans = shape instanceof Shape.Region region ? region.spansAt(z) : List.of();
    // Shifted from one height to the next, so that the walls are met at every fraction of a step.
    double shift = z * HEIGHTS * Math.E / period % 1;
    Complex sum = Complex.of(order == 0 ? 2 * PLACES : 0);
    for (int i = 0; i < PLACES; i++) {
      double x = period * ((i + shift) / PLACES - 1);
      boolean inside = false;
      for (Shape.Span span : spans) {
        inside |=
            x - span.from() - period * Math.floor((x - span.from()) / period)
                < span.to() - span.from();
      }
      Complex added =
          shape instanceof Shape.Grading grading
              ? grading.permittivityAt(x, z)
              : Complex.of(inside ? 1 : 0);
      sum =
          added.abs() == 0
              ? sum
              : sum.plus(added.times(Complex.phase(-2 * Math.PI * order * x / period)));
    }
    return sum.times(1.0 / PLACES);
  }
}
