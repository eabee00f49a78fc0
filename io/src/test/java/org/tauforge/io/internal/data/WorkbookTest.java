package org.tauforge.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tauforge.io.internal.data.Fixture.PRICE;
import static org.tauforge.io.internal.data.Fixture.RATE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    @Test
    void readsDatesAndNumbersPastASheetOfNotes() throws IOException {
        List<DatedSeries> series = Fixture.read(workbook(sheet -> {}));
        Fixture.assertHolds(series, PRICE, RATE);
        assertThat(Fixture.span(series.get(1))).isEqualTo("2006-08-31 to 2008-07-31");
    }

    @Test
    void readsTextWithADecimalCommaBesideStoredNumbers() throws IOException {
        Fixture.assertHolds(Fixture.read(workbook(sheet -> sheet.value(3, 2, "1.234,50"))), PRICE, RATE);
    }

    @Test
    void takesTheSheetThatIsNamed() throws IOException {
        byte[] bytes = workbook(sheet -> {});
        assertThat(Fixture.test(bytes).said()).contains("'Veri' is the first with data", "--sheet");
        assertThat(Fixture.test(bytes, "--sheet", 2).succeeded())
                .isEqualTo(Fixture.test(bytes, "--sheet", "veri").succeeded());
        Fixture.test(bytes, "--sheet", "Notes").refused("no rows of numbers");
        Fixture.test(bytes, "--sheet", "Summary").refused("unknown sheet", "Notes, Veri");
    }

    @Test
    void namesTheCellOfAFormulaThatWasNeverComputed() throws IOException {
        Fixture.test(workbook(sheet -> sheet.formula(26, 3, "C5*2"))).refused("row 27, column 4", "not a number");
    }

    @Test
    void givesAMergedCellToAllThatItCoversButNotATitle() throws IOException {
        List<DatedSeries> series = Fixture.read(workbook(sheet -> {
            sheet.range(0, 1, 0, 3).merge();
            sheet.value(2, 0, "region");
            for (int t = 0; t < Fixture.ROWS; t++) {
                sheet.value(t + 3, 1, Fixture.monthEnd(t % 12));
                sheet.value(t + 3, 3, 1);
            }
            sheet.value(3, 0, "north");
            sheet.range(3, 0, 14, 0).merge();
            sheet.value(15, 0, "south");
            sheet.range(15, 0, 26, 0).merge();
        }));
        Fixture.assertHolds(series, Arrays.copyOf(PRICE, 12), Arrays.copyOfRange(PRICE, 12, 24));
        assertThat(series).extracting(DatedSeries::name).containsExactly("north", "south");
    }

    @Test
    void notesAChangeFromPlainNumbersToPercentages() throws IOException {
        byte[] bytes = workbook(sheet -> {
            for (int t = 12; t < Fixture.ROWS; t++) {
                sheet.value(t + 3, 3, RATE[t] / 100);
                sheet.style(t + 3, 3).format("0.00%").set();
            }
        });
        assertThat(Fixture.test(bytes).said()).contains("notation changes", "row 16, column 4");
    }

    @Test
    void readsDatesBefore1900() throws IOException {
        List<DatedSeries> series = Fixture.read(workbook(sheet -> {
            for (int t = 0; t < Fixture.ROWS; t++) {
                LocalDate date = LocalDate.of(1897, 1, 1).plusMonths(3L * t);
                sheet.value(t + 3, 1, ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), date));
            }
        }));
        Fixture.assertHolds(series, PRICE, RATE);
        assertThat(Fixture.span(series.get(0))).isEqualTo("1897-01-01 to 1902-10-01");
    }

    @Test
    void refusesADamagedWorkbook() throws IOException {
        Fixture.test(Arrays.copyOf(workbook(sheet -> {}), 700)).refused("not a readable xlsx");
        Fixture.test(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 1})
                .refused("save it as xlsx");
    }

    private static byte[] workbook(Consumer<Worksheet> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Prices and rates");
            Worksheet sheet = book.newWorksheet("Veri");
            sheet.value(0, 1, "A title");
            sheet.value(2, 1, "Tarih");
            sheet.value(2, 2, "price");
            sheet.value(2, 3, "rate");
            for (int t = 0; t < Fixture.ROWS; t++) {
                sheet.value(t + 3, 1, Fixture.monthEnd(t));
                sheet.style(t + 3, 1).format("dd.mm.yyyy").set();
                sheet.value(t + 3, 2, PRICE[t]);
                sheet.style(t + 3, 2).format("#,##0 \"dollars\";[Red]-0").set();
                sheet.value(t + 3, 3, RATE[t]);
            }
            change.accept(sheet);
        }
        return bytes.toByteArray();
    }
}
