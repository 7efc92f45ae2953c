package org.siegert.project.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Place;

/**
 * Reads a text file as editors save it: UTF-8, UTF-16 with a byte order mark, or else Windows-1252.
 */
public final class TextFile {
  private static final int MOST_BYTES = 3_000_000;

  private TextFile() {}

  /** Takes the place that named the file, for the message if it cannot be read. */
  public static String read(Path file, Place namedAt) {
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(file)) {
      bytes = stream.readNBytes(MOST_BYTES + 1);
    } catch (NoSuchFileException missing) {
      throw new InputException(
          namedAt,
          "there is no file " + file.toAbsolutePath().normalize(),
          "Check its name and its folder.");
    } catch (IOException failure) {
      throw new InputException(
          namedAt, file + " cannot be read", "Check that it is a file, and that you may read it.");
    }
    if (bytes.length > MOST_BYTES) {
      throw new InputException(
          namedAt,
          file + " is larger than the limit of " + MOST_BYTES + " bytes",
          "Check that it is the right file.");
    }
    boolean wide =
        bytes.length > 1
            && (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF
                || bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE);
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (!wide && !Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8))) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
