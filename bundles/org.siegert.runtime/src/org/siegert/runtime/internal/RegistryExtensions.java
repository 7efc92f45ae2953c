package org.siegert.runtime.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.siegert.core.internal.Catalogue;
import org.siegert.core.internal.Extension;
import org.siegert.core.internal.ExtensionPoint;
import org.siegert.core.internal.Plugin;

/** The extensions that the installed bundles declare. The built-in ones come this way too. */
public final class RegistryExtensions implements Catalogue.Source {
  private RegistryExtensions() {}

  public static Catalogue catalogue() {
    DropIns.install().forEach(problem -> System.err.println("siegert: " + problem));
    return Catalogue.of(
        new RegistryExtensions(),
        FrameworkUtil.getBundle(RegistryExtensions.class).getVersion().toString());
  }

  @Override
  public <T> List<Extension<T>> extensionsOf(ExtensionPoint<T> point) {
    return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(point.id()))
        .map(element -> extension(point, element))
        .toList();
  }

  private static <T> Extension<T> extension(
      ExtensionPoint<T> point, IConfigurationElement element) {
    Bundle bundle = ContributorFactoryOSGi.resolve(element.getContributor());
    return new Extension<>(
        point,
        String.valueOf(element.getAttribute("name")),
        String.valueOf(element.getAttribute("summary")),
        new Plugin(bundle.getSymbolicName(), bundle.getVersion().toString()),
        () -> element.createExecutableExtension("class"));
  }
}
