package org.siegert.workbench.internal.runs;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.siegert.core.input.InputException;
import org.siegert.core.model.NamedResult;
import org.siegert.numerics.support.Memo;
import org.siegert.output.ResultFolder;
import org.siegert.output.SavedRun;
import org.siegert.project.Project;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * Lets the user pick a second result to lay over the one shown: an earlier one, that of another run
 * or another open project, or any folder.
 */
final class Comparison {
  private static final String NOTHING = "nothing";
  private static final String BROWSE = "a folder…";

  private final Runs runs;
  private final Supplier<Stream<Runs>> open;
  private final Combo combo;
  private final Map<String, NamedResult> foreign = new LinkedHashMap<>();
  private final Memo<Path, Optional<NamedResult>> earlier = new Memo<>(2);

  /** Takes the way to the runs of every open project. */
  Comparison(Composite parent, Runs runs, Supplier<Stream<Runs>> open) {
    this.runs = runs;
    this.open = open;
    Widgets.label(parent, "Compare with");
    combo = Widgets.combo(parent, 130, this::choose);
  }

  private void choose(String name) {
    Choices choices = runs.choices();
    choices.compareWith(name.equals(BROWSE) ? browse().orElse(choices.comparedWith()) : name);
  }

  private void offerResultsOf(Runs other, Map<String, NamedResult> offered) {
    for (String run : other.document().draft().runNames()) {
      if (other != runs || !runs.current().equals(Optional.of(run))) {
        String name = other == runs ? run : Project.nameOf(other.document().file()) + "/" + run;
        other
            .resultOf(run)
            .map(saved -> saved.as(name + (other.isStale(run) ? " (stale)" : "")).named())
            .ifPresent(result -> offered.put(other == runs ? "run " + run : name, result));
      }
    }
  }

  /** Brings the list up to date, and gives the chosen result if it is of the same kind. */
  Optional<NamedResult> refresh(Optional<NamedResult> shown) {
    Map<String, NamedResult> offered = new LinkedHashMap<>();
    open.get()
        .sorted(Comparator.comparing(other -> other != runs))
        .forEach(other -> offerResultsOf(other, offered));
    offered.putAll(foreign);
    Predicate<NamedResult> suits =
        other -> shown.filter(own -> own.result().type().equals(other.result().type())).isPresent();
    offered.values().removeIf(suits.negate());
    Map<String, Path> past = new LinkedHashMap<>();
    runs.history().forEach(entry -> past.put(HistoryPanel.nameOf(entry), entry.folder()));
    String chosen = runs.choices().comparedWith();
    Optional<NamedResult> other = Optional.ofNullable(offered.get(chosen));
    Path folder = past.get(chosen);
    if (other.isEmpty() && folder != null) {
      other =
          earlier
              .get(folder, () -> read(folder).map(saved -> saved.as(chosen).named()))
              .filter(suits);
    }
    Widgets.setChoices(
        combo,
        Stream.of(List.of(NOTHING), offered.keySet(), past.keySet(), List.of(BROWSE))
            .flatMap(Collection::stream)
            .toList(),
        other.isPresent() ? chosen : NOTHING);
    combo.setEnabled(shown.isPresent());
    return other;
  }

  private Optional<SavedRun> read(Path folder) {
    try {
      return Optional.of(new ResultFolder(folder).read(runs.document().catalogue()));
    } catch (InputException unreadable) {
      combo
          .getDisplay()
          .asyncExec(
              () ->
                  MessageDialog.openError(
                      Display.getCurrent().getActiveShell(),
                      "There is nothing to compare",
                      unreadable.getMessage()));
      return Optional.empty();
    }
  }

  private Optional<String> browse() {
    DirectoryDialog dialog = new DirectoryDialog(combo.getShell());
    dialog.setText("Choose a folder of results");
    dialog.setFilterPath(String.valueOf(runs.document().file().getParent()));
    return dialog
        .openDialog()
        .map(Path::of)
        .flatMap(folder -> RunChoice.among(combo.getShell(), folder))
        .flatMap(this::adopted);
  }

  /** Gives the name under which the folder's result is offered from now on. */
  private Optional<String> adopted(Path folder) {
    String project =
        String.valueOf(folder.resolveSibling("").getFileName()).replace(".results", "");
    String name = project + "/" + folder.getFileName();
    Optional<SavedRun> saved = read(folder);
    saved.ifPresent(own -> foreign.put(name, own.as(name).named()));
    return saved.map(any -> name);
  }
}
