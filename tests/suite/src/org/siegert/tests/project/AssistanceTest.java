package org.siegert.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.siegert.core.input.KeyPath;
import org.siegert.core.model.Point;
import org.siegert.output.RunResult;
import org.siegert.project.ResultHistory;
import org.siegert.project.edit.Completions;
import org.siegert.project.edit.Draft;
import org.siegert.project.edit.Grip;
import org.siegert.project.edit.Item;
import org.siegert.project.edit.Rearrangements;
import org.siegert.project.text.YamlText;
import org.siegert.tests.support.Solving;

/** What the workbench's editor and pictures do to a project's text. */
@Tag("text")
class AssistanceTest {
  private static Draft draft(String text) {
    return Draft.of(text, Path.of("test"), Solving.CATALOGUE);
  }

  /** The caret is at the bar. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "runs: {r: {task: spectrum, ga|}}; gather: ",
        "runs: {r: {task: modes, ga|}};",
        "runs: {r: {task: thr|; threshold",
        "runs: {r: {task: modes, window: {mi|}}}; min_q: ",
        "structure: {layers: [{shapes: [{type: circle, ra|}]}]}; radius: ",
        "structure: {layers: [{material: gol|}]}; gold",
        "structure: {period: 2*pi|}; pitch",
        "len|; length_unit: "
      })
  void wordsAreCompletedFromTheSchema(String line, String word) throws IOException {
    String text = "format: 1\nparameters: {pitch: 1}\n" + line;
    assertThat(
            new Completions(Solving.CATALOGUE)
                .at(text.replace("|", ""), text.indexOf('|')).stream()
                    .map(found -> found.text().strip()))
        .containsExactlyElementsOf(Stream.ofNullable(word).toList());
  }

  @Test
  void aHoleOfASupercellIsDraggedAsADefect() {
    String text =
        Solving.text(
                "lattice: {hexagonal: 1}, supercell: [6, 4], layers: [{thickness: 0.5, n: 3, shapes: [{type: circle, radius: r, n: 1}]}]",
                "window: {omega: [1, 2], min_q: 3}")
            + "parameters: {r: 0.3}\n";
    Point hole = new Point(-1.5, Math.sqrt(0.75));
    assertThat(Grip.at(draft(text), 0, hole.plus(new Point(0.5, 0)))).isEmpty();
    for (int i = 0; i < 2; i++) {
      text = Grip.at(draft(text), 0, hole).orElseThrow().moved(new Point(0.1, 0)).text();
    }
    assertThat(draft(text).textAt(KeyPath.of("structure", "layers", "0", "shapes", "0", "defects")))
        .isEqualTo("[{site: [-1.5, 1], shift: [0.2, 0]}]");
    assertThat(
            Grip.at(draft(text), 0, new Point(0.2, 0))
                .orElseThrow()
                .resized(new Point(0.2, 0), new Point(0.1, 0))
                .text())
        .contains("r: 0.15", "radius: r");
  }

  @Test
  void aNewNameReachesSweepsAndGoals() {
    YamlText text =
        new YamlText(
            "parameters: {w: 1}\nruns: {a: {sweep: {w: [1, 2]}}, b: {vary: {w: [0, 2]}, goal: {maximize: a.q*w}}}\n");
    text =
        Rearrangements.rename(
                text, new Item(Item.Kind.PARAMETER, KeyPath.of("parameters", "w")), "width")
            .text();
    assertThat(
            Rearrangements.rename(text, new Item(Item.Kind.RUN, KeyPath.of("runs", "a")), "first")
                .text()
                .text())
        .isEqualTo(
            "parameters: {width: 1}\nruns: {first: {sweep: {width: [1, 2]}}, b: {vary: {width: [0, 2]}, goal: {maximize: first.q*width}}}\n");
  }

  @Test
  void theHistoryKeepsTheLatestAndThePinned(@TempDir Path folder) throws IOException {
    ResultHistory history = new ResultHistory(folder);
    RunResult result =
        Solving.result(
            Solving.project(
                Solving.text(
                    "layers: [{thickness: 1, n: 2}]", "window: {omega: [1, 2], min_q: 1}")),
            "r");
    history.add(result, "the first");
    history.entries().get(0).pin(true);
    for (int i = 0; i < ResultHistory.KEPT + 3; i++) {
      history.add(result, "design " + i);
    }
    List<ResultHistory.Entry> entries = history.entries();
    assertThat(entries).hasSize(ResultHistory.KEPT + 1);
    assertThat(entries.get(0).design()).isEqualTo("design 12");
    assertThat(entries.get(ResultHistory.KEPT).design()).isEqualTo("the first");
    assertThat(Solving.saved(entries.get(0).folder()).verdict())
        .isEqualTo(entries.get(0).verdict());
  }
}
