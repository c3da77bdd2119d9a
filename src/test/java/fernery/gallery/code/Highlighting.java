package fernery.gallery.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Describes what a syntax does to a line, in forms that a test can spell out. */
public final class Highlighting {
    private Highlighting() {}

    /** Returns the tokens of one kind, with a space between them. */
    public static String tokens(Syntax syntax, String line, Token.Kind kind) {
        return syntax.tokens(line).stream()
                .filter(token -> token.kind() == kind)
                .map(token -> line.substring(token.start(), token.end()))
                .collect(Collectors.joining(" "));
    }

    /** Returns the rows into which a text is wrapped, with their indent and without their trailing blanks. */
    public static List<String> rows(Syntax syntax, String text, int columns) {
        return new CodeLayout(text, syntax, columns)
                .rows.stream()
                        .map(row -> " ".repeat(row.column(row.start()))
                                + text.substring(row.start(), row.end()).stripTrailing())
                        .toList();
    }

    /** Checks that random scraps of code, such as a field holds in the middle of typing, are drawn whole and in order. */
    public static void assertDrawsAnyText(Syntax syntax) {
        List<String> scraps = List.of(
                "F", "x", "(", ")", "[", "]", "{", "}", " ", "\t", "->", "=", ":", "<", "1.5", "#", "# note", "#define",
                "#ignore", ";", "~leaf", "@", "→", "🌿", "e\u0301", "p1:", "\n", "\u00a0", ",");
        Random random = new Random(1);
        for (int run = 0; run < 2000; run++) {
            String text = random.ints(random.nextInt(14), 0, scraps.size())
                    .mapToObj(scraps::get)
                    .collect(Collectors.joining());
            String drawn = new CodeLayout(text, syntax, 1 + random.nextInt(12))
                    .rows.stream()
                            .flatMap(row -> row.runs(0, 1000).stream())
                            .map(Row.Run::text)
                            .collect(Collectors.joining());
            assertThat(drawn.replaceAll("\\h", "")).as(text).isEqualTo(text.replaceAll("[\\h\\n]", ""));
        }
    }
}
