package org.wavecert.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of time and of length that a text names, however it spells them. */
public final class UnitNames {
  /** What a unit measures. */
  public enum Kind {
    TIME,
    LENGTH
  }

  /** Two spellings of one unit are equal. */
  public record Unit(Kind kind, String name) {}

  /** Each unit's spellings. One of three letters or more may take a plural s. */
  private static final String TIMES =
      """
      ns nanosecond; μs us microsecond; ms msec millisecond
      s sec second hz sekunde sekunden seconde segundo
      min minute minuten minuto
      h hr hrs hour hourly mph kph kmh kmph stunde stunden heure hora
      d dy day daily tag tage jour dia
      w wk wks week weekly woche wochen semaine semana; fortnight
      mo mos mon mth month monthly monat monate mois mes meses
      y yr yrs year yearly annum annual annually jahr jahre annee ans ano
      decade; century centuries; ka kyr millennium millennia; myr; generation; season; quarter
      """;

  private static final String LENGTHS =
      """
      nm nanometre nanometer; μm um micron micrometre micrometer; mm millimetre millimeter
      cm centimetre centimeter; dm decimetre decimeter; m metre meter metro
      km kms kph kmh kmph kilometre kilometer kilometro
      inch inches; ft foot feet; yd yard; mi mile mph; nmi; furlong; px pixel
      """;

  private static final Map<String, List<Unit>> SPELLINGS = spellings();

  /** A word, with a multiple such as the 7 of "per 7 days", but not the 2 of "m2 s-1". */
  private static final Pattern WORD =
      Pattern.compile(
          "(?:(?<![\\p{L}\\d.^*−{-])(?<!\\^\\()(\\d[\\d.,]*+)[ -]?)?(\\p{L}++(?:['’]s)?)");

  /** The letter a is a year only as a divisor. */
  private static final Pattern ANNUM =
      Pattern.compile("(?<=/) ?a(?![\\p{L}.])|\\ba(?=\\^|[−-]1)|\\bp\\.a\\.");

  private UnitNames() {}

  private static Map<String, List<Unit>> spellings() {
    Map<String, List<Unit>> all = new HashMap<>();
    for (Kind kind : Kind.values()) {
      for (String line : (kind == Kind.TIME ? TIMES : LENGTHS).strip().split("; |\n", -1)) {
        String[] words = line.split(" ", -1);
        for (String word : words) {
          all.computeIfAbsent(word, key -> new ArrayList<>()).add(new Unit(kind, words[0]));
        }
      }
    }
    return all;
  }

  public static List<Unit> in(String text) {
    List<Unit> found = new ArrayList<>();
    for (Matcher word = WORD.matcher(ANNUM.matcher(plain(text)).replaceAll(" y")); word.find(); ) {
      String multiple = word.group(1) == null || word.group(1).equals("1") ? "" : word.group(1);
      of(word.group(2)).forEach(unit -> found.add(new Unit(unit.kind(), multiple + unit.name())));
    }
    return found;
  }

  /** Without accents and superscripts. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }

  /** Empty for any other word. A capital such as S or M is a name, or another unit. */
  public static List<Unit> of(String word) {
    String plain = plain(word);
    String small = plain.matches(".|[mμun]M|US") ? plain : plain.toLowerCase(Locale.ROOT);
    return SPELLINGS.getOrDefault(
        small, SPELLINGS.getOrDefault(small.replaceFirst("(?<=...)s$", ""), List.of()));
  }
}
