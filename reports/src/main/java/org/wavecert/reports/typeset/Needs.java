package org.wavecert.reports.typeset;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a reader needs beside a part, as far as the text shows. In doubt a part is taken. */
final class Needs {
  private Needs() {}

  /** In order, with the part itself. */
  static List<Part> of(Part root, Outline outline) {
    Set<Part> taken = new HashSet<>();
    Deque<Part> open = new ArrayDeque<>(List.of(root));
    // The first page has the equations, and the notation of all the others.
    open.addAll(page(outline.parts.get(0).page, outline));
    while (!open.isEmpty()) {
      Part part = open.remove();
      if (taken.add(part)) {
        open.addAll(onItsPage(part, outline));
        open.addAll(named(part, outline));
      }
    }
    return outline.parts.stream().filter(taken::contains).toList();
  }

  /** The earlier notation and lemmas, and a proof that is put off until later. */
  private static List<Part> onItsPage(Part part, Outline outline) {
    List<Part> page = page(part.page, outline);
    int place = page.indexOf(part);
    List<Part> needed = new ArrayList<>(page.subList(0, place));
    needed.removeIf(earlier -> earlier.statesTheorem() && !earlier.isOpening());
    if (part.statesTheorem() && !part.endsProof()) {
      page.stream()
          .skip(place + 1L)
          .takeWhile(later -> !later.statesTheorem())
          .filter(Part::endsProof)
          .forEach(needed::add);
    }
    return needed;
  }

  /** What it links to, and what it calls by a label. */
  private static List<Part> named(Part part, Outline outline) {
    List<Part> needed = new ArrayList<>();
    for (String link : part.links) {
      Outline.Place place = outline.places.get(link);
      if (place != null) {
        needed.add(place.part());
      }
      // An opening that links to a whole page takes its notation, up to its first statement.
      if (part.isOpening()) {
        page(link, outline).stream()
            .filter(other -> !other.statements.isEmpty())
            .findFirst()
            .ifPresent(needed::add);
      }
    }
    for (Part other : outline.parts) {
      if (other.labels.stream()
          .filter(label -> label.startsWith("(") || other.page.equals(part.page))
          .anyMatch(label -> part.text.indexOf(label) >= 0)) {
        needed.add(other);
      }
    }
    return needed;
  }

  private static List<Part> page(String name, Outline outline) {
    return outline.parts.stream().filter(part -> part.page.equals(name)).toList();
  }
}
