package fernery.importer.prose;

import fernery.family.Families;
import fernery.family.lsystem.Alphabet;
import fernery.family.lsystem.LSystem;
import fernery.family.lsystem.RuleReader;
import fernery.family.lsystem.RuleText;
import fernery.formula.Angles;
import fernery.importer.format.ImportFormat.Score;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.lsystem.LSystemLook;
import fernery.importer.lsystem.PlantDraft;
import fernery.importer.prose.Statement.Kind;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Imports L-systems written in free form, as in encyclopedias, books and web pages. Missing details are guessed, and
 * the guesses are reported in a notice.
 */
final class LSystemText {

    private static final int LINES_TO_RULE = 200;

    private final Statements statements;
    private final List<String> assumed = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    private LSystemText(Statements statements) {
        this.statements = statements;
    }

    /**
     * Scores a text by whether it has a labelled axiom and a rule. A rule alone needs a turn, bracket or arrow to
     * count.
     */
    static Score score(String head) {
        List<Kind> kinds = InputException.attempt(() ->
                        StatementReader.read(head.lines().limit(LINES_TO_RULE).collect(Collectors.joining("\n"))))
                .orElse(List.of())
                .stream()
                .map(Statement::kind)
                .toList();
        boolean axiom = kinds.contains(Kind.AXIOM);
        boolean rules = kinds.contains(Kind.RULES);
        return Score.LAYOUT
                .when(axiom && rules)
                .or(Score.TRACE.when(axiom || (rules && head.matches("(?s).*[-+−\\[→].*"))));
    }

    static void read(TextSource source, Report report) {
        List<Statements> systems = Statements.of(source.text());
        RuleReader.noteDashes(source.text(), report::notice);
        for (Statements system : systems) {
            report.entry(systems.size() > 1 ? system.firstLine : 0, "", entry -> {
                LSystemText text = new LSystemText(system);
                entry.add(text.preset(source.name("L-system")));
                entry.assumed(text.assumed);
                text.notices.forEach(entry::notice);
            });
        }
    }

    private Preset preset(String fallbackName) {
        List<RuleText> rules = rules();
        String axiom = axiom(rules);
        String name = statements.take(Kind.NAME).or(statements::title).orElse(fallbackName);
        TurtleRemarks remarks = new TurtleRemarks(String.join("\n", statements.all(Kind.REMARK)));
        String symbols = axiom + rules.stream().map(RuleText::replacement).collect(Collectors.joining());
        Settings settings = turning(axiom, rules, symbols)
                .withAll(drawing(axiom, rules, remarks))
                .with(LSystem.ANGLE, angle(remarks, symbols) * (remarks.plusTurnsRight() ? -1 : 1))
                .with(LSystem.STEADY, !symbols.contains("["))
                .with(LSystem.DEPTH, 0.0);
        Optional<String> heading = statements.take(Kind.HEADING);
        settings = heading.isPresent() ? settings.withPlain(LSystem.HEADING, heading.get()) : settings;
        Preset preset = withDepth(
                new Preset(Metadata.of(name), Families.named("l-system"), settings, List.of()).checked(), remarks);
        if (heading.isEmpty() && LSystemLook.isPlant(preset)) {
            assumed.add("that it is a plant, which stands upright");
        }
        return LSystemLook.styled(preset, false)
                .with(new Metadata(name, statements.unused(notices::add), "", List.of("imported")));
    }

    private List<RuleText> rules() {
        List<RuleText> rules = RuleReader.read(List.of(statements.takeRules()), notices::add);
        if (rules.isEmpty()) {
            throw new InputException("it has no rule, such as F -> F+F" + statements.notUnderstood());
        }
        return rules;
    }

    private String axiom(List<RuleText> rules) {
        Alphabet alphabet = new Alphabet(rules);
        Predicate<String> known =
                name -> !Character.isLetter(name.charAt(0)) || rules.toString().contains(name);
        return statements.take(Kind.AXIOM).orElseGet(() -> {
            String axiom = statements
                    .takeBare(text -> alphabet.names(text).stream().allMatch(known)
                            && alphabet.names(text).stream().anyMatch(alphabet::hasRule))
                    .orElseGet(() -> LikelyAxiom.of(rules, alphabet));
            assumed.add("that the axiom is " + Spelling.quote(axiom));
            return axiom;
        });
    }

