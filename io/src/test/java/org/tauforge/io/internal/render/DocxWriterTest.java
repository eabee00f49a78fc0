package org.tauforge.io.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.tauforge.io.api.Format;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DocxWriterTest {
    private static final int TEXT_WIDTH = 11_906 - 2 * 1417;

    @Test
    void tablesAreRealAndFitThePageAndTextStaysText() throws Exception {
        Document document = Examples.document(Examples.table(Examples.HOSTILE, 2, 3), Examples.table("Wide", 2, 30))
                .withSections(List.of(new Section("", List.of(), List.of(0, 1), List.of(0, 1))))
                .withEquations("default a = -1\ny[t] = y[t-1] < a");
        Map<String, Element> parts = new HashMap<>();
        int images = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(document.render(Format.DOCX)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith(".png")) {
                    images++;
                } else {
                    parts.put(
                            entry.getName(),
                            DocumentBuilderFactory.newDefaultNSInstance()
                                    .newDocumentBuilder()
                                    .parse(new ByteArrayInputStream(zip.readAllBytes()))
                                    .getDocumentElement());
                }
            }
        }
        Element text = parts.get("word/document.xml");
        assertThat(text.getTextContent())
                .contains(Examples.HOSTILE, "−2.290", "(0.004)", "Wide (continued)", "default a = -1", "y[t-1] < a");
        assertThat(text.getElementsByTagName("w:drawing").getLength())
                .isEqualTo(images)
                .isEqualTo(2);
        NodeList grids = text.getElementsByTagName("w:tblGrid");
        assertThat(grids.getLength()).isGreaterThan(2);
        for (int j = 0; j < grids.getLength(); j++) {
            NodeList columns = grids.item(j).getChildNodes();
            int width = 0;
            for (int k = 0; k < columns.getLength(); k++) {
                width += Integer.parseInt(((Element) columns.item(k)).getAttribute("w:w"));
            }
            assertThat(width).isBetween(1, TEXT_WIDTH);
        }
    }
}
