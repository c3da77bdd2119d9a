package fernery.family.lsystem;

import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.SourceSpan;
import fernery.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parses rules in the standard dialect, accepting the forms in which books and web pages print them: several to a line,
 * in brackets or quotes, and with labels, comments and weights.
 */
public final class RuleReader {

    /** The name of the plant family, for messages about notation that only that family supports. */
    static final String PLANT = "the \"plant\" family";

    private static final int LONGEST = 100_000;
    private static final int MAX_ON_A_LINE = 200;
    private static final Pattern CONTEXT = Pattern.compile("[^=→:]*?[^-=][<>].*(?:->|[=→]).*");
    private static final Pattern WRAPPED = Pattern.compile("(?=.*[-+\\[\\]])(?!.*\\p{Ll}{3})[-+|\\[\\]\\p{L}0-9 ]++");

    /** Ways of writing an empty replacement. */
    private static final Set<String> NOTHING = Set.of("ε", "ϵ", "∅", "(empty)", "nil");

    private final Consumer<String> notices;
    private final List<RuleText> rules = new ArrayList<>();

    /** The closing brackets still expected, for brackets that were opened around rules. */
    private final Deque<Character> closers = new ArrayDeque<>();

    /** A weight as it is written, and the index in the line at which it starts. */
    private record Weight(String text, int start) {
        SourceSpan spanIn(JoinedLine source) {
            return source.span(start, start + text.length());
        }

        double value(JoinedLine source, String rule) {
            try {
                return weight(text, rule);
            } catch (InputException e) {
                throw e.pointingAt(spanIn(source));
            }
        }
    }

    private RuleReader(Consumer<String> notices) {
        this.notices = notices;
    }

    /**
     * Parses rules from texts that may each have several lines.
     *
     * @param notices receives a message for each ambiguity that was resolved by guessing
     * @throws InputException if a line is not a valid rule, or the text is too long
     */
    public static List<RuleText> read(List<String> texts, Consumer<String> notices) {
        RuleReader reader = new RuleReader(notices);
        if (texts.stream().mapToLong(String::length).sum() > LONGEST) {
            throw Grammar.tooLong();
        }
        texts.forEach(text -> reader.lines(text).forEach(reader::line));
        noteDashes(String.join("\n", texts), notices);
        if (reader.rules.isEmpty() && !String.join("", texts).isBlank()) {
            notices.accept("all of it is read as comments, so there is no rule");
        }
        return reader.withTrailingWeights();
    }

    /**
     * Adds a notice if the text has an en dash among its symbols. Books print one minus that way, but web pages with
     * automatic typography print two minuses that way.
     */
    public static void noteDashes(String text, Consumer<String> notices) {
        if (Pattern.compile("[A-Z\\[\\]+]–|–[A-Z\\[\\]+]").matcher(text).find()) {
            notices.accept("\"–\" is read as one minus, though some pages print -- that way");
        }
    }

    /** Returns whether a line could be the continuation of a rule that was wrapped from the line above. */
    public static boolean continues(String line) {
        return WRAPPED.matcher(line).matches();
    }

    private List<JoinedLine> lines(String text) {
        List<JoinedLine> lines = new ArrayList<>();
        for (String written : text.split("\\R", -1)) {
            String line = RuleSyntax.withoutComment(Alphabet.plain(written).strip());
            if (!lines.isEmpty() && continues(line)) {
                notices.accept(Spelling.quote(line) + " is read as the rest of the rule above it");
                lines.get(lines.size() - 1).append(written, line);
            } else if (!line.isEmpty()) {
                lines.add(new JoinedLine(written, line));
            }
        }
        return lines;
    }

    private void line(JoinedLine source) {
        String line = source.text();
        if (line.matches("[(){},; ]++")) {
            return;
        }
        Matcher start = RuleSyntax.START.matcher(line);
        Matcher separator = RuleSyntax.SEPARATOR.matcher(line).useTransparentBounds(true);
        for (int at = 0, count = 1; at < line.length(); count++) {
            if (count > MAX_ON_A_LINE) {
                throw new InputException("one line may hold at most " + MAX_ON_A_LINE + " rules")
                        .pointingAt(source.span(at, line.length()));
            } else if (!start.region(at, line.length()).lookingAt()) {
                throw notARule(line.substring(at)).pointingAt(source.span(at, line.length()));
            }
            boolean parted = separator.region(start.end(), line.length()).find();
            int end = parted ? separator.start() : line.length();
            int next = parted ? separator.end() : end;
            // Pasting into a single-line text field removes line breaks, so two rules may have no separator.
            int arrow = start.group("arrow").matches("[:,]") ? -1 : line.indexOf(start.group("arrow"), start.end() + 1);
            if (arrow > 0 && arrow < end && startsRuleWithoutSeparator(line, start.end(), arrow)) {
                end = line.substring(0, arrow).stripTrailing().length() - 1;
                next = end;
                notices.accept("nothing separates " + Spelling.quote(line.substring(end)) + " from the rule before it; "
                        + "it is read as a rule of its own");
            }
            add(source, start, line.substring(start.end(), end), line.substring(at, end));
            at = next;
        }
    }

    /** Returns whether the arrow at this index follows a letter or digit that could be another rule's symbol. */
    private static boolean startsRuleWithoutSeparator(String line, int from, int arrow) {
        String before = line.substring(from, arrow).stripTrailing();
        return !before.isEmpty()
                && Character.isLetterOrDigit(before.charAt(before.length() - 1))
                && !before.matches("(?i).*[( ](p|prob|probability|weight)");
    }

