package org.wavecert.formats;

import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.tree.Node;

/** The names of a model's units, as labels. They take no part in a proof. Either may be empty. */
public record Units(String length, String time) {
  public static final Units NONE = new Units("", "");
  public static final String KEY = "units";
  private static final int LONGEST = 40;

  public static Units read(Node table) {
    table.allow("length", "time");
    return new Units(name(table, "length", "km"), name(table, "time", "year"));
  }

  private static String name(Node table, String key, String example) {
    Optional<Node> node = table.get(key);
    if (node.isEmpty()) {
      return "";
    }
    String name = node.get().string().strip();
    if (name.isEmpty()
        || name.length() > LONGEST
        || name.chars().anyMatch(Character::isISOControl)) {
      throw node.get()
          .error(
              "must name a unit in 1 to "
                  + LONGEST
                  + " characters on one line, such as \""
                  + example
                  + "\"");
    }
    return name;
  }

  /** As km/year; empty unless both are named. */
  public String speed() {
    return length.isEmpty() || time.isEmpty() ? "" : length + "/" + divisor(time);
  }

  /** That of a rate of decay in space, as 1/km. */
  public String decay() {
    return length.isEmpty() ? "" : "1/" + divisor(length);
  }

  private static String divisor(String unit) {
    return unit.matches("\\p{L}+") ? unit : "(" + unit + ")";
  }

  /** Empty for a quantity whose unit these do not settle. */
  public String of(Quantity quantity) {
    Quantity.Kind kind = quantity.kind();
    if (Set.of(
            Quantity.Kind.C_STAR,
            Quantity.Kind.BLOCK_SPEED,
            Quantity.Kind.MINIMAL_SPEED,
            Quantity.Kind.FRONT_SPEED,
            Quantity.Kind.SPREADING_SPEED)
        .contains(kind)) {
      return speed();
    }
    return Set.of(Quantity.LAMBDA_STAR, Quantity.LAMBDA_1, Quantity.LAMBDA_2).contains(quantity)
        ? decay()
        : "";
  }

  /** A number with its unit, if there is one. */
  public static String after(String number, String unit) {
    return unit.isEmpty() ? number : number + " " + unit;
  }
}
