package org.siegert.core.internal;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.Result;
import org.siegert.core.model.Window;

/**
 * What a study of the expansion itself gives: tables, as they stand in its folder.
 *
 * @param task basis, green, expansion or convergence
 * @param swept the names that have a column in each table that depends on them
 * @param window the part of the plane that it is about
 * @param tables the first is a short summary
 * @param isSound whether what it was measured against is complete and converged
 * @param verdict the outcome in a few words
 * @param notes what the user should know, each a sentence
 */
public record TableResult(
    String task,
    List<String> swept,
    Window window,
    List<Table> tables,
    boolean isSound,
    String verdict,
    List<String> notes)
    implements Result {
  @Override
  public String type() {
    return "tables";
  }

  @Override
  public Optional<ModeResult> modes() {
    return Optional.empty();
  }

  @Override
  public FieldMaps fields() {
    return FieldMaps.NONE;
  }

  /** The table of a name, if there is one. */
  public Optional<Table> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }
}
