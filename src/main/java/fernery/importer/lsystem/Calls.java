package fernery.importer.lsystem;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds names with their arguments in parentheses, such as modules, macros and functions, in a line of a model. */
public final class Calls {
    private static final int LONGEST = 60_000;

    private Calls() {}

    /** A name and its arguments, which are none if no parenthesis follows it. */
    public record Call(String name, List<String> arguments) {
        /** Returns the text of a call of another name with the same arguments. */
        public String renamed(String other) {
            return other + (arguments.isEmpty() ? " " : "(" + String.join(",", arguments) + ")");
        }
    }

    /** Replaces each call that is outside all parentheses, as a module is. */
    public static String replaceModules(String text, Pattern names, Function<Call, String> replacer) {
        StringBuilder result = new StringBuilder();
        Matcher name = names.matcher(text).useTransparentBounds(true);
        for (int at = 0; at < text.length(); ) {
            if (name.region(at, text.length()).lookingAt()) {
                at = replace(text, name, replacer, result);
            } else {
                int end = text.charAt(at) == '(' ? afterArguments(text, at, new ArrayList<>()) : at + 1;
                result.append(text, at, end);
                at = end;
            }
        }
        return result.toString();
    }

    /** Replaces each call, except those among the arguments of another, which are left to the replacer. */
    static String replaceAll(String text, Pattern names, Function<Call, String> replacer) {
        StringBuilder result = new StringBuilder();
        Matcher name = names.matcher(text);
        int at = 0;
        while (name.find(at)) {
            at = replace(text, name, replacer, result.append(text, at, name.start()));
        }
        return result.append(text, at, text.length()).toString();
    }

    /** Appends the replacement of the call whose name has just matched, and returns the index after the call. */
    static int replace(String text, Matcher name, Function<Call, String> replacer, StringBuilder result) {
        List<String> arguments = new ArrayList<>();
        int next = name.end();
        while (text.startsWith(" ", next)) {
            next++;
        }
        int end = text.startsWith("(", next) ? afterArguments(text, next, arguments) : name.end();
        append(result, replacer.apply(new Call(name.group(), arguments)));
        return end;
    }

    /** Appends a replacement, and throws if the line has grown too long to be part of a plant. */
    static void append(StringBuilder result, String replacement) {
        if (result.append(replacement).length() > LONGEST) {
            throw new InputException("it grows past the limit of 60,000 characters");
        }
    }

    /** Collects the arguments after the parenthesis at {@code open}, and returns the index after its partner. */
    private static int afterArguments(String text, int open, List<String> arguments) {
        int depth = 0;
        int from = open + 1;
        for (int at = open; at < text.length(); at++) {
            char letter = text.charAt(at);
            depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
            if (depth == 0 || (depth == 1 && letter == ',')) {
                arguments.add(text.substring(from, at).strip());
                from = at + 1;
            }
            if (depth == 0) {
                if (arguments.equals(List.of(""))) {
                    arguments.clear();
                }
                return at + 1;
            }
        }
        throw new InputException("a ( is never closed in " + Spelling.quote(text.strip()));
    }

    /** Returns how many more brackets of one kind the text opens than it closes. */
    static int unclosed(CharSequence text, char opener, char closer) {
        return text.chars()
                .map(letter -> letter == opener ? 1 : letter == closer ? -1 : 0)
                .sum();
    }
}
