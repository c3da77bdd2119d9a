package fernery.importer.lsystem;

import fernery.importer.format.Line;
import fernery.importer.format.LineException;
import fernery.importer.format.Report;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a cpfg model, whose rules have nearly the syntax of the plant family's. */
final class CpfgReader {
    private static final Pattern LABELLED = Pattern.compile("([A-Za-z]{2,}+[\\w ]*+): *+(.*)");
    private static final Pattern ASSIGNMENT = Pattern.compile("(\\w++) *+=(?!=)([^;}]*+);?");
    /** Matches the modules that the plant family lacks, or spells differently. */
    private static final Pattern SPECIAL =
            Pattern.compile("@(?:G[scert]|T[xsfde]|D[ie]|P[SD]|M[bc]|[^O])|~[a-zA-Z]|\\?[PHULE]");

    private final Report report;
    private final ModelBuilder model;
    /** The variables that the block {@code Start} sets. */
    private final Set<String> globals = new HashSet<>();

    private final Set<String> leftOut = new LinkedHashSet<>();
    private boolean begun;

    CpfgReader(Report report) {
        this.report = report;
        model = new ModelBuilder(report, this::translated, UnaryOperator.identity());
    }

    PlantDraft read(String text) {
        for (Line line : joined(new CPreprocessor(model.numbers, report).lines(text))) {
            LineException.runAt(line.number(), () -> take(line));
        }
        model.takeAxiom();
        drawSurfacesAsLeaves();
        if (!leftOut.isEmpty()) {
            report.notice("left out the modules that Fernery lacks: " + Spelling.listed(List.copyOf(leftOut), 20));
        }
        boolean branches =
                model.draft.produced().stream().anyMatch(module -> module.name().equals("["));
        return model.finish(branches ? PlantDraft.USUAL_ANGLE : 90, OptionalInt.empty());
    }

    /** Joins the lines of each statement or rule into one. */
    private static List<Line> joined(List<Line> lines) {
        List<Line> joined = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            int number = lines.get(at).number();
            StringBuilder text = new StringBuilder(lines.get(at).text().strip());
            while (at + 1 < lines.size()
                    && continues(
                            text.toString(),
                            lines.get(at + 1).text(),
                            at + 2 < lines.size() ? lines.get(at + 2).text() : "")) {
                Calls.append(text, " " + lines.get(++at).text().strip());
            }
            joined.add(new Line(number, text.toString()));
        }
        return joined;
    }

    /** Returns whether {@code next} belongs to the statement so far. {@code after} is the line that follows it. */
    private static boolean continues(String text, String next, String after) {
        String line = next.strip();
        boolean hasSuccessor = text.contains("-->") || text.regionMatches(true, 0, "axiom", 0, 5);
        if (!hasSuccessor && (Calls.unclosed(text, '{', '}') > 0 || line.startsWith("{") || line.startsWith("-->"))) {
            return true;
        } else if (ModelBuilder.STATEMENT.matcher(line).matches()
                || LABELLED.matcher(line).matches()) {
            return false;
        } else if (!hasSuccessor) {
            return !LABELLED.matcher(text).matches()
                    && (text.matches(".*(?:[:&|},]|: .*[-+*/<>=])") || line.matches("[:&|].*"));
        }
        // A line with no arrow may still be the start of the next rule.
        boolean startsRule = line.contains("-->")
                || after.strip().startsWith("-->")
                || line.matches("[^:]++: *+(?:\\{.*|.*[<>=&|].*)?");
        // A paste may have lost its indents.
        return !startsRule && (next.startsWith(" ") || text.endsWith("-->") || line.matches("[^=]*[\\[\\]()][^=]*"));
    }

    private void take(Line line) {
        String text = line.text();
        Matcher statement = ModelBuilder.STATEMENT.matcher(text);
        Matcher labelled = LABELLED.matcher(text);
        if (statement.matches()) {
            model.statement(statement, line.number());
        } else if (text.contains("-->") && !model.hasEnded()) {
            requireNoGlobalChanged(text.substring(0, text.indexOf("-->")));
            model.rule(translated(text), line.number());
        } else if (!labelled.matches()
                || !block(labelled.group(1).toLowerCase(Locale.ROOT), labelled.group(2), line.number())) {
            model.skip(text, line.number());
        }
    }

    /** Takes a statement that only cpfg has, and returns whether it was used. */
    private boolean block(String keyword, String value, int line) {
        if (keyword.equals("lsystem")) {
            if (begun) {
                throw new InputException("it has a second Lsystem, but Fernery lacks sub-L-systems");
            }
            begun = true;
            return value.matches("[0-9]*+");
        } else if (keyword.equals("start")
                && ASSIGNMENT.matcher(value).replaceAll("").matches("[{} ]*+")) {
            ASSIGNMENT.matcher(value).results().forEach(assignment -> {
                globals.add(assignment.group(1));
                model.numbers.define(assignment.group(1), assignment.group(2), line);
            });
            return true;
        } else if (keyword.matches("start|starteach|endeach|define") && value.matches(".*(?:\\w *+=|array).*")) {
            throw new InputException("its block " + Spelling.quote(value)
                    + " needs arrays or variables that change as it runs, which Fernery lacks");
        }
        return false;
    }

    private void requireNoGlobalChanged(String head) {
        ASSIGNMENT
                .matcher(head)
                .results()
                .map(assignment -> assignment.group(1))
                .filter(globals::contains)
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "this rule changes the global variable " + name + ", but Fernery's are constant");
                });
    }

    private String translated(String text) {
        return Calls.replaceModules(text, SPECIAL, module -> switch (module.name()) {
            case "@v", "@V" -> module.renamed("@v");
            case "@o", "@c", "@C" -> {
                report.notice("its circles (" + module.name() + ") are drawn as balls");
                yield module.renamed("@O");
            }
            case "@M", "@R", "?P", "?H", "?U", "?L", "?E" ->
                throw new InputException("Fernery lacks the module " + module.name()
                        + ", which sets or asks for the turtle's place or surroundings");
            default -> {
                if (module.name().startsWith("~")) {
                    yield module.renamed(module.name());
                }
                leftOut.add(module.name());
                yield "";
            }
        });
    }

    /** Adds an interpretation for each surface, since cpfg keeps their shapes in other files. */
    private void drawSurfacesAsLeaves() {
        List<Calls.Call> surfaces = model.draft.produced().stream()
                .filter(module -> module.name().startsWith("~"))
                .toList();
        surfaces.stream()
                .map(surface -> {
                    List<String> sizes = IntStream.range(0, surface.arguments().size())
                            .mapToObj(i -> "s" + (i + 1))
                            .toList();
                    return new Calls.Call("", sizes).renamed(surface.name()).strip() + " --> ~leaf"
                            + (sizes.isEmpty() ? "" : "(s1)");
                })
                .distinct()
                .forEach(model.draft.interpretation::add);
        if (!surfaces.isEmpty()) {
            report.notice("its surfaces are defined in other files, so leaves stand for "
                    + Spelling.listed(
                            surfaces.stream().map(Calls.Call::name).distinct().toList(), 20));
        }
    }
}
