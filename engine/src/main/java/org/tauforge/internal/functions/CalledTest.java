package org.tauforge.internal.functions;

import java.util.List;
import java.util.Optional;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.panel.SimulatedPValue;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.syntax.Names;

/** Another test as a function. It runs on a batch whose data are the series that it is given, and returns a record. */
public final class CalledTest extends Builtin {
    /** A floor on the work of a row, since scalar searches within a test are not counted. */
    private static final int WORK_PER_ROW = 10;

    private record Key(ConfiguredTest test, List<Signal> series) {}

    private record PValueOf(Values statistic) {}

    private final TestDefinition definition;

    public CalledTest(TestDefinition definition) {
        super(signatureOf(definition), definition.title(), definition.options().toArray(Option<?>[]::new));
        this.definition = definition;
    }

    private static Signature signatureOf(TestDefinition test) {
        boolean several = test.scope() != TestDefinition.Scope.SERIES;
        String usage =
                test.name() + (several ? "(y1, y2" : "(y") + (test.options().isEmpty() ? ")" : ", option=...)");
        return Signature.of(usage, Type.TEST, several ? Type.TERMS : Type.SERIES)
                .requiring(1);
    }

    public TestDefinition definition() {
        return definition;
    }

    @Override
    public Option<?> keyword(String written) {
        return definition.option(written);
    }

    @Override
    public Value wire(CallSite call) {
        ConfiguredTest test =
                call.checking(() -> definition.configure(call.options(options()).values()));
        List<Value> given = call.terms(0);
        if (given.isEmpty()) {
            throw call.site().position().error(definition.name() + " is given no series");
        }
        List<Signal> series = call.rows().common(call.rows().aligned(given));
        Batch sample = call.batch();
        return sample.share(new Key(test, series), Value.class, () -> {
            sample.budget().spend((double) WORK_PER_ROW * series.size() * Rows.length(series.get(0)));
            boolean isSample = sample.dimensions().units() == 1 && series.equals(List.of(sample.series()));
            try {
                Batch shown = isSample ? sample : sample.showing(series);
                return new Result(test, call.rows().aligned(given), shown, test.open(shown));
            } catch (UndefinedException e) {
                throw e;
            } catch (InvalidInputException e) {
                throw call.refusal("in " + test + ": " + e.getMessage());
            }
        });
    }

    /** A test's outputs, and the batch that they are wired to, which shows the given series. */
    private record Result(ConfiguredTest test, List<Signal> given, Batch batch, List<Output> outputs) implements Value {
        @Override
        public Value read(String member, CallSite call) {
            List<Output> numbers = outputs.stream()
                    .filter(output -> output.role() != Output.Role.CURVE)
                    .toList();
            boolean asPValue = member.endsWith(Node.Field.P_VALUE);
            String name = asPValue ? member.substring(0, member.length() - Node.Field.P_VALUE.length()) : member;
            return new Value.Lanes(call.site().position().blaming(() -> {
                Output output = name.equals(Node.Field.MAIN) ? Output.mainOf(numbers) : Output.named(name, numbers);
                if (output.isDate()
                        && Rows.firstRow(given) > 0
                        && !call.batch().dimensions().isBalanced()) {
                    throw new InvalidInputException("this date counts from the unit's first row, and t in an unbalanced"
                            + " panel from the panel's; find the date with argmin or partition");
                }
                return asPValue ? pValue(output, call.batch()) : output.values();
            }));
        }

        @Override
        public List<Equation> equations(SignalNames names) {
            for (int i = 0; i < given.size(); i++) {
                names.show(batch.series(i), given.get(i), !Rows.isReordered(given.get(i)));
            }
            return Explained.behind(Output.mainOf(outputs).values(), names);
        }

        private Values pValue(Output statistic, Batch sample) {
            if (statistic.role() != Output.Role.MAIN && statistic.role() != Output.Role.EXTRA) {
                throw new InvalidInputException(
                        Names.quote(statistic.name()) + " is not a statistic, and has no p-value");
            }
            Optional<String> name = Optional.of(statistic)
                    .filter(own -> !own.equals(Output.mainOf(outputs)))
                    .map(Output::name);
            return sample.share(
                    new PValueOf(statistic.values()),
                    Values.class,
                    () -> SimulatedPValue.of(test, name, statistic.values(), batch, sample));
        }
    }
}
