package com.smartsupplypro.purchasing.invoices;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads XML into a tree of bounded size, and fetches nothing. */
final class XmlDocuments {
    private static final int DEEPEST = 40;
    private static final int MOST_ELEMENTS = 300_000;

    /** Longer texts are files within the invoice, which nothing here reads. */
    private static final int LONGEST_TEXT = 4000;

    private static final Pattern ENCODING = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");

    private XmlDocuments() {}

    static XmlElement read(byte[] file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return rootOf(factory.createXMLStreamReader(new StringReader(decoded(file))));
        } catch (XMLStreamException e) {
            throw Unreadable.because(
                    "purchasing.invoice.damaged",
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()));
        }
    }

    /** The parser would print a wrong byte to the console itself. Blank lines before the declaration are a common slip. */
    private static String decoded(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 200), StandardCharsets.ISO_8859_1);
        Matcher declared = ENCODING.matcher(start);
        try {
            Charset charset = start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")
                    ? StandardCharsets.UTF_16
                    : declared.find() ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
            String text = StringUtils.stripStart(
                    charset.newDecoder().decode(ByteBuffer.wrap(file)).toString(), "\ufeff \t\r\n");
            if (text.startsWith("<")) {
                return text;
            }
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw Unreadable.because(
                    start.strip().startsWith("<") ? "purchasing.invoice.encoding" : "purchasing.invoice.unknown");
        }
        throw Unreadable.because("purchasing.invoice.unknown");
    }

    private static XmlElement rootOf(XMLStreamReader xml) throws XMLStreamException {
        Deque<XmlElement> open = new ArrayDeque<>(List.of(element("", null)));
        for (int count = 0; xml.hasNext(); ) {
            switch (xml.next()) {
                case XMLStreamConstants.DTD -> throw Unreadable.because("purchasing.invoice.doctype");
                case XMLStreamConstants.START_ELEMENT -> {
                    if (open.size() > DEEPEST || ++count > MOST_ELEMENTS) {
                        throw Unreadable.because("purchasing.invoice.too.large");
                    }
                    XmlElement child = element(xml.getLocalName(), xml.getAttributeValue(null, "unitCode"));
                    open.element().children().add(child);
                    open.push(child);
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                    StringBuilder content = open.element().content();
                    if (open.element().children().isEmpty()) {
                        content.append(
                                xml.getTextCharacters(),
                                xml.getTextStart(),
                                Math.min(xml.getTextLength(), LONGEST_TEXT - content.length()));
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                default -> {}
            }
        }
        return open.element().children().get(0);
    }

    private static XmlElement element(String name, @Nullable String unitCode) {
        return new XmlElement(name, unitCode, new StringBuilder(0), new ArrayList<>(0));
    }
}
