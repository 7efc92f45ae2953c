package org.siegert.task.modes.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.numerics.Complex;
import org.siegert.search.Signature;

/** Says which mode at one point of a sweep continues which at the point before, by their fields. */
final class BandLinks {
  static final int NONE = -1;

  /** Modes that overlap less than this are not the same. */
  private static final double SAME = 0.3;

  /** Two modes that each overlap both of two others by this much have mixed. */
  private static final double MIXED = 0.15;

  private BandLinks() {}

  /** For each later mode, the place of its earlier self, or {@link #NONE}. */
  static int[] of(
      List<Mode> earlier, double[] earlierFields, List<Mode> later, double[] laterFields) {
    record Link(int from, int to, double overlap) {}
    List<Link> links = new ArrayList<>();
    for (int from = 0; from < earlier.size(); from++) {
      for (int to = 0; to < later.size(); to++) {
        double overlap =
            earlier.get(from).symmetry().mayBecome(later.get(to).symmetry())
                ? Signature.overlap(earlierFields, from, laterFields, to)
                : 0;
        if (overlap > MIXED) {
          links.add(new Link(from, to, overlap));
        }
      }
    }
    links.sort(Comparator.comparingDouble(Link::overlap).reversed());
    int[] partners = new int[later.size()];
    Arrays.fill(partners, NONE);
    BitSet taken = new BitSet();
    for (Link link : links) {
      if (link.overlap() > SAME && partners[link.to()] == NONE && !taken.get(link.from())) {
        partners[link.to()] = link.from();
        taken.set(link.from());
      }
    }
    // Modes that mix repel each other, so the fields cannot tell them apart, and their order can.
    BiPredicate<Integer, Integer> overlaps =
        (from, to) -> links.stream().anyMatch(link -> link.from() == from && link.to() == to);
    for (Link link : links) {
      int first = link.to();
      int second =
          IntStream.range(0, partners.length)
              .filter(to -> to != first && partners[to] == link.from())
              .findFirst()
              .orElse(NONE);
      if (second != NONE && partners[first] != NONE && overlaps.test(partners[first], second)) {
        Complex now = later.get(first).omega().minus(later.get(second).omega());
        Complex before =
            earlier.get(partners[first]).omega().minus(earlier.get(link.from()).omega());
        if (now.times(before.conjugate()).re() < 0) {
          partners[second] = partners[first];
          partners[first] = link.from();
        }
      }
    }
    return partners;
  }
}
