package org.siegert.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.Run;
import org.siegert.engine.sweep.Drag;
import org.siegert.files.AtomicFiles;
import org.siegert.output.Figures;
import org.siegert.output.JsonValue;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunJson;
import org.siegert.output.RunResult;
import org.siegert.output.SavedRun;
import org.siegert.plots.Plot;
import org.siegert.plots.draw.PlotFormat;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.project.edit.Companions;
import org.siegert.project.read.ProjectReader;
import org.siegert.project.read.ProjectSource;
import org.siegert.project.text.YamlText;

/** Does what a request of the command {@code serve} asks. One thread uses it. */
final class Requests {
  /** A request that breaks the protocol. */
  static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Malformed(String message) {
      super(message);
    }
  }

  private final Catalogue catalogue;

  /**
   * What the latest runs pass on, and what tells them from one that differs in more than some
   * values.
   */
  private Drag drag = new Drag(false);

  private List<Object> latestRun = List.of();

  Requests(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  Replies.Content answer(JsonValue request, Progress progress) throws IOException {
    String op = request.get("op").text();
    return switch (op) {
      case "read" -> described(sourceOf(request));
      case "run" -> executed(request, progress);
      case "open" -> opened(new ResultFolder(Path.of(text(request, "folder"))));
      case "save" -> saved(sourceOf(request), Path.of(text(request, "to")));
      case "draw" -> drawn(request);
      default -> throw new Malformed("there is no op '" + op + "'");
    };
  }

  private static <T> T part(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (IllegalArgumentException wrong) {
      throw new Malformed("in the request, " + wrong.getMessage());
    }
  }

  private static String text(JsonValue request, String key) {
    return part(() -> request.get(key).text());
  }

  private static ProjectSource sourceOf(JsonValue request) {
    Path file = part(() -> Path.of(request.get("file").text()));
    List<String> settings = part(() -> request.find("set").map(JsonValue::texts).orElse(List.of()));
    return request.find("text").isPresent()
        ? new ProjectSource(file, text(request, "text"), settings, Map.of())
        : ProjectSource.of(file, settings);
  }

  private Replies.Content described(ProjectSource source) {
    Project project = ProjectReader.read(source, catalogue);
    return json -> {
      json.writeStringField("text", source.text());
      RunJson.writeValues("parameters", project.parameters(), json);
      json.writeObjectFieldStart("runs");
      for (String name : project.names()) {
        ConfiguredRun run = project.runs().get(name);
        RunJson.writeWords(name, run == null ? List.of() : keysOf(run.run()), json);
      }
      json.writeEndObject();
      RunJson.writeWords(
          "warnings", project.warnings().stream().map(Object::toString).toList(), json);
    };
  }

  private List<String> keysOf(Run run) {
    return Stream.concat(
            catalogue.taskOf(run).get().parameters().stream(),
            catalogue.solverOf(run).get().parameters().stream())
        .map(Parameter::name)
        .toList();
  }

  private Replies.Content executed(JsonValue request, Progress progress) throws IOException {
    ProjectSource source = sourceOf(request);
    Project project = ProjectReader.read(source, catalogue);
    ConfiguredRun run = project.select(List.of(text(request, "run"))).get(0);
    int threads =
        part(
            () ->
                request
                    .find("threads")
                    .map(JsonValue::integer)
                    .orElse(Runtime.getRuntime().availableProcessors()));
    Runner runner =
        new Runner(
            catalogue,
            SolvingCommand.threads(threads, "threads"),
            request.find("drawn").map(JsonValue::flag).orElse(false));
    RunResult result;
    if (request.find("out").isPresent()) {
      ResultFolder folder =
          new ResultFolder(Path.of(text(request, "out")).resolve(run.name())).prepare();
      result = runner.execute(project, run, folder.path(), progress);
      folder.write(result, new ResultFiles());
    } else {
      List<Object> own =
          List.of(
              source.text(),
              run.name(),
              source.settings().stream().map(setting -> setting.split("=")[0]).toList(),
              run.problem().map(ModeProblem::window));
      drag = own.equals(latestRun) ? drag : new Drag(false);
      latestRun = own;
      boolean follows = List.of("modes", "spectrum").contains(run.run().task());
      result = runner.execute(project, run, Optional.of(drag).filter(any -> follows), progress);
    }
    return withFiles(ResultFiles.of(result), result.result());
  }

  private static Replies.Content withFiles(ResultFiles files, Result result) {
    return json -> {
      json.writeStringField("verdict", result.verdict());
      json.writeBooleanField("sound", result.isSound());
      json.writeBooleanField("truncated", result.truncationError().isPresent());
      RunJson.writeValues("files", files.contents(), json);
    };
  }

  private Replies.Content opened(ResultFolder folder) throws IOException {
    Result result = folder.read(catalogue).named().result();
    return withFiles(folder.files(), result);
  }

  private Replies.Content saved(ProjectSource source, Path target) throws IOException {
    Project project = ProjectReader.read(source, catalogue);
    AtomicFiles.write(
        target,
        Companions.withTheNamedFiles(project, new YamlText(source.settled()), target).text());
    return json -> {};
  }

  /** Of a result's files, or else of a project's structure. With no name it lists them. */
  private Replies.Content drawn(JsonValue request) throws IOException {
    List<Plot> plots =
        request.find("files").isPresent()
            ? plotsOf(request.get("files"))
            : plotsOf(ProjectReader.read(sourceOf(request), catalogue));
    if (request.find("name").isEmpty()) {
      return json -> RunJson.writeWords("names", plots.stream().map(Plot::name).toList(), json);
    }
    String name = text(request, "name");
    Plot plot =
        plots.stream()
            .filter(one -> one.name().equals(name))
            .findFirst()
            .orElseThrow(() -> new Malformed("there is no plot '" + name + "'"));
    PlotFormat format =
        part(() -> PlotFormat.valueOf(request.get("format").text().toUpperCase(Locale.ROOT)));
    byte[] picture = format.of(plot, Optional.empty(), OptionalInt.empty());
    return json -> json.writeBinaryField("picture", picture);
  }

  private List<Plot> plotsOf(JsonValue given) throws IOException {
    ResultFiles files = new ResultFiles();
    for (String name : given.node().steps()) {
      files.add(name, part(() -> Base64.getDecoder().decode(given.get(name).text())));
    }
    SavedRun saved = files.read(catalogue);
    return Figures.ofAResult(saved.named(), saved.format(catalogue));
  }

  private static List<Plot> plotsOf(Project project) {
    return Figures.ofAStructure(
        project.structure(), project.lengthUnit(), Optional.empty(), Optional.empty());
  }
}
