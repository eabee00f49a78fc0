package org.tauforge.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.io.internal.data.Fixture.PRICE;
import static org.tauforge.io.internal.data.Fixture.RATE;
import static org.tauforge.io.internal.data.Fixture.assertHolds;
import static org.tauforge.io.internal.data.Fixture.clean;
import static org.tauforge.io.internal.data.Fixture.column;
import static org.tauforge.io.internal.data.Fixture.file;
import static org.tauforge.io.internal.data.Fixture.read;
import static org.tauforge.io.internal.data.Fixture.rows;
import static org.tauforge.io.internal.data.Fixture.test;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every ordinary way to save a table gives the clean file's numbers. */
class DataFileTest {
    private static final Locale TURKISH = Locale.forLanguageTag("tr-TR");

    static Stream<String> layouts() {
        List<String> spaced = rows();
        spaced.add(7, "");
        spaced.add(12, ",,");
        spaced.add(15, "# revised from here on");
        return Stream.of(
                clean(),
                clean().replace("\n", "\r\n"),
                clean().replace("\n", "\r"),
                clean().replace("\n", ",\n"),
                clean().replace(",", " , "),
                clean().replace(',', '\t'),
                clean().replace(',', '|'),
                clean().replace(",", "   "),
                clean().replaceAll("([^,\n]+)", "\"$1\""),
                clean().replaceAll("(?m)^", ","),
                clean().replace("date", ""),
                clean().replace(",-", ",−"),
                clean().replaceAll(",-([\\d.]+)", ",($1)"),
                clean().stripTrailing() + "\u001a",
                "sep=;\n" + clean().replace(',', ';'),
                "Prices, monthly; 2006 to 2008\n\n" + clean() + "\nSource: a survey, 2009\n(1),provisional\n",
                "Base year,2003\nExported,2024-01-31\n" + clean(),
                "# Exported: 2024-01-31\n" + clean() + "Total,29000.5,3.25\n,,\n",
                file("Details,Values,\ndate,price,rate\n-,TL,%\n", rows(), ""),
                file("date,price,rate\n,TL,percent\n", rows(), ""),
                file("date,price,rate\n", spaced, ""),
                file("date,price,rate,remark\n", rows(Locale.ROOT, "%1$tF,%2$.2f,%3$.2f%%,\"checked,\nagain\""), ""),
                file("price,rate,date\n", rows(Locale.ROOT, "%2$.6e,%3$.2f,%1$tF"), ""),
                file("date,price,rate\n", rows(Locale.US, "%1$tF,\"$%2$,.2f\",%3$.2f"), ""),
                file("date,price,rate\n", rows(TURKISH, "%1$tF,\"%2$.2f\",\"%3$.2f\""), ""),
                file("date;price;rate\n", rows(TURKISH, "%1$td.%1$tm.%1$tY;%2$,.2f;%3$.2f"), ""),
                file("date;price;rate\n", rows(Locale.FRANCE, "%1$tF;%2$,.2f;%3$.2f"), ""),
                file("date price rate\n", rows(TURKISH, "%1$tF %2$.2f %3$.2f"), ""),
                file("price rate\n", rows(Locale.ROOT, "\"%1$tF\" %2$.2f %3$.2f"), ""),
                file("year,month,price,rate\n", rows(Locale.ROOT, "%1$tY,%1$tm,%2$.2f,%3$.2f"), ""),
                file("Yıl;Ay;price;rate\n", rows(TURKISH, "%1$tY;%1$tB;%2$.2f;%3$.2f"), ""),
                file("price,rate\n", rows(Locale.ROOT, "%2$.2f,%3$.2f"), ""));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsEveryLayoutAlike(String text) {
        List<DatedSeries> series = read(text);
        assertHolds(series, PRICE, RATE);
        assertThat(series).extracting(DatedSeries::name).containsExactly("price", "rate");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1254,false"
    })
    void readsATurkishExcelFileInEveryEncoding(String encoding, boolean marked) {
        String text = file(
                "Döviz Kurları;;\n;;\nTarih;Satış Fiyatı;İşsizlik\n",
                rows(TURKISH, "%1$td.%1$tm.%1$tY;%2$,.2f;%3$.2f"),
                ";;\nToplam;29.000,50;3,25\nKaynak: TÜİK;;\n");
        byte[] bytes = ((marked ? "\ufeff" : "") + text.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
        assertHolds(read(bytes), PRICE, RATE);
        assertThat(column(test(bytes, "--column", "ISSIZLIK,satis_fiyati"), "column"))
                .containsExactly("İşsizlik", "Satış Fiyatı");
    }

    @Test
    void saysWhichCodePageItTookAndTakesAnother() {
        byte[] bytes = clean().replace("price", "verð").getBytes(Charset.forName("windows-1252"));
        assertThat(test(bytes).said()).contains("windows-1254", "--encoding");
        assertThat(column(test(bytes, "--encoding", "windows-1252"), "column")).containsExactly("verð", "rate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%1$tY-%1$tm",
                "%1$tYM%1$tm",
                "%1$tY:%1$tm",
                "%1$tY.%1$tm",
                "%1$tY%1$tm",
                "%1$tY%1$tm%1$td",
                "%1$tm.%1$tY",
                "%1$tm/%1$tY",
                "%1$td.%1$tm.%1$tY",
                "%1$td.%1$tm.%1$ty",
                "%1$td/%1$tm/%1$tY",
                "%1$tm/%1$td/%1$tY",
                "01/%1$tm/%1$tY",
                "%1$tm/01/%1$tY",
                "%1$tF 00:00:00",
                "%1$tFT23:00:00+03:00",
                "%1$tb-%1$ty",
                "%1$tB %1$tY",
                "%1$td %1$tb %1$tY",
                "%1$tb %1$td, %1$tY"
            })
    void putsDatesOfEveryNotationInOrder(String format) {
        for (Locale locale : List.of(Locale.US, TURKISH)) {
            List<String> rows = rows(locale, format + ";%2$.2f;%3$.2f");
            Collections.reverse(rows);
            String text = file("when;price;rate\n", rows, "");
            assertHolds(read(text), PRICE, RATE);
            assertThat(read(text).get(0).observationAt("2007-01")).hasValue(6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%dQ%d", "%d-Q%d", "%d q%d", "%d:%d", "%d-Ç%d", "Q%2$d %1$d", "%2$d. Çeyrek %1$d"})
    void readsQuarters(String format) {
        List<String> rows = IntStream.range(0, Fixture.ROWS)
                .mapToObj(t -> String.format(Locale.ROOT, format, 2000 + t / 4, t % 4 + 1) + "," + RATE[t])
                .toList();
        DatedSeries series = read(file("date,rate\n", rows, "")).get(0);
        assertThat(series.observationAt("2001-08-15")).hasValue(7);
    }

    @Test
    void tellsOfWhatItReordersAndSkips() {
        List<String> rows = rows();
        Collections.reverse(rows);
        ReaderOutcome run = test(file("Prices\ndate,price,rate\n", rows, "Source: a survey\n"));
        assertThat(run.succeeded()).isEqualTo(test(clean()).succeeded());
        assertThat(run.said()).contains("newest first", "skipped row 1 ('Prices')", "skipped row 27");
        assertThat(test(clean()).said()).isEmpty();
    }

    @Test
    void readsOneColumnWithOrWithoutAHeader() {
        assertHolds(read(file("", rows(Locale.ROOT, "%2$.2f"), "")), PRICE);
        assertHolds(read(file("price\n", rows(Locale.US, "%2$,.2f"), "")), PRICE);
        assertHolds(read(file("Title\nrate\n", rows(TURKISH, "%3$.2f"), "Kaynak: anket\n")), RATE);
        assertHolds(read(file("", rows(TURKISH, "%3$.2f"), "")), RATE);
        assertHolds(read(file("price\n\n", rows(Locale.ROOT, "%2$.2f\n"), "")), PRICE);
    }

    @Test
    void namesColumnsByPositionWithoutAHeader() {
        List<DatedSeries> series = read(file("Prices\n", rows(), ""));
        assertHolds(series, PRICE, RATE);
        assertThat(series).extracting(DatedSeries::name).containsExactly("column2", "column3");
        assertThat(column(test(file("", rows(), ""), "--column", 3), "column")).containsExactly("column3");
    }

    @Test
    void takesYearsAndCountersForLabels() {
        List<String> rows = IntStream.range(0, Fixture.ROWS)
                .mapToObj(t -> t + "," + (1990 + t) + "," + RATE[t])
                .toList();
        List<DatedSeries> series = read(file(",year,rate\n", rows, ""));
        assertHolds(series, RATE);
        assertThat(Fixture.span(series.get(0))).isEqualTo("1990 to 2013");
        assertHolds(read(file("", rows, "").replaceAll("(?m)^\\d+,", "")), RATE);
    }

    @Test
    void trimsWhatIsMissingAtTheEnds() {
        List<String> rows = rows();
        rows.set(0, "2006-08,,1");
        rows.set(1, "2006-09,NA,1");
        rows.set(23, "2008-07,#YOK");
        List<DatedSeries> series = read(file("date,price,rate\n", rows, ""));
        assertThat(series.get(0).values()).containsExactly(Arrays.copyOfRange(PRICE, 2, 23));
        assertThat(series).extracting(Fixture::span).containsExactly("2006-10 to 2008-06", "2006-08 to 2008-06");
    }

    @Test
    void readsALongPanelInEitherOrderAsTheWideOne() {
        List<String> byDate = rows(Locale.ROOT, "price,%1$tF,%2$.2f\nrate,%1$tF,%3$.2f");
        List<String> byUnit = rows(Locale.ROOT, "1,%1$tF,%2$.2f");
        byUnit.addAll(rows(Locale.ROOT, "2,%1$tF,%3$.2f"));
        assertHolds(read(file("what,date,value\n", byDate, "")), PRICE, RATE);
        assertHolds(read(file("code,date,value\n", byUnit, "")), PRICE, RATE);
        assertThat(column(test(file("what,date,value\n", byDate, ""), "--column", "rate"), "value"))
                .isEqualTo(column(test(clean(), "--column", "rate"), "value"));
    }

    @Test
    void readsDatesThatRunAlongARow() {
        String years = IntStream.range(1990, 1990 + Fixture.ROWS)
                .mapToObj(year -> "," + year)
                .collect(Collectors.joining());
        String text = "A title\nName,Code" + years + "\nprice,P" + String.join("", rows(Locale.ROOT, ",%2$.2f"))
                + "\nrate,R" + String.join("", rows(Locale.ROOT, ",%3$.2f"));
        assertHolds(read(text), PRICE, RATE);
        assertThat(read(text)).extracting(DatedSeries::name).containsExactly("price", "rate");
    }

    @Test
    void cutsTheDatesThenTakesLogarithmsThenDifferences() {
        Selection selection =
                new Selection(List.of("price"), Optional.of("2007"), Optional.of("2007Q3"), true, 1, false, List.of());
        DatedSeries series = DataFile.read(
                        "data", clean().getBytes(StandardCharsets.UTF_8), Fixture.DETECTED, selection, unused -> {})
                .series()
                .get(0);
        assertThat(series.name()).isEqualTo("diff(log(price))");
        assertThat(Fixture.span(series)).isEqualTo("2007-02 to 2007-09");
        assertThat(series.values()[0]).isCloseTo(Math.log(PRICE[6] / PRICE[5]), within(1e-14));
        assertThat(test(clean(), "-c", "diff(diff(log(price)))").succeeded())
                .isEqualTo(test(clean(), "-c", "price", "--log", "--diff", "--diff")
                        .succeeded());
    }
}
