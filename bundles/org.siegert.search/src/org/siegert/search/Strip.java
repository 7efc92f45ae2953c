package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;
import org.siegert.numerics.zeros.Capsule;
import org.siegert.numerics.zeros.Domain;
import org.siegert.numerics.zeros.Polygon;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;
import org.siegert.operator.sectors.Thresholds;
import org.siegert.operator.sectors.Thresholds.Cut;

/** A part of the window between neighbouring cuts, in which a sector's determinant is analytic. */
final class Strip {

  /**
   * A window includes its edges, so its contour runs outside them by this share of the frequency.
   */
  private static final double EDGE_CLEARANCE = 1e-10;

  /**
   * The contour keeps this share of the frequency away from a cut, and so from its branch point.
   */
  private static final double CUT_CLEARANCE = 1e-12;

  /**
   * How far outside the window, as a share of the frequency, modes are watched while they converge.
   */
  static final double GUARD = 0.02;

  /** The guard band of a hole reaches to this share of its radius. */
  private static final double GUARDED_HOLE = 0.8;

  /** A region beyond a cut begins this share of the frequency below the branch point. */
  private static final double UNDER_THE_BRANCH_POINT = 1e-5;

  /** Beyond this arg ω, gain bounds the modes too weakly to be of use. */
  static final double STEEPEST_GAIN = 1.2;

  private final Scene scene;
  private final Polygon guarded;
  private final List<Cut> cuts;
  private final List<Cut> borders;
  private final Sheet sheet;

  private Strip(Scene scene, Polygon guarded, List<Cut> cuts, List<Cut> borders, Complex anchor) {
    this.scene = scene;
    this.guarded = guarded;
    this.cuts = cuts;
    this.borders = borders;
    this.sheet = scene.sheetAt(anchor);
  }

  /** The strips of the window and its guard band. */
  static List<Strip> of(Scene scene, Sector sector) {
    Window window = scene.problem().window();
    return of(
        scene,
        sector,
        Math.min(GUARD, (window.omegaMax() - window.omegaMin()) / window.omegaMax() / 2),
        0);
  }

  /**
   * Takes the width of that band, and how much deeper it must reach, as shares of the frequency.
   */
  static List<Strip> of(Scene scene, Sector sector, double guard, double deeper) {
    List<Cut> cuts = cutsOf(scene, sector);
    Polygon guarded = outline(scene, 1, guard, deeper);
    List<Strip> strips = List.of(new Strip(scene, guarded, cuts, List.of(), guarded.centre()));
    for (Cut cut : cuts) {
      strips = strips.stream().flatMap(strip -> strip.splitAt(cut)).toList();
    }
    return strips;
  }

  private Stream<Strip> splitAt(Cut cut) {
    Polygon whole = clipped(guarded, 1);
    boolean reachesBelow = whole.highest(cut.slope().timesI()) > -cut.offset().im();
    if (!reachesBelow) {
      return Stream.of(this);
    }
    double clearance = CUT_CLEARANCE * cut.offset().abs();
    if (whole.lowest(cut.slope()) > cut.offset().re() + clearance
        || whole.highest(cut.slope()) < cut.offset().re() - clearance) {
      return Stream.of(this);
    }
    List<Cut> more = Stream.concat(borders.stream(), Stream.of(cut)).toList();
    return Stream.of(1, -1)
        .map(side -> beside(whole, cut, side, 1))
        .filter(part -> !part.isEmpty())
        .map(part -> new Strip(scene, guarded, cuts, more, part.centre()));
  }

  double tolerance() {
    return scene.problem().tolerance();
  }

  Sheet sheet() {
    return sheet;
  }

  /** The strip's part of the window. A larger clearance is for when a mode lies on the contour. */
  Domain window(double clearance) {
    return domain(clipped(outline(scene, clearance, 0, 0), clearance))
        .without(holesOf(scene, 1 - clearance * 1e-6));
  }

  /** The same with the guard band round the window. */
  Domain guarded() {
    return domain(clipped(guarded, 1));
  }

