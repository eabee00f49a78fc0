package org.tauforge.internal.statistic;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/** A test of the catalogue with its options set. */
public record ConfiguredTest(TestDefinition definition, Options options) implements Statistic {
    @Override
    public List<Output> open(Batch batch) {
        return definition.statistic().apply(options, batch);
    }

    /** Returns the alternative hypothesis in words. */
    public String alternative() {
        return definition.options().contains(Options.ALTERNATIVE) && options.isAgainstExplosiveRoot()
                ? "the series has an explosive root"
                : definition.alternative();
    }

    /** Returns a line for a report on data if this is not the paper's test, or was never compared with it; else nothing. */
    public String caveat() {
        return definition.paper().caveat(this);
    }

    public EquationProcess nullProcess() {
        return nullProcess(Map.of());
    }

    /** Returns the null process with further settings, such as a burn-in. */
    public EquationProcess nullProcess(Map<String, String> more) {
        return Refusals.within(
                "the null of " + definition.name(),
                () -> ProcessTemplate.process(definition.nullProcess().apply(options), more));
    }

    /** Returns a scheme with its method spelled out, refusing one that this test lacks. */
    public Scheme settle(Scheme asked) {
        Set<String> methods = new LinkedHashSet<>(definition.bootstraps().keySet());
        autoMethod().ifPresent(method -> methods.addAll(List.of(method, Scheme.AUTO)));
        if (methods.isEmpty()) {
            throw new InvalidInputException(definition.name() + " has no bootstrap");
        }
        String method = asked.method()
                .map(name -> Refusals.within(definition.name(), () -> Names.require("bootstrap", name, methods)))
                .orElseGet(() -> methods.iterator().next());
        return new Scheme(method.equals(Scheme.AUTO) ? autoMethod() : Optional.of(method), asked.order());
    }

    /** Returns the method that {@code auto} stands for. A test that has a default bootstrap, and declares no other, keeps it. */
    public Optional<String> autoMethod() {
        return definition
                .robustness()
                .method(definition.scope())
                .or(() -> definition.bootstraps().keySet().stream()
                        .filter(unused -> definition.bootstrapByDefault())
                        .findFirst());
    }

    /** Returns the wild bootstrap that imposes the null of this test of one series on several together, if there is one. */
    public Optional<Resampler> acrossSeries() {
        NullModel model = definition.robustness().model();
        return model == NullModel.NONE || model == NullModel.NO_LEVELS
                ? Optional.empty()
                : Optional.of(definition.robustness().under(model).resampler(TestDefinition.Scope.PANEL, options));
    }

    /** A bootstrap fits its null with the exogenous columns that the test has. */
    private Robustness beside(List<Term> exogenous) {
        Robustness declared = definition.robustness();
        return declared.removing(own -> Term.concat(declared.terms().apply(own), exogenous));
    }

    private Resampler resampler(Scheme scheme) {
        String method = settle(scheme).method().orElseThrow();
        Resampler resampler = definition
                .bootstraps()
                .getOrDefault(method, own -> beside(own.columns()).resampler(definition.scope(), own))
                .apply(options);
        if (scheme.order().isEmpty()) {
            return resampler;
        }
        if (resampler instanceof Resampler.Autoregressive sieve) {
            return sieve.withOrder(scheme.order().get());
        }
        throw new InvalidInputException(definition.name() + ": the " + method
                + " bootstrap has no order to set; it follows the test's options");
    }

    /** Returns a scheme's resampler, or refuses a sample size that is too short for it. */
    public Resampler resampler(Scheme scheme, Dimensions size) {
        Resampler resampler = resampler(scheme);
        try {
            resampler.open(size);
            return resampler;
        } catch (SampleTooShortException e) {
            throw new InvalidInputException(this + ": T = " + size.length() + " is too short for the bootstrap "
                    + settle(scheme) + ": " + e.getMessage());
        }
    }

    /** Lists the outputs at a sample size, without their values, or refuses the size and names the least that would do. */
    public List<Output> outputs(Dimensions size) {
        return Refusals.within(toString(), () -> {
            try {
                return open(Batch.single(size, 0)).stream()
                        .map(Output::described)
                        .toList();
            } catch (SampleTooShortException e) {
                String remedy = leastLength(size).stream()
                        .mapToObj(least -> "; the least T that would do is " + least)
                        .findFirst()
                        .orElse("");
                // The remedy ends the first line, since any others quote the test's text.
                throw new InvalidInputException("T = " + size.length() + " is too short: "
                        + String.valueOf(e.getMessage()).replaceFirst("(?m)$", remedy));
            }
        });
    }

    /** Says whether a sample size is refused for its shortness, and not for something else. */
    public boolean isTooShort(Dimensions size) {
        try {
            open(Batch.single(size, 0));
            return false;
        } catch (InvalidInputException e) {
            return e instanceof SampleTooShortException;
        }
    }

    @Override
    public String toString() {
        Map<String, String> changed = new LinkedHashMap<>(options.values());
        definition.options().forEach(option -> changed.remove(option.name(), option.byDefault()));
        return Call.text(definition.name(), changed);
    }

    private OptionalInt leastLength(Dimensions size) {
        int longest = (int) Math.min(Dimensions.MAX_LENGTH, Dimensions.MAX_OBSERVATIONS / size.units());
        int tooShort = size.length();
        int enough = tooShort;
        while (!fits(enough, size.units())) {
            if (enough == longest) {
                return OptionalInt.empty();
            }
            tooShort = enough;
            enough = Math.min(longest, enough < 100 ? enough + 1 : 2 * enough);
        }
        while (enough - tooShort > 1) {
            int middle = (enough + tooShort) / 2;
            if (fits(middle, size.units())) {
                enough = middle;
            } else {
                tooShort = middle;
            }
        }
        return OptionalInt.of(enough);
    }

    private boolean fits(int length, int units) {
        try {
            open(Batch.single(new Dimensions(length, units), 0));
            return true;
        } catch (UndefinedException e) {
            return false;
        }
    }
}
