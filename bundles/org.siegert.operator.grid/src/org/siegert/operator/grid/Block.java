package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.siegert.core.model.Harmonic;
import org.siegert.geometry.CellGrid;
import org.siegert.geometry.LatticeSection;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.numerics.support.SpareThreads;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * One symmetry block in one truncation: its unknowns, and 1/ε on its grid. Several threads use it.
 */
final class Block {

  private static final int LARGE_GRID = 10_000;

  private final Resolution resolution;
  private final Scene scene;
  private final Unknowns unknowns;
  private final CellGrid grid;
  private final Memo<Complex, GridTransform> transforms = new Memo<>(4);
  private final Memo<Complex, List<GridTensor>> inverses = new Memo<>(4);

  /** The orders that are cut off from the exterior. */
  private final Set<Harmonic> closed;

  private Block(Resolution resolution, Unknowns unknowns, CellGrid grid, Set<Harmonic> closed) {
    this.closed = closed;
    this.resolution = resolution;
    this.scene = resolution.scene();
    this.unknowns = unknowns;
    this.grid = grid;
  }

  static Block of(Resolution resolution, Sector sector, int harmonics, boolean dense) {
    double momentum = resolution.momentum(harmonics);
    Layering layering = Layering.of(resolution.scene().stack(), sector.zParity());
    DepthBasis depth = resolution.depth(layering, sector.zParity(), momentum, dense);
    // The dense operator needs every difference of two orders on its grid.
    return new Block(
        resolution,
        Unknowns.of(sector, layering, depth),
        resolution.grid(dense ? 2 * momentum : momentum),
        Set.of());
  }

  /**
   * The same symmetry on the grid on which a large cell's modes are counted. That has twice the
   * orders of the dense operator.
   */
  Block forACount() {
    int harmonics = 2 * resolution.coarse();
    return of(
            resolution, scene.sectors().of(harmonics, unknowns.sector().label()), harmonics, false)
        .sharpened();
  }

  /** On the same points with less blur. */
  Block sharpened() {
    return new Block(resolution, unknowns, grid.sharpened(), closed);
  }

  /** With only the channels that may resonate. */
  Block low() {
    return below(lowMomentum());
  }

  double lowMomentum() {
    return resolution.lowMomentum();
  }

  private Block below(double momentum) {
    return with(unknowns.sector().only(channel -> channel.momentum() < momentum));
  }

  /** With only some of its channels. */
  Block with(Sector part) {
    return new Block(resolution, unknowns.with(part), grid, closed);
  }

  /** With the channels at some rising places. */
  Block with(int[] channels) {
    Sector whole = unknowns.sector();
    return with(
        new Sector(
            whole.label(),
            whole.waves(),
            Arrays.stream(channels).mapToObj(whole.channels()::get).toList()));
  }

  /** With the channels of another cut off from the exterior. */
  Block closing(Block low) {
    return new Block(
        resolution,
        unknowns,
        grid,
        low.unknowns.sector().channels().stream()
            .map(Sector.Channel::order)
            .collect(Collectors.toSet()));
  }

  /** The dense operator of the same symmetry. */
  CoarseOperator dense() {
    return ((FourierGrid) scene.formulation()).denseOf(scene, unknowns.sector().label());
  }

  Scene scene() {
    return scene;
  }

  Unknowns unknowns() {
    return unknowns;
  }

  CellGrid grid() {
    return grid;
  }

  Sector sectorAt(Complex omega) {
    return scene.sectors().moved(unknowns.sector(), omega);
  }

  /** Where k follows the frequency, the transform does too. */
  GridTransform transformAt(Complex omega) {
    return transforms.get(
        scene.problem().direction().isPresent() ? omega : Complex.ZERO,
        () -> new GridTransform(scene, sectorAt(omega), unknowns, grid));
  }

  /** The same. On a large grid a spare thread blurs the walls meanwhile. */
  GridTransform readyAt(Complex omega) {
    if (grid.size() > LARGE_GRID && transforms.find(Complex.ZERO).isEmpty()) {
      List<LatticeSection> sections = sectionsAt(omega).stream().distinct().toList();
      SpareThreads.forEach(
          1 + sections.size(),
          (thread, i) -> {
            if (i == 0) {
              transformAt(omega);
            } else {
              sections.get(i - 1).blurred(grid);
            }
          });
    }
    return transformAt(omega);
  }

  Exterior exterior(Sector moved, Complex omega, Sheet sheet) {
    return Exterior.of(scene.stack(), unknowns.layering(), moved, omega, sheet);
  }

  FreePart freePart(Sector moved, Complex omega, Sheet sheet) {
    return new FreePart(
        unknowns,
        moved,
        exterior(moved, omega, sheet),
        omega,
        Math.min(resolution.lowMomentum(), 2 * resolution.momentum(resolution.coarse())),
        closed);
  }

  /** On the physical sheet. */
  FreePart freePartAt(Complex omega) {
    return freePart(sectorAt(omega), omega, scene.sheetAt(omega));
  }

  /** Whether F is all of T that depends on the frequency. */
  boolean hasOneStiffness() {
    return scene.problem().direction().isEmpty() && !isDispersive();
  }

  boolean isDispersive() {
    return scene.stack().patternedMedia().anyMatch(medium -> medium.dispersion().isPresent());
  }

  /** The cross-section at each node. An upright sublayer's nodes share one. */
  List<LatticeSection> sectionsAt(Complex omega) {
    Map<Sublayer, Sublayer> frozen = new IdentityHashMap<>();
    return unknowns.depth().nodes().stream()
        .map(
            node ->
                Resolution.sectionOf(
                    frozen.computeIfAbsent(node.sublayer(), own -> own.at(omega)), node.z()))
        .toList();
  }

  /** 1/ε at each node, or ε, for the points that the transform at a frequency uses. */
  List<GridTensor> tensorsAt(Complex omega, GridTransform transform, boolean inverse) {
    Supplier<List<GridTensor>> maker = () -> tensorsAt(omega, transform.points(), inverse);
    return inverse
        ? inverses.get(scene.isDispersive() && isDispersive() ? omega : Complex.ZERO, maker)
        : maker.get();
  }

  /** The same for any points. An upright sublayer's nodes share one. */
  List<GridTensor> tensorsAt(Complex omega, int[] points, boolean inverse) {
    Map<LatticeSection, GridTensor> known = new IdentityHashMap<>();
    return sectionsAt(omega).stream()
        .map(
            section ->
                known.computeIfAbsent(
                    section, any -> GridTensor.of(section, grid, points, inverse)))
        .toList();
  }
}
