package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.support.RangeText;

/** The tables of the task emission, and its verdict. */
record EmissionTables(EmissionRequest request, Optional<Emission> emission, Pattern pattern) {
  static final String EMISSION = "emission";
  static final String PARTS = "parts";
  static final String PATTERN = "pattern";

  /** What the terminal has room for. */
  static final List<String> BRIEF =
      List.of(
          "wavelength",
          "purcell",
          "up",
          "down",
          "guided",
          "absorbed",
          "angle",
          "intensity",
          "error");

  /** With so many frequencies a run shows a line's shape, wherever exactly that is. */
  private static final int SCAN = 5;

  /** A power below this share of the bulk's is rounding, and has no shares. */
  private static final double NOTHING = 1e-12;

  private boolean isConverged(Emission.Point point) {
    return (request.frequencies().size() < SCAN
            ? Math.hypot(point.error(), point.lineError())
            : point.error())
        <= request.tolerance();
  }

  TableResult result() {
    List<Pattern.Ray> rays = pattern.rays();
    List<Emission.Point> points = emission.map(Emission::points).orElse(List.of());
    long rough =
        points.stream().filter(point -> !isConverged(point)).count()
            + rays.stream().filter(ray -> !(ray.error() <= request.tolerance())).count();
    boolean complete = emission.map(Emission::complete).orElse(true);
    List<String> notes = new ArrayList<>(emission.map(Emission::notes).orElse(List.of()));
    pattern.shortfall().ifPresent(notes::add);
    if (points.stream().anyMatch(point -> point.lineError() > request.tolerance())) {
      notes.add(
          "The lines' positions are less certain than their shapes. The column line_error gives the further error that this causes at each point.");
    }
    if (rough > 0 && notes.isEmpty() && request.kind() == EmissionRequest.Kind.IN_A_SUPERCELL) {
      notes.add(
          "The dipole's copies in the neighbouring supercells may affect the result. Raise 'zone_points', or make the supercell larger.");
    }
    if (request.sheet() && rays.isEmpty()) {
      notes.add(
          "No light reaches the far field at these angles: the cladding there absorbs, or is anisotropic.");
    }
    List<Table> tables = new ArrayList<>();
    emission.ifPresent(own -> tables.add(spectrum(own)));
    emission.filter(own -> !own.parts().isEmpty()).ifPresent(own -> tables.add(parts(own.parts())));
    if (request.sheet() || !rays.isEmpty()) {
      tables.add(pattern(rays));
    }
    String found =
        points.stream().mapToDouble(point -> point.power().total()).max().stream()
            .mapToObj(
                most ->
                    "Purcell factor "
                        + (points.size() > 1 ? "up to " : "")
                        + RangeText.rounded(Math.max(0, most), 4))
            .findFirst()
            .orElse(rays.size() + " points");
    return new TableResult(
        tables,
        complete && rough == 0,
        found
            + (complete ? "" : ", INCOMPLETE")
            + (rough == 0 ? ", converged" : ", " + rough + " points NOT CONVERGED"),
        notes.stream().distinct().toList());
  }

  /** Rounding may leave a share a little outside its range. */
  private static double share(Emission.Point point, ToDoubleFunction<Power> part) {
    return point.power().total() < NOTHING
        ? Double.NaN
        : Math.max(0, Math.min(1, part.applyAsDouble(point.power()) / point.power().total()));
  }

  private Table spectrum(Emission found) {
    boolean clear = request.setting().hasClearLayers();
    return Table.of(found.points())
        .number("omega", Emission.Point::omega)
        .number("wavelength", point -> 2 * Math.PI / point.omega())
        .number("purcell", point -> Math.max(0, point.power().total()))
        .number("up", point -> share(point, Power::up))
        .number("down", point -> share(point, Power::down))
        .number("guided", point -> share(point, Power::guided))
        .number("absorbed", point -> share(point, power -> clear ? 0 : power.absorbed()))
        .number("of_modes", Emission.Point::ofTheModes)
        .number("error", Emission.Point::error)
        .number("line_error", Emission.Point::lineError)
        .number("harmonics", any -> found.harmonics())
        .word("converged", point -> String.valueOf(isConverged(point)))
        .named(EMISSION);
  }

  private Table parts(List<Emission.Part> parts) {
    Table.Builder<Emission.Part> table =
        Table.of(parts)
            .number("omega", Emission.Part::omega)
            .number("wavelength", part -> 2 * Math.PI / part.omega())
            .number("mode", Emission.Part::number)
            .number("purcell", Emission.Part::purcell);
    return (request.kind() == EmissionRequest.Kind.IN_A_PLAIN_STACK
            ? table.complex("index", Emission.Part::pole)
            : table
                .complex("mode_omega", Emission.Part::pole)
                .number("q", part -> part.pole().re() / Math.abs(2 * part.pole().im()))
                .complex("volume", Emission.Part::volume))
        .named(PARTS);
  }

  private Table pattern(List<Pattern.Ray> rays) {
    return Table.of(rays)
        .number("omega", Pattern.Ray::omega)
        .number("wavelength", ray -> 2 * Math.PI / ray.omega())
        .number("angle", Pattern.Ray::angle)
        .number("intensity", ray -> ray.te() + ray.tm())
        .number("te", Pattern.Ray::te)
        .number("tm", Pattern.Ray::tm)
        .number("error", Pattern.Ray::error)
        .word("converged", ray -> String.valueOf(ray.error() <= request.tolerance()))
        .named(PATTERN);
  }
}
