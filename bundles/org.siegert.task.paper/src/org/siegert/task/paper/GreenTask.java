package org.siegert.task.paper;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.Result;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.run.Problems;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.task.modes.ModeRequest;

/** The task green, whose work {@link GreenStudy} does. */
public final class GreenTask implements Task, ResultFormat.Provider {
  private static final int MOST_POINTS = 20_000;
  private static final Parameter<Point> HEIGHTS =
      Parameter.pair(
              "heights",
              Parameter.Range.ANY,
              "z and z' of the field and of the source, from the slab's middle")
          .labelled("z, z′")
          .withExample("[0, 0]");
  private static final Parameter<List<Double>> TERMS =
      Keys.series(
              "terms",
              Parameter.Range.between(1, 5000),
              Studies.MOST_VARIANTS,
              "the numbers of states to sum over")
          .withDefault(List.of(64.0, 128.0, 256.0, 512.0, 1024.0));

  /**
   * What a run asks.
   *
   * @param inK whether the series is in the normal wave number k, and not in ω
   * @param frequencies where the function is wanted
   * @param z the height of the field, from the slab's middle
   * @param source the height of the source
   * @param sizes the numbers of terms
   */
  record Request(
      boolean inK, List<Double> frequencies, double z, double source, List<Integer> sizes) {}

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Keys.POLARIZATION,
        Keys.K,
        Keys.AZIMUTH,
        Keys.SIDE,
        Keys.OMEGA,
        Keys.WAVELENGTH,
        Studies.REPRESENTATION,
        HEIGHTS,
        TERMS,
        Keys.FACTORIZATION);
  }

  private static Request request(Run run) {
    if (run.structure().lattice() instanceof Lattice.Planar) {
      throw new RefusalException(
          "task",
          "the task green is for a slab or a grating, and not for a lattice",
          "Give the structure a 'period'.");
    }
    Parameter<List<Double>> key = Problems.spectralKey(run, "the Green's function");
    List<Double> points = run.arguments().get(key);
    if (points.size() > MOST_POINTS) {
      throw new RefusalException(
          key.name(),
          "'" + key.name() + "' has " + points.size() + " values",
          "Give from 1 to " + MOST_POINTS + ".");
    }
    Point heights = run.arguments().get(HEIGHTS);
    return new Request(
        Studies.inK(run),
        Problems.frequencies(points, key),
        heights.x(),
        heights.y(),
        run.arguments().get(TERMS).stream()
            .map(size -> (int) Math.round(size))
            .sorted()
            .distinct()
            .toList());
  }

  /** The run with the range of its points as its window. */
  private static Run windowed(Run run) {
    List<Double> frequencies = request(run).frequencies();
    return run.with(
        Keys.WINDOW,
        new Window(Collections.min(frequencies), Collections.max(frequencies) * (1 + 1e-8), 0, 0));
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    return Optional.of(context.problem(windowed(run)));
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    Request request = request(run);
    GreenStudy.requireInside(InWavenumber.slabOf(context.problem(windowed(run))), request);
    return Optional.of(new Solver.Estimate(Collections.max(request.sizes()), 0, 1e6, 1));
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    check(run, context);
    return new GreenStudy(ModeRequest.of(windowed(run), context), request(run)).execute(context);
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("green", plots -> new ErrorFigures(plots).green());
  }
}
