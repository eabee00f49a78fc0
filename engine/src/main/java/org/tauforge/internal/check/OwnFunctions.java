package org.tauforge.internal.check;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tauforge.internal.syntax.Syntax;

/**
 * Types the calls of a script's own functions that are passed t, so that no sum in the body captures it.
 *
 * <p>In {@code g(s) = sum(y <= s / T)}, the call {@code g(t)} is the count at one date: that of the {@code for t} around the
 * call, or each in turn if the call is part of a series. Where the body needs an argument to be a series, as
 * {@code f(x) = mean(x)} does, t runs over its rows instead.
 */
final class OwnFunctions {
    private OwnFunctions() {}

    static Node call(Typer place, Syntax.Expansion call) {
        Node whole = body(place, call);
        if (whole.type() != Type.NUMBER
                || !place.time().inSeries()
                || call.arguments().stream().anyMatch(place::readsSeries)) {
            return whole;
        }
        Typer dated = place.binding("t");
        Node atDate = body(dated, call);
        if (!atDate.contains(dated.variable("t")::equals)) {
            return whole;
        }
        List<Node.Range> dates = List.of(Node.Range.upTo(dated.time().date(), Node.Index.LENGTH));
        return new Node.Over(Node.Reducer.ROWS, atDate, dates, Type.SERIES, new Site(call.position()));
    }

    /** An argument means one thing throughout the body, which is typed again if one turns out to be a series. */
    private static Node body(Typer place, Syntax.Expansion call) {
        Set<Syntax> series = place.checker().wholeArguments;
        int known = series.size();
        Node node = new Typer(place.checker(), place.bound(), place.time(), place).type(call.body());
        return series.size() == known ? node : body(place, call);
    }

    static Node argument(Typer place, Syntax.Argument argument) {
        Typer caller = Objects.requireNonNullElse(place.caller(), place);
        Syntax value = argument.children().get(0);
        if (!caller.time().runs()
                && readsDate(value)
                && !place.checker().wholeArguments.contains(argument)) {
            return caller.type(value);
        }
        String date = caller.time().date();
        boolean isHidden = !date.isEmpty() && !date.equals(place.time().date());
        Typer.Time time = isHidden ? new Typer.Time(date, true, false) : place.time();
        return new Typer(place.checker(), place.bound(), time, caller.caller()).type(value);
    }

    /** Takes the arguments in what came to a number as series, if its place wants one, and says whether there were any. */
    static boolean releasesDate(Typer place, Syntax syntax) {
        Set<Syntax> series = place.checker().wholeArguments;
        int known = series.size();
        if (place.caller() != null && place.time().inSeries()) {
            release(syntax, series);
        }
        return series.size() > known;
    }

    private static void release(Syntax syntax, Set<Syntax> series) {
        if (syntax instanceof Syntax.Argument) {
            series.add(syntax);
        }
        rowParts(syntax).forEach(part -> release(part, series));
    }

    /** Says whether an expression reads t row by row, and not only within a function of whole series. */
    private static boolean readsDate(Syntax syntax) {
        return syntax.is("t") || rowParts(syntax).stream().anyMatch(OwnFunctions::readsDate);
    }

    private static List<Syntax> rowParts(Syntax syntax) {
        boolean isWhole = syntax instanceof Syntax.Field
                || syntax instanceof Syntax.Generator
                || (syntax instanceof Syntax.Application call
                        && Operation.find(call).isEmpty());
        return isWhole ? List.of() : syntax instanceof Syntax.Expansion call ? call.arguments() : syntax.children();
    }
}
