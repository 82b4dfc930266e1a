package org.wavecert.reports.typeset;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.commonmark.node.Node;

/** The opening of a page, or a subsection with all below it: what an appendix takes or leaves. */
final class Part {
  final String page;

  /** As G for an opening, and G.5 for a subsection. */
  final String number;

  final List<Node> blocks = new ArrayList<>();

  /** The lemmas and theorems that it states, as "Theorem G.3". */
  final List<String> statements = new ArrayList<>();

  /** The places that it links to, each as {@code page} or {@code page#heading}. */
  final Set<String> links = new LinkedHashSet<>();

  /** The names that it gives in bold, as "Lemma 2" and "(H1)". */
  final Set<String> labels = new LinkedHashSet<>();

  /** Its words, without markup. */
  final StringBuilder text = new StringBuilder();

  Part(String page, String number) {
    this.page = page;
    this.number = number;
  }

  boolean isOpening() {
    return !number.contains(".");
  }

  boolean statesTheorem() {
    return statements.stream().anyMatch(statement -> statement.startsWith("Theorem"));
  }

  boolean endsProof() {
    return text.indexOf("∎") >= 0;
  }
}
