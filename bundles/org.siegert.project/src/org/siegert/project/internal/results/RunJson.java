package org.siegert.project.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.siegert.core.internal.Plugin;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.project.internal.Project;

/** The file run.json. */
final class RunJson {
  private RunJson() {}

  /** Takes the text of modes.csv, whose checksum ties the two files together. */
  static String of(RunResult result, String modesCsv) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format", Project.FORMAT);
      json.writeStringField("run", result.run().name());
      json.writeStringField("task", "modes");
      writeOutcome(json, result.modes());
      writeMethod(json, result);
      json.writeStringField("modes_sha256", checksum(modesCsv));
      json.writeFieldName("input");
      result.project().input().writeTo(json, result.run().name());
      json.writeObjectFieldStart("input_files_sha256");
      for (Map.Entry<String, String> file : result.project().input().files().entrySet()) {
        json.writeStringField(file.getKey(), checksum(file.getValue()));
      }
      json.writeEndObject();
      json.writeObjectFieldStart("versions");
      for (Plugin plugin : result.plugins()) {
        json.writeStringField(plugin.id(), plugin.version());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    return text + "\n";
  }

  private static void writeOutcome(JsonGenerator json, ModeSet modes) throws IOException {
    json.writeNumberField("found", modes.modes().size());
    json.writeFieldName("counted");
    if (modes.count().counted().isPresent()) {
      json.writeNumber(modes.count().counted().getAsInt());
    } else {
      json.writeNull();
    }
    json.writeBooleanField("complete", modes.isComplete());
    json.writeBooleanField("converged", modes.isConverged());
    json.writeNumberField("recovered", modes.count().recovered());
    json.writeArrayFieldStart("notes");
    for (String note : modes.notes()) {
      json.writeString(note);
    }
    json.writeEndArray();
  }

  private static void writeMethod(JsonGenerator json, RunResult result) throws IOException {
    ModeProblem problem = result.run().problem();
    Optional<ModeSet.BasisUse> basis = result.modes().basis();
    json.writeStringField("solver", result.run().solver().name());
    json.writeNumberField("tolerance", problem.tolerance());
    json.writeNumberField("harmonics", result.modes().harmonics());
    json.writeBooleanField("harmonics_fixed", problem.harmonics().isPresent());
    json.writeNumberField("count_harmonics", result.modes().count().harmonics());
    json.writeNumberField("basis_size", basis.map(ModeSet.BasisUse::size).orElse(0));
    if (basis.isPresent()) {
      json.writeStringField("basis", basis.get().provider());
      json.writeNumberField("cut_modes", basis.get().cutModes());
      json.writeNumberField("omega_max", basis.get().omegaMax());
      json.writeNumberField("basis_harmonics", basis.get().harmonics());
    }
    json.writeStringField("algebra", result.algebra());
    json.writeNumberField("seconds", result.seconds());
  }

  private static String checksum(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
  }
}