    private void add(JoinedLine source, Matcher start, String rest, String whole) {
        (start.group("open") + Objects.requireNonNullElse(start.group("inner"), ""))
                .chars()
                .filter(open -> open != ' ')
                .forEach(open -> closers.push(")}]".charAt("({[".indexOf(open))));
        List<Weight> weights = new ArrayList<>();
        Stream.of("first", "argument", "before")
                .filter(group -> start.group(group) != null)
                .forEach(group -> weights.add(new Weight(start.group(group), start.start(group))));
        String replacement =
                take(RuleSyntax.WEIGHT_FIRST, withoutClosers(rest), weights, text -> start.end() + rest.indexOf(text));
        // Parentheses directly after a symbol may be its argument rather than a weight. That is decided in
        // withTrailingWeights, once all the rules are known.
        replacement = replacement.matches(".*[^ ]\\([^()]*\\)")
                ? replacement
                : take(RuleSyntax.WEIGHT_LAST, replacement, weights, text -> start.end() + rest.lastIndexOf(text));
        if (weights.size() > 1) {
            throw new InputException(Spelling.quote(whole) + " has more than one weight")
                    .pointingAt(weights.get(1).spanIn(source));
        }
        replacement = RuleSyntax.unquoted(replacement);
        rules.add(new RuleText(
                Alphabet.name(RuleSyntax.unquoted(start.group("head"))),
                weights.stream()
                        .mapToDouble(weight -> weight.value(source, whole))
                        .findFirst(),
                NOTHING.contains(replacement) ? "" : replacement));
    }

    /**
     * Returns the rules with trailing numbers, as in {@code F=FF(0.3)}, converted to weights. A number is converted
     * only if its symbol has several rules and all of them end that way.
     */
    private List<RuleText> withTrailingWeights() {
        Map<String, List<RuleText>> bySymbol = rules.stream().collect(Collectors.groupingBy(RuleText::symbol));
        bySymbol.values()
                .removeIf(choices -> choices.size() < 2
                        || !choices.stream()
                                .allMatch(rule -> rule.weight().isEmpty()
                                        && rule.replacement().matches("[^()]*\\([0-9.,/%]*[1-9][0-9%]*\\)")));
        return rules.stream()
                .map(rule -> bySymbol.containsKey(rule.symbol()) ? weighted(rule) : rule)
                .toList();
    }

    private static RuleText weighted(RuleText rule) {
        String text = rule.replacement();
        double weight = weight(text.substring(text.indexOf('(') + 1, text.length() - 1), rule.toString());
        return new RuleText(rule.symbol(), OptionalDouble.of(weight), text.substring(0, text.indexOf('(')));
    }

    /**
     * Removes the first match of a weight pattern from the text, and adds the weight to {@code weights}. {@code locate}
     * finds the weight in the whole line.
     */
    private static String take(Pattern weight, String text, List<Weight> weights, ToIntFunction<String> locate) {
        Matcher found = weight.matcher(text);
        if (!found.find()) {
            return text;
        }
        IntStream.rangeClosed(1, found.groupCount())
                .mapToObj(found::group)
                .filter(Objects::nonNull)
                .forEach(number -> weights.add(new Weight(number, locate.applyAsInt(number))));
        return (text.substring(0, found.start()) + text.substring(found.end())).strip();
    }

    private String withoutClosers(String rest) {
        String text = withoutTrailingPunctuation(rest);
        while (endsUnopened(text) && closers.remove(text.charAt(text.length() - 1))) {
            text = withoutTrailingPunctuation(text.substring(0, text.length() - 1));
        }
        return text;
    }

    private static String withoutTrailingPunctuation(String text) {
        return text.strip().replaceFirst("[,;.]$", "").strip();
    }

    /** Returns whether the text ends with a closing bracket that has no opening bracket in the text. */
    private static boolean endsUnopened(String text) {
        int kind = text.isEmpty() ? -1 : ")}]".indexOf(text.charAt(text.length() - 1));
        return kind >= 0
                && text.chars()
                                .map(letter -> letter == ")}]".charAt(kind) ? 1 : letter == "({[".charAt(kind) ? -1 : 0)
                                .sum()
                        > 0;
    }

    private static double weight(String text, String rule) {
        String number = text.replaceFirst("(?i)^ ?(?:p|prob|probability|weight) ?[=:] ?", "");
        OptionalDouble weight = Numbers.parseRatio(number);
        if (weight.isEmpty() && text.chars().anyMatch(Character::isLetter)) {
            throw new InputException(Spelling.quote(rule) + " has parameters, which belong to " + PLANT);
        }
        if (weight.orElse(0) <= 0) {
            throw badWeight(rule);
        }
        return weight.getAsDouble();
    }

    static InputException notARule(String line) {
        return new InputException(Spelling.quote(line)
                + (CONTEXT.matcher(line.substring(0, Math.min(80, line.length())))
                                .matches()
                        ? " has a context, which belongs to " + PLANT
                        : " should be one symbol, an arrow and its replacement, as in F -> F+F"));
    }

    static InputException badWeight(String rule) {
        return new InputException("the weight in " + Spelling.quote(rule) + " must be a number above 0");
    }
}
