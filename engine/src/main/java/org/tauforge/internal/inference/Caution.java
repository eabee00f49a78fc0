package org.tauforge.internal.inference;

import java.util.List;
import java.util.Optional;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.Scheme;

/**
 * Why a test's usual p-values may not hold in one sample.
 *
 * @param found what the checks found; nothing if there is no caution
 * @param remedy the bootstrap of the robust p-values
 */
public record Caution(List<Distortion> found, Optional<Scheme> remedy) {
    static final Caution NONE = new Caution(List.of(), Optional.empty());

    public boolean isRaised() {
        return !found.isEmpty();
    }

    /** Returns what was found, or the empty string. */
    public String words() {
        return Distortion.inWords(found);
    }
}
