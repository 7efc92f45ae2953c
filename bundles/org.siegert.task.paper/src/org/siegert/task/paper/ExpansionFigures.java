package org.siegert.task.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Origin;
import org.siegert.core.model.Window;
import org.siegert.core.support.Words;
import org.siegert.numerics.Complex;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;
import org.siegert.task.modes.ModeFigures;

/** The plots of a basis, and of all the eigenvalues of an expansion. */
record ExpansionFigures(TablePlots plots) {
  /** The close view of the real axis has this share of the window's depth. */
  private static final double ZOOM = 0.01;

  /** Orders from this one on share a colour. */
  private static final int COLOURED_ORDERS = 6;

  private String re() {
    return StudyPlots.variableOf(plots.rows("states")) + "_re";
  }

  private String im() {
    return re().replace("_re", "_im");
  }

  private boolean inK() {
    return re().startsWith("k");
  }

  private Trace points(TableRows rows, String label, Trace.Glyph glyph, double radius, Ink ink) {
    return rows.marks(label, re(), im(), glyph, radius, ink);
  }

  private TableRows cutModes(TableRows states, boolean wanted) {
    return states.where(row -> states.word("origin", row).equals(Words.of(Origin.CUT)) == wanted);
  }

  /** Over the window; in k, over some rows. */
  private Plot onPlane(
      String name, String title, List<Trace> traces, TableRows extent, double zoom) {
    Window window = plots.result().window().orElseThrow();
    double depth = zoom * Math.max(window.decayAt(window.omegaMax()), 1e-6 * window.omegaMax());
    DoubleStream x =
        inK() ? extent.values(re()) : DoubleStream.of(window.omegaMin(), window.omegaMax());
    DoubleStream y = inK() ? extent.values(im()) : DoubleStream.of(-depth, 0.08 * depth);
    Axis across = Axis.around(StudyPlots.label(plots, re()), x);
    return plots.plot(name, title, across, Axis.around(StudyPlots.label(plots, im()), y), traces);
  }

  List<Plot> basis() {
    TableRows states = plots.rows("states");
    List<Trace> byOrder = new ArrayList<>();
    TableRows sorted = states.sortedBy("momentum");
    for (Map.Entry<String, TableRows> group : sorted.by(row -> orderOf(states, row)).entrySet()) {
      int place = byOrder.size() / 2;
      Ink ink = place == 0 ? Ink.TEXT : place < COLOURED_ORDERS ? Ink.series(place - 1) : Ink.GREY;
      TableRows rows = group.getValue();
      String cutLabel = place == 1 ? "cut modes, in their order's colour" : "";
      byOrder.add(points(cutModes(rows, false), group.getKey(), Trace.Glyph.RING, 4, ink));
      byOrder.add(points(cutModes(rows, true), cutLabel, Trace.Glyph.DISC, 2, ink));
    }
    List<Trace> byClass = new ArrayList<>();
    for (Map.Entry<String, TableRows> group : states.byWord("origin").entrySet()) {
      String origin = group.getKey();
      Ink ink = ModeFigures.ink(Words.parse(Origin.class, origin));
      double radius = origin.equals("cut") ? 2 : 3.5;
      byClass.add(points(group.getValue(), origin, Trace.Glyph.DISC, radius, ink));
    }
    List<Plot> all = new ArrayList<>();
    all.add(onPlane("channels", "the basis by diffraction order", byOrder, states, 1));
    all.add(onPlane("classes", "the basis by class", byClass, states, 1));
    plots.result().table("cuts").ifPresent(any -> all.add(cuts()));
    return all;
  }

  private static String orderOf(TableRows states, int row) {
    double order =
        Math.max(Math.abs(states.number("order", row)), Math.abs(states.number("order_b", row)));
    return order < COLOURED_ORDERS ? "|m| = " + (int) order : "|m| ≥ " + COLOURED_ORDERS;
  }

  private Plot cuts() {
    List<Trace> traces = new ArrayList<>();
    TableRows modes = plots.rows("cut-modes");
    TableRows density = plots.rows("cuts");
    IntToDoubleFunction x = density.column("omega_im");
    IntToDoubleFunction size = sizeOfSigma(density);
    for (Map.Entry<String, TableRows> cut : density.by(row -> cutOf(density, row)).entrySet()) {
      Ink ink = Ink.series(traces.size() / 3);
      TableRows even = cut.getValue().where("z_parity", "even");
      TableRows odd = cut.getValue().where("z_parity", "odd");
      TableRows own = modes.where(row -> cutOf(modes, row).equals(cut.getKey()));
      traces.add(
          new Trace.Lines(cut.getKey() + ", even", even.polyline(x, size), Trace.Pen.SOLID, ink));
      traces.add(new Trace.Lines("odd", odd.polyline(x, size), Trace.Pen.DASHED, ink));
      traces.add(
          own.marks("C/Δω", own.column("omega_im"), sizeOfSigma(own), Trace.Glyph.RING, 3.5, ink));
    }
    double peak = density.values(size).max().orElseThrow();
    TableRows shown = density.where(row -> size.applyAsDouble(row) > 1e-6 * peak);
    Axis along = shown.axis(StudyPlots.label(plots, "omega_im"), "omega_im");
    Axis up = Axis.logarithmic("|σ|", shown.values(size));
    return plots.plot("cuts", "the weight of the cuts, and their cut modes", along, up, traces);
  }

