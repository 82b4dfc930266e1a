package org.wavecert.reports;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results in the XML that CI servers read. */
public final class JUnitXml {
  /** A case passes if it has no failures. */
  public record Case(
      String suite, String name, double seconds, List<String> failures, String output) {}

  private final XMLStreamWriter xml;

  /** Whether the cases could not be run at all. */
  private final boolean errors;

  private JUnitXml(XMLStreamWriter xml, boolean errors) {
    this.errors = errors;
    this.xml = xml;
  }

  public static String of(List<Case> cases) {
    return of(cases, false);
  }

  /** For a run that decided nothing. */
  public static String error(String cause) {
    return of(List.of(new Case("wavecert", "claims", 0, List.of(cause), "")), true);
  }

  private static String of(List<Case> cases, boolean errors) {
    StringWriter out = new StringWriter();
    try {
      new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out), errors)
          .write(cases);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return out.append('\n').toString();
  }

  private void write(List<Case> cases) throws XMLStreamException {
    Map<String, List<Case>> suites = new LinkedHashMap<>();
    cases.forEach(c -> suites.computeIfAbsent(c.suite(), key -> new ArrayList<>()).add(c));
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites", 0);
    totals("wavecert claims", cases);
    for (Map.Entry<String, List<Case>> suite : suites.entrySet()) {
      open("testsuite", 1);
      totals(suite.getKey(), suite.getValue());
      // Jenkins's schema has this attribute on a suite only.
      xml.writeAttribute("skipped", "0");
      for (Case c : suite.getValue()) {
        write(c);
      }
      close(1);
    }
    close(0);
    xml.flush();
  }

  private void write(Case c) throws XMLStreamException {
    open("testcase", 2);
    xml.writeAttribute("classname", Xml.legal(c.suite()));
    xml.writeAttribute("name", Xml.legal(c.name()));
    time(c.seconds());
    if (!c.failures().isEmpty()) {
      String message = Xml.legal(String.join("; ", c.failures()));
      open(errors ? "error" : "failure", 3);
      xml.writeAttribute("message", message);
      xml.writeCharacters(message);
      xml.writeEndElement();
    }
    open("system-out", 3);
    xml.writeCharacters(Xml.legal(c.output()));
    xml.writeEndElement();
    close(2);
  }

  private void totals(String name, List<Case> cases) throws XMLStreamException {
    xml.writeAttribute("name", Xml.legal(name));
    xml.writeAttribute("tests", String.valueOf(cases.size()));
    long failed = cases.stream().filter(c -> !c.failures().isEmpty()).count();
    xml.writeAttribute("failures", String.valueOf(errors ? 0 : failed));
    xml.writeAttribute("errors", String.valueOf(errors ? failed : 0));
    time(cases.stream().mapToDouble(Case::seconds).sum());
  }

  private void time(double seconds) throws XMLStreamException {
    xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", seconds));
  }

  private void open(String element, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }
}
