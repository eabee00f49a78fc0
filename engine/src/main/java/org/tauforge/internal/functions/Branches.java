package org.tauforge.internal.functions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;

/** An {@code if} whose condition depends on t alone, so that a row needs only the branch that it takes. */
final class Branches {
    private record Key(Value.Formula condition, List<Signal> branches) {}

    private Branches() {}

    /** Returns the longest run of rows whose branches exist, unless that is just the rows that both branches have. */
    static Optional<Signal> byRow(Rows rows, Value.Formula condition, Value then, Value otherwise) {
        List<Signal> branches = List.of(rows.signal(then), rows.signal(otherwise));
        int shared = Math.min(Rows.length(branches.get(0)), Rows.length(branches.get(1))) - Rows.firstRow(branches);
        int length = rows.sample().length();
        if (shared == length) {
            return Optional.empty();
        }
        condition.requireFixed();
        double[] holds = IntStream.rangeClosed(1, length)
                .mapToDouble(t -> condition.at(t, length))
                .toArray();
        int first = 0;
        int end = 0;
        for (int row = 0, start = 0; row < length; row++) {
            start = Rows.rowOf(branches.get(holds[row] != 0 ? 0 : 1), row + 1) < 0 ? row + 1 : start;
            if (row + 1 - start >= end - first) {
                first = start;
                end = row + 1;
            }
        }
        return end - first > Math.max(shared, 0)
                ? Optional.of(join(rows.ofLength(end), new Key(condition, branches), holds, first))
                : Optional.empty();
    }

    private static Signal join(Batch batch, Key key, double[] holds, int first) {
        int width = batch.width();
        return batch.derive(key, first, out -> {
            for (int row = first, end = first; row < batch.length(); row = end) {
                while (end < batch.length() && Double.compare(holds[end], holds[row]) == 0) {
                    end++;
                }
                Signal branch = key.branches().get(holds[row] != 0 ? 0 : 1);
                System.arraycopy(branch.get(), branch.at(row), out, row * width, (end - row) * width);
                if (Double.isNaN(holds[row])) {
                    Arrays.fill(out, row * width, end * width, Double.NaN);
                }
            }
        });
    }
}
