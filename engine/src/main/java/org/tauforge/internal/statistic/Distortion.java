package org.tauforge.internal.statistic;

import java.util.List;

/** A way in which data can differ from a simulated null, so that its p-values mislead. */
public enum Distortion {
    DRIFT("a drift"),
    /** Only a null that is simulated with a drift is upset by the lack of one. */
    NO_DRIFT("the lack of a drift"),
    VARIANCE_CHANGE("a change in variance"),
    VOLATILITY_CLUSTERING("volatility clustering"),
    HEAVY_TAILS("heavy tails"),
    CORRELATION("serial correlation");

    private final String words;

    Distortion(String words) {
        this.words = words;
    }

    /** Returns words such as "a drift and heavy tails". */
    public static String inWords(List<Distortion> found) {
        List<String> each = found.stream().map(distortion -> distortion.words).toList();
        int last = each.size() - 1;
        return last < 1 ? String.join("", each) : String.join(", ", each.subList(0, last)) + " and " + each.get(last);
    }
}
