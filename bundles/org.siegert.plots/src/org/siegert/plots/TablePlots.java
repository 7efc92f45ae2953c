package org.siegert.plots;

import java.util.List;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.TableResult;

/** What the plots of a result that is tables share. */
public record TablePlots(NamedResult named) {

  public TableResult result() {
    return (TableResult) named.result();
  }

  /** All of a table's; none if there is no such table. */
  public TableRows rows(String name) {
    return result()
        .table(name)
        .map(TableRows::of)
        .orElse(new TableRows(result().tables().get(0), List.of()));
  }

  public List<String> swept() {
    return result().swept();
  }

  public boolean isSwept() {
    return !swept().isEmpty();
  }

  /** The swept name that changes fastest. */
  public String lastSwept() {
    return swept().get(swept().size() - 1);
  }

  /** The label of a length. */
  public String length(String name) {
    return Numbers.length(name, named.lengthUnit());
  }

  /** The label of a frequency or a momentum. */
  public String frequency(String name) {
    return Numbers.frequency(name, named.lengthUnit());
  }

  /** The run's name goes in front. */
  public String title(String text) {
    return named.name() + ": " + text;
  }

  public Plot plot(String name, String title, Axis x, Axis y, List<Trace> traces) {
    return new Plot(name, title(title), x, y, traces);
  }
}
