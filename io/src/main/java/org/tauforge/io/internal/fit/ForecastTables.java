package org.tauforge.io.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tauforge.internal.star.Forecasts;
import org.tauforge.internal.star.Loss;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;

/** The tables of the one-step forecasts: their accuracy, and whether it differs between models. */
final class ForecastTables {
    private final FitRows facts;
    private final Forecasts forecasts;

    ForecastTables(FitRows facts, Forecasts forecasts) {
        this.facts = facts;
        this.forecasts = forecasts;
    }

    Table accuracy() {
        List<Table.Row> rows = new ArrayList<>();
        for (Forecasts.Accuracy errors : forecasts.accuracies()) {
            String section = section(errors.portion());
            String model = errors.model().label();
            rows.add(new Table.Row(
                    List.of(Names.of(errors.portion()), model),
                    List.of(
                            facts.count(section, model, "n", errors.count()),
                            facts.add(section, model, "mse", errors.mse()).scaled(),
                            facts.add(section, model, "mae", errors.mae()).scaled(),
                            facts.add(section, model, "rmse", errors.rmse()).scaled())));
        }
        return new Table(
                "One-step forecasts",
                List.of("sample", "model"),
                FitRows.heads("n", "MSE", "MAE", "RMSE"),
                rows,
                forecasts.notes());
    }

    Table dieboldMariano() {
        List<Table.Row> rows = forecasts.contests().stream().map(this::row).toList();
        List<List<String>> heads = Stream.of(Loss.values())
                .map(loss -> Names.of(loss) + " loss")
                .flatMap(loss -> Stream.of(List.of(loss, "DM"), List.of(loss, "p-value")))
                .toList();
        return new Table(
                "Equal accuracy, Diebold and Mariano (1995)",
                List.of("sample", "model", "against"),
                heads,
                rows,
                List.of(
                        "A positive DM favours the model over the one it is set against. The p-values are two-sided normal ones, and"
                                + " only a guide: the models are nested, and within the sample the larger is bound to look better."));
    }

    private Table.Row row(Forecasts.Contest contest) {
        String model = contest.model().label();
        String rival = contest.rival().label();
        List<Entry> entries = new ArrayList<>();
        for (Loss loss : Loss.values()) {
            FitRows.Fact fact = facts.add(
                    section(contest.portion()), model, "dm_" + Names.of(loss) + " " + rival, contest.statistic(loss));
            entries.addAll(List.of(fact.entry(), fact.pValue(contest.pValue(loss))));
        }
        return new Table.Row(List.of(Names.of(contest.portion()), model, rival), entries);
    }

    private static String section(Forecasts.Portion portion) {
        return "forecast " + Names.of(portion);
    }
}
