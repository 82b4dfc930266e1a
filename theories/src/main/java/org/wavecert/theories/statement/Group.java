package org.wavecert.theories.statement;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wavecert.certificates.CheckKind;

/** The first part of a check's id. */
public enum Group {
  HYPOTHESIS,
  AHEAD,
  LINEAR,
  ENCLOSURE,
  THRESHOLD,
  RANGE,
  MONOTONE,
  STRUCTURE,
  INCIDENCE,
  BARRIER,
  TUBE,
  CONTRACTION,
  ORDER;

  private static final Map<CheckKind, Group> KNOWN = new ConcurrentHashMap<>();

  public static Group of(CheckKind kind) {
    return KNOWN.computeIfAbsent(
        kind, k -> valueOf(k.id().substring(0, k.id().indexOf('.')).toUpperCase(Locale.ROOT)));
  }
}
