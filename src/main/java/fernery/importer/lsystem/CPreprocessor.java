package fernery.importer.lsystem;

import fernery.family.plant.LSystemConverter;
import fernery.importer.format.Line;
import fernery.importer.format.LineException;
import fernery.importer.format.Report;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.text.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of the C preprocessor that cpfg models use: comments, macros and conditions. A macro that is a plain number
 * is not expanded, so that it can become a constant with a slider.
 */
final class CPreprocessor {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)");
    private static final Pattern DIRECTIVE =
            Pattern.compile("#\\h*+(define|undef|include|ifdef|ifndef|if|elif|else|endif)\\b\\h*+(.*)");
    private static final Pattern DEFINITION = Pattern.compile("([A-Za-z_]\\w*+)(?:\\(([\\w, ]*+)\\))?\\h*+(.*)");
    private static final Pattern DEFINED = Pattern.compile("defined\\h*+\\(?\\h*+(\\w++)\\h*+\\)?");
    private static final Pattern NAME = Pattern.compile("(?<!\\w)[A-Za-z_]\\w*+");
    private static final int DEEPEST = 200;
    private static final int MAX_EXPANSIONS = 100_000;

    private final NamedNumbers numbers;
    private final Report report;
    private final Tokens definitions;
    private final Map<String, Macro> macros = new HashMap<>();
    private final Deque<Branch> branches = new ArrayDeque<>();
    private int expansions;

    /** A macro's parameters, which are none unless it takes arguments, and its definition. */
    private record Macro(List<String> parameters, Token definition) {}

    /** The state of an {@code #if}. */
    private enum Branch {
        ACTIVE,
        WAITING,
        DONE
    }

    CPreprocessor(NamedNumbers numbers, Report report) {
        this.numbers = numbers;
        this.report = report;
        definitions = report.tokens();
    }

    /** Returns the lines that are left, with their macros expanded and their indents kept. */
    List<Line> lines(String text) {
        List<String> lines =
                Line.blankedOut(COMMENT, text.replaceAll("\\h", " ")).lines().toList();
        List<Line> kept = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            int number = at + 1;
            String line = lines.get(at).stripTrailing();
            while (line.stripLeading().startsWith("#define") && line.endsWith("\\") && at + 1 < lines.size()) {
                line = line.substring(0, line.length() - 1) + lines.get(++at).stripTrailing();
            }
            String code = (line.startsWith(" ") ? " " : "") + LSystemConverter.withoutComment(line);
            LineException.at(number, () -> process(code, number)).ifPresent(left -> kept.add(new Line(number, left)));
        }
        if (!branches.isEmpty()) {
            throw new InputException("an #if has no #endif");
        }
        return kept;
    }

    /** Obeys a directive, or returns any other line expanded. */
    private Optional<String> process(String code, int number) {
        Matcher directive = DIRECTIVE.matcher(code.strip());
        boolean active = branches.stream().allMatch(Branch.ACTIVE::equals);
        if (!directive.matches()) {
            return Optional.of(code)
                    .filter(line -> active && !line.isBlank() && !line.startsWith("```"))
                    .map(line -> expand(line, Set.of(), 0));
        }
        String rest = directive.group(2);
        switch (directive.group(1)) {
            case "if" -> open(active, () -> holds(rest));
            case "ifdef" -> open(active, () -> isDefined(rest));
            case "ifndef" -> open(active, () -> !isDefined(rest));
            case "elif" -> open(close() == Branch.WAITING, () -> holds(rest));
            case "else" -> open(close() == Branch.WAITING, () -> true);
            case "endif" -> close();
            default -> {
                if (active && directive.group(1).equals("define")) {
                    define(rest, number);
                } else if (active) {
                    // This is told at once, since it may be why the rest cannot be read.
                    report.notice("line " + number + " is not used: " + code.strip());
                }
            }
        }
        return Optional.empty();
    }

    private void open(boolean possible, Supplier<Boolean> condition) {
        branches.push(!possible ? Branch.DONE : condition.get() ? Branch.ACTIVE : Branch.WAITING);
    }

    private Branch close() {
        if (branches.isEmpty()) {
            throw new InputException("this has no #if before it");
        }
        return branches.pop();
    }

    private boolean isDefined(String name) {
        Macro macro = macros.get(name);
        if (macro != null) {
            macro.definition.use();
        } else if (numbers.has(name)) {
            numbers.evaluate(name);
        }
        return macro != null || numbers.has(name);
    }

    /** Evaluates a condition, in which an undefined name is 0. */
    private boolean holds(String condition) {
        String expanded = expand(
                DEFINED.matcher(condition).replaceAll(test -> isDefined(test.group(1)) ? "1" : "0"), Set.of(), 0);
        return numbers.evaluate(NAME.matcher(expanded).replaceAll(name -> numbers.has(name.group()) ? "$0" : "0")) != 0;
    }

    private void define(String text, int number) {
        Matcher parts = DEFINITION.matcher(text);
        if (!parts.matches()) {
            throw new InputException("#define needs a name");
        } else if (parts.group(2) == null && parts.group(3).matches("[-+]?[0-9.]++(?:[eE][-+]?[0-9]++)?")) {
            numbers.define(parts.group(1), parts.group(3), number);
        } else {
            List<String> parameters = NAME.matcher(Objects.toString(parts.group(2), ""))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            macros.put(parts.group(1), new Macro(parameters, definitions.add(parts.group(1), parts.group(3), number)));
        }
    }

    /** Expands the macros in a text, except those in {@code open}, which are being expanded already. */
    private String expand(String text, Set<String> open, int depth) {
        if (macros.isEmpty()) {
            return text;
        } else if (depth > DEEPEST || ++expansions > MAX_EXPANSIONS) {
            throw new InputException("its macros are nested too deeply");
        }
        StringBuilder result = new StringBuilder();
        Matcher name = NAME.matcher(text);
        int at = 0;
        while (name.find(at)) {
            Macro macro = open.contains(name.group()) ? null : macros.get(name.group());
            if (macro == null) {
                result.append(text, at, name.end());
                at = name.end();
            } else if (macro.parameters.isEmpty()) {
                Calls.append(result.append(text, at, name.start()), body(macro, List.of(), open, depth));
                at = name.end();
            } else {
                at = Calls.replace(
                        text,
                        name,
                        call -> body(macro, call.arguments(), open, depth),
                        result.append(text, at, name.start()));
            }
        }
        return result.append(text, at, text.length()).toString();
    }

    private String body(Macro macro, List<String> arguments, Set<String> open, int depth) {
        Token definition = macro.definition.use();
        if (arguments.size() != macro.parameters.size()) {
            throw new InputException("the macro " + definition.name + " takes " + macro.parameters.size()
                    + " arguments, not " + arguments.size());
        }
        List<String> values = arguments.stream()
                .map(argument -> expand(argument, open, depth + 1))
                .toList();
        String filled = NAME.matcher(definition.value)
                .replaceAll(name -> Matcher.quoteReplacement(
                        macro.parameters.contains(name.group())
                                ? values.get(macro.parameters.indexOf(name.group()))
                                : name.group()));
        Set<String> inside = new HashSet<>(open);
        inside.add(definition.name);
        return expand(filled, inside, depth + 1);
    }
}
