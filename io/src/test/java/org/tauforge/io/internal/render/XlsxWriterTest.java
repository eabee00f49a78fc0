package org.tauforge.io.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.io.api.Format;

class XlsxWriterTest {
    private final byte[] book =
            Examples.document(Examples.table(Examples.HOSTILE + "\u0001", 2, 3)).render(Format.XLSX);

    @Test
    void figuresAreNumbersRoundedOnlyByTheirFormat() throws IOException {
        Map<String, Cell> table = cells("Table");
        assertThat(table.get("D5").asNumber()).isEqualByComparingTo("-1.01");
        assertThat(table.get("D5").getDataFormatString()).isEqualTo("0.000\\*");
        assertThat(table.get("D6").asNumber()).isEqualByComparingTo("0.004");
        assertThat(table.get("B7").asNumber()).isEqualByComparingTo("1");
        assertThat(cells("Data").get("C2").asNumber().doubleValue()).isEqualTo(0.1 + 0.2);
        assertThat(cells("Data")).doesNotContainKey("C3");
    }

    @Test
    void textIsNeverAFormula() throws IOException {
        assertThat(cells("Table").get("A1").asString()).startsWith(Examples.HOSTILE);
        assertThat(cells("Data").get("A2").asString()).isEqualTo("@SUM(A1)");
        for (String sheet : List.of("Table", "Data", "Manifest")) {
            assertThat(cells(sheet).values()).noneMatch(cell -> cell.getType() == CellType.FORMULA);
        }
    }

    @Test
    void textThatLooksLikeACharacterCodeIsEscaped(@TempDir Path folder) throws IOException {
        byte[] other =
                Examples.document(Examples.table("a_x0041_x0042_b_x1_", 1, 1)).render(Format.XLSX);
        try (FileSystem zip = FileSystems.newFileSystem(Files.write(folder.resolve("book.xlsx"), other))) {
            assertThat(Files.readString(zip.getPath("xl/sharedStrings.xml")))
                    .contains(">a_x005F_x0041_x005F_x0042_b_x1_<");
        }
    }

    @Test
    void aLongSeedKeepsItsDigits() throws IOException {
        assertThat(cells("Manifest").get("B5").asString()).isEqualTo(Long.toString(Long.MAX_VALUE));
    }

    private Map<String, Cell> cells(String sheet) throws IOException {
        try (ReadableWorkbook read =
                new ReadableWorkbook(new ByteArrayInputStream(book), new ReadingOptions(true, false))) {
            return read.findSheet(sheet).orElseThrow().read().stream()
                    .flatMap(Row::stream)
                    .filter(cell -> cell != null && cell.getType() != CellType.EMPTY)
                    .collect(Collectors.toMap(cell -> cell.getAddress().toString(), cell -> cell));
        }
    }
}
