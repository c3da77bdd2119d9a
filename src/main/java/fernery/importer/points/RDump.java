package fernery.importer.points;

import fernery.importer.format.TextSource;
import fernery.io.TextFile;
import fernery.model.Preset;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads points from the vectors X and Y in the output of R's {@code dump}. The R code is parsed, never executed. */
final class RDump {
    private static final int LONGEST_WORD = 400;

    private final Reader reader;
    private final DotCollector dots;
    private int letter = ' ';
    private int line = 1;
    /** The current token, in lower case; empty at the end of the input. */
    private String token = "";

    private RDump(Reader reader, DotCollector dots) {
        this.reader = reader;
        this.dots = dots;
    }

    static Preset read(TextSource source) throws IOException {
        try (Reader reader = source.open();
                DotCollector dots = new DotCollector()) {
            RDump dump = new RDump(reader, dots);
            try {
                dump.assignments();
            } catch (InputException e) {
                throw e.at(source.place() + ":" + dump.line);
            }
            return dots.preset(source, "");
        }
    }

    private void assignments() throws IOException {
        advance();
        Set<String> seen = new HashSet<>();
        while (!token.isEmpty()) {
            int axis = List.of("x", "y").indexOf(token);
            if (axis < 0 || !seen.add(token)) {
                throw unexpected("X <- and Y <-, once each");
            }
            advance();
            if (!take("<-") && !take("=")) {
                throw unexpected("<-");
            }
            vector(axis);
            take(";");
        }
    }

    private void vector(int axis) throws IOException {
        if (!take("c")) {
            item(axis);
            return;
        }
        if (!take("(")) {
            throw unexpected("(");
        }
        do {
            item(axis);
        } while (take(","));
        if (!take(")")) {
            throw unexpected("a comma or )");
        }
    }

    /** Parses one vector element: a number, or a range such as 1:9 or 9:1. */
    private void item(int axis) throws IOException {
        double from = number();
        double to = take(":") ? number() : from;
        DotCollector.requireAtMost(Math.abs(to - from));
        for (int step = 0; step <= Math.abs(to - from); step++) {
            dots.add(axis, from + Math.signum(to - from) * step);
        }
    }

    private double number() throws IOException {
        double value = Numbers.parse(token.endsWith("l") ? token.substring(0, token.length() - 1) : token)
                .orElseThrow(() -> unexpected("a finite number"));
        advance();
        return value;
    }

    private InputException unexpected(String wanted) {
        return new InputException(
                "expected " + wanted + ", but found " + (token.isEmpty() ? "the end" : Spelling.quote(token)));
    }

    private boolean take(String wanted) throws IOException {
        boolean found = token.equals(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    private void advance() throws IOException {
        boolean comment = false;
        while (letter >= 0 && (comment || Character.isWhitespace(letter) || "#\"`".indexOf(letter) >= 0)) {
            comment = letter == '#' || (comment && letter != '\n' && letter != '\r');
            read();
        }
        StringBuilder word = new StringBuilder();
        while (isInWord() && word.length() < LONGEST_WORD) {
            word.append(read());
        }
        if (word.isEmpty() && letter >= 0) {
            word.append(read());
            if (word.charAt(0) == '<' && letter == '-') {
                word.append(read());
            }
        }
        token = word.toString().toLowerCase(Locale.ROOT);
    }

    private boolean isInWord() {
        return letter >= 0 && (Character.isLetterOrDigit(letter) || ".+-−_".indexOf(letter) >= 0);
    }

    private char read() throws IOException {
        char taken = (char) letter;
        letter = reader.read();
        letter = letter == TextFile.CTRL_Z ? -1 : letter;
        line += taken == '\n' || (taken == '\r' && letter != '\n') ? 1 : 0;
        return taken;
    }
}
