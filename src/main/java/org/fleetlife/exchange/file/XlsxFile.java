package org.fleetlife.exchange.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * An xlsx workbook, ordinary or Strict: its visible sheets, and the texts and formats they share.
 */
final class XlsxFile implements TableFile {
  /** How the format spells a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  /** A link to another part. The type is the last word of its address, which both formats share. */
  private record Link(String type, String part) {}

  private final XlsxPackage parts;
  private final List<Grid> grids = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean from1904;
  private CellFormat general = CellFormat.GENERAL;

  XlsxFile(Source source) {
    try {
      parts = new XlsxPackage(source);
    } catch (IOException | RuntimeException e) {
      throw SheetRow.refusal(e);
    }
    try {
      String workbook = find(links(""), "officeDocument", "xl/workbook.xml");
      Map<String, Link> links = links(workbook);
      readSheets(workbook, links);
      readTexts(find(links, "sharedStrings", "xl/sharedStrings.xml"));
      readFormats(find(links, "styles", "xl/styles.xml"));
    } catch (IOException | XMLStreamException | RuntimeException e) {
      parts.close();
      throw SheetRow.refusal(e);
    }
  }

  @Override
  public List<Grid> grids() {
    return grids;
  }

  @Override
  public void close() {
    parts.close();
  }

  String sharedText(int index) {
    return texts.get(index);
  }

  /** A workbook need not have styles. */
  CellFormat format(int style) {
    return style < formats.size() ? formats.get(style) : general;
  }

  /** The runs of the present element's text, without their phonetic guides. */
  static String richText(Xml xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.is("t")) {
        Xml.append(text, xml.text());
      } else if (xml.is("rPh")) {
        xml.text();
      }
    }
    return unescape(text.toString());
  }

  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** A part's links by their ids; those of the package for an empty name. */
  private Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new HashMap<>();
    if (parts.has(list)) {
      try (InputStream in = parts.open(list)) {
        for (Xml xml = new Xml(in); xml.next(); ) {
          String type = xml.attribute("Type");
          String target = xml.attribute("Target").replace('\\', '/');
          String whole = target.startsWith("/") ? target.substring(1) : folder + target;
          links.put(
              xml.attribute("Id"),
              new Link(
                  type.substring(type.lastIndexOf('/') + 1),
                  whole.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
        }
      }
    }
    return links;
  }

  private static String find(Map<String, Link> links, String type, String usual) {
    return links.values().stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .findFirst()
        .orElse(usual);
  }

  private void readSheets(String part, Map<String, Link> links)
      throws IOException, XMLStreamException {
    try (InputStream in = parts.open(part)) {
      Xml xml = new Xml(in);
      if (!xml.next() || !xml.is("workbook")) {
        throw TableFile.notATable("a document, and no workbook");
      }
      while (xml.next()) {
        if (xml.is("workbookPr") && xml.depth() == 2) {
          from1904 = xml.attribute("date1904").matches("1|true");
          general = new CellFormat("", from1904);
        } else if (xml.is("sheet") && xml.attribute("state").matches("|visible")) {
          Link link = links.get(xml.attribute("id"));
          if (link == null) {
            throw new IOException("A sheet has no part");
          }
          if (!link.type().equals("chartsheet")) {
            grids.add(new XlsxSheet(xml.attribute("name"), link.part(), parts, this));
          }
        }
      }
    }
  }

  private void readTexts(String part) throws IOException, XMLStreamException {
    if (parts.has(part)) {
      try (InputStream in = parts.open(part)) {
        for (Xml xml = new Xml(in); xml.next(); ) {
          if (xml.is("si")) {
            texts.add(richText(xml));
          }
        }
      }
    }
  }

  private void readFormats(String part) throws IOException, XMLStreamException {
    if (!parts.has(part)) {
      return;
    }
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> styles = new ArrayList<>();
    try (InputStream in = parts.open(part)) {
      String section = "";
      for (Xml xml = new Xml(in); xml.next(); ) {
        if (xml.depth() == 2) {
          section = xml.name();
        } else if (section.equals("numFmts")) {
          codes.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
        } else if (section.equals("cellXfs") && xml.is("xf")) {
          styles.add(xml.number("numFmtId", 0));
        }
      }
    }
    Map<Integer, CellFormat> byId = new HashMap<>();
    for (int id : styles) {
      formats.add(byId.computeIfAbsent(id, key -> CellFormat.of(id, codes.get(id), from1904)));
    }
  }
}
