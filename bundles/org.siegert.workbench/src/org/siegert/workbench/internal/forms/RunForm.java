package org.siegert.workbench.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.siegert.core.internal.Catalogue;
import org.siegert.project.internal.KeyPath;
import org.siegert.project.internal.Run;
import org.siegert.project.internal.edit.Additions;
import org.siegert.project.internal.edit.Draft;
import org.siegert.project.internal.edit.Rearrangements;

/**
 * The fields of a run configuration.
 *
 * @param draft the project
 * @param catalogue the installed extensions
 * @param run where the run stands
 */
record RunForm(Draft draft, Catalogue catalogue, KeyPath run) {
  List<Field> fields() {
    Fields common = new Fields(draft, catalogue);
    List<Field> fields = new ArrayList<>();
    fields.add(
        ChoiceField.optional(
            caption(
                "Polarisation",
                "polarization",
                "",
                "TE has E along the grooves, and TM has H along them. Choose both where ky is not 0, since they mix."),
            "both",
            List.of("TE", "TM")));
    fields.add(
        new PairField(
            caption(
                "kx, ky",
                "k",
                common.frequency(),
                "The Bloch momentum, along the period and along the grooves. 0 is normal incidence."),
            List.of("0", "0"),
            true,
            "0"));
    fields.addAll(window(common));
    fields.add(
        TextField.optional(
            caption(
                "Tolerance",
                "tolerance",
                "",
                "The relative error of each frequency. Each Q is converged to 5% besides."),
            "automatic"));
    fields.add(
        TextField.optional(
            caption(
                "Harmonics",
                "harmonics",
                "",
                "Fixes the diffraction orders at |m| ≤ M. Left empty, they are raised until the tolerance holds, which is 1e-4 unless given."),
            "automatic"));
    Function<Draft, String> solver = ChoiceField.wordAt(run.child("solver"), Run.DEFAULT_SOLVER);
    fields.add(
        new ChoiceField(
            caption(
                "Solver",
                "solver",
                "",
                catalogue.solvers().values().stream()
                    .map(one -> one.name() + ": " + one.summary() + ".")
                    .collect(Collectors.joining(" "))),
            List.copyOf(catalogue.solvers().keySet()),
            solver,
            (text, name) -> new Additions(text, catalogue).withSolver(run, name)));
    Optional.ofNullable(catalogue.solvers().get(solver.apply(draft).toLowerCase(Locale.ROOT)))
        .ifPresent(chosen -> fields.addAll(common.declared(run, chosen.get().parameters())));
    return fields;
  }

  private List<Field> window(Fields common) {
    KeyPath window = run.child("window");
    String key = draft.find(window.child("omega")).isPresent() ? "omega" : "wavelength";
    return List.of(
        new ChoiceField(
            caption(
                "Window in",
                "window",
                "",
                "The quantity in which the window's ends are given; omega = 2π / wavelength."),
            List.of("wavelength", "omega"),
            any -> key,
            (text, choice) -> Rearrangements.windowIn(text, window, choice)),
        new PairField(
            new Field.Caption(
                "From, to",
                window.child(key),
                key.equals("omega") ? common.frequency() : common.length(),
                "Every mode between these ends is found."),
            List.of("from", "to"),
            false,
            ""),
        TextField.optional(
            new Field.Caption(
                "Lowest Q",
                window.child("min_q"),
                "",
                "Broader modes are left out. Give this, the largest decay, or both."),
            "no limit"),
        TextField.optional(
            new Field.Caption(
                "Largest decay",
                window.child("max_decay"),
                common.frequency(),
                "The largest −Im ω. Give this, the lowest Q, or both."),
            "no limit"));
  }

  private Field.Caption caption(String label, String key, String unit, String help) {
    return new Field.Caption(label, run.child(key), unit, help);
  }
}
