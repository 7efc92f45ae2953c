package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.support.Indices;
import org.siegert.geometry.CellGrid;
import org.siegert.geometry.CoupledOrders;
import org.siegert.geometry.LatticeSection;
import org.siegert.geometry.LatticeSymmetries;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * The crystal that a large cell is most like, as the classes of channels that its pattern couples.
 * Its ε is the cell's own, averaged over the crystal's periods. So it needs no perfect structure,
 * and serves a disordered crystal or a beam too. With no period it is the mean stack.
 *
 * @param coupled the crystal's reciprocal lattice
 * @param classes the channels of each, rising
 * @param share that of the variance of ε which the crystal has
 */
record Folding(Block block, CoupledOrders coupled, List<int[]> classes, double share) {
  /** A class with more unknowns takes longer to factorise than it saves. */
  static final int LARGEST_CLASS = 600;

  /** An order is a period of the crystal if its term of ε has this share of the largest. */
  private static final double STRONG = 0.15;

  /**
   * The holes of a beam are faint beside the beam itself, so this share serves for a new direction.
   */
  private static final double STRONG_IN_A_NEW_DIRECTION = 0.03;

  private static final int MOST_TRIES = 24;

  /** Periods with less than this share of the variance are chance. */
  private static final double CHANCE = 0.3;

  /** The cell itself, as one class. */
  static Folding none(Block block) {
    return new Folding(
        block,
        CoupledOrders.ALL,
        List.<int[]>of(IntStream.range(0, block.unknowns().sector().size()).toArray()),
        1);
  }

  /** Takes the strongest orders of ε in turn, as long as the classes stay small. */
  static Folding of(Block block) {
    List<Harmonic> orders = ordersOf(block);
    double[] powers = powersOf(block, orders);
    double largest = Arrays.stream(powers).max().orElseThrow();
    CoupledOrders coupled = CoupledOrders.NONE;
    Iterator<Integer> strong =
        IntStream.range(0, powers.length)
            .filter(i -> Math.sqrt(powers[i] / largest) > STRONG_IN_A_NEW_DIRECTION)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> (float) -powers[i]))
            .iterator();
    Set<CoupledOrders> tried = new HashSet<>();
    while (strong.hasNext() && tried.size() < MOST_TRIES) {
      int next = strong.next();
      CoupledOrders wider = withItsImages(coupled, orders.get(next), block.scene());
      if ((Math.sqrt(powers[next] / largest) > STRONG || wider.rank() > coupled.rank())
          && tried.add(wider)
          && classesOf(block, wider).stream().allMatch(own -> isSmall(own, block.unknowns()))) {
        coupled = wider;
      }
    }
    CoupledOrders found = coupled;
    double share =
        Indices.sum(powers.length, i -> found.has(orders.get(i)) ? powers[i] : 0)
            / Arrays.stream(powers).sum();
    return share > CHANCE
        ? new Folding(block, found, classesOf(block, found), share)
        : new Folding(block, CoupledOrders.NONE, classesOf(block, CoupledOrders.NONE), 0);
  }

  private static List<Harmonic> ordersOf(Block block) {
    return block.grid().orders(block.scene().stack().planeLattice().orElseThrow().reciprocal());
  }

  /** |ε|² of each order but the mean, summed over the cross-sections. */
  private static double[] powersOf(Block block, List<Harmonic> orders) {
    CellGrid grid = block.grid();
    double[] powers = new double[orders.size()];
    for (LatticeSection section :
        block.sectionsAt(Complex.of(block.scene().problem().window().centre())).stream()
            .distinct()
            .toList()) {
      ComplexMatrix terms =
          grid.termsOf(section.means(grid, IntStream.range(0, grid.size()).toArray()).column(0));
      Arrays.setAll(powers, i -> powers[i] + Math.pow(terms.get(i, 0).abs(), 2));
    }
    powers[orders.indexOf(Harmonic.ZERO)] = 0;
    return powers;
  }

  /** The crystal must have the cell's symmetry, since a channel holds an order's images too. */
  private static CoupledOrders withItsImages(CoupledOrders coupled, Harmonic order, Scene scene) {
    PlaneLattice reciprocal = scene.stack().planeLattice().orElseThrow().reciprocal();
    CoupledOrders wider = coupled;
    for (PlaneLattice.Isometry isometry : ((LatticeSymmetries) scene.symmetries()).group()) {
      wider = wider.with(reciprocal.nodeAt(isometry.apply(reciprocal.at(order))).orElseThrow());
    }
    return wider;
  }

  private static boolean isSmall(int[] channels, Unknowns unknowns) {
    return Arrays.stream(channels).map(c -> unknowns.partOf(c).profiles().count()).sum()
        <= LARGEST_CLASS;
  }

  /** A channel joins the classes of all its waves. */
  private static List<int[]> classesOf(Block block, CoupledOrders coupled) {
    Sector sector = block.unknowns().sector();
    Map<Harmonic, Harmonic> joined = new HashMap<>();
    UnaryOperator<Harmonic> leader =
        order ->
            Stream.iterate(coupled.classOf(order), Objects::nonNull, joined::get)
                .reduce((before, next) -> next)
                .orElseThrow();
    for (Sector.Channel channel : sector.channels()) {
      Harmonic own = leader.apply(channel.order());
      channel.shares().stream()
          .map(share -> leader.apply(sector.waves().get(share.wave()).order()))
          .filter(other -> !other.equals(own))
          .forEach(other -> joined.put(other, own));
    }
    return IntStream.range(0, sector.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                c -> leader.apply(sector.channels().get(c).order()),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  boolean isNone() {
    return coupled.equals(CoupledOrders.ALL);
  }

  /**
   * The places of a class's components in a plane of D. The last is −1 unless it has the normal
   * wave.
   */
  int[] componentsOf(int[] channels, OptionalInt normalWave) {
    Unknowns whole = block.unknowns();
    Sector sector = whole.sector();
    boolean normal =
        normalWave.stream()
            .anyMatch(
                wave ->
                    Arrays.stream(channels)
                        .anyMatch(
                            c ->
                                coupled.has(
                                    sector
                                        .channels()
                                        .get(c)
                                        .order()
                                        .minus(sector.waves().get(wave).order()))));
    return Stream.of(
            Arrays.stream(channels),
            Arrays.stream(channels)
                .filter(c -> c >= whole.tm().first())
                .map(c -> c + whole.tm().channels()),
            IntStream.of(normal ? whole.components() - 1 : -1))
        .flatMapToInt(places -> places)
        .toArray();
  }

  /**
   * From real values on the whole grid to their mean over the crystal's periods, at some points.
   */
  UnaryOperator<double[]> averageAt(int[] points) {
    CellGrid grid = block.grid();
    List<Harmonic> orders = ordersOf(block);
    return values -> {
      ComplexMatrix mean =
          grid.valuesOf(
              grid.termsOf(ComplexMatrix.of(values.length, 1, (i, j) -> Complex.of(values[i])))
                  .scaleRows(i -> coupled.has(orders.get(i)) ? Complex.ONE : Complex.ZERO));
      return Indices.array(points.length, i -> mean.data()[2 * points[i]]);
    };
  }
}
