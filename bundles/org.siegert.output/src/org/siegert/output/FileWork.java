package org.siegert.output;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Work on files. */
@FunctionalInterface
public interface FileWork {
  void run() throws IOException;

  /** Writes something that a run needs in order to go on, such as "a point". */
  static void writing(String what, FileWork work) {
    try {
      work.run();
    } catch (IOException failure) {
      throw new UncheckedIOException(
          what
              + " could not be written: "
              + failure.getMessage()
              + ". Free some space, and run it again to go on.",
          failure);
    }
  }
}
