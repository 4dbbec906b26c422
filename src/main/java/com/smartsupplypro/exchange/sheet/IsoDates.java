package com.smartsupplypro.exchange.sheet;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Some programs store a date as ISO text in a cell of type "d", at which the library gives up. This makes them text cells. */
final class IsoDates {
    private static final QName TYPE = new QName("t");

    private IsoDates() {}

    /** The workbook must have passed its inspection. */
    static byte[] asText(byte[] workbook) throws IOException, XMLStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = Packed.open(workbook);
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                copy.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream content = zip.getInputStream(part)) {
                    if (part.getName().matches("(?i).*worksheets/[^/]+\\.xml")) {
                        retype(content, new BufferedOutputStream(copy));
                    } else {
                        content.transferTo(copy);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void retype(InputStream sheet, OutputStream copy) throws XMLStreamException, IOException {
        XMLEventReader from = Packed.parsers().createXMLEventReader(sheet);
        XMLEventWriter to = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(copy, "UTF-8");
        XMLEventFactory events = XMLEventFactory.newDefaultFactory();
        while (from.hasNext()) {
            XMLEvent event = from.nextEvent();
            if (event.isStartElement() && isDateCell(event.asStartElement())) {
                StartElement cell = event.asStartElement();
                List<Attribute> attributes = new ArrayList<>();
                cell.getAttributes()
                        .forEachRemaining(attribute -> attributes.add(
                                attribute.getName().equals(TYPE) ? events.createAttribute(TYPE, "str") : attribute));
                event = events.createStartElement(cell.getName(), attributes.iterator(), cell.getNamespaces());
            }
            if (!event.isStartDocument()) {
                to.add(event);
            }
        }
        to.flush();
        copy.flush();
    }

    private static boolean isDateCell(StartElement element) {
        Attribute type = element.getAttributeByName(TYPE);
        return element.getName().getLocalPart().equals("c")
                && type != null
                && type.getValue().equals("d");
    }
}
