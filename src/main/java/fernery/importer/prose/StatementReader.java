package fernery.importer.prose;

import fernery.concurrent.Cancellation;
import fernery.family.lsystem.Alphabet;
import fernery.family.lsystem.RuleSyntax;
import fernery.importer.format.Markup;
import fernery.importer.prose.Statement.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits the text of an L-system into statements, recognising the labels that web pages and programs use. */
final class StatementReader {

    private static final List<Kind> LABELLED =
            Stream.of(Kind.values()).filter(kind -> !kind.labels.isEmpty()).toList();
    private static final String ANY_LABEL = LABELLED.stream()
            .map(kind -> "(?<" + kind + ">" + kind.labels + ")")
            .collect(Collectors.joining("|"));

    /**
     * Matches a label ending in a colon or equals sign (group {@code sign}) or in a space. Group {@code loose} marks a
     * label that starts its line or is a command-line option, where a space is enough.
     */
    private static final Pattern LABEL =
            Pattern.compile("(?iu)(?:(?<loose>^|(?<= )--?|^--?)|(?<![\\p{L}0-9_]))(?:(?:var|let|const) )?[\"']?(?:"
                    + ANY_LABEL + ")(?![\\p{L}0-9_])[\"']?(?: ?\\([^()]{1,12}\\))?(?:(?<sign> ?(?::=|[:=](?!>)))| |$)");

    private static final Pattern ONLY_LABEL = Pattern.compile("(?iu)" + ANY_LABEL);
    private static final Pattern ANGLE = Pattern.compile(
            "(?i)[\"']?([-+]?(?:[0-9./*()π ]|(?<=[0-9])(?:,|e[-+]?)(?=[0-9])|(?:math\\.|np\\.)?\\\\?pi\\b)++"
                    + "(?:[°º˚◦∘]|\\^\\{?\\\\circ}?|deg(?:rees?|s)?\\b|rad(?:ians?|s)?\\b)?)[\"']?");
    private static final Pattern DEPTH =
            Pattern.compile("[\"']?([0-9]{1,4}+(?:\\.[0-9]{1,9}+)?+)[\"']?(?![0-9]|\\.[0-9])");
    private static final Pattern QUOTED = Pattern.compile("\\(?[\"'“‘]([^\"'”’]*+)[\"'”’]\\)?");
    private static final Pattern PLAIN = Pattern.compile("(.*?)(?=[,;]|$| \\S{1,2} ?(?:-+>|→|=))");

    /**
     * Matches evidence that a line holds more than plain rules: "and", an angle, a quoted rule, or a letter set to a
     * number.
     */
    private static final Pattern AROUND_RULES = Pattern.compile(
            " and |[0-9] ?°|^[{\\[(]? ?[\"']\\S{1,2} ?(?:->|→|=)|[\"'] to [\"']|^\\p{L} ?= ?[0-9./]++$");

    /** Matches a symbol, an arrow and a successor without spaces, which is a rule even if it reads like a word. */
    private static final Pattern LONE_RULE = Pattern.compile("\\p{L} ?(?:-+>|→) ?[-+|\\[\\]\\p{L}0-9]++");

    private static final Pattern ARROW = Pattern.compile("->|=>|→");

    private final List<Statement> statements = new ArrayList<>();
    private int number;

    /** The kind of the last label, if its value has not been read yet. The value may be on the next line. */
    private Optional<Kind> awaited = Optional.empty();

    /** The kind of each column of the current table, from its header row; empty before any header. */
    private List<Kind> columns = List.of();

    private StatementReader() {}

    static List<Statement> read(String text) {
        StatementReader reader = new StatementReader();
        for (String line : Markup.lines(text)) {
            Cancellation.check();
            reader.number++;
            if (!reader.row(line)) {
                reader.line(Alphabet.plain(line).strip().replaceFirst("^[-*•] (?![-=→])", ""));
            }
        }
        return reader.statements;
    }

    /**
     * Parses a line as part of a table, and returns whether it was. A table has either a header and one L-system per
     * row, or a label and its value in each row.
     */
    private boolean row(String line) {
        boolean piped = line.strip().matches("\\|.*\\|");
        List<String> cells = Stream.of(
                        piped
                                ? line.strip().substring(1).split("(?<!\\\\)\\|", 0)
                                : line.strip().split("\t", 0))
                .map(cell -> Alphabet.plain(cell).replace("\\|", "|").strip())
                .toList();
        List<Kind> kinds = cells.stream().map(StatementReader::labelled).toList();
        if (kinds.containsAll(List.of(Kind.AXIOM, Kind.RULES))) {
            columns = kinds;
        } else if (cells.size() == columns.size()) {
            for (int i = 0; i < cells.size(); i++) {
                value(
                        i == 0 && columns.get(i) == Kind.REMARK ? Kind.NAME : columns.get(i),
                        cells.get(i).replace("<br>", "; "),
                        true);
            }
        } else if (piped && cells.size() == 2 && kinds.get(0) != Kind.REMARK) {
            value(kinds.get(0), cells.get(1), true);
        } else {
            return false;
        }
        return true;
    }

    private static Kind labelled(String cell) {
        Matcher label = ONLY_LABEL.matcher(cell);
        return label.matches() ? kind(label) : Kind.REMARK;
    }

