package org.siegert.operator.modal.walls;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.core.model.Medium;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.modal.ModalSolution;
import org.siegert.operator.modal.Segment;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * Fields of a {@link WallOperator}, as its sector's own channels have them.
 *
 * @param whole the same with the wall channels
 */
record WallSolution(Scene scene, Sector sector, Solution whole, Inside inside) implements Solution {
  /** What the fields between the faces are made from. */
  record Inside(
      WallOperator.Parts parts,
      ModalSolution.Waves waves,
      Map<Segment, SlopingPiece> pieces,
      Media media) {}

  @Override
  public Complex omega() {
    return whole.omega();
  }

  @Override
  public Sheet sheet() {
    return whole.sheet();
  }

  @Override
  public DoubleStream faces() {
    return whole.faces();
  }

  private ComplexMatrix own(ComplexMatrix all) {
    return all.block(0, 0, sector.size(), all.columns());
  }

  @Override
  public ComplexMatrix outgoing(boolean below) {
    return own(whole.outgoing(below));
  }

  @Override
  public Amplitudes at(double z) {
    Amplitudes all = whole.at(z);
    return new Amplitudes(own(all.u()), own(all.v()));
  }

  @Override
  public Amplitudes mirrored(Amplitudes image) {
    return whole.mirrored(image);
  }

  /** The wall channels are counted with the one of the highest momentum. */
  @Override
  public double[] intensities(Sublayer sublayer) {
    double[] all = whole.intensities(sublayer);
    double[] own = Arrays.copyOf(all, sector.size());
    own[
            IntStream.range(0, own.length)
                .boxed()
                .max(Comparator.comparingDouble(c -> sector.channels().get(c).momentum()))
                .orElseThrow()] +=
        Arrays.stream(all).skip(own.length).sum();
    return own;
  }

  @Override
  public Optional<ComplexMatrix> fluxBeyondItsOrders(boolean below) {
    Medium cladding = below ? scene.stack().below() : scene.stack().above();
    ComplexMatrix u = whole.outgoing(below);
    ComplexMatrix flux = new ComplexMatrix(1, u.columns());
    for (int c = sector.size(); c < u.rows(); c++) {
      double admittance =
          sheet().admittance(cladding, whole.sector().channels().get(c), omega()).re();
      for (int j = 0; j < u.columns(); j++) {
        flux.add(0, j, Complex.of(admittance * Math.pow(u.get(c, j).abs(), 2)));
      }
    }
    return Optional.of(flux);
  }

  /** Takes a face of a layer. */
  @Override
  public OptionalDouble wholeFlux(double z, int column) {
    List<Segment> segments = inside.waves().segments();
    if (Math.abs(z) > scene.stack().top() * (1 + 1e-9)) {
      Amplitudes outside = whole.at(z);
      return OptionalDouble.of(outside.u().column(column).dot(outside.v().column(column)).im());
    }
    int face =
        IntStream.rangeClosed(0, segments.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i ->
                        Math.abs(
                            z - (i == 0 ? segments.get(0).top() : segments.get(i - 1).bottom()))))
            .orElseThrow();
    double[] reference = scene.referenceAdmittances(whole.sector());
    return OptionalDouble.of(
        Indices.sum(
            reference.length,
            c ->
                reference[c]
                    * (Math.pow(inside.waves().up().get(face).get(c, column).abs(), 2)
                        - Math.pow(inside.waves().down().get(face).get(c, column).abs(), 2))));
  }

  @Override
  public FieldSeries field(int column) {
    return new WallField(this, column);
  }
}