  /**
   * The parts of its sheet that lie beyond its cuts and within a share of the frequency of them,
   * from which a mode may come through. A zero within some noise of the axis is left to its partner
   * on the other side.
   */
  List<Domain> beyondItsCuts(double guard, double noise) {
    List<Domain> parts = new ArrayList<>();
    for (Cut cut : borders) {
      double size = cut.offset().abs();
      Polygon part =
          beside(guarded, cut, -side(cut), 0)
              .where(cut.slope().times(-side(cut)), -side(cut) * cut.offset().re() + guard * size)
              .where(
                  cut.slope().timesI().negate(),
                  cut.offset().im() - (UNDER_THE_BRANCH_POINT + noise) * size);
      for (Cut other : cuts) {
        part =
            other == cut || other.sideOf(cut.branchPoint()) * side(other) < 0
                ? part
                : beside(part, other, side(other), 1);
      }
      parts.add(domain(part));
    }
    return parts.stream().filter(part -> !part.outline().isEmpty()).toList();
  }

  /** The whole window, whatever its cuts. */
  static Domain windowOf(Scene scene) {
    return new Domain(outline(scene, 1, 0, 0), List.of()).without(holesOf(scene, 1));
  }

  /** Takes a factor on their radii. */
  private static List<Capsule> holesOf(Scene scene, double factor) {
    return scene.problem().window().holes().stream()
        .map(hole -> new Capsule(hole.pole(), hole.end(), factor * hole.radius()))
        .toList();
  }

  static List<Cut> cutsOf(Scene scene, Sector sector) {
    return scene.thresholds().cutsOf(sector.channels().stream().map(Sector.Channel::order));
  }

  private Domain domain(Polygon outline) {
    return domain(outline, cuts, sheet.anchor()).without(holesOf(scene, GUARDED_HOLE));
  }

  /** An outline with the branch points near it, as they are seen from the anchor's side. */
  static Domain domain(Polygon outline, List<Cut> cuts, Complex anchor) {
    List<Domain.BranchPoint> near = new ArrayList<>();
    for (Thresholds.Cut cut : cuts) {
      if (!outline.isEmpty() && outline.distanceOutside(cut.branchPoint()) < outline.size()) {
        near.add(branchPoint(cut, anchor));
      }
    }
    return new Domain(outline, near);
  }

  /** The same for a square round a frequency, whose half width is a share of that. */
  static Domain around(Complex omega, double share, List<Cut> cuts, Complex anchor) {
    double reach = share * omega.abs();
    return domain(
        Polygon.box(omega.re() - reach, omega.re() + reach, omega.im() - reach, omega.im() + reach),
        cuts,
        anchor);
  }

  static Domain.BranchPoint branchPoint(Cut cut, Complex anchor) {
    return new Domain.BranchPoint(
        cut.branchPoint(),
        cut.slope().conjugate().times((cut.sideOf(anchor) > 0 ? 1 : -1) / cut.slope().abs()));
  }

  private int side(Cut cut) {
    return cut.sideOf(sheet.anchor()) > 0 ? 1 : -1;
  }

  private Polygon clipped(Polygon outline, double clearance) {
    Polygon part = outline;
    for (Cut cut : borders) {
      part = beside(part, cut, side(cut), clearance);
    }
    return part;
  }

  private static Polygon beside(Polygon outline, Cut cut, int side, double clearance) {
    return outline.where(
        cut.slope().times(-side),
        -side * cut.offset().re() - clearance * CUT_CLEARANCE * cut.offset().abs());
  }

  /**
   * The upper edge runs well above the real axis, where bound states sit, and above any mode with
   * gain.
   */
  private static Polygon outline(Scene scene, double clearance, double guard, double deeper) {
    Window window = scene.problem().window();
    double width = window.omegaMax() - window.omegaMin();
    double edge = clearance * EDGE_CLEARANCE;
    double sideways = guard > 0 ? guard + 1e4 * edge : edge;
    double depth = window.decayAt(window.omegaMax());
    double down =
        (edge + deeper) * window.omegaMax()
            + (guard > 0
                ? Math.min(
                    Math.max(guard, GUARD) * window.omegaMax(),
                    depth + Math.max(width, 2 * guard * window.omegaMax()) / 100)
                : 0);
    double top =
        0.1 * width
            + 1.1 * window.omegaMax() * Math.tan(Math.min(scene.gainAngle(), STEEPEST_GAIN));
    Polygon box =
        Polygon.box(
            window.omegaMin() * (1 - sideways),
            window.omegaMax() * (1 + sideways),
            -depth - down,
            top);
    return window.minQ() > 0 ? box.where(new Complex(-1 / (2 * window.minQ()), 1), down) : box;
  }
}
