package org.siegert.operator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Dyadic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Response;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Eigensystem;
import org.siegert.numerics.matrix.Lu;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/**
 * The two waves of one order that leave through an anisotropic cladding, at a real frequency. They
 * are eigenvectors of the 4 by 4 matrix of Berreman, J. Opt. Soc. Am. 62, 502 (1972). Rows are TE
 * and TM.
 */
public final class HalfSpace {
  /**
   * A wave whose decay is below this share of the frequency propagates, and its flux says which
   * way.
   */
  private static final double PROPAGATING = 1e-9;

  private final Lu fields;
  private final ComplexMatrix u;
  private final ComplexMatrix v;
  private final List<Complex> rates;

  /** Takes either wave of the order, with its momentum at the frequency. */
  public HalfSpace(Medium cladding, boolean below, PlaneWave wave, Complex omega) {
    Point heading = wave.along().real();
    Dyadic turn = Tensors.of(new PlaneLattice.Isometry(heading.mirrored(), false));
    List<Dyadic> tensors =
        Stream.of(Response.values())
            .map(response -> Tensors.turned(response.of(cladding.at(omega)).dyadic(), turn))
            .toList();
    ComplexMatrix system = new ComplexMatrix(4, 4);
    for (int column = 0; column < 4; column++) {
      system.addBlock(
          0,
          column,
          Complex.ONE,
          slopes(
              ComplexMatrix.identity(4).column(column), tensors, wave.momentum().timesI(), omega));
    }
    Eigensystem waves = system.eigensystem();
    ToDoubleFunction<Integer> upwards =
        j ->
            Math.abs(waves.values().get(j).re()) > PROPAGATING * omega.abs()
                ? -waves.values().get(j).re()
                : waves.vectors().block(0, j, 2, 1).dot(waves.vectors().block(2, j, 2, 1)).im();
    int[] leaving =
        IntStream.range(0, 4)
            .boxed()
            .sorted(Comparator.comparingDouble(upwards))
            .skip(below ? 0 : 2)
            .limit(2)
            .mapToInt(j -> j)
            .toArray();
    this.u = waves.vectors().select(new int[] {0, 1}, leaving);
    this.v = waves.vectors().select(new int[] {2, 3}, leaving);
    this.fields = u.lu();
    this.rates =
        Arrays.stream(leaving).mapToObj(j -> waves.values().get(j).times(below ? -1 : 1)).toList();
  }

  /**
   * The derivatives in z of u and v. With iH for H the two curl equations are alike, so 0 stands
   * for E and 1 for iH.
   */
  private static ComplexMatrix slopes(
      ComplexMatrix state, List<Dyadic> tensors, Complex iP, Complex omega) {
    Complex[][] field = new Complex[2][];
    Complex[][] density = new Complex[2][2];
    for (int f = 0; f < 2; f++) {
      Dyadic tensor = tensors.get(f);
      Complex p = state.get(3 - f, 0).dividedBy(omega).negate();
      Complex s = state.get(f, 0);
      Complex z =
          iP.times(state.get(1 - f, 0))
              .dividedBy(omega)
              .minus(tensor.at(2, 0).times(p))
              .minus(tensor.at(2, 1).times(s))
              .dividedBy(tensor.at(2, 2));
      field[f] = new Complex[] {p, s, z};
      Arrays.setAll(
          density[f],
          row ->
              tensor
                  .at(row, 0)
                  .times(p)
                  .plus(tensor.at(row, 1).times(s))
                  .plus(tensor.at(row, 2).times(z)));
    }
    return ComplexMatrix.of(
        4,
        1,
        (row, any) ->
            (row < 2
                    ? density[1 - row][0]
                    : iP.times(field[3 - row][2]).plus(omega.times(density[row - 2][1])))
                .times(omega)
                .negate());
  }

  /** v for each u. */
  public ComplexMatrix flux() {
    return fields.divide(v);
  }

  /** u at a distance from the face, for each u on it. */
  public ComplexMatrix travel(double distance) {
    return fields.divide(u.scaleColumns(j -> rates.get(j).times(distance).exp()));
  }

  /**
   * One of those matrices for each order, as one between a sector's channels. Takes the sector with
   * its momenta at the frequency.
   */
  public static ComplexMatrix between(
      Sector sector,
      Medium cladding,
      boolean below,
      Complex omega,
      Function<HalfSpace, ComplexMatrix> matrix) {
    int orders = sector.orders().size();
    ComplexMatrix all = new ComplexMatrix(sector.waves().size(), sector.waves().size());
    for (int order = 0; order < orders; order++) {
      ComplexMatrix own =
          matrix.apply(new HalfSpace(cladding, below, sector.waves().get(order), omega));
      for (int i = order; i < all.rows(); i += orders) {
        for (int j = order; j < all.rows(); j += orders) {
          all.set(
              i,
              j,
              own.get(
                  sector.waves().get(i).field() == Polarization.TE ? 0 : 1,
                  sector.waves().get(j).field() == Polarization.TE ? 0 : 1));
        }
      }
    }
    return sector.project(all);
  }
}
