package org.tauforge.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tauforge.api.Tail;
import org.tauforge.internal.syntax.Syntax;

/**
 * A regression test given by the keys of a study file, which {@link Shorthand} spells out.
 *
 * @param place what a refusal of the whole definition names
 * @param detrend "constant", "trend", "fourier(k)", or expressions of t and T
 * @param options the default of each parameter, and of {@code lags} and {@code max-lags}
 * @param search empty unless the statistic is an inf, sup or mean over a grid
 */
public record Formula(
        String name,
        String place,
        String title,
        List<Syntax> detrend,
        Syntax response,
        List<Syntax> regressors,
        Syntax statistic,
        Tail tail,
        String nullProcess,
        Map<String, String> options,
        Optional<Search> search) {

    /** How the values over a grid become one. */
    public enum Reducer {
        INF,
        SUP,
        MEAN
    }

    /** The values of each searched parameter; every combination is tried. */
    public record Search(Reducer reducer, Map<String, List<String>> grid) {}
}
