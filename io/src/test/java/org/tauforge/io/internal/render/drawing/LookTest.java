package org.tauforge.io.internal.render.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LookTest {
    @Test
    void colourStandsForOneKeyAndDashForAnother() {
        assertThat(styles("kss 50", "kss 100", "kss 200", "adf 50", "adf 200"))
                .containsExactly("0 0", "0 1", "0 2", "1 0", "1 2");
    }

    @Test
    void oneKeyTakesBoth() {
        assertThat(styles("kss", "adf", "pp")).containsExactly("0 0", "1 1", "2 2");
    }

    private static Stream<String> styles(String... keys) {
        List<Plot.Line> lines = Stream.of(keys)
                .map(each -> new Plot.Line(each, List.of(), List.of(), List.of(), List.of(each.split(" "))))
                .toList();
        return IntStream.range(0, keys.length)
                .mapToObj(line -> Look.style(lines, line))
                .map(style -> style.colour() + " " + style.dash());
    }
}
