package org.tauforge.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tauforge.internal.numerics.Variate;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Syntax;

/** The distributions that may follow {@code ~}, each rewritten as arithmetic on a standard variate. */
enum Distribution {
    NORMAL(Variate.NORMAL, "normal(mean, sd)", 0, 0, 1),
    UNIFORM(Variate.UNIFORM, "uniform(low, high)", 0, 0, 1),
    STUDENT(Variate.STUDENT, "student(df)", 1, 5),
    CHISQ(Variate.CHI_SQUARED, "chisq(df)", 1, 1),
    EXPONENTIAL(Variate.EXPONENTIAL, "exponential(rate)", 0, 1),
    LAPLACE(Variate.LAPLACE, "laplace(location, scale)", 0, 0, 1),
    BERNOULLI(Variate.UNIFORM, "bernoulli(p)", 1, 0.5),
    CAUCHY(Variate.CAUCHY, "cauchy(location, scale)", 0, 0, 1);

    private final Variate variate;
    private final String usage;
    private final int required;

    @SuppressWarnings("ImmutableEnumChecker") // The list and its nodes are immutable.
    private final List<Node> defaults;

    Distribution(Variate variate, String usage, int required, double... defaults) {
        this.variate = variate;
        this.usage = usage;
        this.required = required;
        this.defaults =
                DoubleStream.of(defaults).<Node>mapToObj(Node.Constant::new).toList();
    }

    static Optional<Distribution> find(String name) {
        return Stream.of(values())
                .filter(each -> Names.of(each).equals(Names.fold(name)))
                .findFirst();
    }

    static Distribution of(Syntax written) {
        String name = written instanceof Syntax.Application call
                ? call.name()
                : written instanceof Syntax.Reference reference ? reference.name() : "";
        if (name.isEmpty() || !Character.isLetter(name.charAt(0))) {
            throw written.position().error("expected a distribution after ~, such as normal(0, 1)");
        }
        List<String> known = Stream.of(values()).map(Names::of).toList();
        return find(name).orElseThrow(() -> written.position().error(Names.unknown("distribution", name, known)));
    }

    Node draw(List<Node> given, Shape shape, int stream, Position position) {
        List<Node> arguments = complete(given, position);
        Node a = arguments.get(0);
        Node b = arguments.get(arguments.size() - 1);
        Node standard = new Node.Draw(variate, degrees(a), shape, stream);
        return switch (this) {
            case NORMAL, LAPLACE, CAUCHY -> affine(a, b, standard);
            case UNIFORM -> affine(a, Node.apply(Operation.SUBTRACT, b, a), standard);
            case STUDENT, CHISQ -> standard;
            case EXPONENTIAL -> Node.apply(Operation.DIVIDE, standard, a);
            case BERNOULLI -> Node.apply(Operation.LESS, standard, a);
        };
    }

    /** Returns a draw moved to mean 0 and variance 1, as far as those moments exist. */
    Node standardised(List<Node> written, Shape shape, int stream, Position position) {
        List<Node> given = written.isEmpty() ? defaults : written;
        Node first = complete(given, position).get(0);
        double a = first instanceof Node.Constant constant ? constant.value() : Double.NaN;
        double mean = switch (this) {
            case NORMAL, STUDENT, LAPLACE, CAUCHY -> 0;
            case UNIFORM -> 0.5;
            case EXPONENTIAL -> 1;
            case CHISQ, BERNOULLI -> a;
        };
        double variance = switch (this) {
            case NORMAL, EXPONENTIAL, CAUCHY -> 1;
            case UNIFORM -> 1.0 / 12;
            case STUDENT -> a > 2 ? a / (a - 2) : 1;
            case CHISQ -> 2 * a;
            case LAPLACE -> 2;
            case BERNOULLI -> a * (1 - a);
        };
        Node centred = Node.apply(
                Operation.SUBTRACT,
                draw(required > 0 ? given : List.of(), shape, stream, position),
                new Node.Constant(mean));
        return Node.apply(Operation.MULTIPLY, centred, new Node.Constant(1 / Math.sqrt(variance)));
    }

    /** Returns location + scale * standard. */
    static Node affine(Node location, Node scale, Node standard) {
        return Node.apply(Operation.ADD, location, Node.apply(Operation.MULTIPLY, scale, standard));
    }

    /** Fills in the defaults, and refuses constant arguments outside the distribution's domain. */
    List<Node> complete(List<Node> given, Position position) {
        if (given.size() != defaults.size() && (required > 0 || !given.isEmpty())) {
            throw position.error("wrong number of arguments; write " + usage);
        }
        List<Node> arguments = given.isEmpty() ? defaults : given;
        Node a = arguments.get(0);
        Node b = arguments.get(arguments.size() - 1);
        String broken = switch (this) {
            case NORMAL, LAPLACE, CAUCHY -> fails(b, x -> x >= 0) ? "a scale of at least 0" : "";
            case UNIFORM -> fails(Node.apply(Operation.SUBTRACT, b, a), x -> x >= 0) ? "low <= high" : "";
            case STUDENT, CHISQ -> degrees(a) > 0 && degrees(a) < 1e9 ? "" : "a fixed, positive df";
            case EXPONENTIAL -> fails(a, x -> x > 0) ? "a positive rate" : "";
            case BERNOULLI -> fails(a, x -> x >= 0 && x <= 1) ? "p between 0 and 1" : "";
        };
        if (!broken.isEmpty()) {
            throw position.error(usage + " needs " + broken);
        }
        return arguments;
    }

    private double degrees(Node first) {
        return (this == STUDENT || this == CHISQ) && first instanceof Node.Constant constant ? constant.value() : 0;
    }

    private static boolean fails(Node argument, DoublePredicate domain) {
        return argument instanceof Node.Constant constant && !domain.test(constant.value());
    }
}
