package org.wavecert.jobs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.Speeds;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.parser.Decimals;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.statement.Ranges;

/** The values of options, from text. {@code place} is the option's name, for messages. */
public final class Values {
  public static final String SELECTED = "selected";

  private Values() {}

  /** A {@link #speed}, or {@code selected}, which takes the file's guess at the state behind. */
  public static SpeedChoice frontSpeed(String text, String place, Map<String, Expr> behind) {
    return text.strip().equalsIgnoreCase(SELECTED)
        ? new SpeedChoice.Selected(behind)
        : speed(text, place);
  }

  /**
   * A number, a formula in numbers, {@code critical}, or a multiple of c* such as {@code 1.2x};
   * null for any speed.
   */
  public static SpeedChoice speed(@Nullable String text, String place) {
    if (text == null) {
      return new SpeedChoice.Any();
    }
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.equals("critical")) {
      return new SpeedChoice.Exactly(new Speed.Critical());
    }
    if (word.equals(SELECTED)) {
      throw new InputException(
          place
              + ": only a front selects its speed: use the command front, or leave the speed out");
    }
    boolean multiple = word.endsWith("x") || word.endsWith("×");
    String number = multiple ? word.substring(0, word.length() - 1) : word;
    if (!multiple && !Decimals.isNumber(number.replace(',', '.'))) {
      try {
        return new SpeedChoice.Exactly(Speeds.formula(Formulas.parse(text)));
      } catch (InputException e) {
        // A word is more likely a slip than a formula.
        if (text.matches(".*[-+*/^(].*")) {
          throw e.at(place);
        }
      }
    }
    if (!Decimals.isNumber(number.replace(',', '.'))) {
      throw new InputException(
          place
              + ": "
              + Words.quote(text)
              + " is no speed: give a number, 'critical', or a multiple of c* such as 1.2x");
    }
    BigDecimal value = positive(number, place);
    if (!multiple) {
      return new SpeedChoice.Exactly(new Speed.Given(value));
    }
    return value.compareTo(BigDecimal.ONE) == 0
        ? new SpeedChoice.Exactly(new Speed.Critical())
        : new SpeedChoice.Multiple(value);
  }

  public static BigDecimal decimal(String text, String place) {
    try {
      return Decimals.parse(text.strip());
    } catch (InputException e) {
      throw e.at(place);
    }
  }

  public static BigDecimal positive(String text, String place) {
    BigDecimal value = decimal(text, place);
    if (value.signum() <= 0) {
      throw new InputException(place + ": must be positive, not " + Words.shorten(text));
    }
    return value;
  }

  /** A number or {@code LO:HI}, not negative. */
  public static Enclosure range(String text, String place) {
    int colon = text.indexOf(':');
    BigDecimal lo = decimal(colon < 0 ? text : text.substring(0, colon), place);
    BigDecimal hi = colon < 0 ? lo : decimal(text.substring(colon + 1), place);
    if (lo.signum() < 0) {
      throw new InputException(place + ": must not be negative");
    }
    if (lo.compareTo(hi) > 0) {
      throw new InputException(place + ": in LO:HI the lower end comes first");
    }
    return new Enclosure(lo, hi);
  }

  /** Null stands for the usual precision, which is 0 to the prover. */
  public static int digits(@Nullable String text, String place) {
    if (text == null) {
      return 0;
    }
    BigDecimal digits = positive(text, place);
    if (digits.compareTo(BigDecimal.valueOf(Limits.DIGITS)) > 0) {
      throw InputException.pastLimit(
          place + ": " + Words.shorten(text) + " is past the limit of 2,000 digits");
    }
    if (digits.stripTrailingZeros().scale() > 0) {
      throw new InputException(place + ": must be a whole number");
    }
    return digits.intValueExact();
  }

  /** The option whose label the text is. */
  public static <T> T choice(
      String text, List<T> options, Function<T, String> label, String place) {
    List<String> labels = Lists.map(options, label);
    if (!labels.contains(text)) {
      throw new InputException(
          place + ": unknown value " + Words.quote(text) + Words.suggest(text, labels));
    }
    return options.get(labels.indexOf(text));
  }

  public static FrontProver.Method method(String text, String place) {
    return choice(text, List.of(FrontProver.Method.values()), FrontProver.Method::label, place);
  }

  public static Ranges.Threshold threshold(String text, String place) {
    return choice(text, List.of(Ranges.Threshold.values()), Ranges.Threshold::label, place);
  }
}
