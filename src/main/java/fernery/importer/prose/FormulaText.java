package fernery.importer.prose;

import fernery.family.complex.ComplexPlane;
import fernery.formula.Complex;
import fernery.formula.Formula;
import fernery.formula.ParsedFormula;
import fernery.importer.format.TextSource;
import fernery.importer.formula.FormulaPresets;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Imports a complex formula as a preset. The text may also give c, the initial z and an iteration count. */
final class FormulaText {

    private static final int LONGEST = 5000;

    /**
     * Separates statements: line ends, semicolons, colons, some commas, LaTeX's wide spaces, and words such as "with"
     * and "where".
     */
    private static final Pattern SEPARATOR = Pattern.compile(
            "(?i)\\n|,?\\h*+\\\\q?quad|(?<!iterations):(?!=)|;(?![^(]{0,40}\\))|,(?=\\h*+(?:\\n|$|\\||[cz]_?[0₀]?\\h*+=))|,?\\h(?:with|where|and|for)\\h");

    private static final Pattern CONSTANT = Pattern.compile("(?i)(c|z_?[0₀]?|z\\(0\\))\\h*+[=≈](.*)");

    private static final Pattern OTHER_CONSTANT = Pattern.compile("\\b(?:where|with|for) ([abd-hkmp-w])\\h*+=");
    /** Matches c given as separate real and imaginary parts, such as {@code cx = -0.8, cy = 0.156}. */
    private static final Pattern PART_OF_C =
            Pattern.compile("(?im)^\\h*+c_?(?:x|re?)\\h*+=(.{1,40}?)\\h*+[,;\\n]\\s*+c_?(?:y|im?)\\h*+=(.{1,40})$");

    private static final Pattern ITERATIONS =
            Pattern.compile("(?i)(?:max[ _]?)?iter(?:ations)?\\h*+[:=]?\\h*+([0-9]{1,6})");
    private static final Pattern HAS_Z =
            Pattern.compile("(?i)(?<![a-y])z(?![a-mo-y])(?:.*[\\^²³⁴⁵*/()]|.*\\bc\\b)|\\(z\\)");

    private final Consumer<String> notices;
    private final Map<Character, Complex> constants = new HashMap<>();
    private final List<String> others = new ArrayList<>();
    private Optional<String> iterations = Optional.empty();

    private FormulaText(Consumer<String> notices) {
        this.notices = notices;
    }

    /** Returns whether the start of a text looks like a formula in z, and not like an L-system. */
    static boolean recognises(String head) {
        return head.length() < LONGEST
                && !head.matches("(?s).*F.*[-+\\[].*F.*")
                && statements(head).stream().anyMatch(FormulaText::isFormula);
    }

    private static boolean isFormula(String statement) {
        return parsed(statement).isPresent()
                || (HAS_Z.matcher(statement).find() && statement.split(" ", -1).length < 12);
    }

    private static Optional<ParsedFormula> parsed(String statement) {
        return InputException.attempt(() -> ParsedFormula.of(statement))
                .filter(parsed -> parsed.formula().usesZ() && !parsed.reading().equals("z"));
    }

    private static List<String> statements(String text) {
        String body = PART_OF_C.matcher(text.replaceAll("(?m)^```.*", "")).replaceAll("c = ($1, $2)");
        return SEPARATOR
                .splitAsStream(body)
                .map(String::strip)
                .filter(statement -> !statement.isEmpty())
                .toList();
    }

    /** Reads the text as a preset, and reports assumptions and unused statements to {@code notices}. */
    static Preset read(TextSource source, boolean newton, Consumer<String> notices) {
        if (source.text().length() > LONGEST) {
            throw new InputException("a formula and its remarks may have at most 5,000 characters");
        }
        FormulaText text = new FormulaText(notices);
        statements(withConstantAsC(source.text(), notices)).forEach(text::classify);
        String formula = text.others.stream()
                .filter(FormulaText::isFormula)
                .min(Comparator.comparing(statement -> parsed(statement).isEmpty()))
                .orElseThrow(() -> new InputException("it has no formula in z"));
        text.others.remove(formula);
        ParsedFormula parsed = ParsedFormula.of(formula);
        Preset preset = newton || parsed.equatesToZero()
                ? text.newton(formula, newton)
                : FormulaPresets.framed(text.iterated(formula, parsed.formula()));
        text.constants.forEach((name, value) -> text.others.add(name + " = " + value));
        if (!text.others.isEmpty()) {
            notices.accept("kept only as its description: "
                    + Spelling.listed(text.others.stream().map(Spelling::quote).toList(), 8));
        }
        return text.iterations
                .map(depth -> preset.with("depth", depth))
                .orElse(preset)
                .with(new Metadata(source.name("formula"), String.join("\n", text.others), "", List.of("imported")));
    }

    /** Renames a constant that the text defines, as in "z^2 + k where k = 0.3", to c, unless c is in use. */
    private static String withConstantAsC(String text, Consumer<String> notices) {
        Matcher defined = OTHER_CONSTANT.matcher(text);
        if (!defined.find() || Pattern.compile("(?i)\\bc\\b").matcher(text).find()) {
            return text;
        }
        notices.accept("its constant " + defined.group(1) + " is called c");
        return text.replaceAll("\\b" + defined.group(1) + "\\b", "c");
    }

    /** Files a statement as the iteration count, as a value of c or z, or among the other statements. */
    private void classify(String statement) {
        Matcher constant = CONSTANT.matcher(statement);
        Matcher count = ITERATIONS.matcher(statement);
        // An unreadable "c = ..." is an error, but "z = ..." may be the formula rather than a constant.
        boolean isC =
                constant.matches() && constant.group(1).equalsIgnoreCase("c") && !statement.matches("(?i).*pixel.*");
        Optional<Complex> value = isC
                ? Optional.of(ComplexPlane.C.read(constant.group(2).strip()))
                : constant.matches()
                        ? InputException.attempt(() -> Complex.parse(constant.group(2)))
                        : Optional.empty();
        if (count.matches() && iterations.isEmpty()) {
            iterations = Optional.of(count.group(1));
        } else if (value.isEmpty()
                || constants.putIfAbsent(Character.toLowerCase(statement.charAt(0)), value.get()) != null) {
            others.add(statement);
        }
    }

    private Preset newton(String formula, boolean stated) {
        if (!stated) {
            notices.accept("assumed Newton's method, since the formula is set equal to 0");
        }
        return FormulaPresets.newton(formula);
    }

    private Preset iterated(String text, Formula formula) {
        if (!formula.usesC() || constants.containsKey('c')) {
            notices.accept("assumed a Julia set, in which each point is the first z");
            return FormulaPresets.julia(text, Optional.ofNullable(formula.usesC() ? constants.remove('c') : null));
        }
        Optional<Complex> given = Optional.ofNullable(constants.remove('z'));
        Complex start = given.orElseGet(() -> ComplexPlane.startFor(formula));
        notices.accept("assumed a Mandelbrot set, in which each point is c"
                + (given.isPresent() ? "" : ", and that z starts at " + Numbers.rounded(start.re(), 5)));
        return FormulaPresets.mandelbrot(text, start);
    }
}
