package org.siegert.project.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;
import org.siegert.files.Node;

/**
 * A YAML document that is changed in place. Each change touches only the characters that it must,
 * so that comments, key order and layout stay as the user wrote them.
 *
 * @param text valid YAML whose root is a mapping, with line feeds alone
 */
public record YamlText(String text) {
  private static final Place NOWHERE = new Place("", 0);

  /** Parses a value written on one line. */
  public static Node value(String yaml) {
    return YamlReader.parse(yaml, line -> NOWHERE);
  }

  public static Node scalar(String text) {
    return new Node.Scalar(text, NOWHERE);
  }

  public Optional<Node> find(KeyPath path) {
    return value(text).at(path);
  }

  /** The word or expression at a path; empty if there is none. */
  public String word(KeyPath path) {
    return find(path).orElse(null) instanceof Node.Scalar scalar ? scalar.text() : "";
  }

  /** The keys or indices under a path. */
  public List<String> steps(KeyPath path) {
    return find(path).map(Node::steps).orElse(List.of());
  }

  /** Replaces a value, or adds it with whatever leads to it. A list grows at its end. */
  public YamlText set(KeyPath path, Node value) {
    return set(path, value, 0);
  }

  /** The same for a word or an expression, which gets quotes if it needs them. */
  public YamlText setWord(KeyPath path, String word) {
    return set(path, scalar(word));
  }

  /** The same for a value that is written on one line. */
  public YamlText setYaml(KeyPath path, String yaml) {
    return set(path, value(yaml));
  }

  /** The same, where a new value has so many levels written as blocks of lines. */
  public YamlText set(KeyPath path, Node value, int levels) {
    YamlText own = withoutAliasesTo(path);
    Optional<Outline.Member> present = own.member(path);
    if (present.isPresent()) {
      return own.replace(present.get(), value);
    }
    Optional<Outline> parent = own.outline(path.parent());
    boolean list = parent.filter(outline -> outline.form() == Outline.Form.LIST).isPresent();
    if (parent.isPresent()
        && parent.get().form() != Outline.Form.SCALAR
        && (path.depth() == 1 || !parent.get().members().isEmpty())) {
      return own.append(
          parent.get(), list ? Optional.empty() : Optional.of(path.last()), value, levels);
    }
    if (path.depth() == 1) {
      return new YamlText(
          text
              + (text.isEmpty() || text.endsWith("\n") ? "" : "\n")
              + String.join("\n", YamlWriter.member(Optional.of(path.last()), value, levels))
              + "\n");
    }
    boolean item =
        list
            || parent.filter(outline -> outline.form() == Outline.Form.MAPPING).isEmpty()
                && path.last().equals("0");
    Node container =
        item
            ? new Node.Sequence(List.of(value), NOWHERE)
            : new Node.Mapping(List.of(new Node.Entry(path.last(), NOWHERE, value)), NOWHERE);
    int outer = levels > 0 || path.depth() == 2 || item ? levels + 1 : 0;
    return parent.isEmpty()
        ? own.set(path.parent(), container, outer)
        : own.fill(path.parent(), container, outer);
  }

  /** With each value that is one of some words replaced by another. */
  public YamlText withWords(Map<String, String> others) {
    YamlText changed = this;
    for (Node.Scalar word :
        others.isEmpty()
            ? List.<Node.Scalar>of()
            : value(text).scalars().filter(one -> others.containsKey(one.text())).toList()) {
      changed = changed.set(word.place().path(), scalar(others.getOrDefault(word.text(), "")));
    }
    return changed;
  }

  /** Gives an entry whose value is blank or empty its first members. */
  private YamlText fill(KeyPath path, Node container, int levels) {
    Outline.Member member = member(path).orElseThrow();
    Outline parent = outline(path.parent()).orElseThrow();
    if (levels == 0 || parent.inline() || parent.form() == Outline.Form.LIST) {
      return replace(member, container);
    }
    List<String> lines = YamlWriter.member(Optional.of(member.step()), container, levels);
    int end = lineEnd(member.end());
    return splice(
        member.keyEnd(),
        end,
        ":" + text.substring(member.end(), end) + indented(lines.subList(1, lines.size()), member));
  }

  private YamlText replace(Outline.Member member, Node value) {
    Outline old = member.value();
    String written = YamlWriter.inline(value);
    if (!old.inline()) {
      return splice(
          member.keyEnd(),
          old.end(),
          (text.startsWith("-", member.start()) ? " " : ": ") + written);
    }
    String gap =
        old.start() == member.keyEnd() && !text.startsWith("-", member.start())
            ? ": "
            : old.start() == old.end() ? " " : "";
    return splice(old.start(), old.end(), gap + written);
  }

  private YamlText append(Outline parent, Optional<String> key, Node value, int levels) {
    String inline =
        key.map(name -> YamlWriter.scalar(name) + ": ").orElse("") + YamlWriter.inline(value);
    if (parent.members().isEmpty()) {
      return splice(parent.start() + 1, parent.start() + 1, inline);
    }
    Outline.Member last = parent.members().get(parent.members().size() - 1);
    int end = parent.inline() ? last.end() : lineEnd(last.end());
    return splice(
        end,
        end,
        parent.inline() ? ", " + inline : indented(YamlWriter.member(key, value, levels), last));
  }

  /** Removes those of some keys that a mapping has. */
  public YamlText remove(KeyPath owner, List<String> keys) {
    YamlText result = this;
    for (String key : keys) {
      result = result.remove(owner.child(key));
    }
    return result;
  }

