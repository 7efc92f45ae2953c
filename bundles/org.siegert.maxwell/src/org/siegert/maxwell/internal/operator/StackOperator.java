package org.siegert.maxwell.internal.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.maxwell.internal.geometry.Band;
import org.siegert.maxwell.internal.geometry.Stack;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.maxwell.internal.sector.Sheet;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.matrix.ComplexMatrix;
import org.siegert.numerics.internal.matrix.Lu;
import org.siegert.numerics.internal.quadrature.Element;

/**
 * The determinant of T(ω), by block elimination from the top down. Upright bands are exact in z,
 * and sloping ones are Galerkin elements. Nothing in it depends on how an eigenvector is scaled or
 * which root is taken inside a layer, so it is analytic wherever the claddings' wave numbers are.
 */
public final class StackOperator implements Determinant {
  @FunctionalInterface
  private interface Link {
    Coupling at(Complex omega, double[] probe);
  }

  private final Stack stack;
  private final Sector sector;
  private final List<Link> links = new ArrayList<>();

  public StackOperator(Scene scene, Sector sector, double detail) {
    this.stack = scene.stack();
    this.sector = sector;
    for (Band band : stack.bandsFor(sector.zParity())) {
      if (band.upright()) {
        Function<Complex, UprightLayer> layer =
            scene.following(sector, band, (now, frozen) -> UprightLayer.of(scene, now, frozen));
        links.add(
            (omega, probe) -> Coupling.of(sector, layer.apply(omega).solve(omega, probe).at(1)));
      } else {
        mesh(scene, sector, band, detail)
            .forEach(element -> links.add(galerkin(scene, band, element)));
      }
    }
  }

  /** This operator as a way to discretise a scene. */
  public static Discretisation discretisation(Scene scene) {
    return new Discretisation() {
      @Override
      public Determinant determinant(Sector sector, double detail) {
        return new StackOperator(scene, sector, detail);
      }

      @Override
      public double cost(Sector sector, double detail) {
        return scene.stack().bandsFor(sector.zParity()).stream()
            .mapToDouble(
                band ->
                    band.upright()
                        ? Discretisation.uprightCost(sector.size())
                            * (band.uniformMedium().isPresent() ? 0.1 : 1)
                        : mesh(scene, sector, band, detail).stream()
                            .mapToDouble(
                                element ->
                                    3 * Math.pow((element.degree() + 1.0) * (sector.size() + 2), 3))
                            .sum())
            .sum();
      }

      @Override
      public double detailAlongside(int step) {
        return (step + 1) / 2;
      }
    };
  }

  public Sector sector() {
    return sector;
  }

  public static List<Element> mesh(Scene scene, Sector sector, Band band, double detail) {
    return SlopeMesh.of(band, scene.problem().window().radius(), sector.largestMomentum(), detail);
  }

  private Link galerkin(Scene scene, Band band, Element element) {
    Function<Complex, ElementMatrices> matrices =
        scene.following(
            sector,
            band,
            (now, frozen) ->
                ElementMatrices.of(element, ElementMatrices.Shapes.RELATIVE, scene, now, frozen));
    return (omega, probe) -> {
      ComplexMatrix matrix = matrices.apply(omega).at(omega);
      if (Arrays.stream(probe).anyMatch(added -> added != 0)) {
        WeakForm mass =
            new WeakForm(
                List.of(
                    new WeakForm.Part(
                        new WeakForm.Slot(WeakForm.Term.MASS, false, false),
                        ComplexMatrix.diagonal(probe.length, c -> Complex.of(-probe[c])))));
        matrix =
            matrix.plus(
                ElementMatrices.of(element, ElementMatrices.Shapes.RELATIVE, mass).at(omega));
      }
      return Coupling.of(sector.size(), matrix);
    };
  }

  @Override
  public Complex log(Complex omega, Sheet sheet) {
    return log(omega, sheet, new double[sector.size()]);
  }

  /**
   * The same with a probe: a constant added, in all layers, to the ε that each channel's u sees (μ
   * for TM). At a mode the determinant responds in proportion to ∫u² in the channels probed.
   */
  public Complex log(Complex omega, Sheet sheet, double[] probe) {
    ComplexMatrix load = radiation(stack.above(), omega, sheet);
    Complex log = Complex.ZERO;
    for (Link link : links) {
      Coupling layer = link.at(omega, probe);
      Lu pivot = layer.dd().plus(load).lu();
      log = log.plus(layer.logInterior()).plus(pivot.logDeterminant());
      load =
          layer
              .bb()
              .plus(load)
              .minus(layer.bd().plus(load).times(pivot.solve(layer.db().plus(load))));
    }
    if (sector.zParity() == Parity.NONE) {
      return log.plus(load.plus(radiation(stack.below(), omega, sheet)).lu().logDeterminant());
    }
    int[] free =
        IntStream.range(0, sector.size()).filter(c -> sector.zParityOf(c) == Parity.EVEN).toArray();
    return log.plus(load.select(free, free).lu().logDeterminant());
  }

  private ComplexMatrix radiation(Medium cladding, Complex omega, Sheet sheet) {
    return ComplexMatrix.diagonal(
        sector.size(),
        c -> sheet.admittance(cladding, sector.channels().get(c), omega).timesI().negate());
  }
}
