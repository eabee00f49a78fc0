package org.tauforge.io.internal.data.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, read once from start to end. Namespaces are ignored, as only they differ in Strict workbooks. */
final class XmlPart implements AutoCloseable {
    private static final int MAX_BYTES = 512 << 20;
    private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

    private final InputStream in;
    private final XMLStreamReader xml;

    XmlPart(Archive archive, String name) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // From Java 24 these allow only 100,000 escapes such as &amp; in a file. With no DTD, none can expand.
        factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
        factory.setProperty(LIMITS + "totalEntitySizeLimit", "0");
        in = archive.open(name, MAX_BYTES);
        xml = factory.createXMLStreamReader(in);
    }

    /** Moves to the next element that opens before {@code parent} closes, and says whether there is one. */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement() || (xml.isEndElement() && is(parent))) {
                return xml.isStartElement();
            }
        }
        return false;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    Optional<String> attribute(String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }

    boolean isSet(String name) {
        return attribute(name).orElse("0").matches("1|true");
    }

    String required(String name) {
        return attribute(name).orElseThrow(Archive::damaged);
    }

    String text() throws XMLStreamException {
        return xml.getElementText();
    }

    /** Joins the runs of the string that has just opened, less its guide to pronunciation. */
    String richText() throws XMLStreamException {
        String parent = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextWithin(parent)) {
            phonetic |= is("rPh");
            if (is("t") && !phonetic) {
                text.append(text());
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
