package org.siegert.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Domain;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.siegert.tests.support.Command;
import org.siegert.tests.support.Solving;

/**
 * Holds what the manual and the examples use of the exported packages to releng/api.txt, by bnd's
 * rules. The property siegert.record writes that file anew, unless that would hide a break.
 */
@Tag("large")
class ApiTest {
  /** What comes with the JDK or the version number, and would change with them. */
  private static final Pattern OF_JAVA_ITSELF =
      Pattern.compile(
          "ANNOTATED|VERSION|METHOD (clone|finalize|getClass|notify|notifyAll|wait|describeConstable|getDeclaringClass|equals|hashCode|toString)\\(");

  private static final Path RECORD = Solving.ROOT.resolve("releng/api.txt");

  /**
   * A line for each element, indented under its parent, with the changes that adding or removing it
   * would be.
   */
  private static List<String> exported() throws Exception {
    List<String> lines = new ArrayList<>();
    String shown = shownCode();
    Set<String> names =
        Pattern.compile("\\w+")
            .matcher(shown)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    try (Stream<Path> files =
        Files.list(Command.launcher("workbench").resolveSibling("../plugins"))) {
      for (Path jar :
          files
              .filter(file -> file.getFileName().toString().matches("org\\.siegert\\..*\\.jar"))
              .sorted()
              .toList()) {
        for (Tree exported : new DiffPluginImpl().tree(jar.toFile()).get("<api>").getChildren()) {
          if (exported.getType() == aQute.bnd.service.diff.Type.PACKAGE
              && isApi(exported.getName(), jar)) {
            write(shownOf(exported.serialize(), "", names, shown), "", lines);
          }
        }
      }
    }
    return lines;
  }

  /** The examples' Java, and the code on the page about plug-ins. */
  private static String shownCode() throws IOException {
    StringBuilder code = new StringBuilder();
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(Solving.ROOT.resolve("examples")),
            Files.walk(Solving.ROOT.resolve("docs")))) {
      for (Path file : files.toList()) {
        if (file.toString().endsWith(".java")) {
          code.append(Files.readString(file));
        } else if (file.toString().endsWith("plug-ins.md")) {
          Pattern.compile("(?s)```.*?```|`[^`]+`")
              .matcher(Files.readString(file))
              .results()
              .forEach(span -> code.append(span.group()).append('\n'));
        }
      }
    }
    return code.toString();
  }

  /**
   * An element with those of its types and members that are named. An abstract method stays, since
   * whoever implements the type has it.
   */
  private static Tree.Data shownOf(Tree.Data element, String type, Set<String> names, String code) {
    element.children =
        Stream.of(element.children)
            .filter(
                child -> {
                  String name = child.name.replaceFirst("\\(.*", "").replaceFirst(".*[.$]", "");
                  return switch (child.type) {
                    case CLASS, INTERFACE, ENUM, FIELD -> names.contains(name);
                    case METHOD ->
                        name.equals("<init>")
                            ? Pattern.compile("new (\\w+\\.)*" + type + "[(<]").matcher(code).find()
                            : names.contains(name) || child.add == Delta.MAJOR;
                    default -> true;
                  };
                })
            .map(child -> shownOf(child, child.name.replaceFirst(".*[.$]", ""), names, code))
            .toArray(Tree.Data[]::new);
    return element;
  }

  /** A package that only our own bundles share is exported too, but with no version. */
  private static boolean isApi(String name, Path jar) throws Exception {
    return Domain.domain(jar.toFile()).getExportPackage().get(name).containsKey("version");
  }

  private static void write(Tree.Data element, String indent, List<String> lines) {
    lines.add(indent + element.type + " " + element.add + " " + element.rem + " " + element.name);
    Stream.of(element.children)
        .filter(child -> !OF_JAVA_ITSELF.matcher(child.type + " " + child.name).lookingAt())
        .forEach(child -> write(child, indent + " ", lines));
  }

  private static Tree.Data read(String line, Deque<String> rest) {
    int depth = line.length() - line.stripLeading().length();
    String[] words = line.strip().split(" ", 4);
    Tree.Data element = new Tree.Data();
    element.type = aQute.bnd.service.diff.Type.valueOf(words[0]);
    element.add = Delta.valueOf(words[1]);
    element.rem = Delta.valueOf(words[2]);
    element.name = words[3];
    List<Tree.Data> children = new ArrayList<>();
    while (!rest.isEmpty() && rest.peek().startsWith(" ".repeat(depth + 1))) {
      children.add(read(rest.pop(), rest));
    }
    element.children = children.toArray(Tree.Data[]::new);
    return element;
  }

  private static Tree tree(List<String> lines) throws Exception {
    return new DiffPluginImpl()
        .deserialize(
            read(
                "API MINOR MAJOR <api>",
                new ArrayDeque<>(lines.stream().map(line -> " " + line).toList())));
  }

  private static List<String> breaks(Diff diff, String path) {
    if (diff.getDelta() == Delta.REMOVED && diff.getOlder().ifRemoved() == Delta.MAJOR
        || diff.getDelta() == Delta.ADDED && diff.getNewer().ifAdded() == Delta.MAJOR) {
      return List.of(path + " " + diff.getName() + " is " + diff.getDelta());
    }
    return diff.getDelta() != Delta.MAJOR
        ? List.of()
        : diff.getChildren().stream()
            .flatMap(child -> breaks(child, path + " " + diff.getName()).stream())
            .toList();
  }

  @Test
  void whatWasExportedStillIsAndWhatIsNewIsRecorded() throws Exception {
    List<String> now = exported();
    assertThat(breaks(tree(now).diff(tree(Files.readAllLines(RECORD))), "")).isEmpty();
    if (Boolean.getBoolean("siegert.record")) {
      Files.write(RECORD, now);
    }
    assertThat(tree(now).diff(tree(Files.readAllLines(RECORD))).getDelta())
        .as("record additions with ./verify -Dsiegert.record")
        .isIn(Delta.UNCHANGED, Delta.IGNORED, Delta.CHANGED);
    assertThat(now)
        .as("the API names no internal type")
        .noneMatch(line -> line.contains(".internal."));
  }

  @Test
  void aLostMethodAndANewAbstractOneAreBreaks() throws Exception {
    List<String> recorded = Files.readAllLines(RECORD);
    assertThat(
            breaks(
                tree(recorded.stream()
                        .map(line -> line.replace(" wavelength()", " colour()"))
                        .toList())
                    .diff(tree(recorded)),
                ""))
        .anyMatch(one -> one.contains("wavelength() is REMOVED"));
    assertThat(
            breaks(
                tree(recorded.stream().map(line -> line.replace(" spansAt(", " spans(")).toList())
                    .diff(tree(recorded)),
                ""))
        .anyMatch(one -> one.contains("spans(double) is ADDED"));
  }
}
