package org.tauforge.internal.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.envelope.Envelope;
import org.tauforge.internal.compile.DefinedTest;
import org.tauforge.internal.compile.TestLibrary;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Resources;
import org.tauforge.internal.syntax.SourceText;

/**
 * The tests that can be named: the built-in ones by family, and any that a user has added.
 *
 * <p>The built-in ones are listed as {@code family: name} in an {@code index.txt}. Each is the {@code .tf} file of its name
 * there, or else one of the {@link JavaTests}, and is read only when it is first asked for. A user's test may take the name
 * of a file, so that a copy can be changed.
 */
public final class Catalogue {
    private static final String USERS = "user-defined";
    private static final String PANEL = "panel";
    private static final String FOLDER = "tests/";
    private static final int MAX_CALL_DEPTH = 10;
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_-]{0,59}");
    private static final Catalogue STANDARD = builtIn();

    /**
     * A test that is still to be checked against the tests that it may call.
     *
     * @param text gives its equations, if it is in the test language
     */
    public record Draft(
            Function<TestLibrary, TestDefinition> maker,
            @Nullable Supplier<String> text) {}

    /** One test, made when it is first asked for, among the tests of this catalogue. */
    private final class Entry {
        private final String name;
        private final String family;
        private final @Nullable Draft given;
        private @Nullable TestDefinition made;
        private boolean making;
        private int callDepth;

        Entry(String name, String family, @Nullable Draft given) {
            this.name = name;
            this.family = family;
            this.given = given;
        }

        Draft draft() {
            return given == null ? builtIn(name) : given;
        }

        synchronized TestDefinition get(List<String> callers) {
            if (made == null) {
                if (making) {
                    throw new InvalidInputException("a test cannot call itself: " + name);
                }
                List<String> path =
                        Stream.concat(callers.stream(), Stream.of(name)).toList();
                making = true;
                try {
                    made = draft().maker()
                            .apply(new TestLibrary(names(), (called, position) -> call(called, position, path)));
                } finally {
                    making = false;
                }
            }
            return made;
        }

        private TestDefinition call(String called, Position position, List<String> path) {
            Entry entry = entry(called);
            if (entry.family.equals(family) && path.contains(called)) {
                throw position.error("a test cannot call itself: "
                        + String.join(" -> ", path.subList(path.indexOf(called), path.size())) + " -> " + called);
            }
            if (path.size() <= MAX_CALL_DEPTH) {
                TestDefinition test = entry.get(path);
                callDepth = Math.max(callDepth, entry.callDepth + 1);
                if (callDepth <= MAX_CALL_DEPTH) {
                    return test;
                }
            }
            throw position.error("tests call each other past the limit of " + MAX_CALL_DEPTH + " levels");
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private Catalogue() {}

    public static Catalogue standard() {
        return STANDARD;
    }

    private static Catalogue builtIn() {
        Catalogue catalogue = new Catalogue();
        for (String line : Resources.text(FOLDER + "index.txt").lines().toList()) {
            int colon = line.indexOf(':');
            catalogue.add(line.substring(colon + 1).strip(), line.substring(0, colon), null);
        }
        return catalogue;
    }

    private Draft builtIn(String name) {
        String file = name + ".tf";
        if (!Resources.has(FOLDER + file)) {
            return new Draft(library -> JavaTests.named(name, this::get), null);
        }
        Supplier<String> text = () -> Resources.text(FOLDER + file);
        return new Draft(library -> DefinedTest.of(name, SourceText.of(text.get(), file), library, null, null), text);
    }

    /** Adds a user's test, whose name must be new. */
    public Catalogue with(TestDefinition test) {
        return with(Map.of(test.name(), new Draft(library -> test, null)));
    }

    /** Adds a user's tests, which may call each other, and checks them. */
    public Catalogue with(Map<String, Draft> drafts) {
        if (drafts.isEmpty()) {
            return this;
        }
        Catalogue more = new Catalogue();
        more.entries.putAll(entries);
        drafts.forEach((name, draft) -> {
            more.requireFree(name);
            Names.find(name, more.names()).ifPresent(more.entries::remove);
            more.add(name, USERS, draft);
        });
        JavaTests.OVER_ANY_TEST.forEach(name -> more.add(name, PANEL, null));
        drafts.keySet().forEach(more::get);
        return more;
    }

    /** Refuses a name that a user's test cannot take. */
    public void requireFree(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException(Names.quote(name)
                    + " cannot name a test: use up to 60 letters, digits and hyphens, starting with a letter");
        }
        if (Names.find(name, names())
                .map(this::entry)
                .filter(taken -> taken.family.equals(USERS) || taken.draft().text() == null)
                .isPresent()) {
            throw new InvalidInputException("there is already a test named " + Names.quote(name));
        }
    }

    public Map<String, List<TestDefinition>> families() {
        return entries.values().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.family,
                        LinkedHashMap::new,
                        Collectors.mapping(entry -> entry.get(List.of()), Collectors.toList())));
    }

    public List<TestDefinition> tests() {
        return families().values().stream().flatMap(List::stream).toList();
    }

    /** Returns the names, family by family. */
    public List<String> names() {
        Map<String, List<String>> byFamily = new LinkedHashMap<>();
        for (Entry entry : entries.values()) {
            byFamily.computeIfAbsent(entry.family, family -> new ArrayList<>()).add(entry.name);
        }
        return byFamily.values().stream().flatMap(List::stream).toList();
    }

    /** Returns all that a call may name: the tests and the envelope. */
    public List<String> callable() {
        return Stream.concat(names().stream(), Stream.of(Envelope.NAME)).toList();
    }

    public TestDefinition get(String written) {
        return entry(written).get(List.of());
    }

    /** Returns the equations of a test that is written in the test language. */
    public Optional<String> source(String written) {
        return Optional.ofNullable(entry(written).draft().text()).map(Supplier::get);
    }

    /** Configures a test for simulation from a call whose options have one value each. */
    public ConfiguredTest configure(String call) {
        Call parsed = Call.parse(call);
        return get(parsed.name()).configure(parsed.settings());
    }

    /** Takes a user's draft, or null for the built-in test of that name. */
    private void add(String name, String family, @Nullable Draft draft) {
        entries.put(name, new Entry(name, family, draft));
    }

    /** The envelope is called like a test but is not listed with them, and a user's test may take its name. */
    private Entry entry(String written) {
        Entry listed = entries.get(Names.require("test", written, callable()));
        return listed != null
                ? listed
                : new Entry(Envelope.NAME, Envelope.NAME, new Draft(library -> Envelope.UNSET, null));
    }
}