    private static Kind kind(Matcher label) {
        return LABELLED.stream()
                .filter(kind -> label.group(kind.name()) != null)
                .findFirst()
                .orElseThrow();
    }

    private void line(String line) {
        if (Markup.isComment(line) && !line.matches("-.*")) {
            add(Kind.REMARK, Markup.words(line));
            return;
        }
        String code = RuleSyntax.withoutComment(line);
        if (code.matches("\\S++ (?i:axiom)") && !Prose.hasWord(code.split(" ", 2)[0])) {
            add(Kind.AXIOM, code.split(" ", 2)[0]);
            return;
        }
        Matcher label = LABEL.matcher(code);
        int from = 0;
        Optional<Kind> kind = awaited;
        boolean sure = false;
        while (label.find()) {
            if (isLabel(label, code.substring(label.end()).strip())) {
                segment(kind, code.substring(from, label.start()), sure);
                kind = Optional.of(kind(label));
                sure = label.group("sign") != null;
                from = label.end();
            }
        }
        segment(kind, code.substring(from), sure);
        add(Kind.REMARK, Markup.words(line.substring(code.length()).strip()));
    }

    /**
     * Returns whether a match is really a label. A single letter may instead be the symbol of a rule, and a word may be
     * part of a sentence.
     */
    private static boolean isLabel(Matcher label, String rest) {
        Kind kind = kind(label);
        boolean letter = label.group(kind.name()).length() == 1;
        boolean number = rest.matches("(?i)[-\\\\]?(?:[0-9.π]|pi\\b).*");
        if (label.group("sign") != null) {
            return !letter || kind == Kind.AXIOM || number || rest.isEmpty();
        } else if (label.group("loose") == null) {
            return label.group(kind.name()).equalsIgnoreCase("angle") && number;
        }
        return !letter && !Prose.hasWord(rest.split(" ", 2)[0]) && !rest.matches("at .*|\\p{Ll}+ \\p{Ll}{2}.*");
    }

    private void segment(Optional<Kind> kind, String text, boolean sure) {
        if (text.matches("[\\s,;(){}\\[\\]]*+")) {
            awaited = kind;
        } else {
            awaited = Optional.empty();
            value(kind.orElse(Kind.BARE), text.strip(), sure);
        }
    }

    private void value(Kind kind, String text, boolean sure) {
        switch (kind) {
            case ANGLE, HEADING -> prefix(kind, ANGLE, text);
            case DEPTH -> prefix(kind, DEPTH, text);
            case AXIOM, NAME -> {
                if (QUOTED.matcher(text).lookingAt()) {
                    prefix(kind, QUOTED, text);
                } else if (kind == Kind.NAME) {
                    add(kind, Markup.words(text));
                } else if (sure || !Prose.hasWord(text.split("[,;]", 2)[0])) {
                    prefix(kind, PLAIN, text);
                } else {
                    add(Kind.REMARK, text);
                }
            }
            case ALPHABET, DRAW, MOVE, REMARK -> add(kind, text);
            case RULES, BARE -> unlabelled(text);
        }
    }

    private void prefix(Kind kind, Pattern pattern, String text) {
        Matcher value = pattern.matcher(text);
        if (value.lookingAt() && !value.group(1).isBlank()) {
            add(kind, value.group(1).strip().replaceFirst("(?<=.)[./]$", ""));
            unlabelled(text.substring(value.end()));
        } else {
            add(Kind.REMARK, kind.name().toLowerCase(Locale.ROOT) + ": " + text);
        }
    }

    private void unlabelled(String written) {
        String text = written.replaceAll("^[ ,;.]++|(?<![ ,;])[ ,;]++$", "");
        String rules = withoutStrayClosers(QUOTED.matcher(text).matches() ? RuleSyntax.unquoted(text) : text);
        rules = ARROW.matcher(rules).find() ? rules : rules.replaceFirst("^(\\S) ?> ", "$1 -> ");
        String symbols = rules.replaceAll("(?i)^\\p{L}+ ?[0-9]* ?[:=](?=.*[=>→])|prob\\w*|weight|with(?= p)|empty", "");
        boolean wordy = (Prose.hasWord(symbols) && !LONE_RULE.matcher(rules).matches())
                || AROUND_RULES.matcher(symbols).find();
        if (!wordy && (RuleSyntax.startsRule(rules) || ARROW.matcher(rules).find())) {
            add(Kind.RULES, rules);
        } else if (!wordy
                && text.matches("[-+|\\[\\]\\p{L}\\p{N}_{} ]++")
                && !text.matches("[\\s{}\\[\\]]*+|.*\\p{Ll}{3}.*")) {
            add(Kind.BARE, text);
        } else {
            String rest = Prose.takeRules(text, rule -> add(Kind.RULES, rule));
            add(
                    Kind.REMARK,
                    rest.replaceAll("(?i)\\b(?:rules? ?[0-9]*|and)\\b", "").matches("[^\\p{L}\\p{N}]*+") ? "" : rest);
        }
    }

    /**
     * Removes the closing brackets after a quoted rule, left from a call or literal that began on an earlier line of
     * code.
     */
    private static String withoutStrayClosers(String text) {
        return text.matches("[\"'].*") ? text.replaceFirst("(?<=[\"'])[ ,;)}\\]]++$", "") : text;
    }

    private void add(Kind kind, String text) {
        if (!text.isBlank()) {
            statements.add(new Statement(kind, text, number));
        }
    }
}
