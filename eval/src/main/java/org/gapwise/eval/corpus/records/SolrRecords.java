package org.gapwise.eval.corpus.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.corpus.decode.LineFeed;
import org.gapwise.eval.corpus.decode.Lines;
import org.jspecify.annotations.Nullable;

/** The {@code doc} elements in Solr's XML, of an update or of a reply. */
public final class SolrRecords implements Records {
  private static final Pattern START =
      Pattern.compile("(?s)(<\\?xml.*?\\?>\\s*)?(<!--.*?-->\\s*)*<(add|update|response)[\\s>]");

  private final Lines lines;
  private final LineFeed feed;
  private final XMLStreamReader xml;
  private final Deque<Item> open = new ArrayDeque<>();

  public SolrRecords(Lines lines) {
    this.lines = lines;
    this.feed = new LineFeed(lines);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With no DTD the only entities are &amp; and its like, of which a long file has any number.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    try {
      this.xml = factory.createXMLStreamReader(feed);
    } catch (XMLStreamException e) {
      throw invalid(lines, e);
    }
  }

  /** Whether a file that starts so is in this format. */
  public static boolean opens(String start) {
    return START.matcher(start).lookingAt();
  }

  @Override
  public @Nullable Item next() {
    try {
      while (xml.hasNext()) {
        xml.next();
        boolean isDoc = xml.hasName() && xml.getLocalName().equals("doc");
        if (isDoc && xml.isEndElement()) {
          return open.pop();
        } else if (isDoc) {
          feed.startRecord();
          open.push(new Item(lines.number(), true, new LinkedHashMap<>()));
        } else if (xml.isStartElement() && !open.isEmpty()) {
          readField(open.element().members());
        }
      }
      return null;
    } catch (XMLStreamException e) {
      throw invalid(lines, e);
    }
  }

  @Override
  public String list() {
    return "";
  }

  /** Reads an element to its end. The values of a name that comes again go on separate lines. */
  private void readField(Map<String, JsonNode> members) throws XMLStreamException {
    String name =
        Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), xml.getLocalName());
    StringBuilder text = new StringBuilder(Values.text(members.get(name))).append('\n');
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isCharacters()) {
        text.append(xml.getText());
      } else if (xml.isStartElement() || xml.isEndElement()) {
        depth += xml.isStartElement() ? 1 : -1;
        text.append(xml.isEndElement() ? "\n" : "");
      }
    }
    members.put(name, TextNode.valueOf(text.toString().strip()));
  }

  private static UserError invalid(Lines lines, XMLStreamException e) {
    String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    return lines.error(lines.number(), "not valid XML (" + problem + ")");
  }
}
