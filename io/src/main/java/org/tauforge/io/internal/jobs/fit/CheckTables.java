package org.tauforge.io.internal.jobs.fit;

import java.util.List;
import java.util.function.Consumer;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.star.Correlogram;
import org.tauforge.internal.star.Forecasts;
import org.tauforge.internal.star.Loss;
import org.tauforge.internal.star.Misspecification;
import org.tauforge.internal.star.ResidualChecks;
import org.tauforge.internal.star.StarAnalysis;
import org.tauforge.internal.star.StarModel;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.ResultRow;

/** The tables that check a fit: nonlinearity before and after it, its residuals, and its one-step forecasts. */
final class CheckTables {
    private CheckTables() {}

    static Table linearity(FitRows rows, List<Misspecification.Nonlinearity> tests) {
        String note =
                "Null: the series is linear and stationary. ESTAR is indicated if the square has the least p-value.";
        return nonlinearity(rows.in("linearity", "AR"), tests).table("Linearity, Teräsvirta (1994)", List.of(note));
    }

    static Table remaining(FitRows rows, StarModel model, List<Misspecification.Nonlinearity> tests) {
        String note = "Null: no further transition in that variable; for t, constant parameters."
                + " n/a: too few observations, or the fit's gradient already spans the added terms.";
        return nonlinearity(rows.in("remaining-nonlinearity", model.label()), tests)
                .table("Remaining nonlinearity, Eitrheim and Teräsvirta (1996)", List.of(note));
    }

    static Table diagnostics(FitRows rows, List<ResidualChecks> stages) {
        Crosstab table = new Crosstab(List.of("test"));
        for (ResidualChecks stage : stages) {
            String model = stage.model().label();
            FitRows own = rows.in("diagnostics", model);
            Consumer<ResultRow> place = row -> table.line(List.of(row.text("name")))
                    .put(List.of(model, "value"), row.entry("value"))
                    .put(List.of(model, "p-value"), row.entry("p_value"));
            stage.withGradient().forEach((name, test) -> place.accept(own.add(name, test)));
            stage.plain().forEach((name, reading) -> {
                ResultRow row = own.add(name, reading.value());
                reading.pValue().ifPresent(p -> row.set("p_value", p, Entry::pValue));
                place.accept(row);
            });
        }
        String note =
                "The autocorrelation and RESET tests are F tests that allow for the fit's gradient. Durbin-Watson has"
                        + " no valid p-value beside lags of the series. All p-values are asymptotic.";
        return table.table("Residual diagnostics", List.of(note));
    }

    static Table autocorrelations(FitRows rows, StarModel model, StarAnalysis.Autocorrelations found) {
        Crosstab table = new Crosstab(List.of("lag"));
        for (int lag = 1; lag <= found.series().acf().size(); lag++) {
            correlations(rows.in("autocorrelations", "series"), table, "series", found.series(), lag);
            correlations(rows.in("autocorrelations", model.label()), table, "residuals", found.residuals(), lag);
        }
        return table.table(
                "Autocorrelations",
                List.of("For white noise, 95% lie within " + Numbers.fixed(found.band(), 3) + " of zero."));
    }

    static Table accuracy(FitRows rows, Forecasts forecasts) {
        Crosstab table = new Crosstab(List.of("sample", "model"));
        for (Forecasts.Accuracy errors : forecasts.accuracies()) {
            String sample = Names.of(errors.portion());
            FitRows own = rows.in("forecast " + sample, errors.model().label());
            table.line(List.of(sample, errors.model().label()))
                    .put("n", own.count("n", errors.count()))
                    .put("MSE", own.scaled("mse", errors.mse()))
                    .put("MAE", own.scaled("mae", errors.mae()))
                    .put("RMSE", own.scaled("rmse", errors.rmse()));
        }
        return table.table("One-step forecasts", forecasts.notes());
    }

    static Table dieboldMariano(FitRows rows, Forecasts forecasts) {
        Crosstab table = new Crosstab(List.of("sample", "model", "against"));
        for (Forecasts.Contest contest : forecasts.contests()) {
            String sample = Names.of(contest.portion());
            String model = contest.model().label();
            String rival = contest.rival().label();
            for (Loss loss : Loss.values()) {
                ResultRow row = rows.in("forecast " + sample, model)
                        .add("dm_" + Names.of(loss) + " " + rival, contest.statistic(loss))
                        .set("p_value", contest.pValue(loss), Entry::pValue);
                String head = Names.of(loss) + " loss";
                table.line(List.of(sample, model, rival))
                        .put(List.of(head, "DM"), row.entry("value"))
                        .put(List.of(head, "p-value"), row.entry("p_value"));
            }
        }
        String note =
                "A positive DM favours the model over the one it is set against. The p-values are two-sided normal ones, and"
                        + " only a guide: the models are nested, and within the sample the larger is bound to look better.";
        return table.table("Equal accuracy, Diebold and Mariano (1995)", List.of(note));
    }

    private static Crosstab nonlinearity(FitRows rows, List<Misspecification.Nonlinearity> tests) {
        Crosstab table = new Crosstab(List.of("transition in"));
        for (Misspecification.Nonlinearity test : tests) {
            String variable = test.delay() == Misspecification.TREND ? "t" : "y[t-" + test.delay() + "]";
            ResultRow all = rows.add("F " + variable, test.all());
            table.line(List.of(variable))
                    .put("F", all.entry("value"))
                    .put("p-value", all.entry("p_value"))
                    .put(
                            "p cubic",
                            rows.add("F_cubic " + variable, test.cubic()).entry("p_value"))
                    .put(
                            "p square",
                            rows.add("F_square " + variable, test.square()).entry("p_value"))
                    .put(
                            "p linear",
                            rows.add("F_linear " + variable, test.linear()).entry("p_value"))
                    .put(
                            "indicates",
                            Entry.text(test.indicated().map(Enum::name).orElse("")));
        }
        return table;
    }

    private static void correlations(FitRows rows, Crosstab table, String of, Correlogram found, int lag) {
        table.line(List.of(String.valueOf(lag)))
                .put(List.of(of, "ACF"), rows.plain("acf " + lag, found.acf().get(lag - 1)))
                .put(List.of(of, "PACF"), rows.plain("pacf " + lag, found.pacf().get(lag - 1)));
    }
}
