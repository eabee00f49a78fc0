package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.check.Typer;
import org.tauforge.internal.compile.Definition.Outlet;
import org.tauforge.internal.functions.Ols;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Script.Declaration;

/** Checks the declarations of what a test gives out, and of what it requires. */
final class Outlets {
    private final Typer typer;
    private final Map<String, Definition.Variable> variables;
    private final List<Outlet> outlets = new ArrayList<>();
    private final List<Definition.Requirement> requirements = new ArrayList<>();

    Outlets(Typer typer, Map<String, Definition.Variable> variables) {
        this.typer = typer;
        this.variables = variables;
    }

    void add(Script.Line line) {
        String keyword = Names.quote(Names.of(line.kind()));
        if (line.kind().isForProcesses()) {
            throw line.position()
                    .error(keyword + " belongs in a process; a test names its null"
                            + " with a line such as 'null-process = random-walk(burn-in=100)'");
        } else if (line.kind() == Declaration.REQUIRE) {
            Node condition = typer.require(line.value(), Type.NUMBER, keyword);
            requirements.add(new Definition.Requirement(condition, line.text(), line.position()));
        } else if (line.kind().namesOutputs()) {
            if (gives(line.name())) {
                throw line.position().error(Names.quote(line.name()) + " is given out twice");
            }
            Node value =
                    typer.require(line.value(), line.kind() == Declaration.PLOT ? Type.SERIES : Type.NUMBER, keyword);
            boolean isDate = line.kind() == Declaration.REPORT && UserNull.namesDate(line.name());
            outlets.add(new Outlet(isDate ? Declaration.DATE : line.kind(), line.name(), value, line.position()));
        }
    }

    List<Definition.Requirement> requirements() {
        return requirements;
    }

    /** Returns the statistics, then the estimates, then the plots. */
    List<Outlet> all(Position start) {
        if (outlets.stream().allMatch(outlet -> outlet.kind() == Declaration.PLOT)) {
            throw start.error("the test gives nothing; name its statistic and tail in a line such as 'left tau' or"
                    + " 'right F', or an estimate in 'report b'");
        }
        outlets.sort(Comparator.comparingInt(
                outlet -> outlet.kind().namesStatistics() ? 0 : outlet.kind() == Declaration.PLOT ? 2 : 1));
        addUsualEstimates(outlets.get(0));
        return outlets;
    }

    private boolean gives(String name) {
        return outlets.stream().anyMatch(outlet -> outlet.name().equals(name));
    }

    /** A main statistic that is read straight from a regression brings its n and lags, as built-in tests do. */
    private void addUsualEstimates(Outlet main) {
        Node node = main.value();
        while (node instanceof Node.Read read) {
            node = Objects.requireNonNull(variables.get(read.variable())).value();
        }
        for (String name : List.of("n", "lags")) {
            if (node instanceof Node.Field field && field.of().type() == Ols.TYPE && !gives(name)) {
                Node estimate = new Node.Field(field.of(), name, List.of(), Type.NUMBER, field.site());
                outlets.add(new Outlet(Declaration.REPORT, name, estimate, main.position()));
            }
        }
    }
}
