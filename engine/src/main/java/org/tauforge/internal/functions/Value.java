package org.tauforge.internal.functions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.Names;

/**
 * What an expression has come to, once the options, T and N are known. Equal values share all that is made of them.
 *
 * <p>A function that returns a record implements this, and overrides {@link #read}. The checker has made sure that a value
 * is asked only for what its type has.
 */
public interface Value {
    /** Returns a number in each lane of a sample. */
    default Lanes inLanes(Batch sample) {
        throw new IllegalStateException("not a number: " + this);
    }

    /** Returns a field of a record, or calls a method of it. */
    default Value read(String member, CallSite arguments) {
        throw new IllegalStateException("not a record: " + this);
    }

    /** Returns the regressions that a record on data was fitted by. */
    default List<Equation> equations(SignalNames names) {
        return List.of();
    }

    default boolean isSeries() {
        return false;
    }

    /** A number that is the same in every replication. */
    record Known(double number) implements Value {
        @Override
        public Lanes inLanes(Batch sample) {
            return sample.share(this, Lanes.class, () -> new Lanes(sample.constant(number), number));
        }
    }

    /**
     * One number for each replication.
     *
     * @param typical a value that it can take, at which what depends on it is checked before anything runs
     */
    record Lanes(Values values, double typical) implements Value {
        public Lanes(Values values) {
            this(values, 1);
        }

        @Override
        public Lanes inLanes(Batch sample) {
            return this;
        }
    }

    /**
     * A series or a number that the data do not affect: an expression of t, and of the variables of a grid.
     *
     * @param size the nodes of the expression, which names could otherwise double at every line
     * @param point gives the variables, if it reads any
     */
    record Formula(Node node, int size, @Nullable GridPoint point) implements Value, Term {
        public static final Formula TIME = new Formula(Node.Index.TIME, 1, null);

        @Override
        public double at(int t, int length) {
            return at(node, t);
        }

        /** Works out this formula, or a part of it, at one t. */
        double at(Node part, double t) {
            return part.evaluate(leaf -> point == null || leaf == Node.Index.TIME ? t : point.valueOf(leaf));
        }

        /** Returns a value for each t up to some length, or one for them all. */
        double[] column(int length) {
            double[] times = IntStream.rangeClosed(1, length).asDoubleStream().toArray();
            return node.column(leaf -> leaf == Node.Index.TIME ? times : new double[] {at(leaf, 0)});
        }

        /** Has a grid wire apart the points at which this number is 0, and so drops the term that it multiplies. */
        public void watch() {
            if (point != null && !isSeries()) {
                point.watch(this);
            }
        }

        /** Writes a part of this formula out. */
        String written(Node part) {
            if (part instanceof Node.Apply apply) {
                return apply.operation().written(apply.arguments().stream().map(this::written));
            }
            return part == Node.Index.TIME ? "t" : Numbers.text(at(part, 0));
        }

        /** Refuses to be wired once for all the points of a grid. */
        public void requireFixed() {
            if (point != null) {
                throw new GridPoint.NeededException(node);
            }
        }

        @Override
        public boolean isSeries() {
            return node.type() == Type.SERIES;
        }

        @Override
        public Lanes inLanes(Batch sample) {
            return sample.share(
                    this,
                    Lanes.class,
                    () -> new Lanes(sample.values(out -> Arrays.fill(out, at(node, 0))), at(node, 0)));
        }
    }

    /** A sine or a cosine of {@code fourier(k)}, whose period is set by the series that it is fitted to; or an exogenous column. */
    record Wave(Term term) implements Value {}

    /** A series that depends on the data. Its batch is as long as its last row. */
    record Series(Signal signal) implements Value {
        @Override
        public boolean isSeries() {
            return true;
        }
    }

    /** A word, and where the parameter that took it, or the word itself, was written. */
    record Word(String text, Site site) implements Value {
        @Override
        public Lanes inLanes(Batch sample) {
            throw notANumber();
        }

        InvalidInputException notANumber() {
            return site.position()
                    .error("a number is needed here, but this is " + Names.quote(text) + "; set it to a number");
        }
    }

    /** Terms side by side, none of them a list or a word. */
    record Terms(List<Value> terms) implements Value {}
}
