package fernery.importer.format;

import fernery.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Strips Markdown, HTML, LaTeX and source-code comment markers from text. Line numbers are preserved. */
public final class Markup {

    private static final int MAX_LINES = 5000;
    private static final int LONGEST = 400_000;
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\h*+(?://++|#++|/?\\*++/?|%++|;++|>|--(?= ))");
    private static final Pattern FENCE_OR_RULE = Pattern.compile(
            "\\h*+(?:```.*|~~~.*|[|:\\h]*+(?:[-=_─]{3,}+|-++:|(?<=:)-++)[-=_─|:+\\h]*+|\\\\(?:begin|end)\\{(?!.*matrix).*)");
    private static final Pattern PAIRED =
            Pattern.compile("(\\*\\*|``?|(?<![\\w\\]])\\$\\$?)([^`$*]{1,2000}+)\\1|(?<!\\w)\\*(\\w{1,20})\\*");
    private static final Pattern SUBSCRIPT = Pattern.compile("<sub>(\\w{1,9}(?:\\+1)?)</sub>");
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:[a-z]{2,20}\\b|[\\[\\]])|&[a-z]{2,6};");
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("\\rightarrow", "→"),
            Map.entry("\\longrightarrow", "→"),
            Map.entry("\\mapsto", "→"),
            Map.entry("\\to", "→"),
            Map.entry("\\omega", "ω"),
            Map.entry("\\delta", "δ"),
            Map.entry("\\alpha", "α"),
            Map.entry("\\theta", "θ"),
            Map.entry("\\phi", "φ"),
            Map.entry("\\hline", ""),
            Map.entry("\\[", "["),
            Map.entry("\\]", "]"),
            Map.entry("&gt;", ">"),
            Map.entry("&rarr;", "→"),
            Map.entry("&minus;", "-"),
            Map.entry("&deg;", "°"),
            Map.entry("&nbsp;", " "));

    private Markup() {}

    /** Returns the text, after checking that it is short enough to be an L-system or a table. */
    public static String withinLimits(String text) {
        if (text.length() > LONGEST || text.lines().count() > MAX_LINES) {
            throw new InputException("an L-system or a table may have at most 5,000 lines and 400,000 characters");
        }
        return text;
    }

    public static List<String> lines(String text) {
        List<String> lines = withinLimits(text).lines().toList();
        // Strip comment markers only if the whole text is a comment. Otherwise the commented lines are remarks or
        // disabled code.
        boolean commented = lines.stream().allMatch(line -> line.isBlank() || isComment(line));
        return lines.stream()
                .map(line -> plain(commented ? COMMENT_MARK.matcher(line).replaceFirst("") : line))
                .toList();
    }

    private static String plain(String line) {
        if (FENCE_OR_RULE.matcher(line).matches()) {
            return "";
        }
        String text = PAIRED.matcher(line.replaceAll("\\p{Cf}", "").replaceAll("[\\h&&[^\\t]]", " "))
                .replaceAll("$2$3");
        return COMMAND.matcher(SUBSCRIPT.matcher(text).replaceAll("_{$1}"))
                .replaceAll(
                        command -> Matcher.quoteReplacement(MEANINGS.getOrDefault(command.group(), command.group())));
    }

    public static boolean isComment(String line) {
        return COMMENT_MARK.matcher(line).find();
    }

    /** Returns a title or remark without its comment marker, surrounding quotes and empty cells. */
    public static String words(String line) {
        return COMMENT_MARK
                .matcher(line)
                .replaceFirst("")
                .replaceAll("^[\\s;,\"]++|(?<![\\s;,:\"])[\\s;,:\"]++$", "")
                .replaceAll("\\h++", " ");
    }
}
