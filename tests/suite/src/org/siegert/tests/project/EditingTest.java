package org.siegert.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.input.KeyPath;
import org.siegert.files.Node;
import org.siegert.project.edit.Additions;
import org.siegert.project.edit.Change;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Draft;
import org.siegert.project.edit.EarlierDesign;
import org.siegert.project.edit.Item;
import org.siegert.project.edit.Media;
import org.siegert.project.edit.Rearrangements;
import org.siegert.project.edit.Recovery;
import org.siegert.project.edit.Tasks;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;
import org.siegert.tests.support.Solving;

/** An edit changes what it should, and leaves the rest of the text alone. */
@Tag("text")
class EditingTest {
  private static final String TEXT =
      """
      # Ünïcode 🙂 before it all
      format: 1
      parameters:
        d: &d 0.8   # the period
        fill: 0.5
      materials:
      structure:
        period: *d
        above: &air {n: 1}
        below: *air
        layers:
        # the grating
        - thickness: 0.1  # etched - deep
          n: 1
          shapes:
            - {type: bar, width: fill*d, n: [2, 0.1]}   # a bar
        - {thickness: "0.3", eps: 4}
      runs: {te: {task: modes, window: {omega: [1, 2], min_q: 5}}, tm: {task: modes,
             window: {omega: [1, 2], min_q: 5}}}
      """;

  private static final YamlText YAML = new YamlText(TEXT);

  private static KeyPath path(String dotted) {
    return KeyPath.of(dotted.split("\\."));
  }

  private static Item item(String dotted) {
    return Item.holding(path(dotted), YamlText.value(TEXT));
  }

  /** Every value that has no parts, by its path. */
  private static Map<String, String> leaves(YamlText text) {
    Map<String, String> leaves = new TreeMap<>();
    nodes(YamlText.value(text.text()))
        .filter(node -> node.steps().isEmpty())
        .forEach(node -> leaves.put(node.place().path() + ".", YamlWriter.inline(node)));
    leaves.values().removeIf(List.of("{}", "[]", "\"\"")::contains);
    return leaves;
  }

