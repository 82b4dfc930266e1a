package org.wavecert.candidates;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Witness;
import org.wavecert.columns.Collocation;
import org.wavecert.theories.Checker;
import org.wavecert.theories.findings.Findings;

/**
 * What a search came to.
 *
 * @param findings what the checks made of the witnesses
 * @param advice sentences for the user: what was left undecided or unused, and what to try
 */
public record Proof(Findings findings, List<Witness> witnesses, List<String> advice) {
  /** Checked again, with a witness in place of any of its kind. */
  public Proof with(Witness witness) {
    List<Witness> all =
        Stream.concat(
                witnesses.stream().filter(other -> other.getClass() != witness.getClass()),
                Stream.of(witness))
            .toList();
    return new Proof(
        Checker.check(
            findings.thresholds().precisions(), findings.speed(), all, Collocation.COLUMNS),
        all,
        advice);
  }

  /** Without the advice that has become untrue, now that a wave is proved. */
  Proof settled() {
    return new Proof(findings, witnesses, Advice.on(findings, new SpeedChoice.Any(), 0, Map.of()));
  }

  /** With witnesses that only a claim reads. */
  public Proof offering(List<? extends Witness> more) {
    return new Proof(findings, Stream.concat(witnesses.stream(), more.stream()).toList(), advice);
  }

  public Proof advising(String sentence) {
    return new Proof(
        findings, witnesses, Stream.concat(advice.stream(), Stream.of(sentence)).toList());
  }

  public Certificate certificate() {
    return findings.certificate(witnesses);
  }
}
