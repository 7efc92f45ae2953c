package org.siegert.tests.campaign;

import static org.siegert.tests.support.Solving.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.Window;
import org.siegert.fields.diffraction.Share;
import org.siegert.numerics.Complex;
import org.siegert.tests.support.Solving;

/**
 * What a sound result is compared with. Each draw gets the tighter run and a narrow window, and by
 * its seed one of the other checks.
 */
final class Checks {
  /** Below this, both runs have only their rounding. */
  private static final double ROUNDING = 1e-12;

  /** A converged mode has its Q to this share. */
  private static final double OF_Q = 0.05;

  /** Half of a narrow window, as a share of the frequency. */
  private static final double NARROW = 2e-3;

  private final Draw draw;
  private final ModeResult result;
  private final List<Mode> found;
  private final double tighter;
  private final List<Trial.Comparison> comparisons = new ArrayList<>();
  private final Set<String> failed = new LinkedHashSet<>();
  private int missed;
  private int invented;
  private Optional<ModeSet> truth = Optional.empty();

  Checks(Draw draw, ModeResult result) {
    this.draw = draw;
    this.result = result;
    this.found = result.set().modes();
    double tolerance = Solving.problem(Solving.project(draw.text())).tolerance();
    double stated = found.stream().mapToDouble(Mode::error).max().orElse(tolerance);
    this.tighter =
        Math.max(
            1e-11,
            Math.min(tolerance, Math.max(stated, tolerance / 5)) / (draw.lattice() ? 5 : 10));
  }

  static String window(double low, double high, double lowestQ) {
    return format("runs.r.window={omega: [%s, %s], min_q: %s}", low, high, lowestQ);
  }

  /** Its window is a little wider. On an isotropic dielectric grating it is by the other solver. */
  boolean hasATighterRun() {
    Window window = result.window();
    truth =
        Optional.of(
                draw.modes(
                        draw.smallBudget(),
                        "runs.r.tolerance=" + tighter,
                        "runs.r.solver="
                            + (draw.lattice() || List.of("metal", "tensor").contains(draw.kind())
                                ? "rse"
                                : "smm"),
                        window(
                            0.997 * window.omegaMin(),
                            1.003 * window.omegaMax(),
                            0.97 * window.minQ()))
                    .set())
            .filter(ModeSet::isComplete);
    return truth.isPresent();
  }

  Trial all() {
    compare("tighter run", found, truth.orElseThrow().modes(), result.window(), true);
    Optional<Mode> chosen =
        found.isEmpty() ? Optional.empty() : Optional.of(found.get(draw.seed() % found.size()));
    chosen.ifPresent(this::inANarrowWindow);
    switch (draw.seed() % 3) {
      case 0 -> moved();
      case 1 -> spectrum();
      default -> chosen.ifPresent(this::slope);
    }
    return trial();
  }

  /**
   * With no tighter run: a narrow window round one of its modes must have what the result has
   * there.
   */
  Trial inItsOwnNarrowWindow() {
    truth = Optional.of(result.set());
    if (!found.isEmpty() && !inANarrowWindow(found.get(draw.seed() % found.size()))) {
      return Trial.without(draw, "unsound", found.size(), "in the narrow window");
    }
    return trial();
  }

  Trial trial() {
    return new Trial(
        draw, "sound", found.size(), missed, invented, comparisons, String.join("; ", failed));
  }

  /**
   * One end is just beside the mode. The tighter run knows what is in it. Says whether the run is
   * sound.
   */
  private boolean inANarrowWindow(Mode mode) {
    double omega = mode.omega().re();
    double near = Math.min(NARROW, 1e-4 + 10 * mode.error());
    boolean low = draw.seed() % 2 == 0;
    Window wide = result.window();
    ModeResult narrow =
        draw.modes(
            window(
                Math.max(wide.omegaMin(), omega * (1 - (low ? near : NARROW))),
                Math.min(wide.omegaMax(), omega * (1 + (low ? NARROW : near))),
                wide.minQ()));
    if (narrow.isSound()) {
      compare(
          "narrow window",
          narrow.set().modes(),
          truth.orElseThrow().modes(),
          narrow.window(),
          false);
    }
    return narrow.isSound();
  }

  /** A shift in the plane and the reversal of k change no frequency. */
  private void moved() {
    ModeResult other = draw.modes("x=0.137", "way=-1");
    if (other.isSound()) {
      compare(
          "shifted and reversed",
          other.set().modes(),
          truth.orElseThrow().modes(),
          other.window(),
          false);
    }
  }

