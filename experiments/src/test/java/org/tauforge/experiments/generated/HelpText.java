package org.tauforge.experiments.generated;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauforge.io.api.SettingDescription;

/** Words the command line's help for those who write arguments or keys, not flags. */
final class HelpText {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--([a-z][a-z-]*)");

    private HelpText() {}

    /** Returns a setting's help with its default. {@code naming} writes the key of each flag that it mentions. */
    static String of(SettingDescription setting, UnaryOperator<String> naming) {
        String help = setting.help().replace("Repeat it for", "A list gives").replace("Give it twice", "Give 2");
        return FLAG.matcher(help).replaceAll(flag -> Matcher.quoteReplacement(naming.apply(flag.group(1))))
                + (setting.byDefault().isEmpty() ? "" : " The default is " + setting.byDefault() + ".");
    }

    /** Breaks a text at blanks into lines of at most {@code width}, of which all but the first start with {@code indent}. */
    static String wrap(String text, int width, String indent) {
        if (text.length() <= width) {
            return text + "\n";
        }
        int end = text.lastIndexOf(' ', width);
        return text.substring(0, end) + "\n" + wrap(indent + text.substring(end + 1), width, indent);
    }
}
