package org.siegert.operator.modal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.geometry.CrossSection;
import org.siegert.geometry.Response;
import org.siegert.geometry.Sublayer;
import org.siegert.geometry.SublayerChange;
import org.siegert.geometry.Tensor;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.MaterialTensor;
import org.siegert.operator.Overlap;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * The overlap of Fourier series. ε enters with its factorisation, so this is the exact derivative
 * within the truncation. The partner's orders are the field's, with the opposite momenta and in the
 * opposite order.
 */
final class FourierOverlap implements Overlap {

  private final Scene scene;
  private final Sector sector;
  private final FourierField field;
  private final FourierField partner;
  private final List<GaussRule.Sample> heights;
  private final Map<List<Object>, List<ComplexMatrix>> weighted = new HashMap<>();
  private final Map<Sublayer, Complex> stresses = new HashMap<>();

  FourierOverlap(
      Scene scene,
      Sector sector,
      FourierField field,
      FourierField partner,
      List<GaussRule.Sample> heights) {
    this.scene = scene;
    this.sector = sector;
    this.field = field;
    this.partner = partner;
    this.heights = heights;
  }

  @Override
  public Complex with(SublayerChange change) {
    if (!change.before().upright()) {
      return Complex.of(Double.NaN);
    }
    Complex sum =
        change.stretch() == 0 ? Complex.ZERO : stressIn(change.before()).times(change.stretch());
    for (Response response : change.changesThePattern() ? Response.values() : new Response[0]) {
      Complex omega =
          scene.isDispersive()
              ? field.solution().omega()
              : Complex.of(scene.problem().window().centre());
      ComplexMatrix[] entries =
          change.shared(
              ComplexMatrix[].class,
              List.of(response, omega, sector.label().symmetry().polarization(), sector.orders()),
              () -> difference(change, response, omega));
      if (Stream.of(entries).anyMatch(entry -> entry.rows() > 0)) {
        // All the adjoints of one field need the same change of its flux density.
        ComplexMatrix[] flux =
            change.shared(
                ComplexMatrix[].class,
                List.of(response, field),
                () -> product(entries, field.samples(change.before(), response, heights)));
        List<ComplexMatrix> theirs = partnerIn(change.before(), response);
        for (int axis = 0; axis < 3; axis++) {
          sum = sum.plus(theirs.get(axis).dot(flux[axis]));
        }
      }
    }
    return sum;
  }

  private static ComplexMatrix[] product(ComplexMatrix[] entries, List<ComplexMatrix> samples) {
    ComplexMatrix[] flux =
        samples.stream()
            .map(one -> new ComplexMatrix(one.rows(), one.columns()))
            .toArray(ComplexMatrix[]::new);
    for (int entry = 0; entry < entries.length; entry++) {
      if (entries[entry].rows() > 0 && samples.get(entry % 3).norm() > 0) {
        flux[entry / 3].addBlock(0, 0, Complex.ONE, entries[entry].times(samples.get(entry % 3)));
      }
    }
    return flux;
  }

  /** The nine entries, of which one that does not change is empty. */
  private ComplexMatrix[] difference(SublayerChange change, Response response, Complex omega) {
    double z = (change.before().top() + change.before().bottom()) / 2;
    ComplexMatrix none = new ComplexMatrix(0, 0);
    ComplexMatrix[] entries = new ComplexMatrix[9];
    Arrays.fill(entries, none);
    CrossSection one = change.before().at(omega).crossSectionAt(z);
    CrossSection other = change.after().at(omega).crossSectionAt(z);
    if (one.isConstant(response)
        && other.isConstant(response)
        && one.tensorAt(Point.ORIGIN, response).equals(other.tensorAt(Point.ORIGIN, response))) {
      return entries;
    }
    MaterialTensor before =
        MaterialTensor.of(scene, sector, change.before().at(omega), z, response, false);
    MaterialTensor after =
        MaterialTensor.of(scene, sector, change.after().at(omega), z, response, false);
    ComplexMatrix zero = new ComplexMatrix(sector.orders().size(), sector.orders().size());
    for (int entry = 0; entry < entries.length; entry++) {
      Tensor.Axis row = Tensor.Axis.values()[entry / 3];
      Tensor.Axis column = Tensor.Axis.values()[entry % 3];
      if (after.entry(row, column).or(() -> before.entry(row, column)).isPresent()) {
        entries[entry] =
            after.entry(row, column).orElse(zero).minus(before.entry(row, column).orElse(zero));
      }
    }
    return entries;
  }

  /** Several overlaps share a solution, which is for one thread at a time. */
  private static FieldSeries.Slice sliceOf(FieldSeries one, double z) {
    synchronized (one.solution()) {
      return one.at(z);
    }
  }

  private static ComplexMatrix fluxOf(FieldSeries one, FieldSeries.Slice slice, Response response) {
    synchronized (one.solution()) {
      return one.fluxDensity(slice, one.solution().omega(), response);
    }
  }

  /**
   * The partner's samples times the nodes' weights, in the field's order, and conjugated for a dot
   * product.
   */
  private synchronized List<ComplexMatrix> partnerIn(Sublayer sublayer, Response response) {
    return weighted.computeIfAbsent(
        List.of(sublayer, response),
        any -> {
          List<GaussRule.Sample> nodes = FourierField.nodesIn(sublayer, heights);
          return partner.sampled(nodes, response).stream()
              .map(
                  one ->
                      ComplexMatrix.of(
                          one.rows(),
                          one.columns(),
                          (i, j) ->
                              one.get(one.rows() - 1 - i, j)
                                  .conjugate()
                                  .times(nodes.get(j).weight())))
              .toList();
        });
  }

  /**
   * To stretch a layer is to raise ε and μ in its plane and to lower them across it: Ward and
   * Pendry, J. Mod. Opt. 43, 773 (1996). That gives Maxwell's stress, which is the same at every
   * height.
   */
  private synchronized Complex stressIn(Sublayer sublayer) {
    return stresses.computeIfAbsent(
        sublayer,
        any -> {
          double z = (sublayer.top() + sublayer.bottom()) / 2;
          FieldSeries.Slice own = sliceOf(field, z);
          FieldSeries.Slice theirs = sliceOf(partner, z);
          Complex sum = Complex.ZERO;
          for (Response response : Response.values()) {
            ComplexMatrix flux = fluxOf(field, own, response);
            ComplexMatrix theirFlux = fluxOf(partner, theirs, response);
            for (int i = 0; i < flux.rows(); i++) {
              int j = flux.rows() - 1 - i;
              sum =
                  sum.plus(theirs.of(response).get(j, 0).times(flux.get(i, 0)))
                      .plus(theirs.of(response).get(j, 1).times(flux.get(i, 1)))
                      .minus(theirFlux.get(j, 2).times(own.of(response).get(i, 2)));
            }
          }
          return sum.times(sublayer.thickness());
        });
  }
}
