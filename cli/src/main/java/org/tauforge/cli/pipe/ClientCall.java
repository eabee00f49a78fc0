package org.tauforge.cli.pipe;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.io.DataFiles;
import org.tauforge.io.Library;
import org.tauforge.io.Request;

/** One call of a function of the client's, read as a {@link Request}. Its arguments are study keys with underscores. */
final class ClientCall {
    private static final List<String> TAILS = List.of("left", "right", "both");

    private final Message message;
    private final Callbacks callbacks;
    private final Map<String, JsonNode> settings = new LinkedHashMap<>();

    /** All the tests that the client has defined, by name. */
    private final Map<String, JsonNode> defined = new LinkedHashMap<>();

    ClientCall(Message message, Callbacks callbacks) {
        this.message = message;
        this.callbacks = callbacks;
        message.get("settings")
                .properties()
                .forEach(setting ->
                        settings.put(setting.getKey().replaceFirst("_$", "").replace('_', '-'), setting.getValue()));
        message.get("definitions").forEach(test -> defined.put(test.path("name").asText(), test));
    }

    String command() {
        return message.get("command").asText();
    }

    /** Returns what the command acts on: tests, a study, or tables. */
    String[] words() {
        return items(message.get("words")).map(JsonNode::asText).toArray(String[]::new);
    }

    /** Leaves out the settings that write files. */
    void keepInMemory() {
        settings.keySet().removeAll(List.of("out", "force", "save-process", "save-statistics"));
    }

    Request request() {
        Request request = start().naming(this::argument);
        if (message.fields().has("data")) {
            request = new ClientData(message.get("data"), message.body())
                    .addTo(request, !Collections.disjoint(settings.keySet(), DataFiles.keys()));
        }
        for (JsonNode test : wanted()) {
            request = define(request, test);
        }
        for (Map.Entry<String, JsonNode> setting : settings.entrySet()) {
            request = set(request, setting.getKey(), setting.getValue());
        }
        return request;
    }

    private Request start() {
        String[] words = words();
        return switch (command()) {
            case "critical-values" -> Request.criticalValues(words);
            case "size" -> Request.size(words);
            case "power" -> Request.power(words);
            case "moments" -> Request.moments(words);
            case "test", "tests", "describe" -> Request.test(words);
            case "diagnose" -> Request.diagnose();
            case "persistence" -> Request.persistence();
            case "fit" -> Request.fit();
            case "surface" -> Request.surface(words);
            case "generate" -> Request.generate();
            case "run" -> Request.study(onlyWord());
            case "evaluate" -> Request.evaluate(onlyWord());
            case "verify" -> Request.verify(Path.of(onlyWord()));
            case "reproduce" -> Request.reproduce(words);
            default -> throw new InvalidInputException("there is no command '" + command() + "'");
        };
    }

    String onlyWord() {
        String[] words = words();
        if (words.length != 1) {
            throw new InvalidInputException(command() + " takes one name, not " + words.length);
        }
        return words[0];
    }

    private String argument(String key) {
        String name = key.replace('-', '_');
        boolean reserved = name.equals("from") && language().equals("Python");
        return "`" + name + (reserved ? "_`" : "`");
    }

    private String language() {
        return message.get("language").asText();
    }

    /** Under {@code define}, a word is a file of tests unless it names one of the client's, which is added already. */
    private Request set(Request request, String key, JsonNode value) {
        if (!key.equals("define") || value.isObject()) {
            return request.set(key, Wire.JSON.convertValue(value, Object.class));
        }
        return items(value)
                .map(JsonNode::asText)
                .filter(word -> !defined.containsKey(word))
                .map(Path::of)
                .reduce(request, Request::define, (first, last) -> last);
    }

    /** Takes only the definitions that the call names, or that those name, so that the others do not enter its manifest. */
    private List<JsonNode> wanted() {
        Map<String, JsonNode> found = new LinkedHashMap<>();
        String named = command().equals("run") || command().equals("reproduce") ? "" : String.join(" ", words());
        Stream.of("tests", "define", "against")
                .flatMap(key -> Stream.ofNullable(settings.get(key)))
                .forEach(value -> collect(value.toString(), found));
        collect(command().equals("tests") ? String.join(" ", defined.keySet()) : named, found);
        return defined.values().stream().filter(found::containsValue).toList();
    }

    private void collect(String text, Map<String, JsonNode> found) {
        defined.forEach((name, test) -> {
            Pattern word = Pattern.compile("(?iU)(?<!\\w)" + Pattern.quote(name) + "(?!\\w)");
            if (word.matcher(text).find() && found.putIfAbsent(name, test) == null) {
                collect(test.path("equations").asText(), found);
            }
        });
    }

    private Request define(Request request, JsonNode test) {
        String name = test.path("name").asText();
        if (test.has("equations")) {
            return request.define(name, test.get("equations").asText());
        }
        String tail = test.path("tail").asText().toLowerCase(Locale.ROOT);
        if (!TAILS.contains(tail)) {
            throw new InvalidInputException(name + ": " + Library.unknown("tail", tail, TAILS));
        }
        return request.define(new ClientFunction(
                name,
                "User-defined in " + language(),
                Tail.valueOf(tail.toUpperCase(Locale.ROOT)),
                test.path("null_process").asText("random-walk"),
                callbacks));
    }

    /** One value counts as a list of one, and nothing as an empty list. Lists within a list are joined. */
    private static Stream<JsonNode> items(JsonNode value) {
        return value.isValueNode() && !value.isNull()
                ? Stream.of(value)
                : StreamSupport.stream(value.spliterator(), false).flatMap(ClientCall::items);
    }
}
