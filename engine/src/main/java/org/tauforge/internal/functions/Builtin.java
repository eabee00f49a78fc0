package org.tauforge.internal.functions;

import java.util.List;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.syntax.Names;

/** A function of the test language. Each is one file here, and one line in {@link Functions}. */
public abstract class Builtin {
    private final Signature signature;
    private final String help;
    private final List<Option<?>> options;

    /**
     * Declares a function.
     *
     * @param help what it gives, in the words of the manual's table
     * @param options the arguments that it takes by name; or, if it takes a word by position, the option that this sets
     */
    protected Builtin(Signature signature, String help, Option<?>... options) {
        this.signature = signature;
        this.help = help;
        this.options = List.of(options);
    }

    /** Wires one call to the graph. Nothing is computed yet, and a call with equal arguments should share its values. */
    public abstract Value wire(CallSite call);

    public final Signature signature() {
        return signature;
    }

    public final String help() {
        return help;
    }

    public final List<Option<?>> options() {
        return options;
    }

    /** Says whether an argument given by name is a series, and not a number or a word. */
    public boolean takesSeries(Option<?> keyword) {
        return false;
    }

    /** Returns the argument that a user means by a name. */
    public Option<?> keyword(String written) {
        List<String> names = signature.arguments().contains(Type.WORD)
                ? List.of()
                : options.stream().map(Option::name).toList();
        return options.get(names.indexOf(Names.require("argument", written, names)));
    }
}
