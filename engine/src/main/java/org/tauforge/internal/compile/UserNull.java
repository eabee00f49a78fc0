package org.tauforge.internal.compile;

import org.tauforge.internal.check.Model;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.DateBootstrap;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.syntax.Refusals;

/** Starts the declaration of a user's test, and sets its null process and the bootstraps that go with it. */
final class UserNull {
    private static final String WALK = "random-walk";
    private static final String WALKS = "independent-walks";

    private UserNull() {}

    /** Declares a test whose null is a random walk, or independent ones. */
    static TestDefinition.Builder declare(String name, String title, TestDefinition.Scope scope) {
        TestDefinition.Builder builder =
                TestDefinition.named(name, title).against("not stated").scope(scope);
        if (scope == TestDefinition.Scope.SERIES) {
            return builder;
        }
        return withDates(builder.nullHypothesis("every series has a unit root").nullProcess(unused -> WALKS), scope);
    }

    private static TestDefinition.Builder withDates(TestDefinition.Builder builder, TestDefinition.Scope scope) {
        builder.nullModel(NullModel.UNIT_ROOT).bootstrap(DateBootstrap.NAME, options -> overDates(options, false));
        return scope == TestDefinition.Scope.PANEL
                ? builder.bootstrap(DateBootstrap.WILD, options -> overDates(options, true))
                : builder;
    }

    private static DateBootstrap overDates(Options options, boolean wild) {
        return DateBootstrap.withDrift(options.find(Options.LAGS).isPresent() ? options.lagRule() : LagRule.NONE, wild);
    }

    static TestDefinition.Builder set(TestDefinition.Builder builder, TestDefinition.Scope scope, String process) {
        boolean single = scope == TestDefinition.Scope.SERIES;
        if (process.equals(single ? WALK : WALKS)) {
            return builder;
        }
        Model model = Refusals.within("null-process", () -> ProcessTemplate.process(process))
                .model();
        describe(builder, process);
        if (!single && process.startsWith(WALKS + "(")) {
            return withDates(builder.nullProcess(unused -> process), scope);
        }
        return single && !model.hasMemory()
                ? builder.stationaryNull(process, Frequency::trends)
                : builder.nullProcess(unused -> process);
    }

    static TestDefinition.Builder describe(TestDefinition.Builder builder, String process) {
        return builder.nullHypothesis("the data come from the process "
                + (ProcessTemplate.isCall(process) ? process : "that the test defines"));
    }

    /** A user says that a parameter or an estimate is a date by calling it break, break2 and so on. */
    static boolean namesDate(String name) {
        return name.matches("break\\d*");
    }
}
