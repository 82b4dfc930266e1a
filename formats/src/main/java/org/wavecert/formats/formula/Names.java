package org.wavecert.formats.formula;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.wavecert.formats.Words;
import org.wavecert.formats.parser.Decimals;
import org.wavecert.formats.parser.Functions;
import org.wavecert.formats.tree.Node;

/** What a parameter or a compartment may be called. */
public final class Names {
  /** The names of quantities, functions and CSV columns, and the words of a claim's condition. */
  public static final Set<String> RESERVED =
      Set.of(
          "R0",
          "c_star",
          "lambda_star",
          "lambda_1",
          "lambda_2",
          "endemic",
          "width",
          "candidate_error",
          "exp",
          "log",
          "sqrt",
          "wave",
          "R0_lo",
          "R0_hi",
          "c_star_lo",
          "c_star_hi",
          "and",
          "or",
          "not");

  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private Names() {}

  /** {@code beta} for {@code beta[1][2]}. */
  public static String base(String entry) {
    int bracket = entry.indexOf('[');
    return bracket < 0 ? entry : entry.substring(0, bracket);
  }

  /** What heads a {@code column} of a profile, or stands beside ξ, may not be called x or xi. */
  public static void requireUsable(String name, Node place, boolean column) {
    if (!NAME.matcher(name).matches()) {
      throw place.error(
          "a name is made of Latin letters, digits and '_', and does not start with a digit");
    }
    if (RESERVED.contains(name)
        || (column && (name.equals("x") || name.equals("xi")))
        || Decimals.isNonFinite(name)) {
      throw place.error(
          "the name '"
              + name
              + "' is reserved for a quantity, a function or a CSV column; choose another, such as '"
              + name
              + "_'");
    }
  }

  /** Why a formula cannot use this name, and what it may have meant. */
  public static String unknown(String name, Collection<String> known) {
    Set<String> bases = new LinkedHashSet<>();
    String last = "";
    for (String entry : known) {
      bases.add(base(entry));
      last = base(entry).equals(base(name)) ? entry : last;
    }
    if (last.isEmpty()) {
      if (Functions.ALL.contains(name)) {
        return Words.quote(name) + " needs its arguments in brackets";
      }
      return "unknown name " + Words.quote(name) + Words.suggest(base(name), bases);
    }
    if (last.equals(base(name))) {
      return Words.quote(last) + " is a single number, so there is no " + Words.quote(name);
    }
    return Words.quote(name)
        + " is not an entry of "
        + Words.quote(base(name))
        + ", whose entries run from "
        + Words.shorten(last.replaceAll("\\[\\d+]", "[1]"))
        + " to "
        + Words.shorten(last);
  }
}
