package org.tauforge.io.internal.jobs.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.compare.Precision;

class PublishedCsvTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "T,level,value\n1000,0.05,-2.930\n",
                "t;Level;VALUE\n1.000;0,05;-2,930\n;;\n",
                "Table 1\n\n\"T\"\t\"level\"\t\"value\"\n# checked\n1000\t5%\t\u22122.930",
                "sep=,\n T , level , value ,\n\"1,000\", 0.050 , \"-2,930\" ,\n"
            })
    void readsWhatPeopleAndSpreadsheetsWrite(String text) {
        assertThat(PublishedCsv.read("p.csv", text).figures()).singleElement().satisfies(figure -> {
            assertThat(figure.keys()).isEqualTo(Map.of("T", "1000", "level", "0.05"));
            assertThat(figure.value()).isEqualTo(new BigDecimal("-2.930"));
        });
    }

    @Test
    void keepsThePrintedDigitsButNotThoseThatASpreadsheetTrimmed() {
        String text = "T,value\n1,0.123\n2,4.6%\n3,0.02\n4,1\n5,0.5\n6,0.0072\n7,0.999";
        assertThat(PublishedCsv.read("p.csv", text).figures())
                .extracting(figure -> figure.value().scale())
                .containsExactly(3, 3, 2, 3, 3, 4, 3);
    }

    @Test
    void aStatedErrorComesBeforeTheReplications() {
        assertThat(PublishedCsv.read("p.csv", "T,replications,se,value\n1,900,0.5,0.1\n2,900,,0.1\n3,,,0.1")
                        .figures())
                .extracting(figure -> figure.precision().orElse(null))
                .containsExactly(new Precision.StandardError(0.5), new Precision.Replications(900), null);
    }

    @Test
    void aStatisticPrintedWithOneDecimalKeepsIt() {
        String text = "statistic,T,value\nrho,1,-13.8\nrho,2,-8\nrho,3,-5.7\ntau,1,-2.58\ntau,2,-1.9\ntau,3,-1.62\n"
                + "MSB,1,0.174\nMSB,2,0.233\nMSB,3,0.275";
        assertThat(PublishedCsv.read("p.csv", text).figures())
                .extracting(figure -> figure.value().toPlainString())
                .containsSequence("-13.8", "-8.0", "-5.7", "-2.58", "-1.90");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            T,power/50,0.3                     | p.csv has no header with a column 'value'
            T,value                            | p.csv has a header but no figures
            T,t,value/1,2,3                    | p.csv, line 1: the column 'T' appears twice
            Title//T,value/50,0.3//100,high    | p.csv, line 6: value is 'high', not a number
            T,value/50                         | p.csv, line 2: value is missing
            T,value/50,NaN                     | p.csv, line 2: value is 'NaN'
            T,value/50,0,3                     | p.csv, line 2: field 3, '3', has no column
            T,value/50,0.3/50.0,0.4            | p.csv, line 3: the keys and source repeat those of p.csv, line 2
            T,value/50,0.3/"100,0.4            | p.csv: row 3: a quotation mark
            T,replications,value/50,0,0.3      | p.csv, line 2: replications must be a whole number
            T,se,value/50,-1,0.3               | p.csv, line 2: se cannot be negative
            """)
    void refusesWithTheLine(String lines, String message) {
        assertThatThrownBy(() -> PublishedCsv.read("p.csv", lines.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void refusesTooManyFigures() {
        String text = "T,value\n" + "1,1\n".repeat(PublishedCsv.MAX_FIGURES + 1);
        assertThatThrownBy(() -> PublishedCsv.read("p.csv", text)).hasMessageContaining("limit of 20,000");
    }
}
