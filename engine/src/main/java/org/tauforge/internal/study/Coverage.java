package org.tauforge.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The replications of one pass that are done, as disjoint ranges. */
final class Coverage {
    private final TreeMap<Long, Long> ranges = new TreeMap<>();
    private long count;

    long count() {
        return count;
    }

    /** Returns one past the last replication that is done. */
    long end() {
        return ranges.isEmpty() ? 0 : ranges.lastEntry().getValue();
    }

    void add(long from, long to) {
        Map.Entry<Long, Long> before = ranges.lowerEntry(to);
        if (before != null && before.getValue() > from) {
            throw new IllegalStateException("replications " + from + " to " + to + " would be counted twice");
        }
        count += to - from;
        Long further = ranges.remove(to);
        ranges.put(
                before != null && before.getValue() == from ? before.getKey() : from, further == null ? to : further);
    }

    void add(Coverage other) {
        other.ranges.forEach(this::add);
    }

    /** Returns the parts of a span that are not done. */
    List<Span> missing(Span span) {
        List<Span> missing = new ArrayList<>();
        long at = span.from();
        for (Map.Entry<Long, Long> range : ranges.headMap(span.to()).entrySet()) {
            missing.add(new Span(span.pass(), at, range.getKey()));
            at = Math.max(at, range.getValue());
        }
        missing.add(new Span(span.pass(), at, span.to()));
        return missing.stream().filter(part -> part.count() > 0).toList();
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(ranges.size());
        for (Map.Entry<Long, Long> range : ranges.entrySet()) {
            out.writeLong(range.getKey());
            out.writeLong(range.getValue());
        }
    }

    void read(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            add(in.readLong(), in.readLong());
        }
    }
}
