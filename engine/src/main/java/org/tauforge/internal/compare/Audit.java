package org.tauforge.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.study.Cell;

/**
 * The printed figures of one table: what to simulate for them, and the comparisons that the results give.
 *
 * @param trueSizes whether to find also how often each printed critical value rejects a true null
 */
public record Audit(List<Claim> claims, boolean trueSizes) {
    public Audit {
        claims = List.copyOf(claims);
    }

    /** Returns a cell for each claim, and after them those of the true sizes. */
    public List<Cell> cells() {
        return Stream.concat(
                        claims.stream().map(Claim::cell), claims.stream().flatMap(claim -> sizeCell(claim).stream()))
                .toList();
    }

    /** Judges a claim by the figures of {@link #cells}. */
    public Comparison comparison(Claim claim, Function<Cell, Figure> figures) {
        return new Comparison(
                claim, figures.apply(claim.cell()), sizeCell(claim).map(figures));
    }

    private Optional<Cell> sizeCell(Claim claim) {
        return trueSizes ? claim.trueSize() : Optional.empty();
    }
}
