package org.siegert.output;

import java.io.IOException;

/** Work on files. */
@FunctionalInterface
public interface FileWork {
  void run() throws IOException;
}
