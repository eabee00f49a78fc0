package org.tauforge.internal.surface;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;

/**
 * The null distribution of one statistic over a range of T.
 *
 * @param keys the test, the statistic, N, and the options that were set, as in a study's figures
 * @param options all the test's options, defaults included, less {@code lags} if that is a regressor
 * @param lagOrders the simulated lag orders, in increasing order; empty unless the lag order is a regressor
 * @param fits in increasing order of level
 * @param replications those behind each simulated point
 * @param failed the most that failed at any point
 */
public record Surface(
        Map<String, String> keys,
        Map<String, String> options,
        Tail tail,
        int shortest,
        int longest,
        List<Integer> lagOrders,
        List<Monomial> terms,
        List<QuantileFit> fits,
        long replications,
        long failed) {

    public Surface {
        boolean sound = fits.size() > 1 && keys.containsKey(Cell.TEST) && keys.containsKey(Cell.STATISTIC);
        for (int j = 0; j < fits.size(); j++) {
            sound &= fits.get(j).coefficients().size() == terms.size()
                    && (j == 0 || fits.get(j - 1).level() < fits.get(j).level());
        }
        if (!sound) {
            throw new IllegalArgumentException("not a fitted surface");
        }
    }

    /** Says whether a sample size and lag order lie within what was simulated. */
    public boolean covers(int length, int lags) {
        return length >= shortest
                && length <= longest
                && (lagOrders.isEmpty() || (lags >= lagOrders.get(0) && lags <= lagOrders.get(lagOrders.size() - 1)));
    }

    /** Words the range that {@link #covers} checks. */
    public String range() {
        String lags = lagOrders.isEmpty()
                ? ""
                : " and lags from " + lagOrders.get(0) + " to " + lagOrders.get(lagOrders.size() - 1);
        return "T from " + shortest + " to " + longest + lags;
    }

    /** Returns the distribution at a sample size and lag order, refusing those outside the range. */
    public FittedLaw at(int length, int lags) {
        if (!covers(length, lags)) {
            throw new InvalidInputException("the surface covers " + range() + ", not T = " + length
                    + (lagOrders.isEmpty() ? "" : " with lags = " + lags));
        }
        return extrapolated(length, lags);
    }

    /** Like {@link #at}, for a caller who will tell the user that the range was left. */
    public FittedLaw extrapolated(int length, int lags) {
        return new FittedLaw(tail, fits, Monomial.values(terms, length, lags));
    }

    public Optional<QuantileFit> fit(double level) {
        return fits.stream().filter(fit -> fit.level() == level).findFirst();
    }

    /** Returns the test as a call, with the statistic. */
    public String name() {
        return Call.text(
                Objects.requireNonNull(keys.get(Cell.TEST)),
                Assignments.of(keys).without(Cell.TEST));
    }
}
