package org.siegert.task.spectrum;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.fields.diffraction.Share;
import org.siegert.fields.diffraction.SpectralPoint;
import org.siegert.materials.CausalFit;

/**
 * A spectrum with modes is solved with formulas that are fitted to its materials' tables. This
 * holds it to the tables themselves.
 */
final class FittedTables {
  private FittedTables() {}

  /**
   * The rows are those of a run with no modes. Rows that are gathered round a line must have the
   * mode's own ε, so with them the difference goes into each error.
   */
  static SpectrumResult heldToTheTables(
      SpectrumResult fitted, Run run, SpectrumRequest request, TaskContext context) {
    if (request.problem().structure().dispersions().stream()
        .noneMatch(CausalFit.class::isInstance)) {
      return fitted;
    }
    SpectrumResult plain =
        SpectrumTask.solved(
            SpectrumRequest.of(
                run.without(SpectrumTask.MODES.name())
                    .without(SpectrumTask.GATHER.name())
                    .without(SpectrumTask.FIELDS.name()),
                context),
            context.quiet());
    List<SpectrumResult.Point> points =
        request.gather()
            ? withTheDifference(fitted, plain, request.problem().tolerance())
            : plain.points();
    Stream<String> note =
        request.gather()
                && fitted.points().stream().allMatch(SpectrumResult.Point::converged)
                && !points.stream().allMatch(SpectrumResult.Point::converged)
            ? Stream.of(
                "With 'gather', R and T come from formulas fitted to the materials' tables, and these differ from the tables by more than the tolerance. Narrow the range, or give a larger 'tolerance'.")
            : Stream.empty();
    return new SpectrumResult(
        points,
        fitted.harmonics(),
        fitted.modes(),
        fitted.lines(),
        fitted.fields(),
        Stream.of(
                fitted.remarks().stream(),
                plain.remarks().stream().filter(any -> !request.gather()),
                note)
            .flatMap(all -> all)
            .distinct()
            .toList(),
        fitted.grids(),
        fitted.slopes(),
        fitted.between());
  }

  /**
   * Beside a line the difference is that of the line's place, which its mode's error has. So it is
   * taken at the nearest row that is clear of all lines.
   */
  private static List<SpectrumResult.Point> withTheDifference(
      SpectrumResult fitted, SpectrumResult plain, double tolerance) {
    List<Mode> modes = fitted.modes().map(found -> found.set().modes()).orElse(List.of());
    Map<List<Object>, SpectrumResult.Point> rows =
        fitted.points().stream()
            .collect(
                Collectors.toMap(
                    point -> List.of(point.omega(), point.polarization()),
                    point -> point,
                    (one, same) -> one));
    NavigableMap<Double, Double> differences = new TreeMap<>();
    for (SpectrumResult.Point own : plain.points()) {
      SpectrumResult.Point other = rows.get(List.<Object>of(own.omega(), own.polarization()));
      if (other != null && SpectralPoint.at(own.omega()).judge(modes).mode() < 0) {
        double distance =
            Share.distance(
                Share.valuesIn(own.power(), own.orders()),
                Share.valuesIn(other.power(), other.orders()));
        differences.merge(
            own.omega(), Math.max(0, distance - own.error() - other.error()), Math::max);
      }
    }
    return fitted.points().stream()
        .map(
            point -> {
              double error =
                  point.error()
                      + Stream.of(
                              differences.floorEntry(point.omega()),
                              differences.ceilingEntry(point.omega()))
                          .filter(Objects::nonNull)
                          .mapToDouble(Map.Entry::getValue)
                          .max()
                          .orElse(0);
              return point.withError(error, tolerance);
            })
        .toList();
  }
}
