package org.tauforge.io.internal.render.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MarkedAxisTest {
    private static List<String> dates(int count, IntFunction<String> date) {
        return IntStream.range(0, count).mapToObj(date).toList();
    }

    @Test
    void aTimeAxisIsMarkedWhereRoundYearsOrMonthsBegin() {
        assertThat(MarkedAxis.dateTicks(dates(200, j -> (1959 + (j + 1) / 4) + "Q" + ((j + 1) % 4 + 1)), 7))
                .hasSize(5)
                .contains(entry(4.0, "1960"), entry(164.0, "2000"));
        assertThat(MarkedAxis.dateTicks(
                        dates(100, j -> LocalDate.of(2020, 1, 15).plusDays(j).toString()), 7))
                .containsExactly(entry(18.0, "2020-02"), entry(47.0, "2020-03"), entry(78.0, "2020-04"));
        assertThat(MarkedAxis.dateTicks(List.of("a", "b"), 7)).containsValues("a", "b");
    }
}
