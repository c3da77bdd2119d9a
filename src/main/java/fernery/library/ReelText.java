package fernery.library;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A reel's text, cut before each {@code [[clip]]}. The parts are parsed one at a time, since the TOML parser would need
 * far too much time and memory for a thousand presets at once.
 *
 * @param line the number of the part's first line in the whole text
 */
record ReelText(String text, int line) {
    private static final Pattern CLIP =
            Pattern.compile("(?im)^\\h*+(?:\\[{1,2}\\h*+clips?\\h*+]|clips?\\h*+=\\h*+\\[)");
    private static final Pattern FAMILY = Pattern.compile("(?im)^\\h*+[\"']?family[\"']?\\h*+=");

    /** Matches a clip's header, and all that could hide one: the start of a multi-line string, a string or a comment. */
    private static final Pattern TOKEN = Pattern.compile("(?im)(?<header>^\\h*+\\[\\[\\h*+clip\\h*+]])"
            + "|(?<long>\"\"\"|''')|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'|#.*+");

    /** Returns whether a text has clips, with no family before them as a preset would have. */
    static boolean isReel(String text) {
        Matcher clip = CLIP.matcher(text);
        return clip.find() && !FAMILY.matcher(text).region(0, clip.start()).find();
    }

    /** Returns the part before the first clip, and then one for each clip. */
    static List<ReelText> split(String text) {
        List<ReelText> parts = new ArrayList<>();
        Matcher token = TOKEN.matcher(text);
        int start = 0;
        int line = 1;
        for (int next = 0; token.find(next); ) {
            next = token.end();
            if (token.group("long") != null) {
                int close = text.indexOf(token.group(), next);
                next = close < 0 ? text.length() : close + 3;
            } else if (token.group("header") != null) {
                String part = text.substring(start, token.start());
                parts.add(new ReelText(part, line));
                line += (int) part.chars().filter(letter -> letter == '\n').count();
                start = token.start();
            }
        }
        parts.add(new ReelText(text.substring(start), line));
        return parts;
    }
}
