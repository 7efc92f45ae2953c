package org.siegert.project.internal.results;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.FieldMaps;
import org.siegert.numerics.Complex;

/** The folder fields, with a .npy file for each map and for each axis. */
final class FieldFormat {
  private static final String X = "fields/x.npy";
  private static final String Z = "fields/z.npy";
  private static final String OUTLINE = "fields/outline.csv";
  private static final Pattern MAP = Pattern.compile("fields/(.+-.+)\\.npy");

  private record Vertex(int line, Complex point) {}

  private FieldFormat() {}

  static void write(FieldMaps fields, ResultFiles files) {
    if (fields.maps().isEmpty()) {
      return;
    }
    double[] x = fields.maps().get(0).x();
    double[] z = fields.maps().get(0).z();
    files.add(X, Npy.of(x, false, x.length));
    files.add(Z, Npy.of(z, false, z.length));
    fields
        .maps()
        .forEach(
            map ->
                files.add(
                    "fields/" + map.name() + ".npy",
                    Npy.of(map.values(), true, FieldMap.COMPONENTS.size(), z.length, x.length)));
    files.add(
        OUTLINE,
        Csv.of(
            List.of(
                Csv.Column.counting("line", Vertex::line),
                Csv.Column.of("x", vertex -> vertex.point().re()),
                Csv.Column.of("z", vertex -> vertex.point().im())),
            IntStream.range(0, fields.outline().size())
                .boxed()
                .flatMap(
                    line ->
                        fields.outline().get(line).stream().map(point -> new Vertex(line, point)))
                .toList()));
  }

  static FieldMaps read(SavedFiles files) {
    if (!files.has(X)) {
      return FieldMaps.NONE;
    }
    double[] x = Npy.values(files.bytes(X));
    double[] z = Npy.values(files.bytes(Z));
    Map<Integer, List<Complex>> lines =
        files.table(OUTLINE).stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.index("line"),
                    TreeMap::new,
                    Collectors.mapping(
                        row -> new Complex(row.number("x"), row.number("z")),
                        Collectors.toList())));
    return new FieldMaps(
        files.names().stream()
            .map(MAP::matcher)
            .filter(Matcher::matches)
            .map(name -> new FieldMap(name.group(1), x, z, Npy.values(files.bytes(name.group()))))
            .toList(),
        List.copyOf(lines.values()));
  }
}
