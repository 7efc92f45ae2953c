package org.siegert.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.osgi.service.prefs.BackingStoreException;
import org.siegert.plots.AxisUnits;
import org.siegert.project.edit.Recovery;

/** What the workbench remembers from one start to the next. */
public final class Settings {
  private static final int MOST_RECENT = 10;

  /** The keys of the units of plots. */
  public static final String FREQUENCY = "frequency unit";

  public static final String MOMENTUM = "momentum unit";

  private Settings() {}

  private static IEclipsePreferences store() {
    return InstanceScope.INSTANCE.getNode("org.siegert.workbench");
  }

  private static List<String> list(String key) {
    return store().get(key, "").lines().toList();
  }

  private static void put(String key, Stream<?> values) {
    store().put(key, values.map(String::valueOf).collect(Collectors.joining("\n")));
    try {
      store().flush();
    } catch (BackingStoreException failure) {
      ILog.of(Settings.class).warn("The workbench's settings could not be saved.", failure);
    }
  }

  /** Where new projects and the copies of the examples go. */
  static Path home() {
    return Path.of(System.getProperty("user.home"), "Siegert");
  }

  /** The folder of the project that was opened last. */
  public static Path folder() {
    return recent().stream().map(Path::getParent).findFirst().orElse(home());
  }

  static List<Path> recent() {
    return list("recent").stream().map(Path::of).filter(Files::isRegularFile).toList();
  }

  public static void noteOpened(Path file) {
    put("recent", Stream.concat(Stream.of(file), recent().stream()).distinct().limit(MOST_RECENT));
  }

  /** The projects that were open last, with the one in front last. */
  static List<Path> lastOpen() {
    return list("open").stream().map(Path::of).filter(Files::isRegularFile).toList();
  }

  static void setLastOpen(Stream<Path> files) {
    put("open", files);
  }

  /** The window's size, unless it was maximised. */
  static Optional<Point> windowSize() {
    List<String> size = list("window");
    return size.size() == 2 && size.stream().allMatch(part -> part.matches("\\d{3,5}"))
        ? Optional.of(new Point(Integer.parseInt(size.get(0)), Integer.parseInt(size.get(1))))
        : Optional.empty();
  }

  static void setWindowSize(Shell window) {
    put(
        "window",
        window.getMaximized() ? Stream.empty() : Stream.of(window.getSize().x, window.getSize().y));
  }

  public static String unit(String key) {
    return store().get(key, AxisUnits.USUAL);
  }

  public static void setUnit(String key, String unit) {
    put(key, Stream.of(unit));
  }

  /** Tells a listener of each change of a unit, until what this returns is run. */
  public static Runnable onChange(Runnable listener) {
    IEclipsePreferences.IPreferenceChangeListener own =
        event -> {
          if (event.getKey().endsWith("unit")) {
            listener.run();
          }
        };
    store().addPreferenceChangeListener(own);
    return () -> store().removePreferenceChangeListener(own);
  }

  /** The folder of material files that the user has named. */
  public static Optional<Path> materials() {
    return list("materials").stream().map(Path::of).findFirst();
  }

  public static void setMaterials(Path folder) {
    put("materials", Stream.of(folder));
  }

  /** The copies of unsaved edits. */
  public static Recovery recovery() {
    return new Recovery(Path.of(System.getProperty("user.home"), ".siegert", "unsaved"));
  }
}
