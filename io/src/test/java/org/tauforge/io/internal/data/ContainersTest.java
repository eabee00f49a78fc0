package org.tauforge.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tauforge.io.internal.data.Fixture.PRICE;
import static org.tauforge.io.internal.data.Fixture.RATE;
import static org.tauforge.io.internal.data.Fixture.assertHolds;
import static org.tauforge.io.internal.data.Fixture.clean;
import static org.tauforge.io.internal.data.Fixture.read;
import static org.tauforge.io.internal.data.Fixture.test;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives are unpacked, workbooks from any writer are read, and other formats are refused by name. */
class ContainersTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    @Test
    void unpacksOneDataFile() throws IOException {
        assertHolds(read(gzip(clean().getBytes(StandardCharsets.UTF_8))), PRICE, RATE);
        assertHolds(read(zip("API.csv", clean(), "Metadata_API.csv", "a,b", "__MACOSX/._API.csv", "")), PRICE, RATE);
    }

    @Test
    void asksWhichOfSeveralFilesIsMeant() throws IOException {
        byte[] two = zip("a.csv", "x\n1\n2\n", "b.csv", clean());

        test(two).refused("'a.csv', 'b.csv'", "--sheet");
        assertThat(test(two, "--sheet", "b.csv").succeeded())
                .isEqualTo(test(clean()).succeeded());
    }

    @Test
    void refusesWhatUnpacksPastTheLimitOrIsCutShort() throws IOException {
        test(gzip(new byte[DataFile.MAX_BYTES + 1])).refused("unpacked", "limit of 64 MB");
        test(Arrays.copyOf(gzip(clean().getBytes(StandardCharsets.UTF_8)), 60)).refused("damaged gzip");
    }

    @Test
    void readsAStrictWorkbookWithNoStylesPastAHiddenSheetAndAListOfYears() throws IOException {
        byte[] book = zip(
                "_rels/.rels",
                "<Relationships>" + relation("1", "officeDocument", "xl/workbook.xml") + "</Relationships>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + relation("a", "worksheet", "a.xml") + relation("b", "worksheet", "/xl/b.xml")
                        + relation("c", "worksheet", "c.xml") + "</Relationships>",
                "xl/workbook.xml",
                "<workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:r='" + STRICT + "'><sheets>"
                        + "<sheet name='old' state='veryHidden' r:id='a'/><sheet name='years' r:id='b'/>"
                        + "<sheet name='data' r:id='c'/></sheets></workbook>",
                "xl/a.xml",
                sheet(t -> "<c><v>" + RATE[t] + "</v></c>"),
                "xl/b.xml",
                sheet(t -> "<c t='inlineStr'><is><t>Time</t></is></c><c><v>" + (1990 + t) + "</v></c>"),
                "xl/c.xml",
                sheet(t -> "<c t='d'><v>" + Fixture.monthEnd(t) + "T00:00:00</v></c><c><v>" + PRICE[t] + "</v></c>"));

        assertHolds(read(book), PRICE);
        assertThat(read(book).get(0).label(1)).isEqualTo("2006-08-31");
        assertThat(test(book).said()).contains("1 hidden", "'data'");
        test(book, "--sheet", "old").succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"./a.xml", "../xl/a.xml", "/xl/./b/../a.xml"})
    void followsARelativeTargetPastATabOfMacros(String target) throws IOException {
        assertHolds(read(book(target, "", t -> "<c><v>" + PRICE[t] + "</v></c>")), PRICE);
    }

    @Test
    void takesAFormulasZeroOnlyFromAWorkbookThatWasComputed() throws IOException {
        IntFunction<String> cells = t -> t == 9 ? "<c><f>A9*2</f><v>0</v></c>" : "<c><v>" + PRICE[t] + "</v></c>";
        test(book("a.xml", "<calcPr fullCalcOnLoad='1'/>", cells)).refused("row 10, column 1", "save it");
        assertThat(read(book("a.xml", "<calcPr/>", cells)).get(0).values()[9]).isZero();
    }

    /** Methods 93 and 95 are Zstandard and XZ. */
    @ParameterizedTest
    @ValueSource(bytes = {93, 95})
    void refusesACompressionThatItCannotUnpack(byte method) throws IOException {
        byte[] archive = zip("a.csv", clean());
        int directory = new String(archive, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        archive[directory + 10] = method;

        test(archive).refused("unusual compression");
    }

    /** Java 24 lowered these limits to 100,000. */
    @ParameterizedTest
    @ValueSource(strings = {"jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit"})
    void readsAWorkbookWithMoreEscapesThanJavaAllows(String limit) throws IOException {
        byte[] book = zip(
                "_rels/.rels",
                "<Relationships>" + relation("1", "officeDocument", "book.xml") + "</Relationships>",
                "_rels/book.xml.rels",
                "<Relationships>" + relation("a", "worksheet", "a.xml") + "</Relationships>",
                "book.xml",
                "<workbook><sheets><sheet name='data' id='a'/></sheets></workbook>",
                "a.xml",
                sheet(t -> "<c><f>" + "A1&lt;".repeat(5000) + "1</f><v>" + PRICE[t] + "</v></c>"));
        System.setProperty(limit, "100000");
        try {
            assertHolds(read(book), PRICE);
        } finally {
            System.clearProperty(limit);
        }
    }

    static Stream<Arguments> foreign() {
        return Stream.of(
                Arguments.of("<stata_dta><header>", "Stata .dta"),
                Arguments.of("r\2\1\0", "Stata .dta"),
                Arguments.of("<?xml version='1.0'?>\n<gretldata>", "gretl .gdt"),
                Arguments.of("New MicroTSP Workfile", "EViews .wf1"),
                Arguments.of("$FL2@(#) SPSS", "SPSS .sav"),
                Arguments.of("X\n\0\0\0\3", "R .rds"),
                Arguments.of("PAR1\25", "Parquet"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("foreign")
    void namesTheFormatsThatItDoesNotRead(String start, String name) throws IOException {
        byte[] file = start.getBytes(StandardCharsets.ISO_8859_1);

        test(file).refused(name, "export it as CSV");
        test(gzip(file)).refused(name);
    }

    @Test
    void namesAnOpenDocumentSpreadsheet() throws IOException {
        test(zip("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", ""))
                .refused(".ods", "save it as xlsx");
    }

    private static byte[] book(String target, String calculation, IntFunction<String> cells) throws IOException {
        return zip(
                "_rels/.rels",
                "<Relationships>" + relation("1", "officeDocument", "./xl/workbook.xml") + "</Relationships>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + relation("a", "worksheet", target) + "</Relationships>",
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='Module1' id=''/><sheet name='data' id='a'/></sheets>" + calculation
                        + "</workbook>",
                "xl/a.xml",
                sheet(cells));
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + STRICT + "/" + type + "' Target='" + target + "'/>";
    }

    private static String sheet(IntFunction<String> cells) {
        return IntStream.range(0, Fixture.ROWS)
                .mapToObj(t -> "<row>" + cells.apply(t) + "</row>")
                .collect(Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>"));
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int at = 0; at < namesAndTexts.length; at += 2) {
                out.putNextEntry(new ZipEntry(namesAndTexts[at]));
                out.write(namesAndTexts[at + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
