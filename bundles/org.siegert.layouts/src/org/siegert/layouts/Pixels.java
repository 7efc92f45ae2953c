package org.siegert.layouts;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.files.RowNumbers;
import org.siegert.files.TextFile;
import org.siegert.files.Typography;

/** Reads an image's brightness from 0 to 1, or a table's numbers, in rows from the top down. */
final class Pixels {
  private static final int MOST = 4_000_000;

  /** Smoothed edges vary a colour's brightness by less than this. */
  private static final double ONE_COLOUR = 0.1;

  private record Line(List<String> cells, Place place) {
    boolean isEmpty() {
      return cells.stream().allMatch(String::isEmpty);
    }
  }

  private Pixels() {}

  static double[][] of(Parameter.Contents file) {
    try (ImageInputStream stream =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(file.bytes()))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      return file.source().matches("(?i).*\\.(csv|tsv|txt|dat)") || !readers.hasNext()
          ? ofTable(file)
          : ofImage(readers.next(), stream, file.source());
    } catch (IOException spoilt) {
      throw new RefusalException(
          "file", file.source() + " is a spoilt image", "Save it again as PNG.");
    }
  }

  private static double[][] ofImage(ImageReader reader, ImageInputStream stream, String source)
      throws IOException {
    reader.setInput(stream);
    if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST) {
      throw new RefusalException(
          "file", source + " has more than " + MOST + " pixels", "Make it coarser.");
    }
    BufferedImage image = reader.read(0);
    // Java would brighten a grey image on its way to red, green and blue.
    boolean grey = image.getColorModel().getNumColorComponents() == 1;
    double white = (1L << image.getColorModel().getComponentSize(0)) - 1;
    int width = image.getWidth();
    IntToDoubleFunction light =
        i ->
            grey
                ? image.getRaster().getSampleDouble(i % width, i / width, 0) / white
                : brightness(image.getRGB(i % width, i / width));
    IntToDoubleFunction opacity =
        i ->
            image.getColorModel().hasAlpha()
                ? (image.getRGB(i % width, i / width) >>> 24) / 255.0
                : 1;
    int count = width * image.getHeight();
    DoubleSummaryStatistics drawn =
        IntStream.range(0, count)
            .filter(i -> opacity.applyAsDouble(i) > 0.5)
            .mapToDouble(light)
            .summaryStatistics();
    // What is drawn in one colour on a transparent ground is the pattern, whichever colour that is.
    boolean oneColour = drawn.getCount() < count && drawn.getMax() - drawn.getMin() < ONE_COLOUR;
    return IntStream.range(0, image.getHeight())
        .mapToObj(
            y ->
                IntStream.range(y * width, (y + 1) * width)
                    .mapToDouble(
                        i -> opacity.applyAsDouble(i) * (oneColour ? 1 : light.applyAsDouble(i)))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double brightness(int rgb) {
    return ((rgb >> 16 & 255) + (rgb >> 8 & 255) + (rgb & 255)) / 765.0;
  }

  private static double[][] ofTable(Parameter.Contents file) {
    List<Line> lines = linesOf(file);
    List<String> top = lines.get(0).cells();
    boolean numbered =
        top.size() > 1
            && top.get(0).isEmpty()
            && (RowNumbers.areAHeading(top.subList(1, top.size()))
                || areLabels(
                    top.subList(1, top.size()),
                    lines.stream().skip(1).flatMap(line -> line.cells().stream().skip(1))));
    boolean headed =
        numbered
            || areLabels(top, lines.stream().skip(1).flatMap(line -> line.cells().stream()))
            || lines.size() > 1
                && RowNumbers.areAHeading(top)
                && (top.size() > 2
                    ? !top.equals(lines.get(1).cells())
                    : lines.get(1).cells().stream().noneMatch(cell -> cell.matches("\\d+")));
    double[][] rows =
        lines.stream()
            .skip(headed ? 1 : 0)
            .map(line -> numbersIn(line, top.size()))
            .toArray(double[][]::new);
    if (rows.length == 0) {
      throw empty(file);
    }
    IntFunction<double[]> column =
        place -> Stream.of(rows).mapToDouble(row -> row[place]).toArray();
    boolean counted =
        rows.length > 2
            && top.size() > 1
            && RowNumbers.count(column.apply(0))
            && !RowNumbers.count(column.apply(1));
    return numbered || counted
        ? Stream.of(rows)
            .map(row -> Arrays.copyOfRange(row, 1, row.length))
            .toArray(double[][]::new)
        : rows;
  }

  /**
   * Whether some cells number the columns, or give their places: they rise evenly, and over a far
   * wider range than the pixels have.
   */
  private static boolean areLabels(List<String> cells, Stream<String> pixels) {
    ToDoubleFunction<String> number =
        cell -> cell.matches("[-+]?\\d*\\.?\\d+") ? Double.parseDouble(cell) : Double.NaN;
    double[] labels = cells.stream().mapToDouble(number).toArray();
    int last = labels.length - 1;
    if (last < 2
        || !IntStream.range(0, last)
            .allMatch(
                i ->
                    Math.abs((labels[i + 1] - labels[i]) * last / (labels[last] - labels[0]) - 1)
                        < 0.05)) {
      return false;
    }
    DoubleSummaryStatistics range =
        pixels.mapToDouble(number).filter(Double::isFinite).summaryStatistics();
    return range.getCount() > 0
        && labels[last] - labels[0]
            >= 2 * Math.max(range.getMax() - range.getMin(), range.getMax());
  }

  /**
   * Empty cells above and below the table are a spreadsheet's margin. Inside it they are missing
   * pixels.
   */
  private static List<Line> linesOf(Parameter.Contents file) {
    List<String> texts =
        TextFile.decode(file.bytes(), file.source(), new Place(file.source(), 0)).lines().toList();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = Typography.cells(texts.get(i));
      if (!text.isBlank() && !text.matches("sep=.")) {
        String row = text.replace("\"", "").replaceFirst("^ +", "").stripTrailing();
        lines.add(
            new Line(
                List.of(
                    row.matches(".*[;\t].*")
                        ? row.replace(',', '.').split(" *[;\t] *")
                        : row.split("\\s*,\\s*|\\s+")),
                new Place(file.source(), i + 1)));
      }
    }
    int[] filled = IntStream.range(0, lines.size()).filter(i -> !lines.get(i).isEmpty()).toArray();
    if (filled.length == 0) {
      throw empty(file);
    }
    return lines.subList(filled[0], filled[filled.length - 1] + 1);
  }

  private static InputException empty(Parameter.Contents file) {
    return new InputException(
        new Place(file.source(), 1), "there are no numbers", "Give a number for each pixel.");
  }

  private static double[] numbersIn(Line line, int width) {
    if (line.cells().size() != width) {
      throw new InputException(
          line.place(),
          "this row has " + line.cells().size() + " numbers, and the first has " + width,
          "Give each row the same number of pixels.");
    }
    try {
      return line.cells().stream()
          .mapToDouble(
              cell ->
                  cell.matches("(?i)true|false")
                      ? cell.equalsIgnoreCase("true") ? 1 : 0
                      : new BigDecimal(cell).doubleValue())
          .toArray();
    } catch (NumberFormatException word) {
      throw new InputException(
          line.place(),
          "this row is not all numbers",
          "Give a number for each pixel, and no heading.");
    }
  }
}
