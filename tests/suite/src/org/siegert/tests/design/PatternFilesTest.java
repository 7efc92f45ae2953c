package org.siegert.tests.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Shape;
import org.siegert.tests.support.Solving;

/** Layouts and pixels mean what their editors show, or are refused. */
@Tag("text")
class PatternFilesTest {
  private static final String LATTICE = "length_unit: um\nstructure: {lattice: {square: 4}";
  private static final String GRATING = "length_unit: um\nstructure: {period: 1";

  @TempDir Path folder;

  private Shape shape(String head, String keys) {
    return Solving.projectIn(
            folder,
            "format: 1\n"
                + head
                + ", layers: [{thickness: 0.2, n: 1, shapes: [{n: 2, "
                + keys
                + "}]}]}")
        .structure()
        .layers()
        .get(0)
        .patterns()
        .get(0)
        .shape();
  }

  private static double areaOf(Shape shape) {
    return Math.abs(
            ((Shape.Footprint) shape)
                .edges().stream()
                    .mapToDouble(
                        edge -> edge.at(0).x() * edge.at(1).y() - edge.at(1).x() * edge.at(0).y())
                    .sum())
        / 2;
  }

  private static byte[] record(int code, int bytesEach, int... values) {
    ByteBuffer data =
        ByteBuffer.allocate(4 + bytesEach * values.length)
            .putShort((short) (4 + bytesEach * values.length))
            .putShort((short) code);
    for (int value : values) {
      data = bytesEach == 2 ? data.putShort((short) value) : data.putInt(value);
    }
    return data.array();
  }

