package org.wavecert.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Results in the XML that CI servers read. */
public final class JUnitXml {
  /** A case passes if it has no failures. */
  public record Case(
      String suite, String name, double seconds, List<String> failures, String output) {}

  private JUnitXml() {}

  public static String of(List<Case> cases) {
    Map<String, List<Case>> suites = new LinkedHashMap<>();
    cases.forEach(c -> suites.computeIfAbsent(c.suite(), key -> new ArrayList<>()).add(c));
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites").append(totals("wavecert claims", cases)).append(">\n");
    suites.forEach(
        (name, members) -> {
          xml.append("  <testsuite").append(totals(name, members)).append(">\n");
          members.forEach(c -> append(xml, c));
          xml.append("  </testsuite>\n");
        });
    return xml.append("</testsuites>\n").toString();
  }

  private static String totals(String name, List<Case> cases) {
    return String.format(
        Locale.ROOT,
        " name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"0\" time=\"%.3f\"",
        Xml.escape(name),
        cases.size(),
        cases.stream().filter(c -> !c.failures().isEmpty()).count(),
        cases.stream().mapToDouble(Case::seconds).sum());
  }

  private static void append(StringBuilder xml, Case c) {
    xml.append(
        String.format(
            Locale.ROOT,
            "    <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\">\n",
            Xml.escape(c.suite()),
            Xml.escape(c.name()),
            c.seconds()));
    if (!c.failures().isEmpty()) {
      String message = Xml.escape(String.join("; ", c.failures()));
      xml.append("      <failure message=\"")
          .append(message)
          .append("\">")
          .append(message)
          .append("</failure>\n");
    }
    xml.append("      <system-out>").append(Xml.escape(c.output())).append("</system-out>\n");
    xml.append("    </testcase>\n");
  }
}
