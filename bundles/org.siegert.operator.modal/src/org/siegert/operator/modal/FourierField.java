package org.siegert.operator.modal;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.siegert.core.model.Medium;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Response;
import org.siegert.geometry.Sublayer;
import org.siegert.geometry.Tensor;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.ChannelField;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.MaterialTensor;
import org.siegert.operator.Overlap;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;

/** One column of a modal solution as E and H. */
final class FourierField extends ChannelField {
  private record Key(double sublayerTop, double z, Complex omega, Response response) {}

  private final Map<Key, MaterialTensor> tensors = new HashMap<>();
  private final Memo<List<Object>, List<ComplexMatrix>> samples = new Memo<>(Integer.MAX_VALUE);
  private final Map<MaterialTensor, Lu> normalFactors = new IdentityHashMap<>();

  FourierField(Scene scene, ModalSolution solution, int column) {
    super(scene, solution, column);
  }

  @Override
  public ComplexMatrix fluxDensity(Slice slice, Complex omega, Response response) {
    return tensor(slice.height(), omega, response).times(slice.of(response));
  }

  private MaterialTensor tensor(double z, Complex omega, Response response) {
    Scene scene = scene();
    Optional<Sublayer> sublayer = scene.stack().sublayerAt(z);
    if (sublayer.isEmpty()) {
      Medium cladding = z > 0 ? scene.stack().above() : scene.stack().below();
      return tensors.computeIfAbsent(
          new Key(Double.NaN, Math.signum(z), omega, response),
          key -> MaterialTensor.uniform(response.of(cladding.at(omega)), orders().size()));
    }
    Supplier<MaterialTensor> maker =
        () ->
            MaterialTensor.of(
                scene, sector(), sublayer.get().at(omega), z, response, scene.followsWallNormals());
    return sublayer.get().upright()
        ? tensors.computeIfAbsent(
            new Key(sublayer.get().top(), 0, omega, response), key -> maker.get())
        : maker.get();
  }

  @Override
  public Slice at(double z) {
    Slice slice = withNormalFluxes(z);
    boolean reused = scene().stack().sublayerAt(z).map(Sublayer::upright).orElse(true);
    for (Response response : Response.values()) {
      ComplexMatrix series = slice.of(response);
      ComplexMatrix density = series.column(2);
      if (density.largestEntry() > 0) {
        MaterialTensor tensor = tensor(z, solution().omega(), response);
        Lu factors =
            reused
                ? normalFactors.computeIfAbsent(tensor, key -> tensor.diagonal(Tensor.Axis.Z).lu())
                : tensor.diagonal(Tensor.Axis.Z).lu();
        // The third column holds the flux density so far, and a tilted tensor makes part of that
        // from the field in the plane.
        series.addBlock(0, 2, Complex.of(-1), density);
        series.addBlock(
            0,
            2,
            Complex.ONE,
            factors.solve(
                tensor.isTilted() ? density.minus(tensor.times(series).column(2)) : density));
      }
    }
    return slice;
  }

  @Override
  public Optional<Overlap> overlapWith(FieldSeries partner, List<GaussRule.Sample> heights) {
    int last = orders().size() - 1;
    PlaneWave.Vector own = orders().get(0).wavevector();
    PlaneWave.Vector theirs = partner.orders().get(partner.orders().size() - 1).wavevector();
    boolean opposite =
        partner.orders().size() == last + 1
            && own.x().plus(theirs.x()).abs() + own.y().plus(theirs.y()).abs()
                < 1e-5 * scene().sectors().reciprocal();
    return opposite
        ? Optional.of(new FourierOverlap(scene(), sector(), this, (FourierField) partner, heights))
        : Optional.empty();
  }

  static List<GaussRule.Sample> nodesIn(Sublayer sublayer, List<GaussRule.Sample> heights) {
    return heights.stream()
        .filter(node -> node.position() > sublayer.bottom() && node.position() < sublayer.top())
        .toList();
  }

  /** For each axis, a row for each order and a column for each node. Several threads may ask. */
  List<ComplexMatrix> sampled(List<GaussRule.Sample> nodes, Response response) {
    synchronized (solution()) {
      List<ComplexMatrix> slices =
          nodes.stream().map(node -> at(node.position()).of(response)).toList();
      return Indices.list(
          3,
          axis ->
              ComplexMatrix.of(
                  slices.get(0).rows(), nodes.size(), (i, j) -> slices.get(j).get(i, axis)));
    }
  }

  /** The same in a sublayer, which is kept. */
  List<ComplexMatrix> samples(
      Sublayer sublayer, Response response, List<GaussRule.Sample> heights) {
    return samples.get(
        List.of(sublayer, response), () -> sampled(nodesIn(sublayer, heights), response));
  }
}
