package org.siegert.workbench.internal.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.files.JsonReader;
import org.siegert.numerics.support.Memo;
import org.siegert.output.JsonValue;
import org.siegert.output.ResultFolder;
import org.siegert.output.SavedRun;
import org.siegert.project.Project;
import org.siegert.project.ResultHistory;
import org.siegert.project.edit.Item;
import org.siegert.project.read.ProjectReader;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;
import org.siegert.workbench.internal.widgets.Widgets;

/** The results beside a project, each read when it is first wanted. */
final class ResultShelf {
  /**
   * What a folder held.
   *
   * @param written when its result was written
   * @param trouble why it could not be read
   * @param preview whether it follows a slider, and is in no folder
   */
  record Entry(
      Optional<FileTime> written,
      Optional<SavedRun> result,
      Optional<String> trouble,
      boolean preview) {
    Entry(Optional<FileTime> written, Optional<SavedRun> result, Optional<String> trouble) {
      this(written, result, trouble, false);
    }
  }

  private final Supplier<Path> project;
  private final Catalogue catalogue;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<ResultHistory, List<ResultHistory.Entry>> histories = new HashMap<>();
  private final Memo<List<Object>, Optional<Project>> designs = new Memo<>(4);

  ResultShelf(Supplier<Path> project, Catalogue catalogue) {
    this.catalogue = catalogue;
    this.project = project;
  }

  private ResultFolder folder(String run) {
    return new ResultFolder(Project.resultsOf(project.get()).resolve(run));
  }

  Entry entry(String run) {
    return Project.RUN_NAME.matcher(run).matches()
        ? entries.computeIfAbsent(run, this::read)
        : new Entry(Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** A run may have been renamed since its result was written. */
  private Entry read(String run) {
    Optional<FileTime> written = folder(run).written();
    try {
      return new Entry(
          written, written.map(any -> folder(run).read(catalogue).as(run)), Optional.empty());
    } catch (InputException spoilt) {
      return new Entry(written, Optional.empty(), Optional.of(Widgets.sentence(spoilt.advice())));
    }
  }

  /** Keeps a result that has just been made, even if it could not be written. */
  void put(String run, SavedRun result, boolean preview) {
    entries.put(
        run, new Entry(folder(run).written(), Optional.of(result), Optional.empty(), preview));
  }

  /** The project in a result's record, with that run under its present name. */
  Optional<Project> design(String run) {
    return designs.get(List.of(run, entry(run).written()), () -> recordedDesign(run));
  }

  private Optional<Project> recordedDesign(String run) {
    try {
      byte[] json = Files.readAllBytes(folder(run).path().resolve("run.json"));
      JsonValue record = new JsonValue(JsonReader.parse(json, "run.json"));
      YamlText input =
          new YamlText(YamlWriter.inline(record.get("input").node()))
              .rename(Item.RUNS.path().child(record.get("run").text()), run);
      return Optional.of(ProjectReader.parseDraft(input.text(), project.get(), catalogue));
    } catch (IOException | InputException gone) {
      return Optional.empty();
    }
  }

  List<ResultHistory.Entry> history(String run) {
    return !Project.RUN_NAME.matcher(run).matches()
        ? List.of()
        : histories.computeIfAbsent(ResultHistory.of(project.get(), run), ResultShelf::entriesOf);
  }

  private static List<ResultHistory.Entry> entriesOf(ResultHistory history) {
    try {
      return history.entries();
    } catch (IOException unreadable) {
      ILog.of(ResultShelf.class).warn("The history of a run cannot be read.", unreadable);
      return List.of();
    }
  }

  void forgetHistories() {
    histories.clear();
  }

  void forgetTrouble(String run) {
    entries.computeIfPresent(
        run, (name, entry) -> new Entry(entry.written(), entry.result(), Optional.empty()));
  }

  /** Forgets each result whose folder has changed, and says whether there was one. */
  boolean dropOutdated() {
    return entries
        .entrySet()
        .removeIf(entry -> !entry.getValue().written().equals(folder(entry.getKey()).written()));
  }
}
