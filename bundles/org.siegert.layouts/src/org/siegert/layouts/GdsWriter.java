package org.siegert.layouts;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;

/** Writes drawings as the cell CELL of a GDSII file, and an array of that as ARRAY. */
final class GdsWriter {
  private static final int VERSION = 600;
  private static final int[] DATES = {2000, 1, 1, 0, 0, 0, 2000, 1, 1, 0, 0, 0};

  /**
   * Rows whose starts agree to one part in this many of a step are rounded alike, and share a cell.
   */
  private static final double PARTS_OF_A_STEP = 16;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final double step;

  private GdsWriter(double step) {
    this.step = step;
  }

  /**
   * Takes the step of the coordinates in the project's unit, and that unit in metres. The file has
   * no date, so that one design always gives the same bytes.
   */
  static byte[] of(
      List<Drawing> drawings,
      PlaneLattice cell,
      int columns,
      int rows,
      double step,
      double metres) {
    GdsWriter file = new GdsWriter(step);

    file.shorts(Gds.HEADER, VERSION);
    file.shorts(Gds.BGNLIB, DATES);
    file.text(Gds.LIBNAME, "SIEGERT");
    file.record(
        Gds.UNITS,
        ByteBuffer.allocate(16)
            .putLong(Gds.bits(step * metres / 1e-6))
            .putLong(Gds.bits(step * metres))
            .array());
    file.begin("CELL");
    for (Drawing drawing : drawings) {
      for (List<Point> polygon : drawing.polygons()) {
        file.shorts(Gds.BOUNDARY);
        file.shorts(Gds.LAYER, drawing.layer());
        file.shorts(Gds.DATATYPE, drawing.datatype());
        file.points(Stream.concat(polygon.stream(), Stream.of(polygon.get(0))).toList());
        file.shorts(Gds.ENDEL);
      }
    }
    file.shorts(Gds.ENDSTR);
    if (columns * rows > 1) {
      file.array(cell.a().times(1 / step), cell.b().times(1 / step), columns, rows);
    }
    file.shorts(Gds.ENDLIB);
    return file.out.toByteArray();
  }

  private void begin(String cell) {
    shorts(Gds.BGNSTR, DATES);
    text(Gds.STRNAME, cell);
  }

  private static Point rounded(Point point) {
    return new Point(Math.floor(point.x() + 0.5), Math.floor(point.y() + 0.5));
  }

  private static boolean isWhole(Point pitch, int copies) {
    return copies * pitch.distanceTo(rounded(pitch)) < 1 / PARTS_OF_A_STEP || copies == 1;
  }

  /**
   * Takes the lattice's vectors in steps. Mask writers take only arrays along the axes, with whole
   * steps, but a rounded pitch would move every line of the spectrum. So each copy's own place is
   * rounded, and the mean pitch stays true. On an oblique lattice each row begins near x = 0.
   */
  private void array(Point along, Point across, int columns, int rows) {
    if (rounded(along).dot(rounded(across)) == 0
        && isWhole(along, columns)
        && isWhole(across, rows)) {
      begin("ARRAY");
      copies(Point.ORIGIN, rounded(along), columns, rounded(across), rows);
      shorts(Gds.ENDSTR);
      return;
    }
    List<Point> starts =
        Indices.list(
            rows,
            row ->
                across
                    .times(row)
                    .minus(
                        along.times(
                            Math.floor(row * along.dot(across) / along.dot(along) + 1e-9))));
    // Across a row that lies along an axis, all its copies are rounded alike wherever it begins.
    UnaryOperator<Point> offset =
        start -> {
          Point rest =
              rounded(start.minus(rounded(start)).times(PARTS_OF_A_STEP))
                  .times(1 / PARTS_OF_A_STEP);
          return new Point(
              isWhole(new Point(along.x(), 0), columns) ? 0 : rest.x() + 0.0,
              isWhole(new Point(along.y(), 0), columns) ? 0 : rest.y() + 0.0);
        };
    List<Point> offsets = starts.stream().map(offset).distinct().toList();
    for (Point own : offsets) {
      begin("ROW" + (offsets.indexOf(own) + 1));
      row(Indices.list(columns, i -> rounded(own.plus(along.times(i)))));
      shorts(Gds.ENDSTR);
    }
    begin("ARRAY");
    starts.forEach(
        start -> copy("ROW" + (offsets.indexOf(offset.apply(start)) + 1), rounded(start)));
    shorts(Gds.ENDSTR);
  }

  /** Each run of equal steps is one array. */
  private void row(List<Point> places) {
    for (int first = 0, end; first < places.size(); first = end) {
      end = first + 1;
      if (end == places.size()) {
        copy("CELL", places.get(first));
        return;
      }
      Point pitch = places.get(end).minus(places.get(first));
      while (end < places.size()
          && places.get(end).minus(places.get(end - 1)).distanceTo(pitch) == 0) {
        end++;
      }
      copies(places.get(first), pitch, end - first, pitch.quarterTurn(), 1);
    }
  }

  private void copy(String cell, Point place) {
    shorts(Gds.SREF);
    text(Gds.SNAME, cell);
    points(List.of(place.times(step)));
    shorts(Gds.ENDEL);
  }

  private void copies(Point start, Point along, int columns, Point across, int rows) {
    shorts(Gds.AREF);
    text(Gds.SNAME, "CELL");
    shorts(Gds.COLROW, columns, rows);
    points(
        Stream.of(start, start.plus(along.times(columns)), start.plus(across.times(rows)))
            .map(point -> point.times(step))
            .toList());
    shorts(Gds.ENDEL);
  }

  private void record(Gds kind, byte[] data) {
    out.writeBytes(
        ByteBuffer.allocate(4)
            .putShort((short) (4 + data.length))
            .putShort((short) kind.code())
            .array());
    out.writeBytes(data);
  }

  private void shorts(Gds kind, int... values) {
    ByteBuffer data = ByteBuffer.allocate(2 * values.length);
    Arrays.stream(values).forEach(value -> data.putShort((short) value));
    record(kind, data.array());
  }

  private void text(Gds kind, String text) {
    record(
        kind,
        Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), text.length() + text.length() % 2));
  }

  private void points(List<Point> points) {
    ByteBuffer data = ByteBuffer.allocate(8 * points.size());
    points.forEach(
        point ->
            data.putInt(Math.toIntExact((long) Math.rint(point.x() / step)))
                .putInt(Math.toIntExact((long) Math.rint(point.y() / step))));
    record(Gds.XY, data.array());
  }
}
