package org.frp.lang.cli;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.frp.lang.sim.testing.TestResult;

/** Test results in the XML that CI servers read: a suite per file. */
final class JunitReport {
  private JunitReport() {}

  static String of(List<TestResult> results) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      start(xml, "testsuites", "frp", results);
      for (List<TestResult> suite :
          results.stream()
              .collect(
                  Collectors.groupingBy(TestResult::file, LinkedHashMap::new, Collectors.toList()))
              .values()) {
        start(xml, "testsuite", suite.get(0).file().toString(), suite);
        for (TestResult result : suite) {
          write(xml, result);
        }
        xml.writeEndElement();
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException(impossible);
    }
    return text + "\n";
  }

  private static void start(
      XMLStreamWriter xml, String element, String name, List<TestResult> results)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    xml.writeAttribute("name", legal(name));
    xml.writeAttribute("tests", Integer.toString(results.size()));
    xml.writeAttribute(
        "failures",
        Long.toString(results.stream().filter(result -> result.failure().isPresent()).count()));
    // A file that does not compile is a failure too, so nothing is left to be an error.
    xml.writeAttribute("errors", "0");
  }

  private static void write(XMLStreamWriter xml, TestResult result) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(result.file().toString()));
    xml.writeAttribute("name", legal("line " + result.line() + ": " + result.name()));
    if (result.failure().isPresent()) {
      String failure = legal(result.failure().get());
      xml.writeStartElement("failure");
      xml.writeAttribute("message", failure.lines().findFirst().orElse(""));
      xml.writeCharacters(failure);
      xml.writeEndElement();
    } else if (result.hasReport()) {
      xml.writeStartElement("system-out");
      xml.writeCharacters(legal(result.report()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  /** XML cannot hold most control characters, even escaped. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n]]", "?");
  }
}
