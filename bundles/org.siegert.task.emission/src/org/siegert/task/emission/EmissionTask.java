package org.siegert.task.emission;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.task.modes.cavities.Cavities;

/**
 * The task emission: the power of a dipole, of a phased array of them, or of an incoherent sheet.
 */
public final class EmissionTask implements Task, ResultFormat.Provider {
  static final Parameter<List<Double>> POSITION =
      Keys.row(
              "position",
              Stream.of("x", "y", "z")
                  .<Parameter<?>>map(
                      axis -> Parameter.length(axis, Parameter.Range.ANY, "a coordinate"))
                  .toList(),
              "where the dipole is, with z from the bottom of the lowest layer")
          .withExample("[0, 0, 0]");
  static final Parameter<List<Double>> DIRECTION =
      Keys.row(
              "direction",
              Stream.of("x", "y", "z")
                  .<Parameter<?>>map(
                      axis -> Parameter.number(axis, Parameter.Range.ANY, "a component"))
                  .toList(),
              "where it points; leave it out for the mean over all directions")
          .optional();
  static final Parameter<Arguments> DIPOLE =
      Keys.group("dipole", List.of(POSITION, DIRECTION), "the emitter")
          .withExample("{position: [0, 0, 0]}");
  static final Parameter<Boolean> SHEET =
      Parameter.flag(
              "sheet",
              "fills the dipole's own medium, at its height, with dipoles that emit independently")
          .withDefault(false);
  static final Parameter<List<Double>> ANGLES =
      Keys.series(
              "angles",
              Parameter.Range.between(-180, 180),
              3601,
              "the directions of the far field, in degrees from straight up; beyond 90 they are below")
          .optional();
  static final Parameter<Double> MIN_Q =
      Parameter.number(
              "min_q",
              Parameter.Range.POSITIVE,
              "modes with at least this Q are listed with their parts of the Purcell factor")
          .labelled("Least Q")
          .withDefault(30.0);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Keys.OMEGA,
        Keys.WAVELENGTH,
        DIPOLE,
        Keys.K,
        SHEET,
        ANGLES,
        Keys.AZIMUTH,
        MIN_Q,
        Cavities.ZONE_POINTS,
        Keys.SWEEP,
        Keys.TOLERANCE,
        Keys.HARMONICS,
        Keys.BUDGET);
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    return Optional.of(EmissionRequest.of(run).setting().scene().problem());
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    EmissionRequest.of(run);
    return Optional.empty();
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    EmissionRequest request = EmissionRequest.of(run);
    Optional<Emission> emission =
        switch (request.kind()) {
          case SHEET -> Optional.empty();
          case ARRAY -> Optional.of(ResonantEmitter.ofAnArray(request, context));
          case IN_A_SUPERCELL ->
              ResonantEmitter.ofASupercell(request, context)
                  .or(() -> Optional.of(SingleDipole.of(request, context)));
          case IN_A_PLAIN_STACK, IN_A_SMALL_CELL -> Optional.of(SingleDipole.of(request, context));
        };
    return new EmissionTables(request, emission, new Pattern(request, context)).result();
  }

  @Override
  public Optional<String> watchedColumn(Run run) {
    return Optional.of("purcell");
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat(
        "emission", plots -> new EmissionFigures(plots).all(), EmissionTables.BRIEF);
  }
}
