package org.siegert.engine.internal.studies;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.siegert.core.spi.BasisProvider;
import org.siegert.core.spi.SolveContext;

/**
 * For one of many solves: it reports nothing, and keeps no composition.
 *
 * @param outer the study's context
 */
public record QuietContext(SolveContext outer) implements SolveContext {
  @Override
  public Map<String, BasisProvider> basisProviders() {
    return outer.basisProviders();
  }

  @Override
  public <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
    return outer.inParallel(items, work);
  }

  @Override
  public boolean wantsComposition() {
    return false;
  }

  @Override
  public void report(String activity) {}

  @Override
  public void checkCancelled() {
    outer.checkCancelled();
  }
}