  /** Removes an entry or an item, if it is there, with the comment on its lines. */
  public YamlText remove(KeyPath path) {
    if (find(path).isEmpty()) {
      return this;
    }
    YamlText own = withoutAliasesTo(path);
    Outline parent = own.outline(path.parent()).orElseThrow();
    Outline.Member member = own.member(path).orElseThrow();
    if (own.text.substring(member.start(), member.end()).contains("&")
        && !own.equals(own.withoutAliases())) {
      return own.withoutAliases().remove(path);
    }
    List<Outline.Member> members = parent.members();
    int index = members.indexOf(member);
    if (members.size() == 1 && path.depth() > 1) {
      return own.set(path.parent(), value(parent.form() == Outline.Form.LIST ? "[]" : "{}"));
    }
    if (!parent.inline() && own.beginsLine(member)) {
      int next = own.text.indexOf('\n', member.end());
      return own.splice(own.lineStart(member.start()), next < 0 ? own.text.length() : next + 1, "");
    }
    return index + 1 < members.size()
        ? own.splice(member.start(), members.get(index + 1).start(), "")
        : own.splice(index == 0 ? member.start() : members.get(index - 1).end(), member.end(), "");
  }

  /** Gives an entry another key, where it stands. */
  public YamlText rename(KeyPath path, String key) {
    YamlText own = withoutAliasesTo(path);
    return own.member(path)
        .map(member -> own.splice(member.start(), member.keyEnd(), YamlWriter.scalar(key)))
        .orElse(this);
  }

  /** Exchanges two members of one list or mapping, each with the comment at its end. */
  public YamlText swap(KeyPath first, KeyPath second) {
    YamlText own = withoutAliasesTo(first);
    Outline parent = own.outline(first.parent()).orElseThrow();
    List<Outline.Member> pair =
        Stream.of(first, second)
            .map(path -> own.member(path).orElseThrow())
            .sorted(Comparator.comparingInt(Outline.Member::start))
            .toList();
    int[] ends =
        pair.stream()
            .mapToInt(member -> parent.inline() ? member.end() : own.lineEnd(member.end()))
            .toArray();
    String upper = own.text.substring(pair.get(0).start(), ends[0]);
    if (own.text.substring(pair.get(0).start(), ends[1]).contains("&")
        && !own.equals(own.withoutAliases())) {
      return own.withoutAliases().swap(first, second);
    }
    return own.splice(
        pair.get(0).start(),
        ends[1],
        own.text.substring(pair.get(1).start(), ends[1])
            + own.text.substring(ends[0], pair.get(1).start())
            + upper);
  }

  /** The offset at which a key stands, or the nearest one on the way to it. */
  public int offsetOf(KeyPath path) {
    return path.depth() == 0
        ? 0
        : member(path).map(Outline.Member::start).orElseGet(() -> offsetOf(path.parent()));
  }

  /**
   * A change inside an alias or a merge must not reach the anchor, so those are written out first.
   */
  private YamlText withoutAliasesTo(KeyPath path) {
    for (int depth = 1; depth < path.depth(); depth++) {
      KeyPath part = path.first(depth);
      Optional<Outline.Member> borrowed =
          member(part)
              .filter(
                  member ->
                      member.value().form() == Outline.Form.ALIAS
                          || member.value().member("<<").isPresent());
      if (borrowed.isPresent()) {
        boolean anchors =
            text.substring(borrowed.get().start(), borrowed.get().end()).contains("&")
                && !equals(withoutAliases());
        return anchors
            ? withoutAliases().withoutAliasesTo(path)
            : replace(borrowed.get(), find(part).orElseThrow());
      }
    }
    return this;
  }

  /** For when an anchor is about to go, or to move behind its aliases. */
  private YamlText withoutAliases() {
    YamlText result = this;
    // From the last, since an anchor comes before its aliases and may be inside a merge.
    List<KeyPath> aliases =
        new ArrayList<>(aliases(Outline.of(text).orElseThrow(), KeyPath.ROOT).toList());
    Collections.reverse(aliases);
    for (KeyPath alias : aliases) {
      result = result.replace(result.member(alias).orElseThrow(), find(alias).orElseThrow());
    }
    return result;
  }

  private static Stream<KeyPath> aliases(Outline outline, KeyPath path) {
    return outline.form() == Outline.Form.ALIAS
            || path.depth() > 0 && outline.member("<<").isPresent()
        ? Stream.of(path)
        : outline.members().stream()
            .flatMap(member -> aliases(member.value(), path.child(member.step())));
  }

  private Optional<Outline> outline(KeyPath path) {
    return path.depth() == 0 ? Outline.of(text) : member(path).map(Outline.Member::value);
  }

  private Optional<Outline.Member> member(KeyPath path) {
    return outline(path.parent()).flatMap(parent -> parent.member(path.last()));
  }

  /** Each line on a new line, at a member's indentation. */
  private String indented(List<String> lines, Outline.Member like) {
    String lead = "\n" + " ".repeat(like.start() - lineStart(like.start()));
    return lines.stream().map(line -> lead + line).collect(Collectors.joining());
  }

  private boolean beginsLine(Outline.Member member) {
    return text.substring(lineStart(member.start()), member.start()).isBlank();
  }

  private int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  private YamlText splice(int from, int to, String replacement) {
    return new YamlText(text.substring(0, from) + replacement + text.substring(to));
  }
}
