package org.tauforge.io.internal.store;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.syntax.Names;

/** Part {@code number}, from 1, of {@code count} equal parts of every cell's replications. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MAX_COUNT = 100_000;
    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    public static Shard parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        Shard shard = parts.matches()
                ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Shard(0, 0);
        if (shard.number < 1 || shard.number > shard.count || shard.count > MAX_COUNT) {
            throw new InvalidInputException(
                    "a shard is I/N with 1 <= I <= N <= " + Numbers.grouped(MAX_COUNT) + ", not " + Names.quote(text));
        }
        return shard;
    }

    public List<Span> spans(Plan plan) {
        return Span.allOf(plan).stream()
                .map(all -> new Span(all.pass(), all.to() * (number - 1) / count, all.to() * number / count))
                .toList();
    }

    public String folderName() {
        return "shard-" + number + "-of-" + count;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
