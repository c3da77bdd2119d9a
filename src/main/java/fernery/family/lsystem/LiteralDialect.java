package fernery.family.lsystem;

import fernery.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The notation of version 1 of the preset format: each string is one rule, and each character after its arrow is a
 * symbol. Whitespace is ignored, and a number before a turn repeats it.
 *
 * @param period the number of turns in a full circle
 */
record LiteralDialect(String draw, String move, double period) implements Dialect {

    private static final Pattern RULE = Pattern.compile("(.)(?:\\(([^()]*)\\))?(?:-+>|=>|::?=|[→⟶⇒=:])(.*)");
    private static final Pattern LETTER = Pattern.compile("([0-9]{1,3})?([-+])|(.)");

    @Override
    public void read(String word, Consumer<Symbol> symbols) {
        Matcher letter = LETTER.matcher(plain(word));
        while (letter.find()) {
            int times = letter.group(1) == null ? 1 : Integer.parseInt(letter.group(1));
            String text = letter.group(2) == null ? letter.group(3) : letter.group(2);
            Collections.nCopies(times, Symbol.standard(text, draw.contains(text), move.contains(text), period))
                    .forEach(symbols);
        }
    }

    static List<RuleText> rules(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .map(LiteralDialect::rule)
                .toList();
    }

    private static RuleText rule(String line) {
        JoinedLine source = new JoinedLine(line, plain(line));
        Matcher rule = RULE.matcher(source.text());
        if (!rule.matches()) {
            throw RuleReader.notARule(line)
                    .pointingAt(source.span(0, source.text().length()));
        }
        OptionalDouble weight = rule.group(2) == null ? OptionalDouble.empty() : Numbers.parse(rule.group(2));
        if (rule.group(2) != null && weight.orElse(0) <= 0) {
            throw RuleReader.badWeight(line).pointingAt(source.span(rule.start(2), rule.end(2)));
        }
        return new RuleText(rule.group(1), weight, rule.group(3));
    }

    @Override
    public boolean joinsRules() {
        return false;
    }

    private static String plain(String text) {
        return text.replaceAll("[\\h\\v]+", "").replace('−', '-').replace('–', '-');
    }
}
