package org.siegert.plots.internal.draw;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.siegert.plots.internal.Plot;
import org.siegert.project.internal.results.ResultFiles;

/** Puts plots among a result's files. */
public final class PlotFiles {
  private PlotFiles() {}

  /** Adds each in every format that can be made, and says why if one cannot. */
  public static Optional<String> addAll(List<Plot> plots, ResultFiles files) {
    Optional<String> problem = Optional.empty();
    for (Plot plot : plots) {
      for (PlotFormat format : PlotFormat.values()) {
        try {
          files.add(
              "plots/" + plot.name() + "." + format.extension(),
              format.of(plot, Optional.empty(), OptionalInt.empty()));
        } catch (IOException failure) {
          problem =
              problem.or(() -> Optional.of("some plots are missing: " + failure.getMessage()));
        }
      }
    }
    return problem;
  }
}