  /** Takes whether the truth's errors are judged too. */
  void compare(String check, List<Mode> modes, List<Mode> better, Window window, boolean judged) {
    List<Mode> left = new ArrayList<>(better);
    int before = missed + invented;
    for (Mode mode : modes) {
      ToDoubleFunction<Mode> distance =
          other -> other.omega().distanceTo(mode.omega()) / mode.omega().abs();
      Optional<Mode> partner =
          left.stream()
              .filter(
                  other ->
                      distance.applyAsDouble(other) < 1e-6 + 30 * (mode.error() + other.error()))
              .min(
                  Comparator.comparing(
                          (Mode other) -> judged && !other.symmetry().equals(mode.symmetry()))
                      .thenComparingDouble(distance));
      partner.ifPresent(left::remove);
      invented += partner.isEmpty() ? 1 : 0;
      if (judged
          && partner.isPresent()
          && 3 * partner.get().error() < Math.max(ROUNDING, mode.error())) {
        judge(mode, partner.get());
      }
    }
    double blur = 3 * modes.stream().mapToDouble(Mode::error).max().orElse(1e-5);
    missed +=
        (int)
            left.stream()
                .filter(
                    mode -> {
                      double margin = (blur + 3 * mode.error()) * mode.omega().abs();
                      return mode.omega().re() > window.omegaMin() + margin
                          && mode.omega().re() < window.omegaMax() - margin
                          && -mode.omega().im() < window.decayAt(mode.omega().re()) - margin;
                    })
                .count();
    if (missed + invented > before) {
      failed.add(check);
    }
  }

  private void judge(Mode mode, Mode better) {
    comparisons.add(
        new Trial.Comparison(
            "frequency",
            Math.max(ROUNDING, mode.error()),
            mode.omega().distanceTo(better.omega()) / mode.omega().abs()));
    if (Stream.of(mode, better)
        .allMatch(one -> Double.isFinite(one.quality().value()) && !one.quality().lowerBound())) {
      comparisons.add(
          new Trial.Comparison(
              "Q", OF_Q, Math.abs(mode.quality().value() / better.quality().value() - 1)));
    }
  }

  /** Oblique light, in the window and so far above it that further orders leave. */
  private void spectrum() {
    Window window = result.window();
    String run =
        format(
            "runs.r={task: spectrum, angle: %d, omega: [%s, %s, %s], budget: %s}",
            5 + draw.seed() % 40,
            window.omegaMin(),
            window.omegaMax(),
            Math.min(9, 1.4 * window.omegaMax()),
            Draw.budget(1000));
    SpectrumResult usual = (SpectrumResult) draw.solve(run);
    double stated =
        usual.points().stream().mapToDouble(SpectrumResult.Point::error).max().orElseThrow();
    if (!usual.isSound()) {
      return;
    }
    SpectrumResult better =
        (SpectrumResult)
            draw.solve(
                run,
                draw.smallBudget(),
                "runs.r.tolerance=" + Math.max(1e-11, stated / (draw.lattice() ? 5 : 20)));
    for (int i = 0; i < usual.points().size(); i++) {
      SpectrumResult.Point own = usual.points().get(i);
      SpectrumResult.Point theirs = better.points().get(i);
      if (3 * theirs.error() < own.error()) {
        Map<Share, Double> shares = Share.valuesIn(theirs.power(), theirs.orders());
        Share.valuesIn(own.power(), own.orders())
            .forEach(
                (share, value) ->
                    comparisons.add(
                        new Trial.Comparison(
                            share.order().isPresent() ? "order" : "power",
                            own.error(),
                            Math.abs(value - shares.getOrDefault(share, 0.0)))));
      }
    }
  }

  /**
   * In the thickness, against differences of tighter runs over one step and over two. What those
   * leave is added to the stated error.
   */
  private void slope(Mode mode) {
    double omega = mode.omega().re();
    String window = window(0.975 * omega, 1.025 * omega, 0.8 * result.window().minQ());
    ModeResult own = draw.modes(window, "runs.r.sensitivities=[t]");
    Optional<Sensitivity> slope =
        own.sensitivities().stream()
            .filter(
                one ->
                    own.isSound()
                        && own.set().modes().get(one.mode()).symmetry().equals(mode.symmetry()))
            .min(
                Comparator.comparingDouble(
                    one -> own.set().modes().get(one.mode()).omega().distanceTo(mode.omega())));
    if (slope.isEmpty()) {
      return;
    }
    double step = 1e-2;
    List<Mode> beside =
        DoubleStream.of(-2 * step, -step, step, 2 * step)
            .boxed()
            .flatMap(
                change ->
                    draw
                        .modes(
                            window,
                            draw.smallBudget(),
                            "t=" + (1 + change),
                            "runs.r.tolerance=" + Math.max(2e-5, tighter))
                        .set()
                        .modes()
                        .stream()
                        .filter(one -> one.symmetry().equals(mode.symmetry()))
                        .min(
                            Comparator.comparingDouble(
                                one ->
                                    one.omega()
                                        .distanceTo(
                                            mode.omega().plus(slope.get().slope().times(change)))))
                        .stream())
            .toList();
    if (beside.size() == 4) {
      Complex near = beside.get(2).omega().minus(beside.get(1).omega()).times(0.5 / step);
      Complex far = beside.get(3).omega().minus(beside.get(0).omega()).times(0.25 / step);
      comparisons.add(
          new Trial.Comparison(
              "slope",
              slope.get().error()
                  + near.distanceTo(far)
                  + beside.stream().mapToDouble(Mode::error).max().orElseThrow() * omega / step,
              slope.get().slope().distanceTo(near)));
    }
  }
}
