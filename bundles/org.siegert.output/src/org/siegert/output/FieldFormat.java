package org.siegert.output;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Point;
import org.siegert.files.Csv;

/** The folder fields, with a .npy file for each map and for each axis. */
public final class FieldFormat {
  private static final String X = "fields/x.npy";
  private static final String Z = "fields/z.npy";
  private static final String OUTLINE = "fields/outline";
  private static final String TOP_X = "fields/top_x.npy";
  private static final String TOP_Y = "fields/top_y.npy";
  private static final String TOP_Z = "fields/top_z.npy";
  private static final String TOP_OUTLINE = "fields/top_outline";
  private static final Pattern MAP = Pattern.compile("fields/(.+-.+)\\.npy");

  private record Vertex(int line, Point point) {}

  private FieldFormat() {}

  public static void write(FieldMaps fields, ResultFiles files) {
    for (FieldMap map : fields.maps()) {
      boolean top = map.level().isPresent();
      double[] across = map.across();
      double[] up = map.up();
      if (!files.contents().containsKey(top ? TOP_X : X)) {
        files.add(top ? TOP_X : X, Npy.of(across, false, across.length));
        files.add(top ? TOP_Y : Z, Npy.of(up, false, up.length));
        map.level().ifPresent(level -> files.add(TOP_Z, Npy.of(new double[] {level}, false, 1)));
        (top
                ? table(TOP_OUTLINE, fields.outlineFromAbove(), "y")
                : table(OUTLINE, fields.outline(), "z"))
            .addTo(files);
      }
      files.add(
          "fields/" + map.name() + ".npy",
          Npy.of(map.values(), true, FieldMap.COMPONENTS.size(), up.length, across.length));
    }
  }

  private static Rows<Vertex> table(String name, List<List<Point>> lines, String up) {
    return new Rows<>(
        name,
        List.of(
            Column.counting("line", Vertex::line),
            Column.number("x", vertex -> vertex.point().x()),
            Column.number(up, vertex -> vertex.point().y())),
        IntStream.range(0, lines.size())
            .boxed()
            .flatMap(line -> lines.get(line).stream().map(point -> new Vertex(line, point)))
            .toList());
  }

  public static FieldMaps read(SavedFiles files) {
    return new FieldMaps(
        files.names().stream()
            .map(MAP::matcher)
            .filter(Matcher::matches)
            .map(name -> map(name.group(1), name.group(), files))
            .toList(),
        lines(files.tableIfAny(OUTLINE), "z"),
        lines(files.tableIfAny(TOP_OUTLINE), "y"));
  }

  private static FieldMap map(String name, String file, SavedFiles files) {
    Function<String, double[]> values = one -> Npy.values(files.bytes(one));
    return name.endsWith(FieldMaps.FROM_ABOVE)
        ? new FieldMap(
            name,
            OptionalDouble.of(values.apply(TOP_Z)[0]),
            values.apply(TOP_X),
            values.apply(TOP_Y),
            values.apply(file))
        : new FieldMap(
            name, OptionalDouble.empty(), values.apply(X), values.apply(Z), values.apply(file));
  }

  private static List<List<Point>> lines(List<Csv.Row> rows, String up) {
    Map<Integer, List<Point>> lines =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.index("line"),
                    TreeMap::new,
                    Collectors.mapping(
                        row -> new Point(row.number("x"), row.number(up)), Collectors.toList())));
    return List.copyOf(lines.values());
  }
}
