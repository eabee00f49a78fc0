package org.tauforge.internal.catalogue.cointegration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.regression.Term;

/** Dummies for known events, which enter every equation of a VAR unrestricted: steps and impulses. */
final class EventDummies {
    private static final List<Option<Integer>> STEPS =
            three("break", "a step dummy, which is 1 after this observation", "step dummy");
    private static final List<Option<Integer>> IMPULSES =
            three("impulse", "an impulse dummy, which is 1 at this observation alone", "impulse dummy");

    static final List<Option<Integer>> OPTIONS =
            Stream.concat(STEPS.stream(), IMPULSES.stream()).toList();

    private record StepAfter(int date) implements Term.Named {
        @Override
        public String name() {
            return "(t > " + date + ")";
        }

        @Override
        public double at(int t, int length) {
            return t > date ? 1 : 0;
        }
    }

    private record ImpulseAt(int date) implements Term.Named {
        @Override
        public String name() {
            return "(t == " + date + ")";
        }

        @Override
        public double at(int t, int length) {
            return t == date ? 1 : 0;
        }
    }

    private EventDummies() {}

    static int count(Options options) {
        return (int) OPTIONS.stream()
                .flatMap(option -> options.find(option).stream())
                .count();
    }

    /** Returns the dummies that are set, refusing one that does not vary over t = presample + 1..T. */
    static List<Term> terms(Options options, int presample, int length) {
        return Term.concat(
                terms(STEPS, StepAfter::new, options, presample, length - 1),
                terms(IMPULSES, ImpulseAt::new, options, presample, length));
    }

    private static List<Term> terms(
            List<Option<Integer>> dates, IntFunction<Term> dummy, Options options, int presample, int last) {
        List<Term> terms = new ArrayList<>();
        for (Option<Integer> option : dates) {
            options.find(option).ifPresent(date -> {
                String setting = option.name() + " at observation " + date;
                if (date <= presample) {
                    throw new InvalidInputException(setting + " is too early: the first " + presample
                            + " serve only as lags; lower order or max-order");
                }
                if (date > last) {
                    throw new SampleTooShortException(setting + " is too late");
                }
                if (terms.contains(dummy.apply(date))) {
                    throw new InvalidInputException(setting + " repeats another");
                }
                terms.add(dummy.apply(date));
            });
        }
        return terms;
    }

    private static List<Option<Integer>> three(String name, String description, String kind) {
        return List.of(date(name, description), date(name + 2, "a second " + kind), date(name + 3, "a third " + kind));
    }

    private static Option<Integer> date(String name, String description) {
        return Option.whole(name, description, null, 1, Dimensions.MAX_LENGTH).withRole(Option.Role.DATE);
    }
}
