package org.siegert.engine.internal;

/**
 * How a run tells its caller what it is doing, and learns that it should stop. Any thread may call
 * it.
 */
public interface Progress {
  Progress SILENT = activity -> {};

  void report(String activity);

  default boolean isCancelled() {
    return false;
  }
}
