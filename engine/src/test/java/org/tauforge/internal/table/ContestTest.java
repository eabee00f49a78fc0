package org.tauforge.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tauforge.api.Figure;
import org.tauforge.internal.run.curves.Pairing.Pair;

class ContestTest {
    private static Figure figure(String test, String measure, double value, double se) {
        return new Figure(Map.of("test", test, "measure", measure, "level", "0.05"), value, se, 1000, 0);
    }

    private static List<String> leaders(Figure... figures) {
        return Contest.leaders(List.of(figures), Set.of(), pairs -> Map.of()).stream()
                .map(figure -> figure.key("test"))
                .sorted()
                .toList();
    }

    @Test
    void pairingTellsApartWhatIndependentErrorsCannotAndAnEnvelopeNeverLeads() {
        Figure a = figure("a", "power", 0.50, 0.01);
        Figure b = figure("b", "power", 0.48, 0.01);
        assertThat(leaders(a, b, figure("c", "power", 0.47, 0.01), figure("envelope", "power", 0.9, 0.01)))
                .containsExactly("a", "b");
        assertThat(leaders(a, b, figure("b", "difference", -0.02, 0.005))).containsExactly("a");
        assertThat(leaders(a, b, figure("a", "difference", 0.02, 0.005))).containsExactly("a");
        assertThat(leaders(a, figure("envelope", "power", 0.9, 0.01))).isEmpty();
    }

    @Test
    void onlyARateWhoseVerdictTurnsOnTheCorrelationIsPairedWithTheBest() {
        Figure best = figure("best", "power", 0.50, 0.01);
        Figure close = figure("close", "power", 0.48, 0.01);
        List<Figure> rates = List.of(figure("far", "power", 0.45, 0.01), close, best);
        Pair pair = new Pair(close, best);

        assertThat(Contest.leaders(rates, Set.of(), pairs -> {
                    assertThat(pairs).containsExactly(pair);
                    return Map.of(pair, 0.005);
                }))
                .containsExactly(best);
    }

    @Test
    void theBestSizeIsNearestTheLevelAndPairingWidensAGapAcrossIt() {
        Figure near = figure("near", "size", 0.045, 0.002);
        assertThat(leaders(near, figure("over", "size", 0.062, 0.002), figure("under", "size", 0.01, 0.002)))
                .containsExactly("near");
        assertThat(leaders(near, figure("over", "size", 0.062, 0.002), figure("over", "difference", 0.017, 0.001)))
                .containsExactly("near", "over");
    }
}
