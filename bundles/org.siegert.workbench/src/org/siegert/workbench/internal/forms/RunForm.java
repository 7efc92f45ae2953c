package org.siegert.workbench.internal.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.Extension;
import org.siegert.core.input.KeyPath;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.files.Node;
import org.siegert.project.Project;
import org.siegert.project.edit.Additions;
import org.siegert.project.edit.Draft;
import org.siegert.project.edit.Tasks;

/** The fields of a run configuration. */
record RunForm(Draft draft, Catalogue catalogue, KeyPath run) {
  private static final String EXTRAS = "Also work out";
  private static final String INSTRUMENT = "Instrument and file";
  private static final String SYMMETRY = "Only one symmetry";
  private static final String ACCURACY = "Accuracy";
  private static final String SOLVER = "Method";
  private static final String BY_K = "wave vector";
  private static final String BY_ANGLE = "angle";
  private static final String JONES = "Jones vector";

  private Fields common() {
    return new Fields(draft, catalogue);
  }

  /**
   * A field for each key that the task and the solver declare. The keys that tasks share have
   * fields of their own.
   */
  List<Section> sections() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        new ChoiceField(
            caption("Task", "task", "", summaries(catalogue.tasks())),
            List.copyOf(catalogue.tasks().keySet()),
            ChoiceField.wordAt(run.child("task"), ""),
            (text, task) -> Tasks.withTask(text, run, task, catalogue)));
    List<Parameter<?>> keys =
        Tasks.keysOf(draft.yaml(), run, draft.textAt(run.child("task")), catalogue);
    Map<String, List<Field>> sections = new LinkedHashMap<>(Map.of("", fields));
    Stream.of(INSTRUMENT, EXTRAS, SYMMETRY, ACCURACY, SOLVER)
        .forEach(title -> sections.put(title, new ArrayList<>()));
    keys.forEach(key -> sections.getOrDefault(sectionOf(key), fields).addAll(fieldsOf(key, keys)));
    return sections.entrySet().stream()
        .map(section -> new Section(section.getKey(), section.getValue()))
        .toList();
  }

  private String sectionOf(Parameter<?> key) {
    if (key == Keys.SOLVER
        || catalogue.solvers().values().stream()
            .anyMatch(solver -> solver.get().parameters().contains(key))) {
      return SOLVER;
    }
    return key.isRequired()
        ? ""
        : switch (key.name()) {
          case "symmetry" -> SYMMETRY;
          case "linewidth", "scale", "offset", "noise", "range", "data_unit", "column", "percent" ->
              INSTRUMENT;
          case "tolerance",
              "harmonics",
              "factorization",
              "pole_radius",
              "budget",
              "zone_points",
              "scatter",
              "seed" ->
              ACCURACY;
          case "ancestors",
              "fields",
              "sensitivities",
              "waveguide",
              "rebuild",
              "absorption",
              "jones",
              "measured",
              "aperture" ->
              EXTRAS;
          default -> "";
        };
  }

  private List<Field> fieldsOf(Parameter<?> key, List<Parameter<?>> all) {
    if (List.of(Keys.ANGLE, Keys.AZIMUTH, Keys.SIDE, Keys.WAVELENGTH).contains(key)) {
      return List.of();
    }
    if (key == Keys.K) {
      return light(all.contains(Keys.ANGLE), all.contains(Keys.INCIDENT_POLARIZATION));
    }
    if (key == Keys.OMEGA) {
      return points();
    }
    if (key == Keys.SOLVER) {
      return List.of(solver());
    }
    return switch (key.form()) {
      case POLARIZATION, JONES -> polarization(key.form() == Parameter.Form.JONES);
      case WINDOW -> window();
      case SWEEP, GRID ->
          new SweepForm(draft, run)
              .fields(
                  key.form() == Parameter.Form.SWEEP ? List.of("k", "ky", "angle") : key.words());
      default -> common().declared(run, List.of(key));
    };
  }

  private static String summaries(Map<String, ? extends Extension<?>> extensions) {
    return extensions.values().stream()
        .map(one -> one.name() + ": " + one.summary() + ".")
        .collect(Collectors.joining(" "));
  }

  private List<Field> polarization(boolean spectrum) {
    KeyPath key = run.child("polarization");
    String help =
        "TE (s) has E across the plane of incidence, and TM (p) has H across it. For modes choose both where ky is not 0, since they mix.";
    Field.Caption caption = caption("Polarisation", "polarization", "", help);
    ChoiceField words = ChoiceField.optional(caption, "both", List.of("TE", "TM"));
    if (!spectrum) {
      return List.of(words);
    }
    boolean jones = !draft.steps(key).isEmpty();
    Field choice =
        new ChoiceField(
            caption,
            List.of("both", "TE", "TM", JONES),
            now ->
                jones
                    ? JONES
                    : words.chosen().apply(now).replaceAll("^s$", "TE").replaceAll("^p$", "TM"),
            (text, word) ->
                word.equals(JONES)
                    ? text.setYaml(key, "[1, [0, 1]]")
                    : words.choose().apply(text, word));
    if (!jones) {
      return List.of(choice);
    }
    Field.Caption s =
        new Field.Caption("s", key.child(0), "E across the plane of incidence, at any scale.");
    Field.Caption p = new Field.Caption("p", key.child(1), "E in the plane of incidence.");
    return List.of(choice, PairField.complex(s, ""), PairField.complex(p, ""));
  }

  private List<Field> light(boolean hasAngle, boolean spectrum) {
    boolean angle = draft.steps(run).stream().anyMatch(List.of("angle", "azimuth")::contains);
    List<Field> fields = new ArrayList<>();
    if (hasAngle) {
      String help =
          "At a fixed angle k follows the frequency, as in a measurement, and the modes have the linewidths that its spectrum shows.";
      fields.add(
          new ChoiceField(
              caption("Light at a fixed", "incidence", "", help),
              List.of(BY_K, BY_ANGLE),
              any -> angle ? BY_ANGLE : BY_K,
              (text, choice) -> Tasks.withAngle(text, run, choice.equals(BY_ANGLE))));
    }
    if (angle) {
      String polar = "The angle from the normal, in the medium that the light comes from.";
      String azimuth =
          "The direction of the plane of incidence: 0 is across the grooves, and 90 along them.";
      fields.add(TextField.required(caption("Angle", "angle", "°", polar)));
      fields.add(TextField.optional(caption("Azimuth", "azimuth", "°", azimuth), "0"));
    } else {
      String help =
          "The Bloch momentum, along the period and along the grooves. 0 is normal incidence.";
      Field.Caption k = caption("kx, ky", "k", common().frequency(), help);
      fields.add(new PairField(k, List.of("0", "0"), true, "0"));
    }
    if (angle || spectrum) {
      Field.Caption side =
          caption("Light from", "side", "", "The cladding that the light comes through.");
      fields.add(ChoiceField.optional(side, "above", List.of("below")));
    }
    return fields;
  }

  private Field quantity(String label, KeyPath owner) {
    return new ChoiceField(
        new Field.Caption(
            label,
            owner,
            "",
            "The quantity or the unit in which the ends are given; omega = 2π / wavelength."),
        Tasks.spectralUnits(draft),
        now -> Tasks.spectralUnit(now, owner),
        (text, choice) ->
            Tasks.givenIn(
                Draft.of(
                    text.text(), draft.project().map(Project::file).orElse(Path.of("")), catalogue),
                owner,
                choice));
  }

  private String unitOf(String key) {
    return key.equals("omega") ? common().frequency() : common().length();
  }

  private List<Field> window() {
    KeyPath window = run.child("window");
    String key = Tasks.spectralKey(draft.steps(window));
    String endsHelp = "Every mode between these ends is found.";
    String qualityHelp = "Broader modes are left out. Give this, the largest decay, or both.";
    String decayHelp = "The largest −Im ω. Give this, the lowest Q, or both.";
    Field.Caption ends = new Field.Caption("From, to", window.child(key), unitOf(key), endsHelp);
    Field.Caption quality = new Field.Caption("Lowest Q", window.child("min_q"), qualityHelp);
    Field.Caption decay =
        new Field.Caption("Largest decay", window.child("max_decay"), unitOf("omega"), decayHelp);
    return List.of(
        quantity("Window in", window),
        new PairField(ends, List.of("from", "to"), false, ""),
        TextField.optional(quality, "no limit"),
        TextField.optional(decay, "no limit"));
  }

  private List<Field> points() {
    String key = Tasks.spectralKey(draft.steps(run));
    KeyPath points = run.child(key);
    List<Field> fields = new ArrayList<>(List.of(quantity("Points in", run)));
    if (draft.find(points).filter(Node.Mapping.class::isInstance).isPresent()) {
      Stream.of(
              new Field.Caption("From", points.child("from"), unitOf(key), "The first point."),
              new Field.Caption("To", points.child("to"), unitOf(key), "The last point."),
              new Field.Caption("Points", points.child("points"), "How many, evenly spaced."))
          .forEach(caption -> fields.add(TextField.required(caption)));
    } else {
      Field.Caption list =
          new Field.Caption("Points", points, unitOf(key), "A list, such as: 1.5, 1.55, 1.6");
      fields.add(new TextField(list, TextField.Syntax.LIST, ""));
    }
    return fields;
  }

  private Field solver() {
    return new ChoiceField(
        caption("Solver", "solver", "", summaries(catalogue.solvers())),
        List.copyOf(catalogue.solvers().keySet()),
        ChoiceField.wordAt(run.child("solver"), Keys.SOLVER.defaultValue().orElseThrow()),
        (text, name) -> new Additions(text, catalogue).withSolver(run, name));
  }

  private Field.Caption caption(String label, String key, String unit, String help) {
    return new Field.Caption(label, run.child(key), unit, help);
  }
}
