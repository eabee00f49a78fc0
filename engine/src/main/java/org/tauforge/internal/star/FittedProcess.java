package org.tauforge.internal.star;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Numbers;

/** Writes a fit in the process language, with its estimates as the defaults of parameters. */
public final class FittedProcess {
    private FittedProcess() {}

    /** Returns the process with normal errors that starts from the first observations of the series. */
    public static String text(StarFit fit, double[] y) {
        StarModel model = fit.model();
        List<StarFit.Parameter> parameters = fit.parameters();
        List<String> lines = new ArrayList<>(List.of("# " + model.call() + " fitted to " + y.length + " observations"));
        Regime.of(fit).forEach(regime -> regime.warning().ifPresent(warning -> lines.add("# warning: " + warning)));
        for (int block = 0; block <= model.transitions(); block++) {
            lines.add(defaults(parameters.subList(model.coefficientAt(block, 0), model.coefficientAt(block + 1, 0))));
        }
        lines.add(defaults(parameters.subList(model.coefficients(), model.size())) + ", sigma = "
                + Numbers.text(fit.sigma()));
        lines.add(model.names().subList(0, model.coefficients()).stream()
                .map(name -> name + " = " + (name.equals("phi0_1") ? 1 : 0))
                .collect(Collectors.joining(", ", "null ", "  # a random walk")));
        for (int row = 0; row < model.presample(); row++) {
            lines.add("y[" + (row + 1 - model.presample()) + "] = " + Numbers.text(y[row]));
        }
        lines.add("e[t] ~ normal(0, sigma)");
        lines.addAll(equations(model));
        return String.join("\n", lines) + "\n";
    }

    /** Returns the equation of each transition, and then that of y. */
    public static List<String> equations(StarModel model) {
        List<String> names = model.names();
        List<String> lines = new ArrayList<>();
        StringBuilder mean = new StringBuilder(block(model, 0));
        for (int i = 1; i <= model.transitions(); i++) {
            String weight = model.numbered("G", i) + "[t]";
            String distance = "y[t-" + model.delay(i) + "] - " + names.get(model.locationAt(i));
            lines.add(weight + " = " + model.family().formula(names.get(model.speedAt(i)), distance));
            mean.append(" + (").append(block(model, i)).append(") * ").append(weight);
        }
        lines.add("y[t] = " + mean + " + e[t]");
        return lines;
    }

    private static String block(StarModel model, int block) {
        List<String> names = model.names();
        return IntStream.rangeClosed(0, model.order())
                .mapToObj(lag -> names.get(model.coefficientAt(block, lag)) + (lag == 0 ? "" : " * y[t-" + lag + "]"))
                .collect(Collectors.joining(" + "));
    }

    private static String defaults(List<StarFit.Parameter> parameters) {
        return parameters.stream()
                .map(parameter -> parameter.name() + " = " + Numbers.text(parameter.value()))
                .collect(Collectors.joining(", ", "default ", ""));
    }
}
