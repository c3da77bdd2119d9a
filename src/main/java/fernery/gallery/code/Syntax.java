package fernery.gallery.code;

import java.util.List;

/**
 * Splits a line of code into tokens for display. Unlike a parser it accepts any text, since it sees every keystroke on
 * the way to a valid rule.
 */
@FunctionalInterface
public interface Syntax {
    /** A line that is one expression, such as a formula. It is never wrapped. */
    Syntax EXPRESSION = line -> {
        Tokenizer text = new Tokenizer(line);
        text.expression(line.length());
        return text.tokens();
    };

    /** A list of words, numbers and groups in parentheses. It is wrapped at the spaces between them. */
    Syntax LIST = line -> {
        Tokenizer text = new Tokenizer(line);
        while (text.hasMore(line.length())) {
            text.allowBreak();
            text.expression(text.endOfWord());
        }
        return text.tokens();
    };

    /** Returns the line's tokens in order. Together they cover every character that is not blank. */
    List<Token> tokens(String line);
}
