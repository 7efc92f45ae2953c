package org.siegert.operator.grid;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Window;
import org.siegert.geometry.CellGrid;
import org.siegert.geometry.LatticeSection;
import org.siegert.geometry.Piece;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Stack;
import org.siegert.geometry.Sublayer;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/**
 * How finely a scene is resolved on each level.
 *
 * @param pitch the distance over which its pattern repeats, which in a supercell is the crystal's
 * @param coarse the harmonics of the dense operator
 * @param grids those of the grids
 * @param lowMomentum above this no wave resonates in or near the window
 * @param share of all waves, that which the largest block has as channels
 * @param isLargeCell whether the cell is so large that the dense operator has the fewest unknowns
 *     that serve
 * @param inDepth the scene, with the same kinds of sublayers, that sets the polynomials in z
 */
record Resolution(
    Scene scene,
    Scene inDepth,
    double pitch,
    int coarse,
    List<Integer> grids,
    double lowMomentum,
    double share,
    boolean isLargeCell) {
  /** Round holes of the usual sizes have about this pitch for each unit of area over perimeter. */
  private static final double PITCH = 2.2;

  /**
   * The dense operator's orders reach so many times 2π/pitch. Where it would not be comfortable
   * they reach one fewer, and it has a polynomial fewer.
   */
  private static final int COARSE_ORDERS = 3;

  /** So many unknowns are factorised in a few hundredths of a second. */
  private static final int COMFORTABLE = 600;

  /**
   * The first grid's orders reach so many times 2π/pitch, and so many times the momentum of light
   * in the densest medium.
   */
  private static final double FIRST_ORDERS = 8;

  private static final double FIRST_REACH = 3;

  /**
   * The same in a large cell, and in a very large one whose contrast is mild, since the error of a
   * blur goes with that.
   */
  private static final double FIRST_IN_A_LARGE_CELL = 6;

  private static final double FIRST_IF_MILD = 4;
  private static final double MILD_CONTRAST = 6;
  private static final double GROWTH = 1.5;
  private static final int GRIDS = 10;

  /**
   * On a hole of 0.014 of the pitch, and a slot of 0.005, the errors hold once the blur is below
   * this share of the width.
   */
  private static final double BLUR_IN_A_WIDTH = 0.4;

  /** Where two walls nearly touch no grid resolves the gap, and this one leaves little of it. */
  private static final int FINEST_FOR_A_FEATURE = 8;

  /** In the densest medium, and as a factor in ε. */
  private static final double WAVELENGTHS_OF_A_LONG_CELL = 8;

  private static final double HIGH_CONTRAST = 3;

  private static final int SHAPES_OF_A_CRYSTAL = 10;

  /** That of a crystal at the top of its first gap. */
  private static final double PITCH_IN_WAVELENGTHS = 1.1;

  private static final double LOW_REACH = 1.6;

  /**
   * The thinnest sublayer needs a constant and a slope. In a large cell the dense operator makes do
   * with the constant.
   */
  private static final double FEWEST_TERMS = 1.9;

  private static final double FEWEST_IN_A_LARGE_CELL = 0.9;

  /** A wave needs π polynomials for each of its periods. */
  private static final double FOR_A_RADIAN = 0.5;

  /**
   * The polynomials' nodes crowd at a face as the square of their number, so the blurred edge of a
   * wall takes the root of the steps in the thickness, times this. The dense operator has no blur
   * to resolve.
   */
  private static final double FOR_EDGES = 0.65;

  private static final double FOR_EDGES_IF_DENSE = 0.2;

  /** A sloping wall needs about one polynomial for each step of the grid that it crosses. */
  private static final double FOR_A_STEP_OF_A_WALL = 1.3;

  static Resolution of(Scene scene) {
    double pitch = Math.min(pitchOf(scene.stack()), longestPitch(scene));
    double unit = 2 * Math.PI / pitch;
    Window window = scene.problem().window();
    // At a fixed angle k is not folded, and moves over the window.
    double offCentre =
        scene
            .problem()
            .direction()
            .map(direction -> direction.at(scene.problem().structure(), window.omegaMax()).length())
            .orElse(0.0);
    double light = scene.propagatingMomentum();
    ToIntFunction<Double> harmonics =
        momentum -> (int) Math.min(1e6, Math.ceil(momentum / scene.sectors().reciprocal() - 1e-3));
    double least = Math.max(light + unit, LOW_REACH * light) + offCentre;
    DoubleFunction<List<Integer>> grids =
        orders -> {
          int first =
              harmonics.applyAsInt(
                  Math.max(orders * unit, Math.max(FIRST_REACH * light, 1.5 * least)));
          return IntStream.range(0, GRIDS)
              .mapToObj(level -> (int) Math.round(first * Math.pow(GROWTH, level)))
              .toList();
        };
    PlaneWave.Vector k = scene.sectors().wavevector(Harmonic.ZERO, Complex.ONE);
    int sample = Math.max(3, harmonics.applyAsInt(unit + k.x().abs() + k.y().abs()));
    double share =
        scene.sectors().at(sample).stream().mapToInt(Sector::size).max().orElse(0)
            / (2.0 * scene.sectors().orders(sample).size());
    double low =
        scene.hasMetal()
            ? Double.POSITIVE_INFINITY
            : LOW_REACH * light + offCentre * (1 - window.omegaMin() / window.omegaMax());
    BiFunction<Integer, Double, Resolution> less =
        (fewer, first) ->
            new Resolution(
                scene,
                scene,
                pitch,
                harmonics.applyAsInt(Math.max(least, (COARSE_ORDERS - fewer) * unit)),
                grids.apply(first),
                Math.max(low, 0.8 * unit),
                share,
                fewer > 0);
    Resolution usual = less.apply(0, FIRST_ORDERS);
    if (usual.coarseUnknowns() <= COMFORTABLE) {
      return usual;
    }
    Resolution large = less.apply(1, FIRST_IN_A_LARGE_CELL);
    return large.mustFold() && contrastOf(scene) < MILD_CONTRAST
        ? less.apply(1, FIRST_IF_MILD)
        : large;
  }

  Resolution in(Scene other) {
    return new Resolution(other, other, pitch, coarse, grids, lowMomentum, share, isLargeCell);
  }

  /**
   * The same with as many polynomials in z, so that nothing jumps from the one scene to the other.
   */
  Resolution withItsDepthIn(Scene other) {
    return new Resolution(other, inDepth, pitch, coarse, grids, lowMomentum, share, isLargeCell);
  }

  /** The polynomials for orders up to a momentum. */
  DepthBasis depth(Layering layering, Parity zParity, double momentum, boolean dense) {
    Layering model = inDepth == scene ? layering : Layering.of(inDepth.stack(), zParity);
    int[] counts =
        model.patterned().stream()
            .mapToInt(sublayer -> terms(sublayer, model.isFolded(sublayer), momentum, dense))
            .toArray();
    return new DepthBasis(layering, counts, zParity);
  }

  private static double pitchOf(Stack stack) {
    PlaneLattice lattice = stack.planeLattice().orElseThrow();
    return Math.min(lattice.reduced().b().length(), PITCH * lattice.area() / longestWalls(stack));
  }

  /**
   * A beam in an empty cell has few walls for its area, and is as fine as the light in it all the
   * same.
   */
  private static double longestPitch(Scene scene) {
    double wavelength = 2 * Math.PI / scene.propagatingMomentum();
    return scene.stack().planeLattice().orElseThrow().reduced().b().length()
                > (holdsACrystal(scene) ? 0 : WAVELENGTHS_OF_A_LONG_CELL * wavelength)
            && contrastOf(scene) > HIGH_CONTRAST
        ? PITCH_IN_WAVELENGTHS * wavelength
        : Double.POSITIVE_INFINITY;
  }

  static boolean holdsACrystal(Scene scene) {
    return scene.problem().structure().layers().stream()
        .anyMatch(layer -> layer.patterns().size() >= SHAPES_OF_A_CRYSTAL);
  }

  /** The range of |ε| in a scene's patterned sublayers. */
  static DoubleSummaryStatistics permittivitiesOf(Scene scene) {
    return scene
        .stack()
        .patternedMedia()
        .flatMap(Tensors::bounds)
        .mapToDouble(medium -> medium.eps().abs())
        .summaryStatistics();
  }

  private static double contrastOf(Scene scene) {
    DoubleSummaryStatistics range = permittivitiesOf(scene);
    return range.getMax() / range.getMin();
  }

  /** No symmetry and no window can bring the unknowns of the third grid below this. */
  static double fewestUnknowns(Stack stack) {
    PlaneLattice lattice = stack.planeLattice().orElseThrow();
    double unit = 2 * Math.PI / pitchOf(stack);
    double reach = FIRST_IF_MILD * GROWTH * GROWTH;
    double orders = lattice.area() * Math.pow(reach * unit, 2) / (4 * Math.PI);
    double phase =
        unit
            * stack.sublayers().stream()
                .filter(sublayer -> sublayer.uniformMedium().isEmpty())
                .mapToDouble(Sublayer::thickness)
                .sum();
    return 2
        * orders
        / lattice.pointGroup().size()
        * Math.ceil(
            (FEWEST_TERMS + FOR_A_RADIAN * phase + FOR_EDGES * Math.sqrt(reach * phase / Math.PI))
                / 2);
  }

  static double longestWalls(Stack stack) {
    return stack.sublayers().stream()
        .mapToDouble(
            sublayer -> sectionOf(sublayer, (sublayer.top() + sublayer.bottom()) / 2).perimeter())
        .max()
        .orElseThrow();
  }

  static LatticeSection sectionOf(Sublayer sublayer, double z) {
    return (LatticeSection) sublayer.crossSectionAt(z);
  }

  /**
   * The number of the first grid, from 1, that resolves the narrowest feature or gap. No error can
   * be told from coarser ones.
   */
  int resolvingGrid() {
    double resolved = grid(momentum(grids.get(2))).blur() / BLUR_IN_A_WIDTH;
    double narrowest =
        scene.stack().sublayers().stream()
            .filter(sublayer -> sublayer.uniformMedium().isEmpty())
            .mapToDouble(
                sublayer ->
                    sectionOf(sublayer, (sublayer.top() + sublayer.bottom()) / 2)
                        .narrowest(scene.stack().lattice(), 1.01 * resolved))
            .min()
            .orElseThrow();
    return 1
        + (int)
            grids.stream()
                .limit(FINEST_FOR_A_FEATURE - 1)
                .filter(harmonics -> grid(momentum(harmonics)).blur() > BLUR_IN_A_WIDTH * narrowest)
                .count();
  }

  double momentum(int harmonics) {
    return harmonics * scene.sectors().reciprocal();
  }

  /**
   * How many polynomials a sublayer has, for orders up to a momentum. They are for the waves in it,
   * for the field at the blurred edges of its walls, and for the way that those move.
   */
  private int terms(Sublayer sublayer, boolean folded, double momentum, boolean dense) {
    int halves = folded ? 2 : 1;
    double thickness = halves * sublayer.thickness();
    double phase = Math.hypot(inDepth.propagatingMomentum(), 2 * Math.PI / pitch) * thickness;
    double steps =
        momentum / Math.PI * (inDepth.sectors().reciprocal() / scene.sectors().reciprocal());
    double travel = sublayer.pieces().stream().mapToDouble(Piece::travel).sum();
    double atTheEdges = (dense ? FOR_EDGES_IF_DENSE : FOR_EDGES) * Math.sqrt(steps * thickness);
    double fewest = dense && isLargeCell ? FEWEST_IN_A_LARGE_CELL : FEWEST_TERMS;
    return (int)
        Math.ceil(
            (fewest + FOR_A_RADIAN * phase + atTheEdges + FOR_A_STEP_OF_A_WALL * steps * travel)
                / halves);
  }

  /** About how many the largest block has. */
  double unknowns(int harmonics, boolean dense) {
    double momentum = momentum(harmonics);
    Parity half = scene.symmetries().zMirror() ? Parity.EVEN : Parity.NONE;
    Layering layering = Layering.of(scene.stack(), half);
    int nodes =
        layering.patterned().stream()
            .mapToInt(sublayer -> terms(sublayer, layering.isFolded(sublayer), momentum, dense))
            .sum();
    return 2 * scene.sectors().ordersBelow(momentum) * share * nodes;
  }

  /**
   * Whether a crystal may stand in for the dense operator. A material's line in the window needs
   * that whole.
   */
  boolean mayFold() {
    return scene.problem().window().holes().isEmpty();
  }

  /** Whether it does so however little of a crystal the cell has. */
  boolean mustFold() {
    return mayFold() && coarseUnknowns() > CoarseOperator.MOST_UNKNOWNS;
  }

  double coarseUnknowns() {
    return unknowns(coarse, true);
  }

  CellGrid grid(double momentum) {
    return CellGrid.holding(
        momentum, scene.stack().planeLattice().orElseThrow(), scene.symmetries().origin());
  }
}
