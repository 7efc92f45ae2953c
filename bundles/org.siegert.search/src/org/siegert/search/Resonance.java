package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.WaveVector;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Leak;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Sector;

/**
 * A mode that is held on one level. It gives its limit, its field and its adjoint, and finds itself
 * again on another level or in a nearby problem.
 */
public abstract sealed class Resonance permits LevelZero, GridResonance {
  /**
   * Zeros nearer to each other than this share are one, since rounding could put them so far apart.
   */
  static final double DEGENERATE = 1e-9;

  /**
   * The least cosine between a mode's fields in two structures. Different modes are nearly
   * orthogonal, and two that mix equally have 0.71.
   */
  static final double LEAST_LIKENESS = 0.8;

  /** The right and the left null vector, and ∂T/∂ω times the right one. */
  public record Vectors(Eigenpair right, ComplexMatrix left, ComplexMatrix slope) {}

  /** The null vectors of some modes that are one zero of a block, and its operator there. */
  public record NullSpace(OperatorValue value, ComplexMatrix vectors) {
    public Solution fields() {
      return value.fieldsOf(vectors);
    }
  }

  Resonance() {}

  /** The mode nearest to a guess, in any block that one of a symmetry may have passed into. */
  public static Optional<Resonance> nearest(
      Scene scene, Level level, Mode.Symmetry symmetry, Complex guess) {
    return Ladder.of(scene).nearest(level, symmetry, guess);
  }

  public abstract Scene scene();

  public abstract Level level();

  /** That of its level. */
  public abstract int number();

  public abstract Sector sector();

  /** Its frequency on its level. */
  public abstract Complex omega();

  /** The frequency that the levels up to its own tend to. */
  public abstract Complex limit();

  /** That limit with its errors, which may take a solve on another level. */
  public abstract Estimate estimate();

  /**
   * What it radiates, as the limit of at most so many levels up to its own. Only a mode that was
   * found as a vector has that.
   */
  public Optional<Leak> leak(int most) {
    return Optional.empty();
  }

  /** The same mode on another level, if it is found there. */
  public abstract Optional<Resonance> on(int number);

  /**
   * Itself on the levels from which its values are taken to their limits, at most so many. Nothing,
   * if one of them does not have it.
   */
  public abstract Optional<History<Resonance>> history(int most);

  /**
   * The same mode in a nearby problem, with no count. Nothing, if its block is gone or what is
   * found there has another field.
   *
   * @param guess a prediction of its limit
   * @param afresh whether the problem has drifted too far for anything to be reused
   */
  public abstract Optional<Resonance> continuedTo(ModeProblem other, Complex guess, boolean afresh);

  /**
   * The same mode at another k, if it is held at one place in a large cell, and so has a flat band.
   * It must be at k = 0. Takes the level on which it is to begin, below which it has no history.
   */
  public Optional<Resonance> repeatedAt(WaveVector k, int number) {
    Scene moved = scene().with(scene().problem().at(k));
    return nearest(moved, Ladder.of(moved).level(number), sector().label().symmetry(), limit());
  }

  /** The same mode at −k and with the tensors transposed. Takes that scene. */
  public abstract Optional<Resonance> adjoint(Scene reversed);

  /**
   * To the residual that a slope needs. Nothing, if it is no simple zero, or was not found as a
   * vector.
   */
  public abstract Optional<Vectors> vectors();

  /** What gives the slopes of its other values on its level, if it has vectors. */
  public Optional<ModeAdjoints> adjoints() {
    return Optional.empty();
  }

  /**
   * How far each of some modes of one frequency moves on its level, in a scene a very small step
   * away. Nothing, if the level cannot tell.
   */
  public static Optional<List<Complex>> shifts(List<Resonance> modes, Nearby changed) {
    return modes.get(0).shiftsOf(modes, changed);
  }

  /**
   * The error of how far its limit has moved off the axis since it was another, on the same level.
   */
  public double errorOfTheRiseFrom(Resonance before) {
    return history(Extrapolation.FEWEST_GRIDS)
        .flatMap(
            now ->
                before
                    .history(Extrapolation.FEWEST_GRIDS)
                    .flatMap(then -> History.together(List.of(now, then))))
        .map(
            both ->
                both.fit()
                    .errorOf(
                        both.steps().stream()
                            .map(pair -> pair.get(0).omega().minus(pair.get(1).omega()))
                            .toList(),
                        change -> Math.abs(change.im())))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether another, of any block, has the same frequency. */
  public abstract boolean isDegenerateWith(Resonance other);

  /** At any scale. */
  public FieldSeries field() {
    return nullSpace(List.of(this)).fields().field(0);
  }

  /**
   * There is a vector for each of some modes that are one zero of a block, or at an exceptional
   * point only one.
   */
  public static NullSpace nullSpace(List<Resonance> modes) {
    return modes.get(0).nullSpaceOf(modes);
  }

  /** Groups the places of the modes that are one multiple zero of a block. */
  public static List<List<Integer>> degenerate(List<Optional<Resonance>> modes) {
    List<List<Integer>> groups = new ArrayList<>();
    for (int i = 0; i < modes.size(); i++) {
      int place = i;
      if (modes.get(i).isPresent()) {
        Resonance mode = modes.get(i).get();
        groups.stream()
            .filter(group -> modes.get(group.get(0)).orElseThrow().isOneZeroWith(mode))
            .findFirst()
            .ifPresentOrElse(
                group -> group.add(place), () -> groups.add(new ArrayList<>(List.of(place))));
      }
    }
    return groups;
  }

  private boolean isOneZeroWith(Resonance other) {
    return omega().distanceTo(other.omega()) < resolution() * omega().abs()
        && sector().label().equals(other.sector().label())
        && sector().size() == other.sector().size()
        && scene().problem().k().equals(other.scene().problem().k());
  }

  /** The share of its frequency within which it cannot be told from another zero of its block. */
  abstract double resolution();

  /** Takes the operators of its own scene, which other modes share. */
  abstract Solution solutionBy(Nearby operators);

  abstract NullSpace nullSpaceOf(List<Resonance> twins);

  abstract Optional<List<Complex>> shiftsOf(List<Resonance> twins, Nearby changed);
}
