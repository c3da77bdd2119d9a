package fernery.importer.prose;

import fernery.text.Spelling;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Distinguishes natural-language words from L-system symbols, and extracts rules from a sentence or a line of code. */
final class Prose {

    private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}{3,}+");

    /** Matches a run of L-system symbols up to the next space, unless the run is a number or an English word. */
    private static final String RUN =
            "(?!(?:[A-Z]?(?=[a-z]*[eiou])[a-z]{2,}|a[stny]d?|by|[0-9.]++°?)(?![-+\\[\\]|\\p{L}\\p{N}]))[-+|\\[\\]!&^\\\\/\\p{L}\\p{N}_]++";

    private static final Pattern RULE =
            Pattern.compile("(?<![\\p{L}\\p{N}_)])[\"']?([\\p{L}\\p{N}][₀-₉ₐ-ₜᵢ-ᵪ]?|[A-Z][lr])[\"']?"
                    + "(?: ?(?:-+>|=>|→)|(?: ?=| to)(?= ?[\"']?\\S{0,40}?[-+\\[])) ?[\"']?(" + RUN + "(?: " + RUN
                    + "){0,400})[\"']?"
                    + "( ?: ?0?\\.[0-9]++| \\(0?\\.[0-9]++\\))?");

    private Prose() {}

    /**
     * Returns whether the text contains a natural-language word: at least four distinct letters, including a vowel or a
     * non-ASCII letter. A run of L-system symbols rarely passes this test.
     */
    static boolean hasWord(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> Spelling.fold(word.group()))
                .anyMatch(word -> word.chars().distinct().count() >= 4 && word.matches(".*[aeiou\\P{ASCII}].*"));
    }

    /** Passes each rule found in the text to {@code rules}, and returns the text with an ellipsis in place of each. */
    static String takeRules(String text, Consumer<String> rules) {
        return RULE.matcher(text).replaceAll(rule -> {
            if (hasWord(rule.group(2))) {
                return Matcher.quoteReplacement(rule.group());
            }
            rules.accept(rule.group(1) + " -> " + rule.group(2) + Objects.toString(rule.group(3), ""));
            return "…";
        });
    }
}
