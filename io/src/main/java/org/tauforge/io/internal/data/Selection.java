package org.tauforge.io.internal.data;

import java.util.List;
import java.util.Optional;

/**
 * What to take from a file. The dates are cut first, then logarithms are taken, then differences.
 *
 * @param columns names or numbers, each perhaps inside {@code log()} or {@code diff()}; none means all numeric ones
 * @param from the first date
 * @param to the last date
 * @param closeGaps whether to drop what is missing inside a series instead of refusing it
 * @param missing the codes that stand for a missing value; "none" means no code, and an empty list leaves them to be detected
 */
public record Selection(
        List<String> columns,
        Optional<String> from,
        Optional<String> to,
        boolean log,
        int differences,
        boolean closeGaps,
        List<String> missing) {}
