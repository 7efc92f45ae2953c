package org.siegert.task.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.numerics.support.Memo;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.spectrum.Powers;
import org.siegert.task.spectrum.SpectrumTask;

/** The task fit: the values of some parameters that explain a measured spectrum. */
public final class FitTask implements Task, ResultFormat.Provider {
  private static final Parameter<Integer> STARTS =
      Parameter.integer(
              "starts",
              Parameter.Range.between(1, 1000),
              "how many searches to make: one from the project's values, and the others from the best of a scan over the bounds")
          .withDefault(4);

  /** The nodes in one linewidth of the instrument, to begin with. */
  private static final int DENSITY = 2;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        MeasuredSpectrum.DATA,
        MeasuredSpectrum.QUANTITY,
        Bounds.VARY,
        Keys.INCIDENT_POLARIZATION,
        Keys.K,
        Keys.ANGLE,
        Keys.AZIMUTH,
        Keys.SIDE,
        Instrument.LINEWIDTH,
        Instrument.SCALE,
        Instrument.OFFSET,
        FitVerdict.NOISE,
        MeasuredSpectrum.RANGE,
        MeasuredSpectrum.UNIT,
        MeasuredSpectrum.COLUMN,
        MeasuredSpectrum.PERCENT,
        STARTS,
        Keys.SWEEP,
        Keys.TOLERANCE,
        Keys.HARMONICS,
        Keys.FACTORIZATION,
        Keys.BUDGET,
        Keys.SOLVER);
  }

  private static FitModel modelOf(Run run, TaskContext context) {
    return new FitModel(
        run,
        Bounds.of(run),
        MeasuredSpectrum.of(run.arguments()),
        0,
        DENSITY,
        context.quiet(),
        new Memo<>(1));
  }

  /** The points are the file's, so a fault in them is blamed on that. */
  private static <T> T ofTheSpectrum(Run run, TaskContext context, Function<Run, T> work) {
    FitModel model = modelOf(run, context);
    try {
      return work.apply(model.spectrumAt(model.bounds().start()));
    } catch (RefusalException refusal) {
      throw refusal.key().equals("omega")
          ? new RefusalException(
              "data",
              String.valueOf(refusal.getMessage()),
              refusal.cure()
                  + " Check the file's unit, which 'data_unit' gives, or crop it with 'range'.")
          : refusal;
    }
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    return ofTheSpectrum(run, context, spectrum -> new SpectrumTask().problem(spectrum, context));
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    return ofTheSpectrum(run, context, spectrum -> new SpectrumTask().check(spectrum, context));
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    FitModel model = modelOf(run, context);
    int level = new Powers(model.spectrumAt(model.bounds().start()), context).roughLevel();
    return new FitVerdict(
            model.bounds(),
            model.data(),
            new FitSearch(model.on(level, DENSITY), context).from(run.arguments().get(STARTS)),
            run.arguments().find(FitVerdict.NOISE))
        .result();
  }

  @Override
  public boolean usesSolver(Run run) {
    return false;
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return BestDesign.addedTo(
        new TableFormat("fit", FitTask::figures),
        "fit",
        (input, values) -> input.variant(values, List.of(), Map.of()));
  }

  private static List<Plot> figures(TablePlots plots) {
    TableRows rows = plots.rows("residuals");
    if (rows.isEmpty() || plots.isSwept()) {
      return List.of();
    }
    String quantity = rows.word("quantity", 0);
    Function<String, Trace> marks =
        column -> rows.marks(column, "wavelength", column, Trace.Glyph.DISC, 2.5, Ink.BLUE);
    Axis x = rows.axis(plots.length("wavelength"), "wavelength");
    Trace fit = rows.line("fit", "wavelength", "fit", Trace.Pen.SOLID, Ink.VERMILION);
    Trace zero =
        new Trace.Lines(
            "", Trace.Polyline.between(x.from(), 0, x.to(), 0), Trace.Pen.THIN, Ink.GREY);
    DoubleStream bothWays =
        rows.values("residual").flatMap(value -> DoubleStream.of(value, -value));
    return List.of(
        plots.plot(
            "fit",
            plots.result().verdict(),
            x,
            rows.axis(quantity, "data", "fit"),
            List.of(marks.apply("data"), fit)),
        plots.plot(
            "residual",
            "data less fit",
            x,
            Axis.around("residual in " + quantity, bothWays),
            List.of(zero, marks.apply("residual"))));
  }
}
