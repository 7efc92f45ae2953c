package org.siegert.task.modes;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.support.Indices;
import org.siegert.core.support.LengthUnits;
import org.siegert.files.Csv;
import org.siegert.output.Column;
import org.siegert.output.Layout;
import org.siegert.output.Rows;
import org.siegert.plots.Numbers;

/**
 * What a run may ask about a mode beside its frequency. Each is a column, where some mode has it.
 */
public enum Measure {
  MODE_VOLUME("V", 4),
  REDUCED_VOLUME("V/(λ/n)³", 3),
  MODE_VOLUME_ERROR("V error", 1),
  DEFECT_SHARE("Defect share", 2),
  GROUP_VELOCITY("vg/c", 4),
  GROUP_INDEX("Group index", 4),
  GROUP_INDEX_ERROR("ng error", 1),
  GVD("GVD", 3),
  GVD_ERROR("GVD error", 1),
  LOSS_DB("Loss, dB", 3),
  MATERIAL_SHARE("Material share", 3);

  /** In mm/ps. */
  private static final double SPEED_OF_LIGHT = 0.299792458;

  private final String heading;
  private final int digits;

  Measure(String heading, int digits) {
    this.heading = heading;
    this.digits = digits;
  }

  /** Its name in files. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** It is NaN if the mode has none. */
  public double of(Mode mode) {
    return mode.measures().getOrDefault(column(), Double.NaN);
  }

  /** Its column as it is shown, which is in a laboratory's units if the project has a unit. */
  public Column<Mode> asShown(Layout layout) {
    double millimetres =
        layout.unit().map(unit -> 1e3 * LengthUnits.metres(unit)).orElse(Double.NaN);
    return switch (layout.unit().isPresent() ? this : MODE_VOLUME) {
      case GVD ->
          scaled("gvd_ps2_per_mm", "GVD (ps²/mm)", millimetres / (SPEED_OF_LIGHT * SPEED_OF_LIGHT));
      case LOSS_DB -> scaled("loss_db_per_cm", "Loss (dB/cm)", 10 / millimetres);
      default -> scaled(column(), heading, 1);
    };
  }

  private Column<Mode> scaled(String name, String title, double factor) {
    return Column.<Mode>number(name, mode -> factor * of(mode))
        .inTerminal(
            name,
            name.length() + 1,
            mode -> Numbers.rounded(factor * of(mode), digits).replace("∞", "inf"))
        .onScreen(title, digits);
  }

  static Stream<Column<Mode>> columns(List<Mode> modes, Layout layout) {
    return Stream.of(values())
        .filter(
            measure ->
                modes.stream().anyMatch(mode -> mode.measures().containsKey(measure.column())))
        .flatMap(
            measure -> {
              Column<Mode> shown = measure.asShown(layout);
              return shown.name().equals(measure.column())
                  ? Stream.of(shown)
                  : Stream.of(Column.number(measure.column(), measure::of), shown);
            });
  }

  /** For the terminal, where they would not fit beside the frequencies. */
  static Rows<Integer> table(List<Mode> modes, Layout layout) {
    List<Integer> measured = Indices.where(modes.size(), i -> !modes.get(i).measures().isEmpty());
    return ModeTable.numbered(modes, columns(modes, layout), measured);
  }

  static Map<String, Double> read(Csv.Row row) {
    Map<String, Double> measures = new HashMap<>();
    Stream.of(values())
        .map(Measure::column)
        .forEach(name -> row.find(name).ifPresent(value -> measures.put(name, value)));
    return measures;
  }
}
