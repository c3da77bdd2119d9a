package fernery.importer.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The tokens of one part of a text, such as an XML element's attributes. Names are compared in any letter case. The
 * {@link Report} that created it gives a notice of every token that is neither taken nor ignored.
 */
public final class Tokens {
    private static final int MOST = 100_000;

    private final List<Token> all = new ArrayList<>();
    private final Map<String, List<Token>> byName = new HashMap<>();

    Tokens() {}

    public Token add(String name, String value, int line) {
        if (all.size() == MOST) {
            throw new LineException(line, "it has more than 100,000 keys or stray lines");
        }
        Token token = new Token(name, value, line);
        all.add(token);
        byName.computeIfAbsent(name.toLowerCase(Locale.ROOT), first -> new ArrayList<>())
                .add(token);
        return token;
    }

    /** Returns the tokens that have not been used yet, in the order in which they were added. */
    public List<Token> unused() {
        return all.stream().filter(token -> !token.isUsed()).toList();
    }

    /** Returns the tokens with a name, without using them. */
    public List<Token> peek(String name) {
        return byName.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
    }

    public boolean has(String name) {
        return !peek(name).isEmpty();
    }

    /**
     * Uses and returns the token with the first of the names that is present. Of several with that name the last wins,
     * and earlier ones with other values stay unused.
     */
    public Optional<Token> take(String... names) {
        for (String name : names) {
            List<Token> given = peek(name);
            if (!given.isEmpty()) {
                Token last = given.get(given.size() - 1);
                given.stream().filter(token -> token.value.equals(last.value)).forEach(Token::use);
                return Optional.of(last);
            }
        }
        return Optional.empty();
    }

    public String text(String name, String fallback) {
        return take(name).map(token -> token.value).orElse(fallback);
    }

    public double number(String name, double fallback) {
        return take(name).map(Token::number).orElse(fallback);
    }

    /** Takes a token that must have as many numbers as {@code defaults}, which is returned if it is absent. */
    public List<Double> numbers(String name, List<Double> defaults) {
        return take(name).map(token -> token.numbers(defaults.size())).orElse(defaults);
    }

    /** Accounts for the tokens that are known to make no difference to the picture. */
    public void ignore(List<Predicate<Token>> harmless) {
        unused().stream()
                .filter(token -> harmless.stream().anyMatch(test -> test.test(token)))
                .forEach(Token::use);
    }
}
