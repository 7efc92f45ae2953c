package org.siegert.task.bics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BoundState;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.search.Level;

/**
 * Follows an accidental bound state to where it meets another. Near there their distance goes as
 * the square root of the parameter's, so the parameter is a parabola in the state's place, and its
 * vertex is the meeting.
 */
final class Merger {
  /** Each step goes this share of the way to the vertex. */
  private static final double APPROACH = 0.6;

  /** Within this share of the region a vertex is believed. */
  private static final double NEAR = 0.15;

  /** A meeting has no more digits than this. */
  private static final double FINEST = 1e-4;

  /** Nearer than this share of the region, the decay between the two states is lost in rounding. */
  private static final double NEAREST = 3e-3;

  /**
   * Two states that are between the same points of the sweep are not seen, so they may meet so many
   * steps later.
   */
  private static final double FARTHEST = 3;

  private static final int MOST_STEPS = 30;

  private final Region region;
  private final Mode.Symmetry symmetry;
  private final double from;
  private final double stride;
  private final TaskContext context;
  private final double low;
  private final double range;

  /**
   * Takes the last value of the parameter at which the state was seen, and the step to the first at
   * which it was not.
   */
  Merger(Region region, Mode.Symmetry symmetry, double from, double stride, TaskContext context) {
    this.region = region;
    this.symmetry = symmetry;
    this.from = from;
    this.stride = stride;
    this.context = context;
    this.low = Collections.min(region.parameter());
    this.range = Collections.max(region.parameter()) - low;
  }

  /** Nothing, if the state leaves the region or the range first. */
  Optional<BoundState> of(BoundState state, int harmonics) {
    ModeProblem problem = context.problem(region.sweep().at(state.values()));
    Settled.Spot start = new Settled.Spot(0, region.placeOf(state), state.omega(), 0);
    double tolerance = Math.max(FINEST, problem.tolerance());
    Settled.Finder finder = (level, any) -> on(level, start, tolerance);
    return Settled.of(
            problem, tolerance, harmonics, symmetry.polarization(), start, finder, context)
        .map(found -> meeting(state, found));
  }

  private BoundState meeting(BoundState state, Settled found) {
    Settled.Spot limit = found.limit();
    return Region.placed(
        meeting(limit.omega(), state.polarization(), found.error(), found.converged()),
        region.valuesAt(low + range * limit.parameter(), onTheAxes(limit.place())),
        state.trail().track());
  }

  /** A meeting that cannot be told from an axis is on it. */
  private Point onTheAxes(Point place) {
    Point origin = region.placeOf(List.of(0.0, 0.0));
    return new Point(
        Math.abs(place.x() - origin.x()) < NEAREST / 3 ? origin.x() : place.x(),
        Math.abs(place.y() - origin.y()) < NEAREST / 3 ? origin.y() : place.y());
  }

  /** One that is yet to be placed. */
  static BoundState meeting(double omega, Polarization field, double error, boolean converged) {
    return new BoundState(
        0, omega, field, error, converged, new SweepResult.Trail(List.of(), 0, true));
  }

  /** Here a spot's parameter is in strides from where the state was last seen. */
  private Optional<Settled.Spot> located(
      Level level, double strides, Settled.Spot guess, double reach) {
    try {
      return new Basin(region, from + strides * stride, symmetry, level, context)
          .bottom(guess.place(), Complex.of(guess.omega()), reach)
          .map(bottom -> new Settled.Spot(strides, bottom.place(), bottom.omega(), 0));
    } catch (NumericalException | RefusalException lost) {
      return Optional.empty();
    }
  }

