package org.siegert.operator.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.Element;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Determinant;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * The Fourier modal operator of one sector. It cuts the stack into segments, each of which is a
 * scattering matrix.
 */
final class ModalOperator implements DenseOperator {
  private final Scene scene;
  private final Sector sector;
  private final double detail;
  private final double[] reference;
  private final List<Function<Complex, Segment>> links = new ArrayList<>();

  ModalOperator(Scene scene, Sector sector, double detail) {
    this.scene = scene;
    this.sector = sector;
    this.detail = detail;
    this.reference = scene.referenceAdmittances(sector);
  }

  /** They are made on first use, since a search needs the determinant alone. */
  private synchronized List<Function<Complex, Segment>> links() {
    if (links.isEmpty()) {
      links.addAll(
          scene.stack().sublayersFor(sector.zParity()).stream()
              .flatMap(
                  sublayer ->
                      sublayer.upright()
                          ? Stream.of(upright(sublayer))
                          : SlopeMesh.of(scene, sector, sublayer, detail).stream()
                              .map(element -> galerkin(sublayer, element)))
              .toList());
    }
    return links;
  }

  private Function<Complex, Segment> upright(Sublayer sublayer) {
    if (TiltedModes.suit(sublayer)) {
      return TiltedModes.of(scene, sector, sublayer).andThen(modes -> modes.segment(reference));
    }
    Function<Complex, UprightLayer> layer =
        scene.following(sector, sublayer, (now, frozen) -> UprightLayer.of(scene, now, frozen));
    return omega -> Segment.upright(sector, sublayer, layer.apply(omega).solve(omega), reference);
  }

  private Function<Complex, Segment> galerkin(Sublayer sublayer, Element element) {
    Function<Complex, ElementMatrices> matrices =
        scene.following(
            sector,
            sublayer,
            (now, frozen) ->
                ElementMatrices.of(element, ElementMatrices.Shapes.NODAL, scene, now, frozen));
    return omega ->
        Segment.sloping(
            sublayer,
            element,
            matrices.apply(omega).at(omega),
            reference,
            z -> WeakForm.of(scene, scene.sectors().moved(sector, omega), sublayer.at(omega), z),
            omega);
  }

  @Override
  public Sector sector() {
    return sector;
  }

  @Override
  public Determinant determinant(Demand demand) {
    return new StackDeterminant(
        scene,
        sector,
        detail,
        demand == Demand.MANY && StackDeterminant.canCondense(scene, sector));
  }

  @Override
  public Value at(Complex omega, Sheet sheet) {
    return new ScatteringChain(
        links().stream().map(link -> link.apply(omega)).toList(),
        reference,
        Reflector.of(scene, sector, false, reference, omega, sheet),
        Reflector.of(scene, sector, true, reference, omega, sheet),
        waves -> new ModalSolution(scene, sector, omega, sheet, waves));
  }
}