  /**
   * Writes a.gds in nanometres. Each element is its datatype, its path's type or −1 for a boundary,
   * and its coordinates. Paths are 200 wide.
   */
  private void write(String elements) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Stream.of(
            record(0x0002, 2, 600),
            record(0x0305, 4, 0x3E418937, 0x4BC6A7F0, 0x3944B82F, 0xA09B5A54),
            record(0x0606, 2, 0x4100))
        .forEach(out::writeBytes);
    for (String element : elements.split("/")) {
      int[] numbers = Stream.of(element.strip().split(" ")).mapToInt(Integer::parseInt).toArray();
      Stream.of(
              record(numbers[1] < 0 ? 0x0800 : 0x0900, 2),
              record(0x0D02, 2, 1),
              record(0x0E02, 2, numbers[0]),
              record(0x2102, 2, numbers[1]),
              record(0x0F03, 4, 200),
              record(0x3003, 4, 50),
              record(0x3103, 4, 300),
              record(0x1003, 4, Arrays.copyOfRange(numbers, 2, numbers.length)),
              record(0x1100, 2))
          .forEach(out::writeBytes);
    }
    out.writeBytes(record(0x0400, 2));
    Files.write(folder.resolve("a.gds"), out.toByteArray());
  }

  /** The acute corner's area is that which KLayout 0.28 gives. The others are closed forms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 0 0 0 1000 0 1000 1000 | 0.4",
        "0 2 0 0 | 0.04",
        "0 1 0 0 | 0.0314159",
        "0 1 0 0 1000 0 | 0.2314159",
        "0 4 0 0 0 1000 0 1000 | 0.27",
        "0 0 0 0 1000 0 0 400 | 0.38272"
      })
  void aPathCoversWhatItsEditorShows(String path, double area) throws IOException {
    write(path);
    assertThat(areaOf(shape(LATTICE, "type: layout, file: a.gds")))
        .isCloseTo(area, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 -1 0 0 300 0 300 300 0 300 / 1 -1 400 0 700 0 700 300 400 300 | datatypes [0, 1]",
        "0 1 0 0 | not the bars of a grating",
        "0 0 0 0 0 300 / 0 0 0 600 0 1000 | not the bars of a grating",
        "0 0 0 0 0 900 / 0 0 800 0 800 900 / 0 0 1600 0 1600 900 | does not repeat with the period"
      })
  void aLayoutThatWouldBeAnotherPatternIsRefused(String elements, String words) throws IOException {
    write(elements);
    assertThatThrownBy(() -> shape(GRATING, "type: layout, file: a.gds"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aGratingTakesBarsWithRoundEndsOrANamedCut() throws IOException {
    write("0 1 0 0 0 5000 / 0 1 1000 0 1000 5000 / 0 1 2000 0 2000 5000");
    assertThat(((Shape.Region) shape(GRATING, "type: layout, file: a.gds")).spansAt(0)).hasSize(3);
    write("0 1 0 0");
    assertThat(
            ((Shape.Region) shape(GRATING, "type: layout, file: a.gds, cut: 0.06"))
                .spansAt(0)
                .get(0)
                .to())
        .isCloseTo(0.08, within(1e-4));
  }

  @Test
  void aLayoutThatVanishesForWantOfAUnitIsRefused() throws IOException {
    write("0 1 0 0");
    assertThatThrownBy(
            () -> shape("structure: {lattice: {square: 1000}", "type: layout, file: a.gds"))
        .hasMessageContaining("length_unit");
    assertThat(areaOf(shape("structure: {lattice: {square: 1}", "type: layout, file: a.gds")))
        .isCloseTo(Math.PI / 100, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "period: 0.6425 | 0.6425 | 0 | 0",
        "lattice: [[0.6425, 0], [0, 0.4013]] | 0.6425 | 0 | 0.4013",
        "lattice: {hexagonal: 0.6412} | 0.6412 | 0.3206 | 0.55529549"
      })
  void eachCopyOfAnArrayIsAtItsOwnRoundedPlace(String cell, double pitch, double shift, double rise)
      throws IOException {
    int rows = rise > 0 ? 9 : 1;
    Solving.tables(
        Solving.projectIn(
            folder,
            "format: 1\nlength_unit: um\nstructure: {"
                + cell
                + ", layers: [{thickness: 0.2, n: 1, shapes: [{n: 2, "
                + (rise > 0 ? "type: rectangle, size: [0.2, 0.2]" : "type: bar, width: 0.2")
                + "}]}]}\nruns: {mask: {task: layout, columns: 40, rows: "
                + rows
                + ", grid: 0.005}}"),
        "mask");
    Shape.Footprint array =
        (Shape.Footprint)
            shape(
                "length_unit: um\nstructure: {lattice: {square: 40}",
                "type: layout, file: mask/layout.gds");
    assertThat(array.edges()).hasSize(4 * 40 * rows);
    double inside = 0.1 - 0.005 * 0.54;
    for (int i = 0; i < 40 * rows; i++) {
      for (double corner : new double[] {-inside, inside}) {
        assertThat(
                array.contains(
                    i % 40 * pitch + i / 40 % 2 * shift + corner, i / 40 * rise + corner))
            .as("copy %d", i)
            .isTrue();
      }
    }
  }

  private void assertIsTheHook(String file) {
    Shape.Footprint shape =
        (Shape.Footprint) shape(LATTICE, "type: pixels, size: [4, 3], file: " + file);
    assertThat(IntStream.range(0, 12).filter(i -> shape.contains(i % 4 - 1.5, 1 - i / 4)))
        .containsExactly(1, 2, 5);
    assertThat(areaOf(shape)).isCloseTo(3, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,2,3/0,1,1,0/0,1,0,0/0,0,0,0",
        ",0,1,2,3/0,0,1,1,0/1,0,1,0,0/2,0,0,0,0",
        "\t0\t1\t2\t3/0\t0\t1\t1\t0/1\t0\t1\t0\t0/2\t0\t0\t0\t0",
        "0,0,1,1,0/1,0,1,0,0/2,0,0,0,0",
        "1,2,3,4/0,1,1,0/0,1,0,0/0,0,0,0",
        "50,150,250,350/0,1,1,0/0,1,0,0/0,0,0,0",
        ",10,11,12,13/7,0,1,1,0/8,0,1,0,0/9,0,0,0,0",
        ",,,/0,1,1,0/0,1,0,0/0,0,0,0/,,,"
      })
  void theNumbersOfRowsAndColumnsAreNoPixels(String rows) throws IOException {
    Files.writeString(folder.resolve("a.csv"), rows.replace('/', '\n'));
    assertIsTheHook("a.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1~#N/A,1~1,0", "0,1~#NV,#NV~1,0", "0,1~,~1,0", "0~\"\"~1"})
  void aSpoiltRowOfPixelsIsRefused(String rows) throws IOException {
    Files.writeString(folder.resolve("a.csv"), rows.replace('~', '\n'));
    assertThatThrownBy(() -> shape(LATTICE, "type: pixels, file: a.csv"))
        .hasMessageContaining("a.csv:2");
  }

  @ParameterizedTest
  @CsvSource({"FFFFFFFF, 00FFFFFF", "FF000000, 00000000", "FF2040C0, 00FFFFFF"})
  void whatIsDrawnOnATransparentGroundIsFilled(String ink, String ground) throws IOException {
    BufferedImage image = new BufferedImage(4, 3, BufferedImage.TYPE_INT_ARGB);
    IntStream.range(0, 12)
        .forEach(
            i ->
                image.setRGB(
                    i % 4,
                    i / 4,
                    Integer.parseUnsignedInt(List.of(1, 2, 5).contains(i) ? ink : ground, 16)));
    ImageIO.write(image, "png", folder.resolve("a.png").toFile());
    assertIsTheHook("a.png");
  }
}
