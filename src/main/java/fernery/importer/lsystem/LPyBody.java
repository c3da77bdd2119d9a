package fernery.importer.lsystem;

import fernery.expression.ExpressionParser;
import fernery.importer.format.Line;
import fernery.importer.format.LineException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Converts the body of an L-Py rule to rules of the plant family. It may hold assignments and {@code nproduce}, then a
 * chain of {@code if}, {@code elif} and {@code else}, and then more of the first two and {@code produce}. Each way
 * through it becomes one rule, and the first rule whose condition holds is applied, as in Python.
 */
final class LPyBody {
    private static final Pattern BRANCH = Pattern.compile("(?:(?:el)?if\\b([^:]++)|else *+): *+(.*)");
    private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z_]\\w*+) *+([-+*/]?)=(?!=)(.*)");
    private static final Pattern PRODUCE = Pattern.compile("(n?)produce\\b *+(.*)");

    private final LPySyntax syntax;
    private final Deque<Line> lines;

    LPyBody(LPySyntax syntax, List<Line> lines) {
        this.syntax = syntax;
        this.lines = new ArrayDeque<>(lines);
    }

    /**
     * A run of assignments and then of statements that produce modules.
     *
     * @param returns whether it ends in {@code produce}, after which nothing more is done
     */
    private record Block(int line, String assignments, String modules, boolean returns) {
        Block then(Block next) {
            if (returns) {
                return this;
            } else if (!modules.isEmpty() && !next.assignments.isEmpty()) {
                throw new LineException(next.line, "Fernery cannot read an assignment after nproduce; move it before");
            }
            return new Block(next.line, assignments + next.assignments, modules + next.modules, next.returns);
        }
    }

    /** Returns each rule without the modules that it matches, such as {@code : x > 1 --> F(x)}. */
    List<Line> rules() {
        Block first = block(lines);
        List<Map.Entry<String, Block>> branches = branches();
        Block last = block(lines);
        if (!lines.isEmpty()) {
            throw needsPython(lines.element());
        }
        if (branches.stream().noneMatch(branch -> branch.getKey().isEmpty())) {
            branches.add(Map.entry("", new Block(last.line, "", "", false)));
        }
        List<Line> rules = new ArrayList<>();
        Block start = new Block(first.line, "", first.modules, first.returns);
        for (Map.Entry<String, Block> branch : first.returns ? List.of(Map.entry("", last)) : branches) {
            Block path = start.then(branch.getValue()).then(last);
            String own = branch.getKey() + " " + braced(path.assignments) + " --> " + path.modules;
            int line = Stream.of(branch.getValue(), last, first)
                    .mapToInt(Block::line)
                    .filter(number -> number > 0)
                    .findFirst()
                    .orElse(0);
            requireOwnRandomNumbers(first.assignments, rules.isEmpty() ? "" : own, line);
            // A way that produces nothing leaves the module as it is.
            if (path.returns || !path.modules.isEmpty()) {
                String rule = (braced(first.assignments) + " " + own).strip();
                rules.add(new Line(line, (rule.startsWith("-->") ? " " : " : ") + rule));
            } else if (!branch.getKey().isEmpty()) {
                throw new LineException(line, "Fernery cannot read a branch that produces nothing");
            }
        }
        return rules;
    }

    private static String braced(String assignments) {
        return assignments.isEmpty() ? "" : "{" + assignments.strip() + "}";
    }

    /** Each rule draws its own random numbers, so a later branch cannot use one that an earlier branch has tested. */
    private static void requireOwnRandomNumbers(String shared, String laterRule, int line) {
        Set<String> used = ExpressionParser.NAME
                .matcher(laterRule)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        if (shared.contains("ran(")
                && Stream.of(shared.split("; ", -1))
                        .anyMatch(assignment -> used.contains(assignment.split(" ", 2)[0]))) {
            throw new LineException(
                    line,
                    "Fernery cannot share one random number between branches; test random() < p in each, where p is its chance once the earlier ones have failed");
        }
    }

    /**
     * Removes the chain of branches, and returns each one's condition, which is empty for {@code else}, and its block.
     */
    private List<Map.Entry<String, Block>> branches() {
        List<Map.Entry<String, Block>> branches = new ArrayList<>();
        while (!lines.isEmpty()) {
            Line line = lines.element();
            Matcher branch = BRANCH.matcher(line.text().strip());
            // A new if can only continue the chain if every branch before it has returned.
            boolean restarts = line.text().strip().startsWith("if")
                    && !branches.stream().allMatch(earlier -> earlier.getValue().returns);
            if (!branch.matches() || restarts) {
                break;
            }
            Deque<Line> statements = statementsOf(lines.pop(), branch.group(2));
            String condition = branch.group(1) == null
                    ? ""
                    : LineException.at(line.number(), () -> LPySyntax.expression(branch.group(1)));
            branches.add(Map.entry(condition, block(statements)));
            if (!statements.isEmpty()) {
                throw needsPython(statements.element());
            }
        }
        return branches;
    }

    /** Removes and returns the statements of a branch: the one on its own line, or those that are indented below it. */
    private Deque<Line> statementsOf(Line opener, String inline) {
        Deque<Line> block = new ArrayDeque<>();
        if (!inline.isEmpty()) {
            block.add(new Line(opener.number(), inline));
        }
        while (inline.isEmpty() && !lines.isEmpty() && indent(lines.element()) > indent(opener)) {
            block.add(lines.pop());
        }
        return block;
    }

    private static int indent(Line line) {
        return line.text().length() - line.text().stripLeading().length();
    }

    /** Removes the leading assignments, and returns them, each with a semicolon after it. */
    private static String assignments(Deque<Line> block) {
        StringBuilder text = new StringBuilder();
        while (!block.isEmpty()) {
            Matcher assignment = ASSIGNMENT.matcher(block.element().text().strip());
            if (!assignment.matches()) {
                break;
            }
            String value = LineException.at(block.pop().number(), () -> LPySyntax.expression(assignment.group(3)));
            String name = assignment.group(1);
            text.append(name + " = "
                    + (assignment.group(2).isEmpty() ? value : name + assignment.group(2) + "(" + value + ")") + "; ");
        }
        return text.toString();
    }

    /** Removes as many statements as make a block. Its line is 0 if there are none. */
    private Block block(Deque<Line> statements) {
        int count = statements.size();
        int first = statements.isEmpty() ? 0 : statements.element().number();
        String assignments = assignments(statements);
        StringBuilder modules = new StringBuilder();
        boolean returns = false;
        while (!statements.isEmpty() && !returns) {
            Matcher produce = PRODUCE.matcher(statements.element().text().strip());
            if (!produce.matches()) {
                break;
            }
            returns = produce.group(1).isEmpty();
            String written = produce.group(2).replaceFirst("^\\((.*)\\)$", "$1").replaceFirst("^\\*$", "");
            modules.append(LineException.at(statements.pop().number(), () -> syntax.modules(written)));
        }
        return new Block(statements.size() < count ? first : 0, assignments, modules.toString(), returns);
    }

    private static LineException needsPython(Line line) {
        return new LineException(
                line.number(), LPySyntax.needsPython(line.text()).getMessage());
    }
}
