package fernery.importer.location;

import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.text.InputException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits the text of a Kalles Fraktaler file, or a location copied from a web page, into its keys. */
public final class KallesKeys {
    /** Matches the keys that say how a picture is coloured. */
    public static final Predicate<Token> COLORING = Token.named(
            "IterDiv|Smooth(?:ing)?Method|Color(?:Method|Offset|PhaseStrength)|Differences|InteriorColor|Smooth|Flat|MultiColors?"
                    + "|BlendMC|Slope(?:Power|Ratio|Angle)|Texture\\w+|UseOpenGL|GLSL|UseSRGB|TriangleInequalityAverage|Bailout\\w+");

    /** Matches a key and its colon or equals sign, at the start of a line or, as in pasted text, after a space. */
    private static final Pattern KEY = Pattern.compile("(?<!\\S)([A-Za-z]\\w{0,40}+)\\h*+[:=]");

    private static final Pattern WRAPPED_DIGITS = Pattern.compile("[0-9]++(?:[eE][-+]?[0-9]++)?[,;]?");

    private static final int LONGEST = 1_000_000;

    public final Tokens keys;
    /** The text that belongs to no key. */
    final Tokens remarks;

    public KallesKeys(TextSource source, Report report) {
        keys = report.tokens();
        remarks = report.tokens();
        if (source.text().length() > LONGEST) {
            throw new InputException("a location or its palette may have at most 1,000,000 characters");
        }
        List<String> lines = source.text().lines().map(String::strip).toList();
        for (int at = 0; at < lines.size(); at++) {
            int number = at + 1;
            StringBuilder line = new StringBuilder(lines.get(at));
            // Rejoin digits that a web page has wrapped over several lines, and a value on the line below its key.
            while (at + 1 < lines.size() && !line.isEmpty() && continues(line, lines.get(at + 1))) {
                line.append(lines.get(++at));
            }
            add(line.toString(), number);
        }
    }

    private static boolean continues(StringBuilder line, String next) {
        boolean awaitsValue = ":=".indexOf(line.charAt(line.length() - 1)) >= 0;
        return WRAPPED_DIGITS.matcher(next).matches() || (awaitsValue && next.matches("[-+−]?\\.?[0-9].*"));
    }

    private void add(String line, int number) {
        // A shader is source code, in which anything may look like a key.
        List<MatchResult> found = KEY.matcher(line)
                .results()
                .limit(line.startsWith("GLSL") ? 1 : Long.MAX_VALUE)
                .toList();
        String remark = line.substring(
                        0, found.isEmpty() ? line.length() : found.get(0).start())
                .strip();
        if (!remark.isEmpty() && !remark.startsWith("```")) {
            remarks.add(remark, "", number);
        }
        for (int i = 0; i < found.size(); i++) {
            String value = line.substring(
                    found.get(i).end(), i + 1 < found.size() ? found.get(i + 1).start() : line.length());
            if (value.isBlank() && i + 1 < found.size()) {
                remarks.add(found.get(i).group(), "", number);
            } else {
                keys.add(found.get(i).group(1), number(value), number);
            }
        }
    }

    /** Removes the spaces and punctuation around a number, and converts {@code ×10^n} to {@code e} notation. */
    private static String number(String value) {
        return value.strip()
                .replaceAll("\\h|[,;]$", "")
                .replaceFirst("(?<=[0-9])[ix×]$", "")
                .replaceFirst("^10\\^", "1e")
                .replaceFirst("[x×*·]10\\^", "e");
    }
}
