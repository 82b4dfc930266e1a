package org.wavecert.theories.statement;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;

/** Certificates that state a claim, or a quantity that only the theory of claims encloses. */
public final class Certificates {
  private Certificates() {}

  /** With no claim, and offered to every theory. */
  public static Certificate of(
      Model model,
      Optional<Speed> speed,
      Map<Quantity, Enclosure> quantities,
      Conclusion conclusion,
      List<Certificate.Stated> checks,
      Optional<Certificate.Front> front,
      List<Witness> witnesses) {
    return new Certificate(
        model,
        speed,
        quantities,
        conclusion,
        checks,
        front,
        witnesses,
        Optional.empty(),
        Theory.ALL);
  }

  /** For just these theories. */
  public static Certificate using(Certificate c, Set<Theory> named) {
    return new Certificate(
        c.model(),
        c.speed(),
        c.quantities(),
        c.conclusion(),
        c.checks(),
        c.front(),
        c.witnesses(),
        c.claim(),
        named);
  }

  /** With one more quantity, and the witness for it. */
  public static Certificate stating(
      Certificate c, Quantity quantity, Enclosure value, Witness witness) {
    return with(
        c, Map.of(quantity, value), Lists.concat(List.of(witness), c.witnesses()), c.claim());
  }

  /** With a claim, and the quantities that its decision enclosed. */
  public static Certificate claiming(
      Certificate c, Claimed claimed, Map<Quantity, Enclosure> more) {
    return with(c, more, c.witnesses(), Optional.of(claimed));
  }

  private static Certificate with(
      Certificate c,
      Map<Quantity, Enclosure> more,
      List<Witness> witnesses,
      Optional<? extends Certificate.Claim> claim) {
    Map<Quantity, Enclosure> all = new LinkedHashMap<>(c.quantities());
    all.putAll(more);
    Set<Theory> theories = EnumSet.of(Theory.CLAIMS);
    theories.addAll(c.theories());
    return new Certificate(
        c.model(),
        c.speed(),
        all,
        c.conclusion(),
        c.checks(),
        c.front(),
        witnesses,
        claim,
        theories);
  }
}
