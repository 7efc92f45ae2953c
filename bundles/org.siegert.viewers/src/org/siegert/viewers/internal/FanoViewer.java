package org.siegert.viewers.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SpectrumResult;

/** The Fano parameters of each mode's line. */
public final class FanoViewer extends ModeRows {
  @Override
  List<DataTable.Column> columns(ModeResult result, List<NamedResult> results) {
    Function<SpectrumResult.Fano, String> name =
        line -> (line.transmitted() ? "T " : "R ") + line.polarization();
    Map<String, List<SpectrumResult.Fano>> groups =
        ((SpectrumResult) results.get(0).result())
            .lines().stream()
                .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()));
    return groups.entrySet().stream()
        .flatMap(
            group ->
                Stream.of(
                    column(
                        "Fano q, " + group.getKey(),
                        group.getValue().stream(),
                        SpectrumResult.Fano::mode,
                        line -> line.q().re()),
                    column(
                        "Own peak",
                        group.getValue().stream(),
                        SpectrumResult.Fano::mode,
                        SpectrumResult.Fano::peak),
                    column(
                        "Background",
                        group.getValue().stream(),
                        SpectrumResult.Fano::mode,
                        SpectrumResult.Fano::background)))
        .toList();
  }

  @Override
  String advice() {
    return "No mode makes a line here. Modes are sought if the run has a lowest Q.";
  }
}
