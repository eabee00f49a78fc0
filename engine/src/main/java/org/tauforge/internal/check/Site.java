package org.tauforge.internal.check;

import org.jspecify.annotations.Nullable;
import org.tauforge.internal.syntax.Position;

/**
 * Where a node was written, for refusals. All sites are equal, so that an expression written twice is one node and is
 * computed once.
 */
public record Site(Position position) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Site;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