  private static Stream<Node> nodes(Node node) {
    return Stream.concat(
        Stream.of(node),
        node.steps().stream().flatMap(step -> nodes(node.at(KeyPath.of(step)).orElseThrow())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "structure.layers.0.thickness | d/4 | thickness: 0.1 | thickness: d/4",
        "structure.layers.0.shapes.0.center | -0.1 | 0.1]} | 0.1], center: -0.1}",
        "structure.layers.1.eps | 2,5 | eps: 4 | eps: \"2,5\"",
        "parameters.d | 0.9 | &d 0.8 | &d 0.9",
        "structure.below.n | 1.5 | *air | {n: 1.5}"
      })
  void settingAValueTouchesOnlyThatValue(String key, String value, String before, String after) {
    assertThat(YAML.set(path(key), YamlText.scalar(value)).text())
        .isEqualTo(TEXT.replace(before, after));
  }

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomEditsMeanWhatTheySay(int seed) {
    Random random = new Random(seed * 7919L);
    YamlText text = new YamlText(TEXT.replaceAll("&\\w+ ", "").replaceAll(": \\*\\w+", ": 1"));
    List<String> values =
        List.of("1", "a b", "- x", "#", "a: b", "[", "\"", "*d", "é🙂", "1,5", "\\", "-", "...");
    for (int step = 0; step < 25; step++) {
      List<Node> all = nodes(YamlText.value(text.text())).skip(1).toList();
      Node node = all.get(random.nextInt(all.size()));
      KeyPath key = node.place().path();
      Map<String, String> expected = leaves(text);
      Node value = YamlText.scalar(values.get(random.nextInt(values.size())));
      String before = text.text();
      boolean removing =
          random.nextInt(5) == 0
              && key.depth() > 1
              && text.find(key.parent()).orElseThrow() instanceof Node.Mapping;
      if (!removing && !(node instanceof Node.Scalar) && random.nextInt(8) > 0) {
        key =
            node instanceof Node.Sequence
                ? key.child(node.steps().size())
                : key.child("new" + step);
        key = random.nextBoolean() ? key : key.child("inner");
      }
      String prefix = key + ".";
      expected.keySet().removeIf(name -> name.startsWith(prefix));
      if (!removing) {
        expected.put(prefix, YamlWriter.inline(value));
      }
      text = removing ? text.remove(key) : text.set(key, value, random.nextInt(2));
      assertThat(leaves(text))
          .as("%s in%n%s%nbecame%n%s", key, before, text.text())
          .isEqualTo(expected);
    }
  }

  @Test
  void aMovedLayerTakesItsCommentsAlongAndComesBack() {
    Change moved = Rearrangements.raise(YAML, path("structure.layers.0"), -1);
    assertThat(moved.text().word(path("structure.layers.1.shapes.0.width"))).isEqualTo("fill*d");
    assertThat(Rearrangements.raise(moved.text(), moved.focus(), 1).text()).isEqualTo(YAML);
  }

  @Test
  void removingAnAnchorKeepsItsValueWhereItWasUsed() {
    assertThat(YAML.remove(path("structure.above")).word(path("structure.below.n"))).isEqualTo("1");
  }

  @Test
  void renamingAParameterRenamesItsUses() {
    assertThat(Rearrangements.rename(YAML, item("parameters.d"), "pitch").text().text())
        .isEqualTo(TEXT.replace("  d: ", "  pitch: ").replace("fill*d", "fill*pitch"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bar", "trapezoid", "cosine", "rod", "polygon", "sinusoid", "blazed"})
  void aNewShapeIsValidAsItComes(String type) {
    for (String layer : List.of("structure.layers.0", "structure.layers.1")) {
      Change change = new Additions(YAML, Solving.CATALOGUE).shape(item(layer), type);
      assertThat(
              Solving.project(change.text().text()).structure().layers().stream()
                  .mapToInt(one -> one.patterns().size())
                  .sum())
          .isEqualTo(2);
    }
  }

  @Test
  void anotherWayToWriteAValueKeepsTheValue() {
    YamlText text = Media.asNumber(YAML, path("structure.layers.0.shapes.0"), "eps");
    text = Media.asNumber(text, path("structure.layers.1"), "n");
    text = Tasks.givenIn(text, path("runs.te.window"), "wavelength");
    assertThat(text.text())
        .contains("eps: [3.99, 0.4]", "n: 2}", "wavelength: [3.14159265359, 6.28318530718]");
  }

  @Test
  void aKeyThatIsClearedAndTypedAgainKeepsItsPlaceAndSavingKeepsLineEnds(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.siegert.yaml"), TEXT.replace("\n", "\r\n"));
    Document document = new Document(file, Solving.CATALOGUE);
    List<Document.Step> steps = new ArrayList<>();
    document.onStep(steps::add);
    KeyPath key = path("structure.layers.0.thickness");
    document.type("field", text -> text.remove(key));
    assertThat(document.draft().faults())
        .singleElement()
        .matches(fault -> fault.place().path().equals(key));
    document.type("field", text -> text.set(key, YamlText.scalar("0.2")));
    document.save();
    assertThat(Files.readString(file))
        .isEqualTo(TEXT.replace("thickness: 0.1", "thickness: 0.2").replace("\n", "\r\n"));
    steps.forEach(Document.Step::reverse);
    assertThat(document.text()).isEqualTo(TEXT);
    assertThat(document.isDirty()).isTrue();
    assertThat(steps).hasSize(1);
  }

  @Test
  void goingBackKeepsTheRunsThatCameLater(@TempDir Path place) {
    String then =
        "format: 1\nparameters: {t: 1}  # then\nstructure: {layers: [{thickness: t, n: 2}]}\nruns:\n  a: {task: spectrum, omega: [1]}\n  b: {task: spectrum, omega: [2]}\n";
    String now =
        then.replace("{t: 1}", "{t: 3, w: 5}").replace("[1]", "[1.5]").replace("[2]", "[2.5]")
            + "  c: {task: spectrum, omega: [w]}\n";
    Path file = place.resolve("a.siegert.yaml");
    assertThat(
            EarlierDesign.of(
                    Draft.of(then, file, Solving.CATALOGUE),
                    Draft.of(now, file, Solving.CATALOGUE),
                    "a")
                .text())
        .isEqualTo(now.replace("t: 3", "t: 1").replace("[1.5]", "[1]"));
  }

  @Test
  void aCopyThatNamesNoAncestorIsOfferedAndAsksBeforeItReplacesTheFile(@TempDir Path place)
      throws IOException {
    Path file = Files.writeString(place.resolve("a b.siegert.yaml"), "format: 1\n");
    Files.writeString(
        place.resolve("0123456789abcdef.txt"), file.toUri() + "\nformat: 1\n# unsaved\n");
    Document document = new Document(file, Solving.CATALOGUE);
    assertThat(new Recovery(place).projects()).containsExactly(file);
    document.restore(new Recovery(place).copies().get(0));
    assertThat(document.text()).isEqualTo("format: 1\n# unsaved\n");
    assertThat(document.hasChangedOnDisk()).isTrue();
  }
}
