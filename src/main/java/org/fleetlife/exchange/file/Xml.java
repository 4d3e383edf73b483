package org.fleetlife.exchange.file;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks a workbook's XML by local names, which the Strict and the ordinary format share. It reads
 * no DTD and fetches nothing.
 */
final class Xml {
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

  private final XMLStreamReader reader;
  private int depth;

  Xml(InputStream bytes) throws XMLStreamException {
    reader = FACTORY.createXMLStreamReader(bytes);
  }

  Xml(Reader text) throws XMLStreamException {
    reader = FACTORY.createXMLStreamReader(text);
  }

  /** Moves to the start of the next element, and says whether there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** As {@link #next}, but no further than the end of the element that began at this depth. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && reader.hasNext()) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return reader.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** The attribute in any namespace, or empty text. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String name, int absent) {
    String text = attribute(name);
    return text.isEmpty() ? absent : Integer.parseInt(text.strip());
  }

  /** All the text from here to the end of the present element. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = depth; depth >= outer; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        append(text, reader.getText());
      }
    }
    return text.toString();
  }

  static void append(StringBuilder cell, String more) throws XMLStreamException {
    if (cell.append(more).length() > Limits.CELL_CHARACTERS) {
      throw new XMLStreamException("A cell is longer than a spreadsheet allows");
    }
  }

  private int advance() throws XMLStreamException {
    int event = reader.next();
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > 100) {
      throw new XMLStreamException("Elements are nested deeper than in any workbook");
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }
}
