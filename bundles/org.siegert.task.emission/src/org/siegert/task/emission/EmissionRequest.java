package org.siegert.task.emission;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.siegert.core.model.Jones;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Structure;
import org.siegert.core.model.WaveVector;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.support.Words;
import org.siegert.engine.run.Dispersions;
import org.siegert.engine.run.Incidence;
import org.siegert.engine.run.Problems;
import org.siegert.geometry.Stack;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.operator.Scene;
import org.siegert.task.modes.cavities.Cavities;

/**
 * A run of the task emission, with its keys checked.
 *
 * @param angles those of the pattern, in degrees from straight up
 * @param azimuth of the pattern's plane, in degrees
 */
record EmissionRequest(
    Run run,
    Setting setting,
    Kind kind,
    List<Double> frequencies,
    List<Double> angles,
    double azimuth) {
  /** What emits, with the tolerance that it has unless the run gives one. */
  enum Kind {
    IN_A_PLAIN_STACK(1e-6),
    IN_A_SMALL_CELL(2e-2),
    IN_A_SUPERCELL(0.2),
    ARRAY(1e-2),
    SHEET(2e-2);

    private final double tolerance;

    Kind(double tolerance) {
      this.tolerance = tolerance;
    }
  }

  /**
   * Modes are sought this share of the frequency beyond the range, since their lines reach into it.
   */
  private static final double MARGIN = 0.015;

  /** A dipole with more frequencies than this has no pattern, unless it asks for one. */
  private static final int MOST_PATTERNS = 50;

  static EmissionRequest of(Run run) {
    Arguments keys = run.arguments();
    Parameter<List<Double>> key = Problems.spectralKey(run, "the emission");
    List<Double> frequencies = Problems.frequencies(keys.get(key), key);
    Window window =
        new Window(Collections.min(frequencies), Collections.max(frequencies) * (1 + 1e-13), 0, 0);
    Structure given = Problems.structureFor(run, window);
    Structure measured = Dispersions.measuredAt(given, frequencies, window, key.name());
    boolean phased = keys.find(Keys.K).isPresent();
    // The lines and the modes that make them must come from the same ε.
    Scene probe = sceneOf(run, measured, window, Kind.ARRAY);
    Setting probed = new Setting(probe, emitterOf(keys, probe.stack()));
    Kind kind = kindOf(keys, probed);
    Supplier<Structure> analytic =
        () -> Dispersions.analyticIn(given, searched(frequencies, keys), key.name());
    Structure ready =
        phased
            ? analytic.get()
            : kind == Kind.IN_A_SMALL_CELL
                ? measured
                : probed.ladder().displaced(() -> List.of(analytic.get())).stream()
                    .findFirst()
                    .orElse(measured);
    Scene scene = sceneOf(run, ready, window, kind);
    Setting setting = new Setting(scene, emitterOf(keys, scene.stack()));
    EmissionRequest request =
        new EmissionRequest(
            run,
            setting,
            kind,
            frequencies,
            keys.find(EmissionTask.ANGLES).orElse(usualAngles(kind, scene, frequencies.size())),
            keys.find(Keys.AZIMUTH).orElse(0.0));
    EmissionChecks.require(request);
    return request;
  }

  private static Kind kindOf(Arguments keys, Setting setting) {
    if (keys.get(EmissionTask.SHEET)) {
      return Kind.SHEET;
    }
    if (keys.find(Keys.K).isPresent()) {
      return Kind.ARRAY;
    }
    return !setting.isPatterned()
        ? Kind.IN_A_PLAIN_STACK
        : Zone.longSides(setting) == 2 ? Kind.IN_A_SUPERCELL : Kind.IN_A_SMALL_CELL;
  }

  private static Scene sceneOf(Run run, Structure ready, Window window, Kind kind) {
    Incidence incidence = Incidence.of(run.without("azimuth"), ready, window);
    // One dipole has every ky, so the formulation must take any.
    WaveVector k =
        kind == Kind.ARRAY || ready.lattice() instanceof Lattice.Planar
            ? incidence.k()
            : new WaveVector(0, 0.1 * window.omegaMin());
    Run own =
        run.arguments().find(Keys.TOLERANCE).isPresent()
            ? run
            : run.with(Keys.TOLERANCE, kind.tolerance);
    Function<Run, Scene> scene =
        keys ->
            Scenes.of(
                Problems.of(
                    keys,
                    ready,
                    new Incidence(k, Optional.empty(), 0, false),
                    Setting.polarizations(ready, k),
                    window,
                    Optional.empty()));
    Scene found = scene.apply(own);
    return kind == Kind.ARRAY || found.symmetries().isPatterned()
        ? found
        : scene.apply(own.with(Keys.HARMONICS, 0));
  }

  private static Emitter emitterOf(Arguments keys, Stack stack) {
    List<Double> position = keys.get(EmissionTask.DIPOLE).get(EmissionTask.POSITION);
    Point place = new Point(position.get(0), position.get(1));
    List<Dipole> dipoles =
        keys.get(EmissionTask.DIPOLE)
            .find(EmissionTask.DIRECTION)
            .map(
                parts -> {
                  Point inPlane = new Point(parts.get(0), parts.get(1));
                  double length = Math.hypot(inPlane.length(), parts.get(2));
                  if (length == 0) {
                    throw new RefusalException(
                        "dipole.direction",
                        "the dipole's direction is zero",
                        "Give one such as [0, 1, 0], or leave it out for a dipole that points anywhere.");
                  }
                  return List.of(
                      new Dipole(place, inPlane.times(1 / length), parts.get(2) / length));
                })
            .orElse(Dipole.anyWay(place));
    return Emitter.in(stack, dipoles, position.get(2));
  }

  /**
   * On grids each direction takes a search for modes, so a dipole has only those that are asked
   * for.
   */
  private static List<Double> usualAngles(Kind kind, Scene scene, int frequencies) {
    if (kind == Kind.SHEET) {
      return IntStream.rangeClosed(-30, 30).mapToObj(i -> 1.0 * i).toList();
    }
    return kind == Kind.ARRAY
            || frequencies > MOST_PATTERNS
            || scene.symmetries().isPatterned() && scene.stack().planeLattice().isPresent()
        ? List.of()
        : IntStream.rangeClosed(-180, 180).mapToObj(i -> 1.0 * i).toList();
  }

  private static Window searched(List<Double> frequencies, Arguments keys) {
    return new Window(
        Collections.min(frequencies) * (1 - MARGIN),
        Collections.max(frequencies) * (1 + MARGIN),
        Double.POSITIVE_INFINITY,
        keys.get(EmissionTask.MIN_Q));
  }

  double tolerance() {
    return setting.scene().problem().tolerance();
  }

  boolean sheet() {
    return kind == Kind.SHEET;
  }

  int zonePoints() {
    return run.arguments().get(Cavities.ZONE_POINTS);
  }

  /** A run of the modes round the range. */
  Run search() {
    return run.as("modes")
        .without("azimuth")
        .with(Keys.WINDOW, searched(frequencies, run.arguments()))
        .with(
            Keys.TOLERANCE,
            kind == Kind.IN_A_SUPERCELL
                ? Math.pow(tolerance(), 2) / 200
                : Math.min(1e-4, tolerance() / 100));
  }

  /** The same at a k, with only the symmetry that all modes which the emitter drives have. */
  Run search(WaveVector k) {
    List<Mode.Symmetry> driven =
        Radiator.excited(setting.at(k.vector()), setting.emitter()).stream()
            .map(sector -> sector.label().symmetry())
            .toList();
    Map<String, Function<Mode.Symmetry, Parity>> axes =
        Map.of(
            "z", Mode.Symmetry::zParity, "x", Mode.Symmetry::xParity, "y", Mode.Symmetry::yParity);
    Arguments common = Arguments.NONE;
    for (Map.Entry<String, Function<Mode.Symmetry, Parity>> axis : axes.entrySet()) {
      List<Parity> parities = driven.stream().map(axis.getValue()).distinct().toList();
      common =
          parities.size() == 1 && parities.get(0) != Parity.NONE
              ? common.with(axis.getKey(), Words.of(parities.get(0)))
              : common;
    }
    Run search = search().with(Keys.SYMMETRY, common);
    List<Polarization> fields =
        driven.stream().map(Mode.Symmetry::polarization).distinct().toList();
    return fields.size() != 1 || fields.get(0) == Polarization.MIXED
        ? search
        : search.with(Keys.POLARIZATION, fields.get(0) == Polarization.TE ? Jones.TE : Jones.TM);
  }
}
