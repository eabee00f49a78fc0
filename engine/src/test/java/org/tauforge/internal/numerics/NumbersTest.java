package org.tauforge.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Property(seed = "1", tries = 2000)
    void textReadsBackAsTheSameDouble(@ForAll long bits) {
        double value = Double.longBitsToDouble(StreamKey.root(bits));
        if (Double.isFinite(value)) {
            assertThat(Numbers.parse(Numbers.text(value))).hasValue(value);
        }
    }

    @Test
    void textIsShortAndPlain() {
        assertThat(DoubleStream.of(0.1, -1, 0.05, 1e-5, 2e6, -0.0).mapToObj(Numbers::text))
                .containsExactly("0.1", "-1", "0.05", "0.00001", "2000000", "0");
        assertThat(Numbers.fixed(-0.0004, 3)).isEqualTo("0.000");
        assertThat(Numbers.grouped(-123_456)).isEqualTo("-123,456");
    }

    @Property(seed = "2", tries = 200)
    void anExactSumEqualsBigDecimal(@ForAll @Size(max = 30) List<Long> seeds) {
        ExactSum[] halves = {new ExactSum(), new ExactSum()};
        BigDecimal expected = BigDecimal.ZERO;
        for (long seed : seeds) {
            double value = Double.longBitsToDouble(seed % 3 == 0 ? seed : StreamKey.root(seed));
            if (Double.isFinite(value)) {
                halves[(int) (seed & 1)].add(value);
                expected = expected.add(new BigDecimal(value));
            }
        }
        halves[0].add(halves[1]);
        assertThat(halves[0].value()).isEqualByComparingTo(expected);
    }
}
