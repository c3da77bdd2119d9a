package fernery.importer.lsystem;

import fernery.family.plant.PlantKeys;
import fernery.importer.format.Line;
import fernery.importer.format.LineException;
import fernery.importer.format.Report;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an L-Py model. It is parsed and never run, so any Python that is not understood is refused. */
final class LPyReader {
    /** L-Py's own angle, in degrees. */
    private static final double USUAL_ANGLE = 60;

    private static final Pattern DOCSTRING = Pattern.compile("(?s)(\"\"\"|'{3}).*?(?:\\1|\\z)");
    private static final Pattern ANGLE = Pattern.compile("context(?:\\(\\))?\\.turtle\\.setAngleIncrement\\((.*)\\)");
    private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z_]\\w*+) *+=(?!=)(.*)");
    /** Matches a module's name in a declaration, which may go on with its parameters. */
    private static final Pattern DECLARED = Pattern.compile("[A-Za-z_]\\w*+");
    /** Matches the start of a rule with a body: the modules (group 1), a colon, and any statement (group 2). */
    private static final Pattern HEAD = Pattern.compile("([^:=]++): *+((?:n?produce\\b.*|\\w++ *+=.*)?)");
    /** Matches the lines that have no effect on a model that calls no Python. */
    private static final Pattern IDLE = Pattern.compile("(?:import|from) .*|pass|```.*|__lpy_code_version__.*");

    private final LPySyntax syntax;
    private final ModelBuilder model;
    private boolean inRules;

    LPyReader(Report report) {
        syntax = new LPySyntax(report);
        model = new ModelBuilder(report, syntax::modules, LPySyntax::expression);
    }

    PlantDraft read(String text) {
        List<Line> lines = logicalLines(text);
        String code = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
        for (int at = 0; at < lines.size(); ) {
            Line line = lines.get(at++);
            int first = at;
            while (at < lines.size() && lines.get(at).text().startsWith(" ") && !model.hasEnded()) {
                at++;
            }
            List<Line> body = lines.subList(first, at);
            if (at < lines.size() && at > first && lines.get(at - 1).text().endsWith(":")) {
                throw new LineException(
                        lines.get(at).number(),
                        "expected an indented line, not "
                                + Spelling.quote(lines.get(at).text()));
            }
            LineException.runAt(line.number(), () -> take(line, body, code));
        }
        model.takeAxiom();
        PlantDraft draft = model.finish(USUAL_ANGLE, OptionalInt.of(1));
        if (!draft.stated.has(PlantKeys.DEPTH)) {
            draft.assumed.add("a derivation length of 1, as L-Py does");
            draft.stated = draft.stated.with(PlantKeys.DEPTH, 1.0);
        }
        return draft;
    }

    /** Returns the lines without comments, with those that a backslash or an open parenthesis continues joined. */
    private static List<Line> logicalLines(String text) {
        List<String> lines = Line.blankedOut(
                        DOCSTRING, text.replace("\t", "        ").replaceAll("\\h", " "))
                .lines()
                .map(line -> line.replaceFirst("#.*", "").stripTrailing())
                .toList();
        List<Line> joined = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            int number = at + 1;
            StringBuilder line = new StringBuilder(lines.get(at));
            while (at + 1 < lines.size()
                    && (Calls.unclosed(line, '(', ')') > 0 || line.toString().endsWith(" \\"))) {
                line.setLength(line.length() - (line.toString().endsWith(" \\") ? 1 : 0));
                Calls.append(line, " " + lines.get(++at).strip());
            }
            if (!line.isEmpty()) {
                joined.add(new Line(number, line.toString()));
            }
        }
        return joined;
    }

    /** Takes a line that is not indented, with the indented ones below it. */
    private void take(Line line, List<Line> body, String code) {
        String text = line.text().strip();
        Matcher head = HEAD.matcher(text);
        Matcher statement = ModelBuilder.STATEMENT.matcher(text);
        if (model.hasEnded()) {
            takeEditorSetting(text, line.number());
        } else if (inRules
                && !statement.matches()
                && !text.contains("-->")
                && head.matches()
                && !text.matches("(?:def|class|for|while|if|group)\\b.*")) {
            List<Line> all = new ArrayList<>(body);
            if (!head.group(2).isEmpty()) {
                all.add(0, new Line(line.number(), head.group(2)));
            }
            String matched = syntax.modules(head.group(1)).strip();
            new LPyBody(syntax, all).rules().forEach(rule -> model.rule(matched + rule.text(), rule.number()));
        } else if (statement.matches() && !text.startsWith("Axiom")) {
            inRules |= text.matches("(?:production|decomposition|homomorphism|interpretation)\\b.*");
            model.statement(statement, line.number());
            // The rules of a section may be indented.
            body.forEach(inner -> LineException.runAt(inner.number(), () -> take(inner, List.of(), code)));
        } else {
            takeSimple(
                    Stream.concat(Stream.of(line), body.stream())
                            .map(part -> part.text().strip())
                            .collect(Collectors.joining(" ")),
                    line.number(),
                    code);
        }
    }

    private void takeSimple(String text, int line, String code) {
        Matcher statement = ModelBuilder.STATEMENT.matcher(text);
        Matcher angle = ANGLE.matcher(text);
        Matcher assignment = ASSIGNMENT.matcher(text);
        int arrow = text.indexOf("-->");
        if (statement.matches()) {
            model.statement(statement, line);
        } else if (arrow > 0) {
            model.rule(
                    syntax.modules(text.substring(0, arrow)) + " --> " + syntax.modules(text.substring(arrow + 3)),
                    line);
        } else if (angle.matches()) {
            model.set("angle increment", angle.group(1), line);
        } else if (text.startsWith("module ")) {
            Calls.replaceModules(text.substring("module ".length()).replaceFirst(":.*", ""), DECLARED, declared -> {
                syntax.declare(declared.name(), code);
                return "";
            });
        } else if (assignment.matches() && !IDLE.matcher(text).matches()) {
            try {
                model.numbers.define(assignment.group(1), LPySyntax.expression(assignment.group(2)), line);
            } catch (InputException notANumber) {
                throw LPySyntax.needsPython(text);
            }
        } else if (!IDLE.matcher(text).matches()) {
            throw LPySyntax.needsPython(text);
        }
    }

    /** Takes a line after {@code endlsystem}, where L-Py's editor keeps its colours, curves and options. */
    private void takeEditorSetting(String text, int line) {
        Matcher angle = ANGLE.matcher(text);
        if (angle.matches()) {
            model.set("angle increment", angle.group(1), line);
        } else if (!IDLE.matcher(text).matches()) {
            model.skip(text.split("[ (]", 2)[0], line);
        }
    }
}
