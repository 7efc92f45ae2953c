package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.siegert.core.model.Harmonic;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.RealProduct;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.sectors.Sector;

/**
 * Takes the vectors of one truncation of a block into a finer one. It keeps their lengths. One
 * thread uses it.
 */
final class Embedding {
  /** An orbit of a degenerate species has two channels, which may begin with the same order. */
  private record Key(Harmonic order, int twin) {}

  /**
   * One polarisation's share.
   *
   * @param places each coarse channel's among the fine ones
   * @param profiles from the coarse ones to the fine, by columns
   */
  private record Transfer(
      Unknowns.Part from,
      Unknowns.Part to,
      int[] places,
      int[] targets,
      double[] profiles,
      double[] coarse,
      double[] fine) {}

  private final Unknowns coarse;
  private final Unknowns fine;
  private final List<Transfer> maps;

  Embedding(Unknowns coarse, Unknowns fine) {
    this.coarse = coarse;
    this.fine = fine;
    this.maps = List.of(mapOf(coarse.te(), fine.te()), mapOf(coarse.tm(), fine.tm()));
  }

  private Transfer mapOf(Unknowns.Part from, Unknowns.Part to) {
    RealMatrix profiles =
        to.profiles()
            .coefficients()
            .transposeMultiply(
                to.profiles()
                    .basis()
                    .from(from.profiles().basis())
                    .multiply(from.profiles().coefficients()));
    Map<Key, Integer> known = new HashMap<>();
    IntStream.range(0, from.channels()).forEach(c -> known.put(keyOf(coarse, from, c), c));
    int[] places = new int[from.channels()];
    IntStream.range(0, to.channels())
        .forEach(
            c ->
                Optional.ofNullable(known.remove(keyOf(fine, to, c)))
                    .ifPresent(own -> places[own] = c));
    if (!known.isEmpty()) {
      throw new NumericalException("a finer truncation lacks an order of the coarser");
    }
    int[] targets = new int[places.length * to.profiles().count()];
    Arrays.setAll(
        targets, i -> to.offset() + places[i % places.length] + i / places.length * to.channels());
    return new Transfer(
        from,
        to,
        places,
        targets,
        DepthBasis.flat(profiles),
        new double[2 * from.size()],
        new double[2 * from.channels() * to.profiles().count()]);
  }

  private static Key keyOf(Unknowns unknowns, Unknowns.Part part, int channel) {
    List<Sector.Channel> channels = unknowns.sector().channels();
    Harmonic order = channels.get(part.first() + channel).order();
    return new Key(
        order,
        channel > 0 && channels.get(part.first() + channel - 1).order().equals(order) ? 1 : 0);
  }

  /** The fine place of each coarse unknown. The two must have the same profiles. */
  int[] places() {
    return maps.stream().flatMapToInt(map -> Arrays.stream(map.targets())).toArray();
  }

  /** The fine place of each coarse channel. */
  int[] channels() {
    return maps.stream()
        .flatMapToInt(map -> Arrays.stream(map.places()).map(place -> map.to().first() + place))
        .toArray();
  }

  /** Some coarse columns as fine ones. */
  ComplexMatrix of(ComplexMatrix vectors) {
    List<ComplexMatrix> columns =
        Stream.generate(() -> new ComplexMatrix(fine.size(), 1)).limit(vectors.columns()).toList();
    IntStream.range(0, columns.size())
        .forEach(j -> add(vectors.column(j).data(), columns.get(j).data()));
    return ComplexMatrix.beside(fine.size(), columns);
  }

  /** Adds a coarse vector to a fine one. */
  void add(double[] vector, double[] sum) {
    for (Transfer map : maps) {
      Unknowns.Part from = map.from();
      for (int i = 0; i < 2 * from.size(); i++) {
        map.coarse()[i] = vector[2 * from.offset() + i] * coarse.scaleOf(from.offset() + i / 2);
      }
      new RealProduct(
              2 * from.channels(), from.profiles().count(), map.to().profiles().count(), true)
          .multiply(map.coarse(), map.profiles(), map.fine());
      for (int i = 0; i < map.fine().length / 2; i++) {
        int place = map.targets()[i];
        double scale = 1 / fine.scaleOf(place);
        sum[2 * place] += scale * map.fine()[2 * i];
        sum[2 * place + 1] += scale * map.fine()[2 * i + 1];
      }
    }
  }

  /** Overwrites a coarse vector with the projection of a fine one. */
  void project(double[] vector, double[] image) {
    for (Transfer map : maps) {
      Unknowns.Part from = map.from();
      for (int i = 0; i < map.fine().length / 2; i++) {
        int place = map.targets()[i];
        double scale = 1 / fine.scaleOf(place);
        map.fine()[2 * i] = scale * vector[2 * place];
        map.fine()[2 * i + 1] = scale * vector[2 * place + 1];
      }
      new RealProduct(
              2 * from.channels(), map.to().profiles().count(), from.profiles().count(), false)
          .multiply(map.fine(), map.profiles(), map.coarse());
      for (int i = 0; i < 2 * from.size(); i++) {
        image[2 * from.offset() + i] = map.coarse()[i] * coarse.scaleOf(from.offset() + i / 2);
      }
    }
  }
}