  private Optional<Settled.Spot> on(Level level, Settled.Spot start, double tolerance) {
    List<Settled.Spot> path = new ArrayList<>();
    for (int i = 0; i < 5 && path.size() < 3; i++) {
      located(level, -0.04 * i, path.isEmpty() ? start : path.get(0), region.spacing() / 4)
          .ifPresent(spot -> path.add(0, spot));
    }
    Optional<Settled.Spot> best = Optional.empty();
    double longest = 0.25;
    boolean moved = true;
    for (int step = 0; path.size() >= 3 && step < MOST_STEPS && longest > 1e-5; step++) {
      Settled.Spot last = path.get(path.size() - 1);
      Arc arc = new Arc(List.copyOf(path.subList(path.size() - 3, path.size())));
      Settled.Spot vertex = arc.at(arc.vertex());
      boolean ahead = arc.vertex() > 0 && vertex.parameter() > last.parameter();
      if (moved) {
        best =
            ahead && arc.vertex() < NEAR ? Optional.of(asAShare(vertex, best)) : Optional.empty();
      }
      if (best.filter(spot -> spot.error() < tolerance / 3 || arc.vertex() < NEAREST).isPresent()) {
        break;
      }
      double wanted =
          last.parameter()
              + (ahead
                  ? Math.min(longest, APPROACH * (vertex.parameter() - last.parameter()))
                  : longest);
      if (wanted > FARTHEST || Math.abs((from + wanted * stride - low) / range - 0.5) > 0.5) {
        return Optional.empty();
      }
      double distance = arc.distanceTo(wanted, ahead);
      double reach = Math.min(region.spacing(), ahead ? arc.vertex() - distance : 1) / 3;
      // A state that is far from where it was expected may be the one that it is about to meet.
      Optional<Settled.Spot> next =
          located(level, wanted, arc.at(distance), reach)
              .filter(spot -> spot.place().distanceTo(arc.at(distance).place()) < reach / 2);
      next.ifPresent(path::add);
      moved = next.isPresent();
      longest = moved ? longest : (wanted - last.parameter()) / 3;
    }
    return best;
  }

  /** A vertex, with how far it is from the one before for its error. */
  private Settled.Spot asAShare(Settled.Spot vertex, Optional<Settled.Spot> before) {
    double share = (from + vertex.parameter() * stride - low) / range;
    return new Settled.Spot(
        share,
        vertex.place(),
        vertex.omega(),
        before.map(spot -> Math.abs(share - spot.parameter())).orElse(Math.abs(stride / range)));
  }

  /** The parabolas through three spots, in the distance that the state goes on from the last. */
  private record Arc(List<Settled.Spot> spots) {
    private double distanceOf(int i) {
      Point way = spots.get(2).place().minus(spots.get(0).place());
      return spots.get(i).place().minus(spots.get(2).place()).relativeTo(way).x() * way.length();
    }

    private double at(double distance, ToDoubleFunction<Settled.Spot> value) {
      return Indices.sum(
          3,
          i ->
              value.applyAsDouble(spots.get(i))
                  * IntStream.range(0, 3)
                      .filter(j -> j != i)
                      .mapToDouble(
                          j -> (distance - distanceOf(j)) / (distanceOf(i) - distanceOf(j)))
                      .reduce(1, (a, b) -> a * b));
    }

    Settled.Spot at(double distance) {
      return new Settled.Spot(
          at(distance, Settled.Spot::parameter),
          new Point(at(distance, spot -> spot.place().x()), at(distance, spot -> spot.place().y())),
          at(distance, Settled.Spot::omega),
          0);
    }

    private double slope() {
      return (at(1, Settled.Spot::parameter) - at(-1, Settled.Spot::parameter)) / 2;
    }

    double vertex() {
      return slope()
          / (2 * spots.get(2).parameter()
              - at(1, Settled.Spot::parameter)
              - at(-1, Settled.Spot::parameter));
    }

    /** Takes whether the vertex is ahead. */
    double distanceTo(double parameter, boolean bends) {
      double linear = (parameter - spots.get(2).parameter()) / slope();
      return bends ? vertex() * (1 - Math.sqrt(Math.max(0, 1 - 2 * linear / vertex()))) : linear;
    }
  }
}
