package org.siegert.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.siegert.tests.support.Command;
import org.siegert.tests.support.Solving;

/** A plug-in that cannot be used is named in one message, and all else works. */
@Tag("product")
class BrokenPluginTest {
  private static final String SHAPE =
      "<plugin><extension point='org.siegert.runtime.shapes'><shape name='%s' summary='' class='org.example.Missing'/></extension></plugin>";

  @TempDir private Path folder;

  private void jar(String name, String headers, String declaration) throws IOException {
    Manifest manifest =
        new Manifest(
            new java.io.ByteArrayInputStream(
                ("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\n" + headers + "\n")
                    .getBytes(StandardCharsets.UTF_8)));
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")), manifest)) {
      jar.putNextEntry(new JarEntry("plugin.xml"));
      jar.write(declaration.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void bundle(String name, String headers, String declaration) throws IOException {
    jar(
        name,
        "Bundle-SymbolicName: org.example." + name + ";singleton:=true" + headers,
        declaration);
  }

  @Test
  void eachKindOfFaultHasItsMessage() throws Exception {
    Files.writeString(folder.resolve("corrupt.jar"), "not a jar");
    jar("plain", "Name2: none", "");
    jar("shared", "Bundle-SymbolicName: org.example.shared", Solving.format(SHAPE, "one"));
    jar(
        "impostor",
        "Bundle-SymbolicName: org.siegert.core;singleton:=true\nBundle-Version: 9",
        "<plugin/>");
    bundle(
        "later",
        "\nImport-Package: org.siegert.core.spi;version=\"7\"",
        Solving.format(SHAPE, "two"));
    bundle("taken", "", Solving.format(SHAPE, "Bar"));
    bundle("classless", "", Solving.format(SHAPE, "three"));
    bundle("garbled", "", "<plugin><extension");
    Command run =
        Command.run(
                "batch",
                folder,
                Map.of("SIEGERT_PLUGINS", folder.toString()),
                "validate",
                Solving.ROOT.resolve("examples/silicon-grating.siegert.yaml").toString())
            .assertSucceeded();
    assertThat(run.err())
        .hasLineCount(8)
        .containsPattern("corrupt.jar .*not a sound bundle")
        .containsPattern("plain.jar .*no Bundle-SymbolicName")
        .containsPattern("shared.jar .*singleton")
        .containsPattern("impostor.jar .*already")
        .containsPattern("later .*another version, and needs org.siegert.core.spi 7")
        .containsPattern("taken .*'Bar' has a name that org.siegert.shapes has taken")
        .containsPattern("classless .*cannot be loaded")
        .containsPattern("garbled .*plugin.xml is not valid");
    assertThat(
            Command.run("batch", folder, Map.of("SIEGERT_PLUGINS", folder.toString()), "list")
                .assertSucceeded()
                .out())
        .contains("trapezoid")
        .doesNotContain("three");
  }
}
