package org.tauforge.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tauforge.io.internal.data.Fixture.clean;
import static org.tauforge.io.internal.data.Fixture.column;
import static org.tauforge.io.internal.data.Fixture.file;
import static org.tauforge.io.internal.data.Fixture.rows;
import static org.tauforge.io.internal.data.Fixture.test;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong or ambiguous is refused with its place, and with the flag that settles it. */
class BadDataTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        5  | 2007-01,,1         | row 7, column 2 ('price') | a gap inside the series
        5  | 2007-01,1,NA       | row 7, column 3 ('rate')  | --close-gaps
        5  | ``                 | row 8, column 2           | from 2006-12 to 2007-02
        5  | 2007-01,abc,1      | row 7, column 2 ('price') | 'abc' is not a number
        5  | 2007-01,1.5²,1     | row 7, column 2           | is not a number
        5  | 2007-01,1e999,1    | row 7, column 2           | is not a number
        0  | 2006-08,inf,1      | row 2, column 2           | is not a number
        23 | 2008-07,1,1.2K     | row 25, column 3          | is not a number
        5  | 2006-12,1,1        | row 7, column 1 ('date')  | duplicate date: '2006-12' is also in row 6
        5  | 2007-13,1,1        | row 7, column 1           | not a date
        0  | 2006-13,1,1        | row 2, column 1           | not a date
        23 | 2008-07?,1,1       | row 25, column 1          | not a date
        5  | ,1,1               | row 7, column 1           | the date is missing
        5  | date,price,rate    | row 8, column 2           | a gap
        5  | 2007-01,1234,5,1   | row 7, column 4           | 4 cells where the header has 3
        5  | 2007-01,1          | row 7, column 3           | 2 cells where the header has 3
        5  | 2007-01,"12,5",1   | row 7, column 2           | not a number with a decimal point
        5  | 2007-01,"12,1      | row 7                     | never closed
        """)
    void namesTheRowAndColumn(int row, String written, String place, String cause) {
        List<String> rows = rows();
        rows.set(row, written);
        test(file("date,price,rate\n", rows, "")).refused("data: " + place, cause);
    }

    @ParameterizedTest
    @CsvSource({"1,oops", "10,oops", "23,12.5x", "10,NA", "10,''"})
    void losesNoPartOfASingleColumnAroundABadRow(int row, String written) {
        List<String> rows = rows(Locale.ROOT, "%2$.2f");
        rows.set(row, written);
        test(file("price\n", rows, "")).refused("row " + (row + 2) + ", column 1");
    }

    @Test
    void overlooksFaultsOutsideWhatWasChosen() {
        String text = clean().replaceFirst("2006-10,[\\d.]+", "2006-10,n/a");
        assertThat(column(test(text, "-c", "rate"), "T")).containsExactly("24");
        assertThat(column(test(text, "--from", "2006-11"), "T")).containsExactly("21", "21");
        ReaderOutcome closed = test(text, "--close-gaps");
        assertThat(column(closed, "T")).containsExactly("23", "24");
        assertThat(closed.said()).contains("gaps in 'price' were closed");
    }

    @Test
    void letsDailyDataSkipWeekendsButNotAMonth() {
        List<String> days = Fixture.monthEnd(0)
                .datesUntil(Fixture.monthEnd(3))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .map(day -> day + "," + day.getDayOfYear() * day.getDayOfYear() % 37)
                .toList();
        assertThat(column(test(file("date,y\n", days, "")), "T")).containsExactly(Integer.toString(days.size()));
        test(file("date,y\n", days, "").replaceAll("2006-10.*\n", "")).refused("from 2006-09-29 to 2006-11-01");
    }

    @Test
    void asksWhetherAPointMarksThousands() {
        String text = "t;y\n1;987\n2;1.234\n3;1.020\n4;950\n5;1.111\n6;890\n7;1.300\n8;1.005\n";
        test(text).refused("row 3, column 2", "'1.234'", "--decimal");
        assertThat(test(text, "--decimal", "comma").succeeded())
                .isEqualTo(test(text.replace(".", "")).succeeded());
        assertThat(test(text, "--decimal", "point").succeeded())
                .isEqualTo(test(text.replace(';', ',')).succeeded());
        Fixture.assertHolds(
                Fixture.read("a;b\n1.234;0,5\n987;1,5\n"), new double[] {1234, 987}, new double[] {0.5, 1.5});
    }

    @Test
    void asksWhetherTheDayComesFirst() {
        List<String> rows = IntStream.rangeClosed(1, 12)
                .mapToObj(t -> t + "/3/2006," + Fixture.RATE[t])
                .toList();
        String text = file("date,y\n", rows, "");
        test(text).refused("row 2, column 1", "--date-order");
        assertThat(column(test(text, "--date-order", "dmy", "--to", "2006-03-09"), "T"))
                .containsExactly("9");
        assertThat(column(test(text, "--date-order", "mdy", "--to", "2006-10"), "T"))
                .containsExactly("10");
    }

    @Test
    void asksWhetherACommaPartsTwoColumns() {
        String text = "3,5\n9,2\n4,7\n8,1\n1,9\n7,3\n2,8\n6,6\n";
        test(text).refused("one number or two", "--separator");
        assertThat(test(text, "--separator", "none").series()).hasSize(1);
        assertThat(test(text, "--separator", "comma").series()).hasSize(2);
        assertThat(test("a,b\n" + text).series()).hasSize(2);
        assertThat(test("a\n" + text).series()).hasSize(1);
    }

    @Test
    void asksWhichValuesOfALongPanelAreMeant() {
        String text = file(
                "country,date,price,rate\n", rows(Locale.ROOT, "A,%1$tF,%2$.2f,%3$.2f\nB,%1$tF,%3$.2f,%2$.2f"), "");
        test(text).refused("long panel", "price, rate", "--column");
        assertThat(column(test(text, "-c", "rate"), "column")).containsExactly("A", "B");
        test(text, "-c", "rate,C").refused("unknown column or unit 'C'");
        test(text.replace("B,2007-01-31", "B,2006-12-31"), "-c", "rate").refused("row 13, column 2", "duplicate date");
    }

    @Test
    void takesTheHeaderThatIsNamed() {
        String text = file("1,2\n", rows(Locale.ROOT, "%2$.2f,%3$.2f"), "");
        assertThat(column(test(text, "--header", 1), "T")).containsExactly("24", "24");
        assertThat(column(test(text, "--header", "none"), "T")).containsExactly("25", "25");
    }

    @Test
    void refusesWhatIsNoTable() {
        test("").refused("it is empty");
        test("date,price\n").refused("no rows of numbers");
        test(new byte[] {0x1e, (byte) 0x8b, 8, 0, 0, 1}).refused("neither text nor an xlsx");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        --column prise      | did you mean 'price'
        --column date       | holds the dates
        --log               | row 2, column 3 ('rate'): -2.75 has no logarithm
        --from 2010         | its rows run from 2006-08 to 2008-07
        --to yesterday      | --to: 'yesterday' is not a date
        --decimal dot       | choose from point, comma
        --decimal comma     | as --decimal says
        --separator ab      | one character
        --encoding klingon  | unknown encoding
        --header 99         | --header takes
        --date-order xyzxyz | choose from dmy, mdy
        --sheet 1           | not one
        """)
    void refusesFlagsThatDoNotFit(String flags, String cause) {
        test(clean(), (Object[]) flags.split(" ")).refused(cause);
    }
}
