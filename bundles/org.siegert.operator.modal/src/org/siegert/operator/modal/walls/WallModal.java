package org.siegert.operator.modal.walls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.Response;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Determinant;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Formulation;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * The modal method in plane waves and in functions that are graded towards the walls. It takes
 * metals on gratings and lattices, and gratings in TM to many digits. The detail is the number of
 * the step, with which the degree rises.
 */
public final class WallModal implements Formulation {
  /** What a scene's walls are, on any level. A grating has places and a lattice collars. */
  private record Layout(
      List<Double> places, List<Collar> collars, Corners corners, double size, int pieces) {}

  /** Below this tolerance Fourier modes alone take too long in TM. */
  private static final double MANY_DIGITS = 2e-5;

  private static final int MOST_PIECES = 12;
  private static final int MOST_PLACES = 12;
  private static final int MOST_STEPS = 10;

  /** A wall's polynomial may miss it by this share of the period. */
  private static final double SMOOTH = 1e-9;

  private final Memo<Scene, Layout> layouts = new Memo<>(8);

  /** Whether a scene needs it, and has walls that it can follow between isotropic media. */
  public static boolean suits(Scene scene) {
    ModeProblem problem = scene.problem();
    boolean lattice = scene.stack().planeLattice().isPresent();
    boolean needed =
        scene.stack().patternedMedia().anyMatch(Medium.PERFECT_CONDUCTOR::equals)
            || !problem.polarizations().equals(List.of(Polarization.TE))
                && (scene.hasPatternedMetal() || !lattice && problem.tolerance() < MANY_DIGITS);
    if (!needed
        || !scene.symmetries().isPatterned()
        || !lattice && problem.harmonics().isPresent()
        || !hasPlainMedia(scene)) {
      return false;
    }
    if (lattice) {
      return scene.stack().isUpright() && !Collar.of(scene.stack()).isEmpty();
    }
    if (scene.stack().sublayers().stream()
                .mapToInt(sublayer -> sublayer.upright() ? 0 : sublayer.pieces().size())
                .sum()
            > MOST_PIECES
        || !scene.stack().isUpright() && problem.polarizations().contains(Polarization.MIXED)) {
      return false;
    }
    List<WallPaths> paths = WallPaths.of(scene.stack().sublayers());
    return paths.stream()
            .allMatch(
                own ->
                    own.at(0.5, false).length > 0 && own.miss() < SMOOTH * scene.stack().period())
        && placesOf(paths, scene).size() <= MOST_PLACES;
  }

  private static boolean hasPlainMedia(Scene scene) {
    return scene.media().stream().allMatch(medium -> medium.anisotropy().isEmpty())
        && scene.stack().sublayers().stream()
            .allMatch(
                sublayer ->
                    sublayer
                            .crossSectionAt((sublayer.top() + sublayer.bottom()) / 2)
                            .isConstant(Response.MAGNETIC)
                        && sublayer.geometry().layer().patterns().stream()
                            .allMatch(
                                pattern ->
                                    pattern instanceof Patterning.Inclusion
                                        || pattern instanceof Patterning.Prism));
  }

  private static List<Double> placesOf(List<WallPaths> paths, Scene scene) {
    return Stripes.distinct(paths.stream().flatMap(WallPaths::ends).mapToDouble(Point::x), scene);
  }

  private Layout layoutOf(Scene scene) {
    return layouts.get(
        scene,
        () -> {
          if (scene.stack().planeLattice().isEmpty()) {
            List<WallPaths> paths = WallPaths.of(scene.stack().sublayers());
            List<Double> places = placesOf(paths, scene);
            return new Layout(
                places,
                List.of(),
                Corners.of(
                    scene,
                    paths.stream()
                        .flatMap(WallPaths::ends)
                        .map(
                            end ->
                                new Corners.Corner(new Point(end.x(), 0), Point.ALONG_X, end.y()))
                        .toList()),
                Stripes.periodOf(scene) / (2.3 * Math.max(2, places.size())),
                (int) paths.stream().filter(own -> !own.sublayer().upright()).count());
          }
          List<Collar> collars = Collar.of(scene.stack());
          List<Corners.Corner> rims = new ArrayList<>();
          for (Collar collar : collars) {
            Collar.Spoke spoke = collar.spokes(8).get(2);
            collar
                .walls()
                .forEach(
                    wall ->
                        scene.stack().sublayers().stream()
                            .flatMap(sublayer -> Stream.of(sublayer.top(), sublayer.bottom()))
                            .forEach(
                                z ->
                                    rims.add(
                                        new Corners.Corner(
                                            collar.centre().plus(spoke.arm().times(wall)),
                                            Point.direction(spoke.velocity().angle()).quarterTurn(),
                                            z))));
          }
          return new Layout(
              List.of(),
              collars,
              Corners.of(scene, rims),
              collars.stream().mapToDouble(Collar::size).min().orElseThrow() / 3,
              0);
        });
  }

