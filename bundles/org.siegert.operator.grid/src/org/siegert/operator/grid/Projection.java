package org.siegert.operator.grid;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Window;
import org.siegert.core.spi.RefusalException;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Inverse;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.matrix.OrthonormalBasis;
import org.siegert.numerics.zeros.Polygon;
import org.siegert.operator.Scene;

/**
 * A large block near a window, from solutions at one frequency.
 *
 * <p>Its {@link Subspace} begins with random sources, and so knows nothing of any candidate. It
 * grows by what it leaves of them at the far edge of the region, until that is well below the share
 * that any one mode has in a random source. A mode that it lacked would leave at least that share.
 * Fresh sources then try it again, until they show no further mode.
 */
final class Projection implements CoarseModel {
  /**
   * It serves a dense block from so many unknowns on, and up to this half width as a share of the
   * frequency.
   */
  private static final int FEWEST_UNKNOWNS = 250;

  private static final double WIDEST = 0.2;

  /**
   * What may be left of one mode's usual share in a random source, on a grid and in a dense block.
   * Solutions cost little there, and searches for bound states need its vectors smooth.
   */
  private static final double LEFT_ON_A_GRID = 0.05;

  private static final double LEFT_IF_DENSE = 1e-4;

  /** An error in a solution moves a zero by that share of its distance from ω₀. */
  private static final double OF_A_SOLUTION = 0.04;

  /** The guard band that it has until another is asked for, as a share of the frequency. */
  private static final double USUAL_GUARD = 0.02;

  /** The frequencies at which it is tried lie at least this share below the real axis. */
  private static final double BELOW_THE_AXIS = 0.005;

  private static final int TRIED_FREQUENCIES = 4;

  /**
   * ω₀ is this share of the half width above the axis. Lower takes fewer solutions, and each more
   * steps.
   */
  private static final double HEIGHT = 0.5;

  /** A step takes the residuals down to this share of the largest. */
  private static final double WORTH_A_SOLUTION = 0.3;

  /** An eigenvalue of M beyond this stands for a mode in the region or near it. */
  private static final double RESONANT = 0.85;

  /**
   * There are two random sources, and one more for so many unknowns times the region's relative
   * width.
   */
  private static final double UNKNOWNS_FOR_A_SOURCE = 200;

  /** Beyond this the algebra takes minutes, and so would following the modes. */
  private static final int MOST_SOURCES = 1200;

  /** Orders beyond this factor on the claddings' momentum of light, either way, are smooth in ω. */
  private static final double SMOOTH_BEYOND = 1.25;

  /**
   * @param guard how far round the window it holds, as a share of the frequency
   */
  private record State(double guard, Subspace subspace, Optional<Lu> factors) {}

  private final Block block;
  private final double left;
  private final double leastGuard;
  private final Function<List<Complex>, Centre> centres;
  private final Optional<FoldedCrystal> crystal;

  /** A preconditioner reads it while it grows. */
  private volatile Optional<State> state = Optional.empty();

  private Projection(
      Block block, Optional<FoldedCrystal> crystal, Function<List<Complex>, Centre> centres) {
    this.block = block;
    this.crystal = crystal;
    this.left = crystal.isPresent() ? LEFT_ON_A_GRID : LEFT_IF_DENSE;
    // A dense one is all the preconditioner there is, and so holds wherever the search watches
    // modes.
    this.leastGuard = crystal.isPresent() ? USUAL_GUARD : CoarseModel.marginOf(block.scene());
    this.centres = centres;
  }

  static boolean suits(Block whole) {
    Polygon box = CoarseModel.surroundingsOf(whole.scene());
    return whole.scene().problem().window().holes().isEmpty()
        && whole.unknowns().size() >= FEWEST_UNKNOWNS
        && Math.max(box.extent(Complex.ONE), box.extent(Complex.I))
            < 2 * WIDEST * box.centre().re();
  }

  static Projection ofTheDense(Block whole) {
    return new Projection(whole, Optional.empty(), nodes -> Centre.factorised(whole, nodes));
  }

  /**
   * That of a grid, whose solutions a crystal preconditions. Its vectors are those of the crystal's
   * block.
   */
  static Projection ofAGrid(FoldedCrystal crystal) {
    Block low = crystal.block();
    return new Projection(
        low,
        Optional.of(crystal),
        nodes -> Centre.iterated(low.forACount(), low, nodes, OF_A_SOLUTION));
  }

