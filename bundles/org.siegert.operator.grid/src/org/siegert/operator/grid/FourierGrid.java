package org.siegert.operator.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Window;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Row;
import org.siegert.core.support.Words;
import org.siegert.geometry.Stack;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.CondensedBlock;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Determinant;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Formulation;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * Plane waves in x and y, polynomials in z, and 1/ε on a grid. It takes a dielectric lattice to
 * five digits. The detail 0 is the dense operator on the low orders, and any other is the harmonics
 * of a grid.
 */
public final class FourierGrid implements Formulation {
  /** Beyond so many unknowns a dense matrix takes minutes, as with very many patterned layers. */
  private static final int MOST_DENSE_UNKNOWNS = 30_000;

  /** A crystal's blocks are dense in z alone. */
  private static final int MOST_UNKNOWNS_OF_AN_ORDER = 600;

  /** An average of ε must stay away from zero. This is the least Re ε over |ε|. */
  private static final double DIELECTRIC = 0.3;

  private static final int FREQUENCIES = 16;

  /** What following a mode onto a grid takes, as operations of a dense product. */
  private static final double OPERATIONS_FOR_AN_UNKNOWN = 2e5;

  /**
   * What a solve keeps of each unknown, in bytes: its Krylov basis, and some twenty other vectors.
   */
  private static final int BYTES_IN_AN_UNKNOWN = 900;

  /** What the dense operator takes for each entry of its matrix, with the work of making it. */
  private static final int BYTES_IN_AN_ENTRY = 85;

  /**
   * A count on a grid takes about so many solutions in each block, and a crystal this much memory
   * for each unknown.
   */
  private static final double SOLUTIONS_OF_A_COUNT = 4;

  private static final int BYTES_IN_A_CRYSTAL = 25_000;

  private static final int MANY_SHAPES = 800;

  private record Key(Scene scene, Sector.Label label) {}

  private final Memo<Scene, Resolution> resolutions = new Memo<>(8);
  private final Memo<Key, CoarseOperator> coarse = new Memo<>(64);

  /** What a successor keeps of another structure. */
  private final Optional<Resolution> kept;

  private final Map<Sector.Label, CoarseOperator> lent;

  public FourierGrid() {
    this(Optional.empty(), Map.of());
  }

  private FourierGrid(Optional<Resolution> kept, Map<Sector.Label, CoarseOperator> lent) {
    this.kept = kept;
    this.lent = lent;
  }

  @Override
  public Formulation successor(Scene scene, Sector.Label block, boolean afresh) {
    return new FourierGrid(
        Optional.of(kept.orElseGet(() -> resolutionOf(scene))),
        afresh ? Map.of() : Map.of(block, denseOf(scene, block)));
  }

  @Override
  public Formulation successor(Scene scene) {
    return new FourierGrid(Optional.of(kept.orElseGet(() -> resolutionOf(scene))), Map.of());
  }

  CoarseOperator denseOf(Scene scene, Sector.Label label) {
    Resolution resolution = resolutionOf(scene);
    return Optional.ofNullable(lent.get(label))
        .orElseGet(
            () ->
                coarse.get(
                    new Key(scene, label),
                    () ->
                        CoarseOperator.of(
                            resolution, scene.sectors().of(resolution.coarse(), label))));
  }

  /**
   * Whether a scene has walls on a lattice, between dielectrics that are not magnetic, and leaves
   * the truncation to us.
   */
  public static boolean suits(Scene scene) {
    Stack stack = scene.stack();
    return stack.planeLattice().isPresent()
        && scene.problem().harmonics().isEmpty()
        && scene.symmetries().isPatterned()
        && Tensors.hasItsAxisAlongZ(stack.above())
        && Tensors.hasItsAxisAlongZ(stack.below())
        && Resolution.longestWalls(stack) > 0
        && stack.patternedMedia().allMatch(medium -> isDielectric(medium, scene.problem().window()))
        && hasALevelZero(Resolution.of(scene));
  }

  private static boolean hasALevelZero(Resolution resolution) {
    double orders =
        resolution.scene().sectors().ordersBelow(resolution.momentum(resolution.coarse()));
    return resolution.coarseUnknowns() <= MOST_DENSE_UNKNOWNS
        || resolution.mayFold()
            && resolution.coarseUnknowns()
                <= MOST_UNKNOWNS_OF_AN_ORDER * orders * resolution.share();
  }

