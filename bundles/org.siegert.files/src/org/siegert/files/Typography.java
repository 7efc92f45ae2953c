package org.siegert.files;

import java.util.regex.Pattern;

/** Undoes what word processors and web pages do to plain text. */
public final class Typography {
  /**
   * A spreadsheet's error in any language, such as #N/A, #NV or #WERT!, is a spoilt value and no
   * comment.
   */
  private static final Pattern COMMENT =
      Pattern.compile("#(?!(?:N[AVB]|\\p{Lu}/\\p{Lu})(?!\\p{L})|[¡¿]?[\\p{Lu}/0]+[!?]).*");

  private Typography() {}

  /** A line of a table, plain and without its comment. */
  public static String cells(String line) {
    return COMMENT.matcher(plain(line)).replaceFirst("");
  }

  /** With ordinary spaces, digits, minus signs and operators. The text keeps its length. */
  public static String plain(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] =
          switch (letters[i]) {
            case '−', '–', '—', '‐', '‑' -> '-';
            case '×', '·', '⋅' -> '*';
            default -> isOddSpace(letters[i]) ? ' ' : narrow(letters[i]);
          };
    }
    return new String(letters);
  }

  /** East Asian keyboards type a wide copy of ASCII. */
  private static char narrow(char letter) {
    return letter >= '！' && letter <= '～' ? (char) (letter - '！' + '!') : letter;
  }

  private static boolean isOddSpace(char letter) {
    return letter > ' ' && Character.isSpaceChar(letter);
  }

  /**
   * YAML with plain spaces, also for the tabs that do not indent. Its length stays. A tab that does
   * indent stays too, since its width is anyone's guess.
   */
  public static String spaced(String yaml) {
    char[] letters = yaml.toCharArray();
    boolean indenting = true;
    for (int i = 0; i < letters.length; i++) {
      char letter = letters[i];
      if (isOddSpace(letter) || letter == '\t' && (!indenting || endsIdly(letters, i))) {
        letters[i] = ' ';
      }
      indenting =
          letter == '\n' || letter == '\r' || indenting && (letter == '\t' || letters[i] == ' ');
    }
    return new String(letters);
  }

  /** Whether nothing but a comment follows on the line. */
  private static boolean endsIdly(char[] letters, int from) {
    int at = from;
    while (at < letters.length && at < from + 200 && (letters[at] == '\t' || letters[at] == ' ')) {
      at++;
    }
    return at == letters.length || "#\r\n".indexOf(letters[at]) >= 0;
  }
}