  @Override
  public double noise() {
    Window window = block.scene().problem().window();
    return crystal.isEmpty()
        ? 0
        : OF_A_SOLUTION
            * (USUAL_GUARD + (window.omegaMax() - window.omegaMin()) / (2 * window.centre()));
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void reach(double guard) {
    stateFor(guard);
  }

  private synchronized State stateFor(double guard) {
    state =
        state
            .filter(own -> own.guard >= guard)
            .or(() -> Optional.of(grown(Math.max(guard, leastGuard))));
    return state.orElseThrow();
  }

  private State grown(double guard) {
    Scene scene = block.scene();
    Window window = scene.problem().window();
    double low = (1 - guard) * window.omegaMin();
    double high = (1 + guard) * window.omegaMax();
    double half = (high - low) / 2;
    double rise = high * Math.tan(Math.min(1, scene.gainAngle()));
    Complex middle = new Complex(low + half, HEIGHT * half + 1.1 * rise);
    List<Complex> nodes = List.of(middle, middle.plus(-half), middle.plus(half));
    Centre centre = centres.apply(nodes);
    Subspace.Exact exact = Subspace.Exact.of(nearTheThresholds(low, high), block, nodes);
    Map<Complex, FreePart> tried = new LinkedHashMap<>();
    for (int i = 0; i < TRIED_FREQUENCIES; i++) {
      Complex omega =
          new Complex(
              low + 2 * half * i / (TRIED_FREQUENCIES - 1),
              -window.decayAt(window.omegaMax()) - BELOW_THE_AXIS * high);
      tried.put(omega, exact.at(omega, scene.sheetAt(omega)));
    }
    int size = block.unknowns().size();
    int width = 2 + (int) (size * half / middle.re() / UNKNOWNS_FOR_A_SOURCE);
    Random random = new Random(1);
    Subspace subspace = new Subspace(nodes, exact, size);
    for (long before = -1, resonant = 0; resonant > before; ) {
      ComplexMatrix noise =
          ComplexMatrix.of(size, width, (i, j) -> Complex.phase(2 * Math.PI * random.nextDouble()));
      boolean first = subspace.size() == 0;
      subspace = holding(noise, subspace, centre, tried);
      before = first ? -1 : resonant;
      resonant = resonantIn(subspace, tried);
    }
    return new State(guard, subspace, centre.factors());
  }

  /** Each entry of the noise has the size 1, which is so the usual share of a mode. */
  private Subspace holding(
      ComplexMatrix noise, Subspace given, Centre centre, Map<Complex, FreePart> tried) {
    Subspace subspace = given;
    ComplexMatrix more = OrthonormalBasis.spanning(given.remainderOf(noise), left);
    while (more.columns() > 0) {
      if (subspace.size() > MOST_SOURCES) {
        throw new RefusalException(
            "window",
            "this cell has many hundreds of modes in and near the window",
            "Narrow the window, ask for one symmetry, or make the cell smaller.");
      }
      // The projection is made twice, since little may be left.
      more = OrthonormalBasis.spanning(subspace.remainderOf(more), 0.5);
      subspace = subspace.with(more, centre.to(more));
      ComplexMatrix residuals = subspace.residuals(subspace.sharesOf(noise), tried);
      double largest =
          IntStream.range(0, residuals.columns())
              .mapToDouble(j -> residuals.column(j).norm())
              .max()
              .orElseThrow();
      more =
          OrthonormalBasis.spanning(residuals, largest > left ? WORTH_A_SOLUTION * largest : left);
    }
    return subspace;
  }

  private static long resonantIn(Subspace subspace, Map<Complex, FreePart> tried) {
    Map.Entry<Complex, FreePart> corner = tried.entrySet().iterator().next();
    return subspace.matrixAt(corner.getKey(), corner.getValue()).eigenvalues().stream()
        .filter(value -> value.distanceTo(Complex.ONE) > RESONANT)
        .count();
  }

  /** A uniform layer may guide any order that light has in it. */
  private Block nearTheThresholds(double low, double high) {
    Scene scene = block.scene();
    boolean bare =
        block.unknowns().layering().spacers().stream().allMatch(spacer -> spacer.layers().isEmpty())
            && scene.problem().direction().isEmpty()
            && !scene.hasMetal();
    DoubleSummaryStatistics indices =
        Stream.of(scene.stack().above(), scene.stack().below())
            .filter(medium -> !medium.equals(Medium.PERFECT_CONDUCTOR))
            .flatMap(Tensors::bounds)
            .mapToDouble(medium -> medium.index().abs())
            .summaryStatistics();
    double from = bare ? indices.getMin() * low / SMOOTH_BEYOND : 0;
    double to = bare ? indices.getMax() * high * SMOOTH_BEYOND : block.lowMomentum();
    return block.with(
        block
            .unknowns()
            .sector()
            .only(channel -> channel.momentum() >= from && channel.momentum() < to));
  }

  /** The crystal alone serves until a count has found the modes. */
  @Override
  public Inverse roughInverseOf(BlockValue value) {
    return state.isEmpty() && crystal.isPresent()
        ? crystal.get().near(value.omega())
        : factorsOf(value);
  }

  /** The other channels have no pole near. */
  @Override
  public Complex logDeterminant(BlockValue value, Lu factors) {
    return factors.logDeterminant();
  }

  /**
   * T⁻¹ is taken as T(ω₀)⁻¹ (1 + U ((1 + Uᴴ M U)⁻¹ − 1) Uᴴ). For a grid, the crystal solves what
   * does not resonate.
   */
  @Override
  public Lu factorsOf(BlockValue value) {
    State own = state.orElseGet(() -> stateFor(0));
    Supplier<Inverse> rest =
        () -> crystal.map(cell -> cell.near(value.omega())).orElseGet(own.factors::orElseThrow);
    Subspace subspace = own.subspace;
    FreePart free = subspace.exact().at(value.omega(), value.sheet());
    Lu reduced = subspace.matrixAt(value.omega(), free).lu();
    return new Lu() {
      @Override
      public ComplexMatrix solve(ComplexMatrix b) {
        ComplexMatrix shares = subspace.sharesOf(b);
        return subspace
            .solutions()
            .times(reduced.solve(shares))
            .plus(rest.get().solve(b.minus(subspace.sources().times(shares))));
      }

      @Override
      public ComplexMatrix divide(ComplexMatrix b) {
        ComplexMatrix x = rest.get().divide(b);
        ComplexMatrix shares =
            reduced.divide(b.times(subspace.solutions())).minus(x.times(subspace.sources()));
        return x.plus(subspace.sources().times(shares.adjoint()).adjoint());
      }

      @Override
      public Complex logDeterminant() {
        return reduced.logDeterminant().plus(free.logPoles());
      }
    };
  }
}