  /**
   * Refuses a cell of hundreds of shapes that would not fit in memory even with all the symmetry
   * that its lattice allows. Finding its true symmetry would take up to a minute.
   */
  public static void requireRoom(ModeProblem problem) {
    int shapes =
        problem.structure().layers().stream()
            .mapToInt(layer -> layer.patterns().size())
            .max()
            .orElse(0);
    if (shapes < MANY_SHAPES
        || problem.harmonics().isPresent()
        || !(problem.structure().lattice() instanceof Lattice.Planar)) {
      return;
    }
    double bytes = BYTES_IN_AN_UNKNOWN * Resolution.fewestUnknowns(Stack.of(problem.structure()));
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new RefusalException(
          "task",
          Words.format(
              "this cell of %d shapes takes at least %.0f GB, and Java may use %.1f GB",
              shapes, Math.floor(bytes / 1e9), Runtime.getRuntime().maxMemory() / 1e9),
          "Make the supercell smaller, or give Java more with -Xmx in SIEGERT_JAVA_OPTIONS.");
    }
  }

  private static boolean isDielectric(Medium medium, Window window) {
    return IntStream.rangeClosed(0, medium.dispersion().isPresent() ? FREQUENCIES : 0)
        .mapToObj(
            i ->
                medium.at(
                    Complex.of(
                        window.omegaMin()
                            + (window.omegaMax() - window.omegaMin()) * i / FREQUENCIES)))
        .flatMap(Tensors::bounds)
        .allMatch(
            bound ->
                bound.mu().distanceTo(Complex.ONE) < 1e-14
                    && bound.eps().re() > DIELECTRIC * bound.eps().abs());
  }

  private Resolution resolutionOf(Scene scene) {
    return resolutions.get(
        scene, () -> kept.map(other -> other.in(scene)).orElseGet(() -> Resolution.of(scene)));
  }

  @Override
  public List<Integer> grids(Scene scene) {
    Resolution resolution = resolutionOf(scene);
    return Stream.concat(Stream.of(resolution.coarse()), resolution.grids().stream()).toList();
  }

  @Override
  public Optional<Function<Sector.Label, CondensedBlock>> condenser(
      Scene scene, double[] frequencies, Optional<Row> row) {
    Resolution resolution = resolutionOf(scene);
    return Retained.spanOf(resolution, frequencies)
        .map(
            span -> {
              Stretch alone = Stretch.of(resolution, span);
              Optional<Stretches.Place> place =
                  row.flatMap(own -> Stretches.around(resolution, frequencies, own));
              return label ->
                  new CondensedPoint(
                      () -> new CondensedGrids(alone, label),
                      resolution,
                      place.map(
                          own ->
                              (CondensedGrids)
                                  row.orElseThrow()
                                      .shared()
                                      .apply(
                                          List.of(own.stretch(), label),
                                          () -> new CondensedGrids(own.stretch(), label))),
                      place.map(Stretches.Place::place).orElse(0.0));
            });
  }

  @Override
  public OptionalDouble amplitudes(Scene scene) {
    Resolution resolution = resolutionOf(scene);
    return Retained.spanOf(resolution, new double[0]).stream()
        .mapToDouble(span -> Retained.countOf(resolution, span))
        .findFirst();
  }

  @Override
  public DenseOperator dense(Scene scene, Sector sector, double detail) {
    if (detail != 0) {
      throw new IllegalArgumentException("an operator on a grid has no determinant");
    }
    return denseOf(scene, sector.label());
  }

  @Override
  public Optional<IteratedOperator> iterated(Scene scene, Sector sector, double detail) {
    return detail == 0
        ? Optional.empty()
        : Optional.of(new GridOperator(Block.of(resolutionOf(scene), sector, (int) detail, false)));
  }

  @Override
  public Discretisation discretisation(Scene scene) {
    return new Discretisation() {
      @Override
      public Determinant determinant(Sector sector, double detail) {
        return dense(scene, sector, detail).determinant(DenseOperator.Demand.MANY);
      }

      /** A grid's is that of following one mode onto it. */
      @Override
      public double cost(int harmonics, double detail) {
        double unknowns = resolutionOf(scene).unknowns(harmonics, detail == 0);
        return detail != 0
            ? OPERATIONS_FOR_AN_UNKNOWN * unknowns
            : resolutionOf(scene).mustFold()
                ? SOLUTIONS_OF_A_COUNT
                    * OPERATIONS_FOR_AN_UNKNOWN
                    * resolutionOf(scene).unknowns(2 * harmonics, false)
                : 3 * Math.pow(unknowns, 3);
      }

      @Override
      public double detailAlongside(int step) {
        return step == 0 ? 0 : grids(scene).get(step);
      }
    };
  }

  /**
   * The dense operator is small, and an expansion takes longer than the count that would find its
   * modes.
   */
  @Override
  public boolean isQuick(Scene scene, Sector sector) {
    return true;
  }

  @Override
  public double bytes(Scene scene, int harmonics, double detail) {
    Resolution resolution = resolutionOf(scene);
    return (resolution.mustFold()
            ? BYTES_IN_A_CRYSTAL * resolution.coarseUnknowns()
            : BYTES_IN_AN_ENTRY * Math.pow(resolution.coarseUnknowns(), 2))
        + (harmonics > resolution.coarse()
            ? BYTES_IN_AN_UNKNOWN * resolution.unknowns(harmonics, false)
            : 0);
  }

  @Override
  public Sector driven(Sector sector) {
    return sector;
  }

  @Override
  public Scene readyForASheetAt(Scene scene, double z) {
    return scene;
  }

  @Override
  public Optional<Scene> adjointOf(Scene scene) {
    return Optional.of(scene);
  }
}
