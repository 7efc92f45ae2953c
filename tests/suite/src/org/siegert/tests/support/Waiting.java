package org.siegert.tests.support;

import java.io.IOException;

/** Waits for another process to get somewhere. */
public final class Waiting {
  /** Something to look for. */
  public interface Sign {
    boolean isThere() throws IOException, InterruptedException;
  }

  /** Only there to end a hang. */
  private static final long PATIENCE_NANOSECONDS = 120_000_000_000L;

  private Waiting() {}

  public static void until(String what, Sign sign) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (!sign.isThere()) {
      if (System.nanoTime() - start > PATIENCE_NANOSECONDS) {
        throw new AssertionError("waited in vain for " + what);
      }
      Thread.sleep(50);
    }
  }
}
