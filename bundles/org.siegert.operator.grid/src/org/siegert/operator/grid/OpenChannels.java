package org.siegert.operator.grid;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Leak;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Cladding;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * The channels of a block that a cladding takes at one frequency, and the map from a vector to
 * their amplitudes.
 */
final class OpenChannels {
  private final Unknowns unknowns;
  private final int[] channels;
  private final Sector open;

  /** For the top and the bottom: what a unit of each profile sends into each channel. */
  private final List<ComplexMatrix> maps;

  OpenChannels(Block block, Complex omega, Sheet sheet) {
    this.unknowns = block.unknowns();
    Stack stack = block.scene().stack();
    List<Medium> claddings =
        unknowns.sector().zParity() == Parity.NONE
            ? List.of(stack.above(), stack.below())
            : List.of(stack.above());
    List<Sector.Channel> all = unknowns.sector().channels();
    BiPredicate<Medium, Sector.Channel> takes =
        (cladding, channel) ->
            channel.momentum() < block.lowMomentum()
                && !cladding.equals(Medium.PERFECT_CONDUCTOR)
                && sheet.isOpen(Cladding.seenBy(cladding, channel.field()), channel.order(), omega);
    this.channels =
        IntStream.range(0, all.size())
            .filter(
                c ->
                    takes.test(claddings.get(0), all.get(c))
                        || takes.test(claddings.get(claddings.size() - 1), all.get(c)))
            .toArray();
    Block part = block.with(channels);
    this.open = part.unknowns().sector();
    ComplexMatrix units = new ComplexMatrix(part.unknowns().size(), unknowns.depth().size());
    for (int c = 0; c < channels.length; c++) {
      int[] places = part.unknowns().placesOf(c);
      IntStream.range(0, places.length).forEach(j -> units.set(places[j], j, Complex.ONE));
    }
    Solution solution = new GridValue(part, omega, sheet).fieldsOf(units);
    this.maps =
        Indices.list(
            claddings.size(),
            side ->
                solution
                    .outgoing(side == 1)
                    .scaleRows(
                        c -> {
                          Sector.Channel channel = open.channels().get(c);
                          return takes.test(claddings.get(side), channel)
                              ? Complex.of(
                                  Math.sqrt(
                                      Math.abs(
                                          sheet
                                              .admittance(claddings.get(side), channel, omega)
                                              .re())))
                              : Complex.ZERO;
                        }));
  }

  /** The squares of its amplitudes add up to −Im xᴴ T x, less what is absorbed. */
  Leak leakOf(ComplexMatrix vector) {
    return new Leak(
        open,
        ComplexMatrix.of(
            channels.length,
            maps.size(),
            (c, side) -> {
              int[] places = unknowns.placesOf(channels[c]);
              return Indices.complexSum(
                  places.length, j -> maps.get(side).get(c, j).times(vector.get(places[j], 0)));
            }));
  }

  /** The transposed map. Takes a weight for each amplitude. */
  ComplexMatrix sourceOf(ComplexMatrix weights) {
    ComplexMatrix source = new ComplexMatrix(unknowns.size(), 1);
    for (int i = 0; i < channels.length * maps.size(); i++) {
      int c = i % channels.length;
      int side = i / channels.length;
      int[] places = unknowns.placesOf(channels[c]);
      IntStream.range(0, places.length)
          .forEach(
              j -> source.add(places[j], 0, maps.get(side).get(c, j).times(weights.get(c, side))));
    }
    return source;
  }
}
