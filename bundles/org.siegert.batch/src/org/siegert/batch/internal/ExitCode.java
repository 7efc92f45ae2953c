package org.siegert.batch.internal;

/** What the process returns. */
final class ExitCode {
  static final int OK = 0;
  static final int FAILURE = 1;
  static final int WRONG_INPUT = 2;

  /** Results were written, but some are incomplete or not converged. */
  static final int UNSOUND = 3;

  private ExitCode() {}
}
