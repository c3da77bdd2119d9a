package fernery.importer.lsystem;

import fernery.importer.format.Line;
import fernery.importer.format.LineException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts the body of an L-Py rule to rules of the plant family. It may hold assignments, then a chain of {@code if},
 * {@code elif} and {@code else}, and {@code produce} or {@code nproduce}. Each branch becomes one rule, and the first
 * rule whose condition holds is applied, as in Python.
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

    /** Returns each rule without the modules that it matches, such as {@code : x > 1 --> F(x)}. */
    List<Line> rules() {
        List<Line> rules = new ArrayList<>();
        String shared = assignments(lines);
        boolean returns = true;
        boolean exhaustive = false;
        while (!lines.isEmpty()) {
            Line line = lines.element();
            Matcher branch = BRANCH.matcher(line.text().strip());
            // Each rule draws its own random numbers, so branches cannot share one.
            boolean sharesRandom = shared.contains("ran(") && (!rules.isEmpty() || branch.matches());
            if (exhaustive || sharesRandom || (!returns && !line.text().strip().startsWith("el"))) {
                throw needsPython(line);
            }
            Deque<Line> block = branch.matches() ? block(lines.pop(), branch.group(2)) : lines;
            exhaustive = !branch.matches() || branch.group(1) == null;
            String condition =
                    exhaustive ? "" : LineException.at(line.number(), () -> LPySyntax.expression(branch.group(1)));
            String own = assignments(block);
            returns &= !block.isEmpty() && block.getLast().text().strip().startsWith("produce");
            String guard = (shared + " " + condition + " " + own).strip();
            int number = block.isEmpty() ? line.number() : block.element().number();
            rules.add(new Line(number, (guard.isEmpty() ? "" : " : " + guard) + " --> " + successor(block, line)));
        }
        return rules;
    }

    /** Removes and returns the statements of a branch: the one on its own line, or those that are indented below it. */
    private Deque<Line> block(Line opener, String inline) {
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

    /** Removes the leading assignments, and returns them in braces, or an empty string if there are none. */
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
        return text.isEmpty() ? "" : "{" + text.toString().strip() + "}";
    }

    /** Removes a block's statements, which must all produce modules, and returns the modules. */
    private String successor(Deque<Line> block, Line opener) {
        if (block.isEmpty()) {
            throw needsPython(opener);
        }
        StringBuilder modules = new StringBuilder();
        boolean returned = false;
        while (!block.isEmpty()) {
            Line line = block.pop();
            Matcher produce = PRODUCE.matcher(line.text().strip());
            if (returned || !produce.matches()) {
                throw needsPython(line);
            }
            returned = produce.group(1).isEmpty();
            String written = produce.group(2).replaceFirst("^\\((.*)\\)$", "$1");
            modules.append(written.equals("*") ? "" : LineException.at(line.number(), () -> syntax.modules(written)));
        }
        return modules.toString();
    }

    private static LineException needsPython(Line line) {
        return new LineException(
                line.number(), LPySyntax.needsPython(line.text()).getMessage());
    }
}
