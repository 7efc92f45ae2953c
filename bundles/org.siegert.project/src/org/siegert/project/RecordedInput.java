package org.siegert.project;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.siegert.core.input.Warning;
import org.siegert.files.Node;
import org.siegert.output.RunInput;
import org.siegert.project.text.YamlText;

/** The input of one of a project's runs. */
record RecordedInput(Project project, ConfiguredRun run) implements RunInput {
  @Override
  public Optional<String> lengthUnit() {
    return project.lengthUnit();
  }

  @Override
  public String fingerprint() {
    return project.input().fingerprint(run.name());
  }

  @Override
  public void writeTo(JsonGenerator json) throws IOException {
    project.input().writeTo(json, run.name());
  }

  @Override
  public Map<String, String> files() {
    return project.input().files();
  }

  @Override
  public List<String> warnings() {
    return project.warningsFor(List.of(run.name())).stream().map(Warning::toString).toList();
  }

  @Override
  public String variant(
      Map<String, Double> parameters, List<String> without, Map<String, String> keys) {
    Node.Mapping changed = run.keys().without(without);
    for (Map.Entry<String, String> key : keys.entrySet()) {
      changed =
          changed.with(
              new Node.Entry(key.getKey(), changed.place(), YamlText.scalar(key.getValue())));
    }
    Node.Entry only = new Node.Entry(run.name(), changed.place(), changed);
    return run.variants().apply(parameters, new Node.Mapping(List.of(only), changed.place()));
  }

  @Override
  public String withItsRuns(Map<String, Double> parameters) {
    return run.variants()
        .apply(parameters, project.input().runsFor(run.name()).without(run.name()));
  }
}
