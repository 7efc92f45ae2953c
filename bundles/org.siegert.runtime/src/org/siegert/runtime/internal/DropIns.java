package org.siegert.runtime.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Installs the jars in the folders that SIEGERT_PLUGINS names. They last for this process: at its
 * next start Equinox uninstalls whatever the product does not list.
 */
final class DropIns {
  private DropIns() {}

  /** Returns what went wrong, a sentence for each jar or folder that is left out. */
  static List<String> install() {
    List<String> problems = new ArrayList<>();
    String folders = Objects.requireNonNullElse(System.getenv("SIEGERT_PLUGINS"), "");
    if (folders.isBlank()) {
      return problems;
    }
    Bundle framework =
        FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext().getBundle(0);
    List<Bundle> installed = new ArrayList<>();
    for (String folder : folders.split(File.pathSeparator)) {
      for (Path jar : folder.isBlank() ? List.<Path>of() : jarsIn(folder, problems)) {
        try {
          installed.add(
              framework.getBundleContext().installBundle("reference:file:" + jar.toAbsolutePath()));
        } catch (BundleException failure) {
          problems.add("the plug-in " + jar + " is left out: " + failure.getMessage());
        }
      }
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(installed);
    installed.stream()
        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
        .forEach(
            bundle ->
                problems.add(
                    "the plug-in "
                        + bundle.getSymbolicName()
                        + " is left out: it needs a bundle or a version that this product does not have."));
    return problems;
  }

  private static List<Path> jarsIn(String folder, List<String> problems) {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException | InvalidPathException failure) {
      problems.add("SIEGERT_PLUGINS names " + folder + ", which is not a folder that can be read.");
      return List.of();
    }
  }
}
