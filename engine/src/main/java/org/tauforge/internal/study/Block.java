package org.tauforge.internal.study;

import java.io.Serializable;

/** A run of consecutive replications of one pass: the unit of work that threads, shards and clusters hand out. */
public record Block(int pass, long first, int count) implements Serializable {
    public long end() {
        return first + count;
    }
}
