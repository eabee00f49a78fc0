package org.tauforge.internal.functions;

import java.util.List;
import java.util.Optional;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.syntax.Names;

/** The table of functions. The operators and the functions that a process can use too are {@link Operation}s. */
public final class Functions {
    /** A new function goes at the end. */
    public static final List<Builtin> ALL = List.of(
            new Diff(),
            new Cumsum(),
            new Fracsum(),
            new WindowOf(),
            new Detrend(),
            new Fourier(),
            new Ols(),
            new Lrv(false),
            new RowCount(),
            new Median(),
            new Sum("sum"),
            new Sum("mean"),
            new Extreme("min"),
            new Extreme("max"),
            new Extreme("argmin"),
            new Extreme("argmax"),
            new Lrv(true),
            new Probability("pnorm", "x"),
            new Probability("dnorm", "x"),
            new Probability("pchisq", "x", "df"),
            new Probability("pt", "x", "df"),
            new Probability("pf", "x", "df1", "df2"),
            new SampleQuantile(),
            new Rank(),
            new Qreg(),
            new Partition(),
            new MatrixOf(),
            new Cross(),
            new Transpose(),
            new Trace(),
            new Inverse(Type.MATRIX),
            new Inverse(Type.NUMBER),
            new Eigen(),
            new Draw(),
            new Balanced());

    /** So many of them were in release 1.1.0. */
    private static final int FIRST_RELEASED = 16;

    private Functions() {}

    public static Optional<Builtin> find(String written) {
        String folded = Names.fold(written);
        return ALL.stream()
                .filter(function -> Names.fold(function.signature().name()).equals(folded))
                .findFirst();
    }

    /** Says whether a function keeps its name beside a user's test of the same name, as those of release 1.1.0 did. */
    public static boolean winsOverTests(Builtin function) {
        return ALL.indexOf(function) < FIRST_RELEASED;
    }
}
