package org.siegert.task.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Composition;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Origin;
import org.siegert.core.model.Window;
import org.siegert.core.support.Words;
import org.siegert.numerics.Complex;
import org.siegert.numerics.zeros.Capsule;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/** The plots of a set of modes, with those of other results laid over it. */
public final class ModeFigures {
  private static final double MODE_RADIUS = 4;

  /** Of a state that makes up a whole mode. */
  private static final double LARGEST_BUBBLE = 26;

  private final NamedResult named;
  private final ModeResult result;
  private final List<NamedResult> others;

  /** Takes the result to show first, and then any to compare it with. */
  public ModeFigures(List<NamedResult> results) {
    this.named = results.get(0);
    this.result = named.result().modes().orElseThrow();
    this.others =
        results.stream().skip(1).filter(other -> other.result().modes().isPresent()).toList();
  }

  public Plot plane() {
    List<Trace> traces = new ArrayList<>(context());
    composition()
        .ifPresent(
            composition -> {
              traces.add(basis(composition, "basis state", false, Trace.Glyph.RING, 3));
              traces.add(basis(composition, "cut mode", true, Trace.Glyph.DISC, 1.5));
            });
    traces.addAll(modes(mode -> mode.omega().re(), mode -> mode.omega().im()));
    return onPlane(
        "plane",
        named.name() + ": " + result.verdict(),
        traces,
        Stream.concat(Stream.of(named), others.stream())
            .flatMap(
                one ->
                    Stream.concat(
                        outline(one.result().modes().orElseThrow().window()).stream()
                            .map(omega -> omega.times(1 / lengthFactor(one))),
                        converted(one).stream().map(Mode::omega)))
            .toList());
  }

  public Plot quality() {
    List<Mode> all =
        Stream.concat(Stream.of(named), others.stream())
            .flatMap(one -> converted(one).stream())
            .toList();
    return new Plot(
        "quality",
        named.name() + ": " + result.verdict(),
        Axis.around(
            Numbers.length("wavelength", named.lengthUnit()),
            all.stream().mapToDouble(Mode::wavelength)),
        Axis.logarithmic("Q", all.stream().mapToDouble(mode -> Math.abs(mode.quality().value()))),
        modes(Mode::wavelength, mode -> Math.abs(mode.quality().value())));
  }

  /**
   * The basis states in one mode, after Neale and Muljarov: a circle's area goes as √|c|, so that
   * small parts show too. There is none if the result does not hold the mode's composition.
   */
  public Optional<Plot> contributions(int index) {
    return composition()
        .filter(composition -> !composition.shares().get(index).isEmpty())
        .map(composition -> contributions(index, composition));
  }

  private Plot contributions(int index, Composition composition) {
    Mode mode = result.set().modes().get(index);
    List<Trace> traces = new ArrayList<>(context());
    List<Complex> extent = new ArrayList<>(outline(result.window()));
    // Room above the real axis for the largest circle.
    extent.add(
        new Complex(mode.omega().re(), 0.15 * result.window().decayAt(result.window().omegaMax())));
    for (Origin origin : Origin.values()) {
      List<Trace.Mark> marks = new ArrayList<>();
      for (Composition.Share share : composition.shares().get(index)) {
        Composition.State state = composition.states().get(share.state());
        if (state.origin() == origin) {
          Complex omega = state.omega();
          double weight = share.weight();
          Supplier<String> note =
              () -> "|c|² = " + Numbers.rounded(weight, 3) + " of the " + describe(state);
          marks.add(
              new Trace.Mark(
                  omega.re(), omega.im(), bubble(weight), weight, Trace.Mark.NO_ITEM, note));
          extent.add(weight > 1e-3 ? omega : mode.omega());
        }
      }
      String label = origin == Origin.CUT ? "cut mode" : Words.of(origin);
      traces.add(new Trace.Marks(label, marks, Trace.Glyph.BUBBLE, ink(origin)));
    }

    Trace.Mark own =
        new Trace.Mark(mode.omega().re(), mode.omega().im(), 5, () -> describe(index, mode));
    String name = "mode " + (index + 1);
    traces.add(
        new Trace.Marks(name + "; areas go as √|c|", List.of(own), Trace.Glyph.CROSS, Ink.TEXT));
    String title = "Basis states in " + name + " of " + named.name();
    return onPlane("contributions-" + (index + 1), title, traces, extent);
  }

  public static double bubble(double weight) {
    return LARGEST_BUBBLE * Math.pow(weight, 1.0 / 8);
  }

  private Optional<Composition> composition() {
    return result.set().basis().flatMap(ModeSet.BasisUse::composition);
  }

  private Plot onPlane(String name, String title, List<Trace> traces, List<Complex> extent) {
    Axis depth =
        Axis.around(
            "",
            DoubleStream.concat(
                extent.stream().mapToDouble(Complex::im),
                DoubleStream.of(-1e-9 * result.window().omegaMax())));
    return new Plot(
        name,
        title,
        Axis.around(
            Numbers.frequency("Re ω", named.lengthUnit()),
            extent.stream().mapToDouble(Complex::re)),
        Axis.linear(
            Numbers.frequency("Im ω", named.lengthUnit()),
            depth.from(),
            depth.to() + 0.08 * (depth.to() - depth.from())),
        traces);
  }

  private static Trace.Polyline line(List<Complex> path) {
    return Trace.Polyline.of(path, Complex::re, Complex::im);
  }

