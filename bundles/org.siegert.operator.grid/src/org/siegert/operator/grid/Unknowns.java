package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.sectors.Sector;

/**
 * What a vector of the operator holds. A TE channel has ωD along s. A TM channel has ψ, which is iH
 * along s, and gives ωD = −ψ′ along p and iKψ along z. So D is free of divergence whatever the
 * vector.
 *
 * <p>The TE part comes first. In each part the channels run fastest, and the profiles in z slowest.
 *
 * @param scales ψ's coefficient for a unit of each TM unknown, which makes all of T's diagonal of
 *     one size
 */
record Unknowns(
    Sector sector, Layering layering, DepthBasis depth, Part te, Part tm, double[] scales) {
  /**
   * The unknowns of one polarisation.
   *
   * @param first its first channel in the sector
   * @param offset its first unknown in a vector
   */
  record Part(
      Polarization field, int first, int channels, DepthBasis.Profiles profiles, int offset) {
    int size() {
      return channels * profiles.count();
    }
  }

  static Unknowns of(Sector sector, Layering layering, DepthBasis depth) {
    return of(
        sector,
        layering,
        depth,
        depth.profiles(Polarization.TE),
        depth.opposite().profiles(Polarization.TM));
  }

  private static Unknowns of(
      Sector sector,
      Layering layering,
      DepthBasis depth,
      DepthBasis.Profiles ofTe,
      DepthBasis.Profiles ofTm) {
    int leading =
        (int)
            sector.channels().stream()
                .filter(channel -> channel.field() == Polarization.TE)
                .count();
    Part te = new Part(Polarization.TE, 0, leading, ofTe, 0);
    Part tm = new Part(Polarization.TM, leading, sector.size() - leading, ofTm, te.size());
    double[] scales = new double[tm.size()];
    for (int c = 0; c < tm.channels(); c++) {
      double momentum = sector.channels().get(leading + c).momentum();
      for (int j = 0; j < ofTm.count(); j++) {
        scales[c + j * tm.channels()] = 1 / Math.sqrt(ofTm.eigenvalues()[j] + momentum * momentum);
      }
    }
    return new Unknowns(sector, layering, depth, te, tm, scales);
  }

  /** Those of some of its channels. */
  Unknowns with(Sector part) {
    return of(part, layering, depth, te.profiles(), tm.profiles());
  }

  /** Those of one channel's unknowns in a vector. */
  int[] placesOf(int channel) {
    Part part = partOf(channel);
    int[] places = new int[part.profiles().count()];
    Arrays.setAll(places, j -> part.offset() + channel - part.first() + j * part.channels());
    return places;
  }

  Part partOf(int channel) {
    return channel < tm.first() ? te : tm;
  }

  int size() {
    return te.size() + tm.size();
  }

  List<Part> parts() {
    return List.of(te, tm);
  }

  /**
   * Each channel's sum of its profiles, for their coefficients and given values of the polynomials.
   */
  ComplexMatrix summed(ComplexMatrix coefficients, Function<DepthBasis, RealVector> polynomials) {
    ComplexMatrix sum = new ComplexMatrix(sector.size(), coefficients.columns());
    for (Part part : parts()) {
      RealVector profiles =
          part.profiles().coefficients().preMultiply(polynomials.apply(part.profiles().basis()));
      for (int j = 0; j < profiles.getDimension(); j++) {
        sum.addBlock(
            part.first(),
            0,
            Complex.of(profiles.getEntry(j)),
            coefficients.block(
                part.offset() + j * part.channels(), 0, part.channels(), coefficients.columns()));
      }
    }
    return sum;
  }

  /** The factor from an unknown to its profile's coefficient. */
  double scaleOf(int unknown) {
    return unknown < tm.offset() ? 1 : scales[unknown - tm.offset()];
  }

  /**
   * The size of a plane of D: s of each TE channel, then p of each TM channel, and then its z. The
   * last place is for z of an order with no momentum, which has no D there but may have E.
   */
  int components() {
    return te.channels() + 2 * tm.channels() + 1;
  }

  /** The wave of that order, if the block has it and every symmetry keeps its fields. */
  OptionalInt normalWave() {
    boolean symmetric = List.of("", "A", "A1", "A'").contains(sector.label().symmetry().species());
    return IntStream.range(0, symmetric ? sector.waves().size() / 2 : 0)
        .filter(i -> sector.waves().get(i).momentum().abs() == 0)
        .findFirst();
  }
}
