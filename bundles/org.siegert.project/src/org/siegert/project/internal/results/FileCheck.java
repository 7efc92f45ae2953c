package org.siegert.project.internal.results;

import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * The CRC-32 that ties a written file to its run.json. It has only accidents to catch, and SHA-256
 * would take a tenth of the time of a dense spectrum.
 */
final class FileCheck {
  static final String KEY = "files_crc32";

  private FileCheck() {}

  static String of(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
