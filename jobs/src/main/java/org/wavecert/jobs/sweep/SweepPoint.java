package org.wavecert.jobs.sweep;

import java.math.BigDecimal;
import java.util.Optional;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.Status;
import org.wavecert.theories.ProvedBox;
import org.wavecert.theories.claim.Judge;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Tolerance;

/** What is proved at one point of a sweep. */
sealed interface SweepPoint {
  Optional<Enclosure> r0();

  Optional<Enclosure> quantity(Quantity quantity);

  /** Whether a small introduction is proved to grow. */
  boolean grows();

  Wave wave();

  Status status();

  /** The id of a check that was refuted or left undecided, or empty. */
  String open();

  Verdict agrees(Quantity quantity, Optional<BigDecimal> own, Tolerance tolerance);

  /** From a box, on which every hypothesis holds. */
  record InBox(ProvedBox.Answer answer, Wave wave) implements SweepPoint {
    @Override
    public Optional<Enclosure> r0() {
      return answer.r0();
    }

    @Override
    public Optional<Enclosure> quantity(Quantity quantity) {
      return switch (quantity.kind()) {
        case R0 -> r0();
        case C_STAR -> answer.critical();
        default -> Optional.empty();
      };
    }

    @Override
    public boolean grows() {
      return answer.critical().isPresent();
    }

    @Override
    public Status status() {
      return Status.DONE;
    }

    @Override
    public String open() {
      return "";
    }

    @Override
    public Verdict agrees(Quantity quantity, Optional<BigDecimal> own, Tolerance tolerance) {
      return answer.agrees(quantity, own, tolerance);
    }
  }

  /** From a proof of its own. */
  record Alone(Findings findings) implements SweepPoint {
    @Override
    public Optional<Enclosure> r0() {
      return findings.thresholds().quantity(Quantity.R0);
    }

    @Override
    public Optional<Enclosure> quantity(Quantity quantity) {
      return Judge.value(findings, quantity);
    }

    @Override
    public boolean grows() {
      return Side.ABOVE.isSure(findings.thresholds().r0());
    }

    @Override
    public Wave wave() {
      return findings.wave();
    }

    @Override
    public Status status() {
      return Status.of(findings);
    }

    @Override
    public String open() {
      Status status = status();
      return status == Status.DONE
          ? ""
          : findings.checks().stream()
              .filter(c -> Status.of(c.verdict()) == status)
              .map(Check::id)
              .findFirst()
              .orElse("wave");
    }

    @Override
    public Verdict agrees(Quantity quantity, Optional<BigDecimal> own, Tolerance tolerance) {
      return Judge.agrees(findings, quantity, own, tolerance);
    }
  }

  /** Where a front was sought, and neither found nor ruled out. */
  record WithoutFront(Alone rest) implements SweepPoint {
    static final String OPEN = "the front";

    @Override
    public Optional<Enclosure> r0() {
      return rest.r0();
    }

    @Override
    public Optional<Enclosure> quantity(Quantity quantity) {
      return rest.quantity(quantity);
    }

    @Override
    public boolean grows() {
      return rest.grows();
    }

    @Override
    public Wave wave() {
      return rest.wave();
    }

    @Override
    public Status status() {
      return rest.status().and(Status.UNDECIDED);
    }

    @Override
    public String open() {
      return status() == Status.UNDECIDED ? OPEN : rest.open();
    }

    @Override
    public Verdict agrees(Quantity quantity, Optional<BigDecimal> own, Tolerance tolerance) {
      return rest.agrees(quantity, own, tolerance);
    }
  }
}