  private Grading gradingOf(Scene scene, Polarization field, int step) {
    Layout layout = layoutOf(scene);
    double omega = scene.problem().window().omegaMax();
    double index =
        scene.media().stream().mapToDouble(medium -> medium.index().abs()).max().orElse(1);
    boolean smooth =
        field == Polarization.TE
            && scene.stack().patternedMedia().noneMatch(Medium.PERFECT_CONDUCTOR::equals);
    return new Grading(
        step + (layout.collars().isEmpty() ? 3 : 2),
        smooth ? 1 : layout.corners().exponent(),
        layout.size(),
        scene.propagatingMomentum(),
        1 / (index * omega));
  }

  /** The highest angular order. A polygon's corners take more. */
  private int highestOf(Scene scene, int step) {
    List<Collar> collars = layoutOf(scene).collars();
    return 2
        + step * (collars.stream().anyMatch(collar -> collar.edges().size() > 1) ? 4 : 2)
        + (int)
            (scene.propagatingMomentum()
                * collars.stream().mapToDouble(Collar::size).max().orElseThrow());
  }

  /** With fixed harmonics the step is the one that would have reached them. */
  private static int stepOf(Scene scene, int harmonics, double detail) {
    return scene.problem().harmonics().isEmpty()
        ? (int) detail
        : Math.max(0, Math.min(MOST_STEPS, (harmonics - 2) / 3));
  }

  @Override
  public DenseOperator dense(Scene scene, Sector sector, double detail) {
    Layout layout = layoutOf(scene);
    int step =
        stepOf(
            scene,
            sector.orders().stream().mapToInt(scene.sectors()::harmonicsOf).max().orElseThrow(),
            detail);
    Grading grading = gradingOf(scene, sector.label().symmetry().polarization(), step);
    return new WallOperator(
        scene,
        sector,
        layout.collars().isEmpty()
            ? new Stripes(scene, sector, layout.places(), grading)
            : new Rings(scene, sector, layout.collars(), grading, highestOf(scene, step)),
        grading);
  }

  /** About how many channels the largest block has. */
  private double channels(Scene scene, int harmonics, int step) {
    Layout layout = layoutOf(scene);
    Grading grading = gradingOf(scene, Polarization.MIXED, step);
    Sector sector =
        Collections.max(scene.sectors().at(harmonics), Comparator.comparingInt(Sector::size));
    double each =
        layout.collars().isEmpty()
            ? layout.places().size()
                * grading.cells(0, 2.3 * layout.size(), true, true).stream()
                    .mapToInt(Grading.Cell::degree)
                    .sum()
            : (2 * highestOf(scene, step) + 1)
                * layout.collars().stream()
                    .flatMap(collar -> Rings.cellsOf(collar, grading).stream())
                    .mapToInt(Grading.Cell::degree)
                    .sum();
    return sector.size() * (1 + each / sector.orders().size());
  }

  @Override
  public Discretisation discretisation(Scene scene) {
    return new Discretisation() {
      @Override
      public Determinant determinant(Sector sector, double detail) {
        return dense(scene, sector, detail).determinant(DenseOperator.Demand.MANY);
      }

      @Override
      public double cost(int harmonics, double detail) {
        int step = stepOf(scene, harmonics, detail);
        return Discretisation.uprightCost((int) channels(scene, harmonics, step))
            * (scene.stack().sublayers().size()
                + layoutOf(scene).pieces() * Math.pow(step + 3, 3) / 10);
      }

      @Override
      public double detailAlongside(int step) {
        return step;
      }

      @Override
      public int mostLevels() {
        return (int)
            IntStream.range(0, MOST_STEPS)
                .filter(step -> gradingOf(scene, Polarization.MIXED, step).isWithinRounding())
                .count();
      }
    };
  }

  @Override
  public double bytes(Scene scene, int harmonics, double detail) {
    return 2e7
        + 2500
            * (1 + 2 * layoutOf(scene).pieces())
            * Math.pow(channels(scene, harmonics, stepOf(scene, harmonics, detail)), 2);
  }

  @Override
  public boolean isQuick(Scene scene, Sector sector) {
    return false;
  }

  @Override
  public boolean resolvesWalls() {
    return true;
  }

  @Override
  public Optional<String> obstacle(Scene scene) {
    return layoutOf(scene).corners().obstacle();
  }

  @Override
  public Optional<Scene> adjointOf(Scene scene) {
    return Optional.empty();
  }

  /** The finest cells are a millionth of the largest, which costs digits. */
  @Override
  public double rounding() {
    return 1e-10;
  }
}
