package org.siegert.layouts;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.siegert.core.model.Point;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.Indices;
import org.siegert.engine.run.KeyCheck;

/**
 * The cells of a GDSII file, as it has them.
 *
 * @param metres the length of one step of its coordinates
 */
record GdsLibrary(String source, double metres, Map<String, List<Element>> cells) {
  /** A boundary, a path, a box or a reference, with the data of its records. */
  record Element(Gds kind, Map<Gds, ByteBuffer> data) {
    int whole(Gds record, int place) {
      return Optional.ofNullable(data.get(record))
          .map(
              bytes ->
                  record.code() % 256 == 3
                      ? bytes.getInt(4 * place)
                      : Short.toUnsignedInt(bytes.getShort(2 * place)))
          .orElse(0);
    }

    double real(Gds record, double usual) {
      return Optional.ofNullable(data.get(record))
          .map(bytes -> Gds.real(bytes.getLong(0)))
          .orElse(usual);
    }

    List<Point> points() {
      return Indices.list(
          Optional.ofNullable(data.get(Gds.XY)).map(ByteBuffer::limit).orElse(0) / 8,
          i -> new Point(whole(Gds.XY, 2 * i), whole(Gds.XY, 2 * i + 1)));
    }

    boolean isAReference() {
      return kind == Gds.SREF || kind == Gds.AREF;
    }

    String target() {
      return Optional.ofNullable(data.get(Gds.SNAME)).map(GdsLibrary::text).orElse("");
    }
  }

  private static String text(ByteBuffer bytes) {
    return StandardCharsets.UTF_8.decode(bytes.duplicate()).toString().replace("\0", "");
  }

  static GdsLibrary of(Parameter.Contents file) {
    ByteBuffer stream = ByteBuffer.wrap(file.bytes());
    if (stream.limit() < 4 || stream.getShort(2) != Gds.HEADER.code()) {
      throw new RefusalException(
          "file",
          file.source() + " is not a GDSII file",
          "Save it as GDSII, and not as OASIS or compressed.");
    }
    try {
      return read(stream, file.source());
    } catch (IndexOutOfBoundsException | BufferUnderflowException spoilt) {
      throw spoilt(file.source(), "it is cut short or spoilt at byte " + stream.position());
    }
  }

  static RefusalException spoilt(String source, String why) {
    return new RefusalException(
        "file", source + " cannot be read: " + why, "Write it again from the layout editor.");
  }

  private static GdsLibrary read(ByteBuffer stream, String source) {
    Map<String, List<Element>> cells = new LinkedHashMap<>();
    List<Element> cell = new ArrayList<>();
    Map<Gds, ByteBuffer> open = new EnumMap<>(Gds.class);
    double metres = 0;
    for (Optional<Gds> record = Optional.empty(); !record.equals(Optional.of(Gds.ENDLIB)); ) {
      int length = Short.toUnsignedInt(stream.getShort()) - 4;
      record = Gds.of(stream.getShort());
      ByteBuffer data = stream.slice(stream.position(), length);
      stream.position(stream.position() + length);
      switch (record.orElse(Gds.HEADER)) {
        case UNITS -> metres = Gds.real(data.getLong(8));
        case STRNAME -> {
          cell = new ArrayList<>();
          if (cells.put(text(data), cell) != null) {
            throw spoilt(source, "two cells are named '" + text(data) + "'");
          }
        }
        case BOUNDARY, PATH, BOX, SREF, AREF -> {
          open = new EnumMap<>(Gds.class);
          cell.add(new Element(record.orElseThrow(), open));
        }
        case TEXT, NODE, ENDEL -> open = new EnumMap<>(Gds.class);
        // A long outline may go on in further records.
        case XY -> open.merge(Gds.XY, data, (first, next) -> joined(first, next, source));
        default -> open.put(record.orElse(Gds.HEADER), data);
      }
    }
    if (!(metres > 1e-18 && metres < 1)) {
      throw spoilt(source, "it has no sensible unit");
    }
    return new GdsLibrary(source, metres, cells);
  }

  private static ByteBuffer joined(ByteBuffer first, ByteBuffer next, String source) {
    if (first.limit() > 8 * Outlines.MOST_CORNERS) {
      throw spoilt(source, "an outline has more than " + Outlines.MOST_CORNERS + " corners");
    }
    return ByteBuffer.allocate(first.limit() + next.limit()).put(first).put(next).flip();
  }

  /** The one that is named, or else the only one that no other refers to. */
  String cell(Optional<String> named) {
    if (named.isPresent()) {
      return named
          .filter(cells::containsKey)
          .orElseThrow(
              () ->
                  KeyCheck.unknown(
                      "cell", "cell", named.get(), cells.keySet().stream().limit(200).toList()));
    }
    Set<String> used =
        cells.values().stream()
            .flatMap(List::stream)
            .filter(Element::isAReference)
            .map(Element::target)
            .collect(Collectors.toSet());
    List<String> tops =
        cells.keySet().stream()
            .filter(name -> !used.contains(name) && !name.startsWith("$$$"))
            .toList();
    if (tops.size() != 1) {
      throw new RefusalException(
          "cell",
          source + " has " + tops.size() + " top cells",
          "Name one with 'cell': "
              + String.join(", ", cells.keySet().stream().limit(20).toList())
              + ".");
    }
    return tops.get(0);
  }
}