    /**
     * Returns the axiom and rules as settings. If the system has brackets but no turn symbols, as in the textbook
     * binary tree, a left turn is added after each [ and a right turn after each ].
     */
    private Settings turning(String axiom, List<RuleText> rules, String symbols) {
        boolean turns = symbols.matches(".*[-+|&^\\\\/].*");
        UnaryOperator<String> turning =
                word -> turns ? word : word.replace("[", "[+").replace("]", "]-");
        if (!turns) {
            notices.add(
                    symbols.contains("[")
                            ? "it has no + or -, so [ was taken to turn left as well, and ] to turn right"
                            : "it has no + or -, so it is a straight line");
        }
        return Settings.NONE
                .with(LSystem.AXIOM, turning.apply(axiom))
                .with(
                        LSystem.RULES,
                        rules.stream()
                                .map(rule -> new RuleText(
                                                rule.symbol(), rule.weight(), turning.apply(rule.replacement()))
                                        .toString())
                                .toList());
    }

    private Settings drawing(String axiom, List<RuleText> rules, TurtleRemarks remarks) {
        Map<String, Boolean> said = remarks.steps();
        for (Kind kind : List.of(Kind.DRAW, Kind.MOVE)) {
            statements
                    .take(kind)
                    .ifPresent(list -> list.replace(" and ", "")
                            .codePoints()
                            .filter(Character::isLetterOrDigit)
                            .forEach(letter -> said.put(Character.toString(letter), kind == Kind.DRAW)));
        }
        DrawingSymbols symbols = DrawingSymbols.of(axiom, rules, said);
        if (symbols.draw().isEmpty()) {
            throw new InputException("it has no letter that could draw");
        }
        assumed.add("that " + Spelling.listed(symbols.draw(), 8)
                + (symbols.draw().size() == 1 ? " draws" : " draw")
                + (symbols.move().isEmpty() ? "" : ", and " + Spelling.listed(symbols.move(), 8) + " only steps"));
        return Settings.NONE
                .with(LSystem.DRAW, String.join("", symbols.draw()))
                .with(LSystem.MOVE, String.join("", symbols.move()));
    }

    private double angle(TurtleRemarks remarks, String symbols) {
        boolean branches = symbols.contains("[");
        if (remarks.plusTurnsRight()) {
            assumed.add("that + turns right");
        }
        return statements
                .take(Kind.ANGLE)
                .map(written -> degrees(written, branches))
                .orElseGet(() -> assume(remarks.angle().orElse(branches ? PlantDraft.USUAL_ANGLE : 90), ""));
    }

    /**
     * Converts a written angle to degrees. A small number with no unit is unlikely to be in degrees: a fractional one
     * below π is read as radians and, in a system without branches, a whole one from 3 to 8 as Fractint's turns per
     * circle.
     */
    private double degrees(String written, boolean branches) {
        double angle = LSystem.ANGLE.read(written);
        if (Angles.hasUnit(written)) {
            return angle;
        } else if (!Numbers.isWhole(angle)) {
            return Math.abs(angle) < Math.PI ? assume(Math.toDegrees(angle), ", from radians") : angle;
        }
        return angle >= 3 && angle <= 8 && !branches
                ? assume(360 / angle, ", from the turns in a circle, as Fractint counts")
                : angle;
    }

    private double assume(double degrees, String reason) {
        assumed.add("an angle of " + Numbers.rounded(degrees, 5) + "°" + reason);
        return degrees;
    }

    private Preset withDepth(Preset start, TurtleRemarks remarks) {
        Optional<Preset> written = statements
                .take(Kind.DEPTH)
                .or(remarks::depth)
                .map(depth -> start.with(LSystem.DEPTH, Math.min(1000, Double.parseDouble(depth))));
        return written.filter(LSystemLook::isQuick).orElseGet(() -> {
            Preset chosen = LSystemLook.deepened(start);
            assumed.add("a depth of " + chosen.settings().whole(LSystem.DEPTH)
                    + (written.isPresent() ? ", since the one given is too deep to draw quickly" : ""));
            return chosen;
        });
    }
}
