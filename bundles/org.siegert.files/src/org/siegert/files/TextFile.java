package org.siegert.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.ReaderFactory;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;

/** Reads a text file in the encoding that juniversalchardet finds in it. */
public final class TextFile {
  private static final int MOST_BYTES = 3_000_000;

  /** Instruments pad their text with NUL, but only a binary file has other control codes too. */
  private static final Pattern CONTROL = Pattern.compile("[\\x01-\\x08\\x0E-\\x19]");

  private TextFile() {}

  /** Takes the place that named the file, for the message if it cannot be read. */
  public static String read(Path file, Place namedAt) {
    return decode(bytes(file, namedAt, MOST_BYTES), file.toString(), namedAt);
  }

  /** Any file, of up to so many bytes. */
  public static byte[] bytes(Path file, Place namedAt, int most) {
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(file)) {
      bytes = stream.readNBytes(most + 1);
    } catch (NoSuchFileException missing) {
      throw new InputException(
          namedAt,
          "there is no file " + file.toAbsolutePath().normalize(),
          "Check its name and its folder.");
    } catch (IOException failure) {
      throw new InputException(
          namedAt, file + " cannot be read", "Check that it is a file, and that you may read it.");
    }
    if (bytes.length > most) {
      throw new InputException(
          namedAt,
          file + " is larger than the limit of " + most + " bytes",
          "Check that it is the right file.");
    }
    return bytes;
  }

  public static String decode(byte[] bytes, String file, Place namedAt) {
    StringWriter decoded = new StringWriter();
    try (Reader reader = ReaderFactory.createBufferedReader(bytes, StandardCharsets.UTF_8)) {
      reader.transferTo(decoded);
    } catch (IOException | UnsupportedCharsetException unknown) {
      throw notText(file, namedAt);
    }
    String text = decoded.toString();
    if (text.startsWith("{\\rtf") || text.indexOf(0) >= 0 && CONTROL.matcher(text).find()) {
      throw notText(file, namedAt);
    }
    // Padding separates like a space. Old DOS programs end a file with Ctrl-Z, and joined files
    // may have a byte order mark in the middle.
    return text.replaceAll("\\x00{2,}", " ").replaceAll("[\\x00\\x1A\\uFEFF]", "");
  }

  private static InputException notText(String file, Place namedAt) {
    return new InputException(
        namedAt,
        file + " is not plain text",
        "Save it as plain text, or from a spreadsheet as CSV.");
  }
}