  private List<Trace> context() {
    return List.of(
        new Trace.Lines(
            "window", List.of(line(outline(result.window()))), Trace.Pen.DASHED, Ink.GREY),
        new Trace.Lines(
            "cut",
            result.cuts().stream().map(cut -> line(cut.path())).toList(),
            Trace.Pen.THIN,
            Ink.TEXT),
        new Trace.Lines(
            "left out round a pole of ε",
            result.window().holes().stream()
                .filter(hole -> hole.meets(result.window()))
                .map(hole -> line(new Capsule(hole.pole(), hole.end(), hole.radius()).outline()))
                .toList(),
            Trace.Pen.FILLED,
            Ink.GREY));
  }

  /** Open at the top, since Im ω has no upper bound. */
  private static List<Complex> outline(Window window) {
    List<Complex> points = new ArrayList<>(List.of(Complex.of(window.omegaMin())));
    IntStream.rangeClosed(0, 64)
        .mapToDouble(i -> window.omegaMin() + (window.omegaMax() - window.omegaMin()) * i / 64)
        .forEach(re -> points.add(new Complex(re, -window.decayAt(re))));
    points.add(Complex.of(window.omegaMax()));
    return points;
  }

  private static Trace basis(
      Composition composition, String label, boolean cut, Trace.Glyph glyph, double radius) {
    return new Trace.Marks(
        label,
        composition.states().stream()
            .filter(state -> cut ? state.origin() == Origin.CUT : state.origin() != Origin.CUT)
            .map(
                state ->
                    new Trace.Mark(
                        state.omega().re(), state.omega().im(), radius, () -> describe(state)))
            .toList(),
        glyph,
        Ink.GREY);
  }

  private List<Trace> modes(ToDoubleFunction<Mode> x, ToDoubleFunction<Mode> y) {
    List<Trace> traces = new ArrayList<>();
    List<Mode> modes = result.set().modes();
    for (ModeKind kind :
        List.of(ModeKind.FABRY_PEROT, ModeKind.QUASI_GUIDED, ModeKind.GUIDED, ModeKind.BIC)) {
      double radius = kind == ModeKind.BIC ? 0.8 * MODE_RADIUS : MODE_RADIUS;
      List<Trace.Mark> marks = new ArrayList<>();
      for (int i = 0; i < modes.size(); i++) {
        int row = i;
        Mode mode = modes.get(row);
        if (mode.kind() == kind) {
          Supplier<String> note = () -> describe(row, mode);
          marks.add(
              new Trace.Mark(x.applyAsDouble(mode), y.applyAsDouble(mode), radius, row, note));
        }
      }
      traces.add(
          switch (kind) {
            case FABRY_PEROT ->
                new Trace.Marks(Words.of(kind), marks, Trace.Glyph.SQUARE, Ink.GREEN);
            case QUASI_GUIDED -> new Trace.Marks(Words.of(kind), marks, Trace.Glyph.DISC, Ink.BLUE);
            case GUIDED -> new Trace.Marks(Words.of(kind), marks, Trace.Glyph.TRIANGLE, Ink.PURPLE);
            case BIC -> new Trace.Marks(Words.of(kind), marks, Trace.Glyph.DIAMOND, Ink.VERMILION);
          });
    }
    for (NamedResult other : others) {
      List<Trace.Mark> marks = new ArrayList<>();
      for (Mode mode : converted(other)) {
        int row = marks.size();
        Supplier<String> note = () -> other.name() + ", " + describe(row, mode);
        marks.add(new Trace.Mark(x.applyAsDouble(mode), y.applyAsDouble(mode), 5, note));
      }
      traces.add(new Trace.Marks(other.name(), marks, Trace.Glyph.CROSS, Ink.TEXT));
    }
    return traces;
  }

  /** A result's modes in the length unit of the first. */
  public List<Mode> converted(NamedResult other) {
    double factor = lengthFactor(other);
    return other.result().modes().stream()
        .flatMap(found -> found.set().modes().stream())
        .map(
            mode ->
                new Mode(
                    mode.omega().times(1 / factor),
                    mode.error(),
                    mode.quality(),
                    mode.kind(),
                    mode.symmetry(),
                    mode.converged()))
        .toList();
  }

  private double lengthFactor(NamedResult other) {
    return Numbers.lengthFactor(other.lengthUnit(), named.lengthUnit());
  }

  public static Ink ink(Origin origin) {
    return switch (origin) {
      case GUIDED -> Ink.BLUE;
      case ANTI_GUIDED -> Ink.PURPLE;
      case FABRY_PEROT -> Ink.GREEN;
      case LEAKY -> Ink.VERMILION;
      case CUT -> Ink.ORANGE;
    };
  }

  public static String describe(int index, Mode mode) {
    String omega = Numbers.rounded(mode.omega(), 7);
    String wavelength = Numbers.rounded(mode.wavelength(), 6);
    String quality = Numbers.quality(mode.quality());
    String kind = Words.of(mode.kind()) + ", " + Words.of(mode.symmetry().polarization());
    return Words.format(
        "mode %s: ω = %s,  λ = %s,  Q = %s,  %s", index + 1, omega, wavelength, quality, kind);
  }

  private static String describe(Composition.State state) {
    return Words.of(state.origin())
        + " basis state at ω = "
        + Numbers.rounded(state.omega(), 5)
        + ",  |k + G| = "
        + Numbers.rounded(state.momentum(), 4);
  }
}
