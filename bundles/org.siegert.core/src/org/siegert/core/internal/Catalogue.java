package org.siegert.core.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.siegert.core.spi.BasisProvider;
import org.siegert.core.spi.ShapeType;
import org.siegert.core.spi.Solver;

/**
 * The installed extensions, by name.
 *
 * @param shapes the shape types
 * @param basisProviders the basis providers
 * @param solvers the solvers
 * @param version the product's version
 */
public record Catalogue(
    Map<String, Extension<ShapeType>> shapes,
    Map<String, Extension<BasisProvider>> basisProviders,
    Map<String, Extension<Solver>> solvers,
    String version) {
  /** Where extensions are declared: Equinox's registry, or a plain class path. */
  public interface Source {
    <T> List<Extension<T>> extensionsOf(ExtensionPoint<T> point);
  }

  public static Catalogue of(Source source, String version) {
    return new Catalogue(
        byName(source, ExtensionPoint.SHAPES),
        byName(source, ExtensionPoint.BASIS_PROVIDERS),
        byName(source, ExtensionPoint.SOLVERS),
        version);
  }

  private static <T> Map<String, Extension<T>> byName(Source source, ExtensionPoint<T> point) {
    Map<String, Extension<T>> named = new TreeMap<>();
    for (Extension<T> extension : source.extensionsOf(point)) {
      if (named.containsKey(extension.name())) {
        throw new IllegalStateException(
            extension.plugin().id()
                + " claims the "
                + point.noun()
                + " '"
                + extension.name()
                + "', which is taken");
      }
      named.put(extension.name(), extension);
    }
    return Collections.unmodifiableMap(named);
  }
}
