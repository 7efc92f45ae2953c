import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Takes the signatures off Equinox's jars in the built products. Java would check them at every
 * start, which takes longer than a small run, and shares no class of a signed jar between starts.
 */
public final class Unsign {
  private Unsign() {}

  /** Takes the folder of the products. */
  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path jar :
          files
              .filter(
                  file ->
                      file.getFileName()
                          .toString()
                          .matches("org\\.eclipse\\.(osgi_|equinox\\.).*\\.jar"))
              .toList()) {
        unsign(jar);
      }
    }
  }

  private static void unsign(Path jar) throws IOException {
    Path copy = jar.resolveSibling("unsigned");
    try (ZipFile from = new ZipFile(jar.toFile());
        OutputStream file = Files.newOutputStream(copy);
        ZipOutputStream to = new ZipOutputStream(file)) {
      for (ZipEntry entry : Collections.list(from.entries())) {
        if (!entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)")) {
          byte[] content = from.getInputStream(entry).readAllBytes();
          to.putNextEntry(new ZipEntry(entry.getName()));
          to.write(entry.getName().equals("META-INF/MANIFEST.MF") ? mainSection(content) : content);
        }
      }
    }
    Files.move(copy, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  /** The other sections hold the digests. */
  private static byte[] mainSection(byte[] manifest) {
    return (new String(manifest, StandardCharsets.ISO_8859_1).split("\\r?\\n\\r?\\n")[0]
            + "\r\n\r\n")
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
