package org.tauforge.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.tauforge.io.Request;
import org.tauforge.io.api.SettingDescription;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The flag of each setting. */
final class Flags {
    private Flags() {}

    /** Returns the flag that stands for a key. */
    static String forKey(String key) {
        return (key.length() == 1 ? "-" : "--") + key;
    }

    static OptionSpec spec(SettingDescription setting, boolean hidden) {
        OptionSpec.Builder spec = OptionSpec.builder(setting.flags().toArray(String[]::new))
                .paramLabel(setting.label())
                .description(setting.help()
                        + (setting.byDefault().isEmpty() ? "" : " The default is " + setting.byDefault() + "."))
                .hidden(hidden);
        OptionSpec.Builder typed = switch (setting.kind()) {
            case SWITCH -> spec.type(boolean.class);
            case COUNT -> spec.type(boolean[].class).arity("0");
            case WHOLE, NUMBER, TEXT, VALUES -> spec.type(String.class);
            case PATH -> spec.type(Path.class);
            case LIST -> spec.type(String[].class);
            case NAMES -> spec.type(String[].class).splitRegex(",");
            case TABLE -> spec.type(Map.class).auxiliaryTypes(String.class, String.class);
            case DEFINITIONS -> spec.type(Path[].class);
        };
        return typed.build();
    }

    /** Returns the request with a flag's value, if it was given. */
    static Request apply(SettingDescription setting, ParseResult parsed, Request request) {
        OptionSpec given = parsed.matchedOption(setting.flags().get(0));
        if (given == null) {
            return request;
        }
        Object value = given.getValue();
        return switch (setting.kind()) {
            case COUNT -> request.set(setting.key(), ((boolean[]) value).length);
            case DEFINITIONS -> Stream.of((Path[]) value).reduce(request, Request::define, (first, last) -> last);
            default -> request.set(setting.key(), value);
        };
    }
}
