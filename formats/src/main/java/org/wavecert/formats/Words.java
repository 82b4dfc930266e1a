package org.wavecert.formats;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Users' text inside messages. */
public final class Words {
  private static final int LONGEST = 60;

  private Words() {}

  /** In quotes, shortened, and safe to print. */
  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  public static String shorten(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST;
    return printable(cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "..." : text);
  }

  /** With an escape for each character that a terminal would obey, or would not show. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      int type = Character.getType(c);
      if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        result.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        result.append(c);
      }
    }
    return result.toString();
  }

  /** The known word that a given one is most likely a slip for. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      if (word.length() > LONGEST || candidate.length() > LONGEST) {
        continue;
      }
      int edits = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      int longer = Math.max(word.length(), candidate.length());
      int score = 100 * edits + distance(word, candidate);
      if (edits < longer && edits <= Math.max(1, (longer + 1) / 3) && score < least) {
        least = score;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The end of a message about an unknown word: the nearest known one, or else a list. */
  public static String suggest(String word, Collection<String> known) {
    Optional<String> nearest = nearest(word, known);
    if (nearest.isPresent()) {
      return "; did you mean " + quote(nearest.get()) + "?";
    }
    return known.isEmpty() ? "" : "; the known ones are " + list(known);
  }

  /** Separated by commas, and cut short if there are many. */
  public static String list(Collection<String> words) {
    String first = words.stream().limit(16).map(Words::shorten).collect(Collectors.joining(", "));
    return words.size() > 16 ? first + ", ..." : first;
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(change, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }

  /** With each Greek letter spelled as a name is: β as beta, and Λ as Lambda. */
  public static String latin(String text) {
    StringBuilder result = new StringBuilder();
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      String[] name = (c < 128 ? "" : String.valueOf(Character.getName(c))).split(" ", -1);
      if (name.length == 4 && name[0].equals("GREEK") && name[2].equals("LETTER")) {
        String letter = name[3].replace("LAMDA", "LAMBDA");
        int capitals = name[1].equals("CAPITAL") ? 1 : 0;
        result.append(letter, 0, capitals);
        result.append(letter.substring(capitals).toLowerCase(Locale.ROOT));
      } else {
        result.append(c);
      }
    }
    return result.toString();
  }
}
