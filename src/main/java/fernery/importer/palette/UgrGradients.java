package fernery.importer.palette;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.importer.format.FractintEntry;
import fernery.importer.format.Gradient;
import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Line;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.text.InputException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The gradients of Ultra Fractal and Apophysis, each of which is a circle of 400 positions. */
public final class UgrGradients implements ImportFormat {
    private static final int POSITIONS = 400;
    private static final int COLORS = 256;

    private static final Pattern SIGNATURE = Pattern.compile("\\{\\s*+gradient:");
    /** Matches a key and its value (groups 1 and 2), or any other word, such as a section's heading. */
    private static final Pattern WORD = Pattern.compile("(\\w++)=(\"[^\"]*+\"|\\S*+)|\\S++");

    private static final List<Predicate<Token>> HARMLESS = List.of(
            Token.named("gradient:|opacity:|alpha:|numnodes|linked"),
            Token.neutral("opacity|alpha", "255"),
            Token.neutral("smooth", "no"),
            // The rotation records how far the gradient was turned; its indices already include that.
            Token.named("rotation"));

    @Override
    public String name() {
        return "a file of gradients";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.PALETTE);
    }

    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE
                .when(source.headHas(SIGNATURE))
                .or(Score.EXTENSION.when(source.hasExtension("ugr", "gradient")));
    }

    @Override
    public void read(TextSource source, Report report) {
        FractintEntry.each(FractintEntry.split(source, report), report, UgrGradients::read);
    }

    private static void read(FractintEntry entry, Report report) {
        Tokens words = report.tokens();
        NavigableMap<Integer, Integer> stops = new TreeMap<>();
        int position = 0;
        for (Line line : entry.joinedLines()) {
            for (MatchResult found : WORD.matcher(line.text()).results().toList()) {
                Token word = found.group(1) == null
                        ? words.add(found.group(), "", line.number())
                        : words.add(found.group(1), found.group(2).replace("\"", ""), line.number());
                if (word.name.equals("index")) {
                    position = Math.floorMod((long) word.use().number(), POSITIONS);
                } else if (word.name.equals("color")) {
                    // Red is the lowest byte.
                    stops.put(
                            position,
                            Colors.BLACK
                                    | (Integer.reverseBytes(
                                                    (int) (long) word.use().number())
                                            >>> 8));
                }
            }
        }
        if (stops.isEmpty()) {
            throw new InputException("it has no colour, such as index=0 color=255");
        }
        String title = words.text("title", "");
        words.ignore(HARMLESS);
        report.add(new Palette(title.isBlank() ? entry.name() : title, Gradient.sampled(stops, POSITIONS, COLORS)));
    }
}
