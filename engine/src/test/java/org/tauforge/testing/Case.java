package org.tauforge.testing;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * One configuration of a test for the {@link Contract}, with what theory says of it.
 *
 * @param plain the statistic's outputs by name, worked out the textbook way
 * @param nullProcess a process under the null other than the one that critical values are simulated from; empty to skip size
 * @param sizeAllowance how far from 5% the size may be under it beyond noise, where the null is only asymptotically pivotal
 * @param alternative a process that the test should reject often; empty to skip power
 */
public record Case(
        String call,
        Function<double[][], Map<String, Double>> plain,
        int length,
        int units,
        Set<Invariance> invariances,
        String nullProcess,
        double sizeAllowance,
        String alternative,
        int replications) {

    /** A change to the data that must leave the main statistics alone. */
    public enum Invariance {
        SCALE,
        LEVEL,
        TREND
    }

    public static Case of(String call, Function<double[], Map<String, Double>> plain) {
        return ofSeveral(call, 1, series -> plain.apply(series[0]));
    }

    public static Case ofSeveral(String call, int units, Function<double[][], Map<String, Double>> plain) {
        return new Case(call, plain, 100, units, Set.of(), "", 0, "", 2000);
    }

    public Case at(int sampleSize) {
        return new Case(
                call, plain, sampleSize, units, invariances, nullProcess, sizeAllowance, alternative, replications);
    }

    public Case invariantTo(Invariance... changes) {
        return new Case(
                call, plain, length, units, Set.of(changes), nullProcess, sizeAllowance, alternative, replications);
    }

    public Case holdsSizeUnder(String process, double allowance) {
        return new Case(call, plain, length, units, invariances, process, allowance, alternative, replications);
    }

    public Case rejects(String process) {
        return new Case(call, plain, length, units, invariances, nullProcess, sizeAllowance, process, replications);
    }

    public Case replications(int count) {
        return new Case(call, plain, length, units, invariances, nullProcess, sizeAllowance, alternative, count);
    }

    @Override
    public String toString() {
        return call;
    }
}
