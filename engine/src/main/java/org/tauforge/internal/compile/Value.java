package org.tauforge.internal.compile;

import java.util.List;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.Names;

/** What an expression has come to, once the options, T and N are known. Equal values share all that is made of them. */
sealed interface Value
        permits Value.Known,
                Value.Lanes,
                Value.Fixed,
                Value.Wave,
                Value.Series,
                Value.Word,
                Value.Terms,
                Value.Called,
                OlsValue {

    /** A number that is the same in every replication. */
    record Known(double number) implements Value {}

    /**
     * One number for each replication.
     *
     * @param typical a value that it can take, at which what depends on it is checked before anything runs
     */
    record Lanes(Values values, double typical) implements Value {
        Lanes(Values values) {
            this(values, 1);
        }
    }

    /**
     * A series that depends on t alone.
     *
     * @param size the nodes of the expression, which names could otherwise double at every line
     */
    record Fixed(Node node, int size) implements Value, Term {
        static final Fixed TIME = new Fixed(Node.Index.TIME, 1);

        @Override
        public double at(int t, int length) {
            return node.evaluate(time -> t);
        }
    }

    /** A sine or a cosine of {@code fourier(k)}. */
    record Wave(Term term) implements Value {}

    /** A series that depends on the data. Its batch is as long as its last row. */
    record Series(Signal signal) implements Value {}

    /** A word, and where the parameter that took it, or the word itself, was written. */
    record Word(String text, Site site) implements Value {
        InvalidInputException notANumber() {
            return site.position()
                    .error("a number is needed here, but this is " + Names.quote(text) + "; set it to a number");
        }
    }

    /** Terms side by side, none of them a list or a word. */
    record Terms(List<Value> terms) implements Value {}

    /** Another test's outputs, and the batch that they are wired to. */
    record Called(ConfiguredTest test, Batch batch, List<Output> outputs) implements Value {}
}
