package org.siegert.tests.support;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.siegert.core.spi.BasisProvider;
import org.siegert.core.spi.SolveContext;

/** A context with one thread, no bases and no one listening. */
public final class PlainContext implements SolveContext {
  @Override
  public Map<String, BasisProvider> basisProviders() {
    return Map.of();
  }

  @Override
  public <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
    return items.stream().map(work).toList();
  }

  @Override
  public void report(String activity) {}

  @Override
  public void checkCancelled() {}

  @Override
  public boolean isDrawn() {
    return false;
  }
}
