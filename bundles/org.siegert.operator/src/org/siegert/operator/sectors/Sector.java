package org.siegert.operator.sectors;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * One block of the problem: the fields of one symmetry, in a given truncation.
 *
 * @param label names the block, and is the same in every truncation
 * @param waves all plane waves that the lattice couples to it, whatever their x parity
 * @param channels its unknowns: orthonormal combinations of those waves
 */
public record Sector(Label label, List<PlaneWave> waves, List<Channel> channels) {
  /**
   * What tells one block from another.
   *
   * @param symmetry its polarisation and parities
   * @param orderClass which orders it holds, where the cell has a shorter period than declared
   * @param partner tells the two blocks of a degenerate species apart
   */
  public record Label(Mode.Symmetry symmetry, Harmonic orderClass, int partner) {
    /** Whether this is the first block of a degenerate species, and the other the second. */
    public boolean isPartnerOf(Label other) {
      return partner < other.partner
          && orderClass.equals(other.orderClass)
          && symmetry.species().startsWith("E")
          && symmetry.species().equals(other.symmetry.species())
          && symmetry.zParity() == other.symmetry.zParity();
    }
  }

  /**
   * One plane wave, or a symmetric combination of them.
   *
   * @param field TE or TM
   * @param order that of its first wave
   * @param wavenumber the in-plane momentum P
   * @param shares its parts
   */
  public record Channel(
      Polarization field, Harmonic order, Complex wavenumber, List<Share> shares) {
    static Channel of(List<PlaneWave> waves, List<Share> shares) {
      PlaneWave first = waves.get(shares.get(0).wave());
      return new Channel(first.field(), first.order(), first.momentum(), shares);
    }

    /** |P|. */
    public double momentum() {
      return wavenumber.abs();
    }
  }

  /**
   * A wave's part in a channel.
   *
   * @param wave its place in the sector's list of waves
   * @param weight its amplitude
   */
  public record Share(int wave, double weight) {}

  public int size() {
    return channels.size();
  }

  public Parity zParity() {
    return label.symmetry().zParity();
  }

  public boolean isMixed() {
    return label.symmetry().polarization() == Polarization.MIXED;
  }

  /** Whether a channel's u has the sector's z parity. Where TE and TM mix, H has the other one. */
  public boolean leads(int channel) {
    return !isMixed() || channels.get(channel).field() == Polarization.TE;
  }

  public Parity zParityOf(int channel) {
    return leads(channel) ? zParity() : zParity().opposite();
  }

  public double largestMomentum() {
    return channels.stream().mapToDouble(Channel::momentum).max().orElseThrow();
  }

  /** Those of its waves, each once and rising. */
  public List<Harmonic> orders() {
    return waves.stream()
        .limit(isMixed() ? waves.size() / 2 : waves.size())
        .map(PlaneWave::order)
        .toList();
  }

  /** A matrix between the plane waves, as one between the channels. */
  public ComplexMatrix project(ComplexMatrix matrix) {
    // With as many channels as waves there is no symmetry to combine them.
    return size() == waves.size()
            && channels.stream()
                .allMatch(
                    channel ->
                        channel.shares().size() == 1 && channel.shares().get(0).weight() == 1)
        ? matrix
        : combined(combined(matrix).transpose()).transpose();
  }

  /** Columns for the waves, as columns for the channels. */
  private ComplexMatrix combined(ComplexMatrix columns) {
    ComplexMatrix result = new ComplexMatrix(columns.rows(), size());
    for (int c = 0; c < size(); c++) {
      for (Share share : channels.get(c).shares()) {
        result.addBlock(
            0, c, Complex.of(share.weight()), columns.block(0, share.wave(), columns.rows(), 1));
      }
    }
    return result;
  }

  /** Some of its channels, and the waves with no more momentum than those. */
  public Sector only(Predicate<Channel> kept) {
    List<Channel> own = channels.stream().filter(kept).toList();
    double highest = (1 + 1e-9) * own.stream().mapToDouble(Channel::momentum).max().orElse(0);
    List<Integer> places =
        Indices.where(waves.size(), i -> waves.get(i).momentum().abs() <= highest);
    return new Sector(
        label,
        places.stream().map(waves::get).toList(),
        own.stream()
            .map(
                channel ->
                    new Channel(
                        channel.field(),
                        channel.order(),
                        channel.wavenumber(),
                        channel.shares().stream()
                            .map(
                                share ->
                                    new Share(
                                        Collections.binarySearch(places, share.wave()),
                                        share.weight()))
                            .toList()))
            .toList());
  }

  /** This block with both z parities in it. */
  public Sector withoutZParity() {
    return new Sector(
        new Label(label.symmetry().withoutZParity(), label.orderClass(), label.partner()),
        waves,
        channels);
  }

  /** Rows for the waves, as rows for the channels. */
  public ComplexMatrix fromWaves(ComplexMatrix rows) {
    return combined(rows.transpose()).transpose();
  }

  /** Rows for the channels, as rows for the waves. */
  public ComplexMatrix toWaves(ComplexMatrix rows) {
    ComplexMatrix result = new ComplexMatrix(waves.size(), rows.columns());
    for (int j = 0; j < rows.columns(); j++) {
      for (int c = 0; c < size(); c++) {
        Complex amplitude = rows.get(c, j);
        for (Share share : channels.get(c).shares()) {
          result.add(share.wave(), j, amplitude.times(share.weight()));
        }
      }
    }
    return result;
  }
}
