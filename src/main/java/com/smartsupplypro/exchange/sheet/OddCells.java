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

/** The library gives up at a date that is stored as ISO text, and at NaN. This makes the one a text and the other an error value. */
final class OddCells {
    private static final QName TYPE = new QName("t");
    private static final XMLEventFactory EVENTS = XMLEventFactory.newDefaultFactory();
    private static final int MOST_PARTS = 100_000;

    private OddCells() {}

    /** The workbook must have passed its inspection. */
    static byte[] retyped(byte[] workbook) throws IOException, XMLStreamException {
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
        while (from.hasNext()) {
            XMLEvent event = from.nextEvent();
            if (event.isStartElement()
                    && event.asStartElement().getName().getLocalPart().equals("c")) {
                copyCell(event.asStartElement(), from, to);
            } else if (!event.isStartDocument()) {
                to.add(event);
            }
        }
        to.flush();
        copy.flush();
    }

    private static void copyCell(StartElement cell, XMLEventReader from, XMLEventWriter to) throws XMLStreamException {
        Attribute given = cell.getAttributeByName(TYPE);
        String type = given == null ? "n" : given.getValue();
        List<XMLEvent> content = new ArrayList<>();
        for (XMLEvent event = cell;
                !(event.isEndElement() && event.asEndElement().getName().equals(cell.getName())); ) {
            if (content.size() > MOST_PARTS) {
                throw Packed.tooLarge();
            }
            event = from.nextEvent();
            content.add(event);
            if (type.equals("n")
                    && event.isStartElement()
                    && event.asStartElement().getName().getLocalPart().equals("v")) {
                String stored = from.getElementText();
                type = NumberCells.isNoNumber(stored) ? "e" : type;
                content.add(EVENTS.createCharacters(type.equals("e") ? NumberCells.NO_NUMBER.shown() : stored));
                content.add(EVENTS.createEndElement(event.asStartElement().getName(), null));
            }
        }
        List<Attribute> attributes = new ArrayList<>();
        cell.getAttributes().forEachRemaining(attributes::add);
        attributes.removeIf(attribute -> attribute.getName().equals(TYPE));
        attributes.add(EVENTS.createAttribute(TYPE, type.equals("d") ? "str" : type));
        to.add(EVENTS.createStartElement(cell.getName(), attributes.iterator(), cell.getNamespaces()));
        for (XMLEvent event : content) {
            to.add(event);
        }
    }
}
