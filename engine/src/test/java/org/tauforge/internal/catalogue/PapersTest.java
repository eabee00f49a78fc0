package org.tauforge.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Call;

/** What a report on data says of a test and its paper. */
class PapersTest {
    private static final String DEPARTS = "This is not the paper's test, which is ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            park-shintani(det=trend, lags=0)    | park-shintani(det=trend, lags=0, location=search)
            park-shintani(location=search)      |
            park-shintani(model=tar)            |
            lumsdaine-papell(model=AA, lags=2)  | lumsdaine-papell(model=AA, trim=0.01, lags=tstat, max-lags=8, lag-choice=each-date)
            lumsdaine-papell(trim=0.010, lags=t-sig, max-lags=8, lag-choice=each_date) |
            llc(adjustment=plm, calibration=50) | llc(adjustment=table)
            im-lee-tieslau(model=C)             | im-lee-tieslau(model=C, rescale=yes)
            im-lee-tieslau(model=A)             |
            adf                                 |
            """)
    void thePapersCallKeepsTheUsersOtherOptions(String call, String papers) {
        if (papers == null) {
            assertThat(onData(call).caveat()).doesNotContain(DEPARTS);
        } else {
            assertThat(onData(call).caveat()).startsWith(DEPARTS + papers + ".");
        }
    }

    @Test
    void everyCallThatIsNamedRunsAndIsThePapers() {
        assertThat(Catalogue.standard().tests())
                .filteredOn(test -> test.configureForData(Map.of()).caveat().startsWith(DEPARTS))
                .hasSizeGreaterThan(4)
                .allSatisfy(test -> {
                    String line = test.configureForData(Map.of()).caveat();
                    ConfiguredTest named = onData(line.substring(DEPARTS.length(), line.indexOf(')') + 1));
                    int units = test.scope() == TestDefinition.Scope.SERIES ? 1 : 3;
                    assertThat(named.outputs(new Dimensions(100, units))).isNotEmpty();
                    assertThat(named.caveat()).doesNotContain(DEPARTS);
                });
    }

    @Test
    void aTestWithoutAPublishedFigureSaysSo() {
        assertThat(Catalogue.standard().tests())
                .filteredOn(test -> test.checkedAgainst().contains("no published"))
                .isNotEmpty()
                .allSatisfy(test -> assertThat(test.configureForData(Map.of()).caveat())
                        .as(test.name())
                        .contains("never been compared"));
    }

    private static ConfiguredTest onData(String text) {
        Call call = Call.parse(text);
        return Catalogue.standard().get(call.name()).configureForData(call.settings());
    }
}
