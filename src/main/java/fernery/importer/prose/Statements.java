package fernery.importer.prose;

import fernery.family.lsystem.RuleReader;
import fernery.importer.format.Markup;
import fernery.importer.prose.Statement.Kind;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The statements of one L-system. Each is removed as it is used, so that the unused ones can be reported. */
final class Statements {
    private static final Set<Kind> ONCE = EnumSet.of(Kind.AXIOM, Kind.ANGLE, Kind.DEPTH, Kind.NAME);

    private static final int MAX_SYSTEMS = 100;

    private static final int LONGEST_TITLE = 48;

    final int firstLine;
    private final List<Statement> statements;

    private Statements(List<Statement> statements) {
        this.statements = new ArrayList<>(statements);
        firstLine = statements.isEmpty() ? 0 : statements.get(0).line();
    }

    /** Parses a text, and returns the statements of each L-system in it. */
    static List<Statements> of(String text) {
        return systems(StatementReader.read(text)).stream().map(Statements::new).toList();
    }

    /**
     * Splits statements into L-systems. A new one starts where an axiom, angle, depth or name is repeated, provided
     * that there are rules both before and after. Remarks and symbol lists directly above, back to a blank line, go
     * with the new one.
     */
    private static List<List<Statement>> systems(List<Statement> all) {
        List<List<Statement>> systems = new ArrayList<>();
        Set<Kind> given = EnumSet.noneOf(Kind.class);
        int start = 0;
        for (int at = 0; at < all.size(); at++) {
            Kind kind = all.get(at).kind();
            if (!given.add(kind)
                    && ONCE.contains(kind)
                    && given.contains(Kind.RULES)
                    && all.subList(at, all.size()).stream().anyMatch(later -> later.kind() == Kind.RULES)) {
                int first = at;
                while (!followsAGap(all, first) && leadsIn(all.get(first - 1).kind())) {
                    first--;
                }
                systems.add(all.subList(start, first));
                start = first;
                given = EnumSet.of(kind);
            }
            if (systems.size() == MAX_SYSTEMS) {
                throw new InputException("one text may hold at most " + MAX_SYSTEMS + " L-systems");
            }
        }
        systems.add(all.subList(start, all.size()));
        return systems;
    }

    private static boolean followsAGap(List<Statement> all, int at) {
        return all.get(at).line() > all.get(at - 1).line() + 1;
    }

    private static boolean leadsIn(Kind kind) {
        return kind == Kind.REMARK || kind == Kind.ALPHABET;
    }

    List<String> all(Kind kind) {
        return statements.stream()
                .filter(statement -> statement.kind() == kind)
                .map(Statement::text)
                .toList();
    }

    Optional<String> take(Kind kind) {
        Optional<Statement> first = statements.stream()
                .filter(statement -> statement.kind() == kind)
                .findFirst();
        first.ifPresent(statements::remove);
        return first.map(Statement::text);
    }

    /** Removes and returns the first line, if it looks like a short title. */
    Optional<String> title() {
        Statement first = statements.stream().findFirst().orElse(new Statement(Kind.RULES, "", 0));
        String words = Markup.words(first.text()).replaceFirst("\\.$", "");
        if ((first.kind() == Kind.REMARK || first.kind() == Kind.BARE)
                && first.line() == firstLine
                && words.length() <= LONGEST_TITLE
                && words.matches("\\p{L}[^=:{}\"…]++")) {
            statements.remove(0);
            return Optional.of(words);
        }
        return Optional.empty();
    }

    /**
     * Removes the rules and returns them, one per line. Unlabelled symbols directly below a rule are included if they
     * can continue it.
     */
    String takeRules() {
        List<String> lines = new ArrayList<>();
        int last = -1;
        for (Statement statement : List.copyOf(statements)) {
            if (statement.kind() == Kind.RULES
                    || (statement.kind() == Kind.BARE
                            && statement.line() == last + 1
                            && RuleReader.continues(statement.text()))) {
                lines.add(statement.text());
                last = statement.line();
                statements.remove(statement);
            }
        }
        return String.join("\n", lines);
    }

    /** Removes and returns the last line of unlabelled symbols that {@code wanted} accepts. */
    Optional<String> takeBare(Predicate<String> wanted) {
        Optional<Statement> bare = statements.stream()
                .filter(statement -> statement.kind() == Kind.BARE && wanted.test(statement.text()))
                .reduce((earlier, later) -> later);
        bare.ifPresent(statements::remove);
        return bare.map(Statement::text);
    }

    /** Returns the unused statements as text for the preset's description, and reports them in a notice. */
    String unused(Consumer<String> notices) {
        List<String> left = left();
        if (!left.isEmpty()) {
            notices.accept("kept only as its description: " + quoted(left));
        }
        return String.join("\n", left);
    }

    /** Returns the end of an error message that quotes the remarks, or an empty string if there are none. */
    String notUnderstood() {
        return all(Kind.REMARK).isEmpty() ? "" : "; not understood: " + quoted(all(Kind.REMARK));
    }

    private static String quoted(List<String> texts) {
        return Spelling.listed(texts.stream().map(Spelling::quote).toList(), 8);
    }

    /** Returns the unused statements with their labels. Symbol lists are left out, since the rules imply them. */
    private List<String> left() {
        return statements.stream()
                .filter(statement -> statement.kind() != Kind.ALPHABET)
                .map(statement -> statement.kind().labels.isEmpty()
                        ? statement.text()
                        : statement.kind().name().toLowerCase(Locale.ROOT) + ": " + statement.text())
                .toList();
    }
}
