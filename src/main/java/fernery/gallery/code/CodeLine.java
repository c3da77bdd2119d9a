package fernery.gallery.code;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;

/** One line of code, with its tokens and brackets, and the column of each character on a monospaced grid. */
final class CodeLine {
    private static final int FIRST_EMOJI = 0x1f300;

    final String text;
    final List<Token> tokens;
    final Brackets brackets;

    /** The column of each index, and of the line's end. The chars of one character share its column. */
    private final int[] columns;

    CodeLine(String text, Syntax syntax) {
        this.text = text;
        tokens = syntax.tokens(text);
        brackets = new Brackets(text, tokens);
        columns = new int[text.length() + 1];
        int column = 0;
        for (Matcher character = Tokenizer.CHARACTER.matcher(text); character.find(); ) {
            Arrays.fill(columns, character.start(), character.end(), column);
            column += isWide(text.codePointAt(character.start())) ? 2 : 1;
        }
        columns[text.length()] = column;
    }

    private static boolean isWide(int letter) {
        return letter >= FIRST_EMOJI
                || switch (Character.UnicodeScript.of(letter)) {
                    case HAN, HIRAGANA, KATAKANA, HANGUL -> true;
                    default -> false;
                };
    }

    int column(int index) {
        return columns[index];
    }

    /** Returns whether the caret can stand at an index, which it cannot in the middle of a character. */
    boolean isBoundary(int index) {
        return index == 0 || columns[index] != columns[index - 1];
    }

    /** Returns the number of columns from index {@code start} up to {@code end}, without any blanks at the end. */
    int width(int start, int end) {
        int last = end;
        while (last > start && Tokenizer.isBlank(text.charAt(last - 1))) {
            last--;
        }
        return columns[last] - columns[start];
    }
}
