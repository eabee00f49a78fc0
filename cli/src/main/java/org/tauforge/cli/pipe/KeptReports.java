package org.tauforge.cli.pipe;

import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.Report;

/**
 * The reports whose plots or regressions the client may yet ask for. When there are too many, the one that was quickest to compute is dropped. A
 * report that is missing is computed again from its call, which gives the same digits, so the client never has to release one.
 */
final class KeptReports {
    private static final int MOST = 32;

    private record Kept(SoftReference<Report> report, Duration cost) {}

    private final Map<String, Kept> kept = new HashMap<>();

    /** Returns the token that finds the report again. */
    String keep(Report report, Duration cost) {
        String token = Long.toHexString(ThreadLocalRandom.current().nextLong()) + fingerprint(report);
        put(token, report, cost);
        return token;
    }

    Report find(String token, Supplier<Report> again) {
        return Optional.ofNullable(kept.get(token))
                .map(found -> found.report().get())
                .orElseGet(() -> remake(token, again));
    }

    private Report remake(String token, Supplier<Report> again) {
        long started = System.nanoTime();
        Report report = again.get();
        if (!token.endsWith(fingerprint(report))) {
            throw new InvalidInputException(
                    "this result cannot be drawn, as its call now gives other figures; make the call again");
        }
        put(token, report, Duration.ofNanos(System.nanoTime() - started));
        return report;
    }

    private void put(String token, Report report, Duration cost) {
        if (kept.size() >= MOST) {
            kept.values().remove(Collections.min(kept.values(), Comparator.comparing(Kept::cost)));
        }
        kept.put(token, new Kept(new SoftReference<>(report), cost));
    }

    private static String fingerprint(Report report) {
        return ":" + Integer.toHexString(report.rows().hashCode());
    }
}