  private static String cutOf(TableRows rows, int row) {
    String momentum = Numbers.rounded(rows.number("momentum", row), 3);
    return "P = " + momentum + " " + rows.word("polarization", row);
  }

  private static IntToDoubleFunction sizeOfSigma(TableRows rows) {
    return row -> Math.hypot(rows.number("sigma_re", row), rows.number("sigma_im", row));
  }

  List<Plot> eigenvalues() {
    TableRows states = plots.rows("states");
    TableRows exact = plots.rows("exact");
    TableRows own = plots.rows("eigenvalues");
    List<Trace> traces = new ArrayList<>();
    traces.add(points(cutModes(states, false), "basis state", Trace.Glyph.RING, 3, Ink.GREY));
    traces.add(points(cutModes(states, true), "its cut modes", Trace.Glyph.DISC, 1.5, Ink.GREY));
    traces.add(points(exact, "exact", Trace.Glyph.RING, 6, Ink.TEXT));
    int variant = 0;
    for (Map.Entry<String, TableRows> group : StudyPlots.curves(own, plots.swept()).entrySet()) {
      Ink ink = Ink.series(variant == 0 ? 1 : variant == 1 ? 0 : variant);
      TableRows rows = group.getValue();
      IntPredicate unmatched = row -> Double.isNaN(own.number("mode", row));
      String label = group.getKey().isEmpty() ? "expansion" : group.getKey();
      Trace.Glyph glyph = variant % 2 == 0 ? Trace.Glyph.CROSS : Trace.Glyph.PLUS;
      traces.add(points(rows.where(unmatched.negate()), label, glyph, 4, ink));
      traces.add(
          points(rows.where(unmatched), "its other eigenvalues", Trace.Glyph.DISC, 1.8, ink));
      variant++;
    }
    TableRows radiating =
        exact.where(row -> !inK() || exact.word("kind", row).equals(Words.of(Origin.FABRY_PEROT)));
    double axial =
        exact
            .where(row -> !radiating.numbers().contains(row))
            .values(im())
            .map(Math::abs)
            .max()
            .orElse(0);
    TableRows nearAxis = exact.where(row -> exact.number(re(), row) <= axial);
    String near = "the eigenvalues near the " + (inK() ? "imaginary" : "real") + " axis";
    List<Plot> all = new ArrayList<>();
    all.add(onPlane("eigenvalues", "the expansion's eigenvalues", traces, radiating, 1));
    all.add(onPlane("near-axis", near, traces, nearAxis, ZOOM));
    plots
        .rows("contributions")
        .groups(List.of("pick"))
        .forEach(parts -> all.add(contributions(parts)));
    return all;
  }

  /** The orders m and −m lie on each other at k = 0, and each has its own circle. */
  private Plot contributions(TableRows parts) {
    IntToDoubleFunction weight =
        row -> Math.pow(parts.number("c_re", row), 2) + Math.pow(parts.number("c_im", row), 2);
    List<Trace> traces = new ArrayList<>();
    for (Origin origin : Origin.values()) {
      List<Trace.Mark> marks = new ArrayList<>();
      for (int row : parts.where("origin", Words.of(origin)).numbers()) {
        double share = weight.applyAsDouble(row);
        double radius = ModeFigures.bubble(share);
        marks.add(parts.mark(row, parts.column(re()), parts.column(im()), radius, share));
      }
      String label = origin == Origin.CUT ? "cut mode" : Words.of(origin);
      traces.add(new Trace.Marks(label, marks, Trace.Glyph.BUBBLE, ModeFigures.ink(origin)));
    }
    double re = parts.first("eigenvalue_re");
    double im = parts.first("eigenvalue_im");
    TableRows first = parts.each().get(0);
    String label = "the eigenvalue; areas go as √|c|";
    traces.add(first.marks(label, row -> re, row -> im, Trace.Glyph.CROSS, 5, Ink.TEXT));
    Complex shown = new Complex(re, Math.abs(im) < 1e-7 * new Complex(re, im).abs() ? 0 : im);
    String title = "basis states in the eigenvalue " + Numbers.rounded(shown, 5);
    TableRows strong = parts.where(row -> weight.applyAsDouble(row) > 1e-8);
    Plot plot = onPlane("contributions-" + (int) parts.first("pick"), title, traces, strong, 1);
    // Room above the real axis for the largest circle.
    Axis y = plot.y();
    Axis taller = Axis.linear(y.label(), y.from(), y.to() + 0.05 * (y.to() - y.from()));
    return plots.plot(plot.name(), title, plot.x(), taller, traces);
  }
}
