package fernery.importer.lsystem;

import fernery.importer.format.Report;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Translates L-Py's modules and Python's expressions to the syntax of the plant family. */
final class LPySyntax {
    private static final String DEGREES_PER_RADIAN = Double.toString(180 / Math.PI);
    private static final int DEEPEST = 100;

    /** Python's functions and names, with #1 and #2 for the arguments. Python's angles are in radians. */
    private static final Map<String, String> FUNCTIONS = Map.ofEntries(
            Map.entry("pi", Double.toString(Math.PI)),
            Map.entry("True", "1"),
            Map.entry("False", "0"),
            Map.entry("sin", "sin((#1)*" + DEGREES_PER_RADIAN + ")"),
            Map.entry("cos", "cos((#1)*" + DEGREES_PER_RADIAN + ")"),
            Map.entry("tan", "tan((#1)*" + DEGREES_PER_RADIAN + ")"),
            Map.entry("asin", "(asin(#1)/" + DEGREES_PER_RADIAN + ")"),
            Map.entry("acos", "(acos(#1)/" + DEGREES_PER_RADIAN + ")"),
            Map.entry("atan", "(atan(#1)/" + DEGREES_PER_RADIAN + ")"),
            Map.entry("atan2", "(atan2(#1,#2)/" + DEGREES_PER_RADIAN + ")"),
            Map.entry("degrees", "((#1)*" + DEGREES_PER_RADIAN + ")"),
            Map.entry("radians", "((#1)/" + DEGREES_PER_RADIAN + ")"),
            Map.entry("int", "trunc(#1)"),
            Map.entry("float", "(#1)"),
            Map.entry("random", "ran(1)"),
            Map.entry("uniform", "((#1)+ran((#2)-(#1)))"),
            Map.entry("randint", "floor((#1)+ran((#2)-(#1)+1))"),
            Map.entry("gauss", "nran(#1,#2)"),
            Map.entry("normalvariate", "nran(#1,#2)"));

    private static final Pattern FUNCTION = Pattern.compile("\\b(?:" + String.join("|", FUNCTIONS.keySet()) + ")\\b");
    /** Matches what Python would read differently from the plant family: not, ^, and a chain such as 0 < x < 1. */
    private static final Pattern DIFFERENT = Pattern.compile("\\bnot\\b|\\^|(?:[<>]=?+|[=!]=)[^<>=&|,]*+(?:[<>]|==)");

    /** The long names of the turtle's modules. */
    private static final Map<String, String> TURTLE = Map.ofEntries(
            Map.entry("Left", "+"),
            Map.entry("Right", "-"),
            Map.entry("Up", "^"),
            Map.entry("Down", "&"),
            Map.entry("RollL", "/"),
            Map.entry("RollR", "\\"),
            Map.entry("TurnAround", "|"),
            Map.entry("RollToVert", "@v"),
            Map.entry("SetColor", ";"),
            Map.entry("IncColor", ";"),
            Map.entry("DecColor", ","),
            Map.entry("SetWidth", "!"),
            Map.entry("DecWidth", "!"),
            Map.entry("IncWidth", "#"),
            Map.entry("_", "#"),
            Map.entry("Sphere", "@O"),
            Map.entry("@o", "@O"),
            Map.entry("SB", "["),
            Map.entry("EB", "]"),
            Map.entry("~l", "~leaf"));

    /** The letters that may stand for declared modules, in the order in which they are taken. */
    private static final String SPARE = "ABCDEHIJKLMNOPQRSTUVWYZαβγδζηθκλμξπρστφχψ";

    private final Map<String, String> names = new HashMap<>(TURTLE);
    private final Report report;
    private Pattern module = pattern();

    LPySyntax(Report report) {
        this.report = report;
    }

    private Pattern pattern() {
        return Pattern.compile(names.keySet().stream()
                        .sorted(Comparator.comparingInt(name -> -name.length()))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("|"))
                + "|@[A-Za-z][a-z]?|\\?[A-Z]|[A-Z][a-z]{2,}+(?:[A-Z][a-z]*+)*+|[^ ()]");
    }

    /**
     * Gives a declared module a letter, since a plant's symbols are single.
     *
     * @param text the whole model, whose own one-letter modules must be avoided
     */
    void declare(String name, String text) {
        String letter = name.length() == 1
                ? name
                : (name.toUpperCase(Locale.ROOT).charAt(0) + SPARE)
                        .chars()
                        .mapToObj(Character::toString)
                        .filter(spare -> SPARE.contains(spare) && !names.containsValue(spare))
                        .filter(spare -> !Pattern.compile(spare + "(?![a-z])")
                                .matcher(text)
                                .find())
                        .findFirst()
                        .orElseThrow(() -> new InputException("it declares too many modules"));
        names.put(name, letter);
        module = pattern();
        if (!letter.equals(name)) {
            report.notice("the module " + name + " is called " + letter);
        }
    }

    String modules(String text) {
        return Calls.replaceModules(text, module, call -> {
            String name = names.getOrDefault(call.name(), call.name());
            if (name.matches("@[DGLT][a-z]?")) {
                report.notice("left out the module " + name + ", which Fernery lacks");
                return "";
            } else if (name.length() > 1 && !name.matches("@[Ov]|~leaf")) {
                throw new InputException("Fernery lacks the module " + name
                        + (Character.isLetter(name.charAt(0))
                                ? "; if it is the model's own, declare it as: module " + name
                                : ""));
            } else if (name.equals("F") && call.arguments().size() > 1) {
                report.notice("the radius in F(length, radius) is not used");
            }
            // L-Py gives a radius where a plant gives a diameter.
            boolean radius = name.matches("[!#]|@O");
            List<String> arguments = call.arguments().stream()
                    .map(LPySyntax::expression)
                    .map(value -> radius ? "2*(" + value + ")" : value)
                    .toList();
            return arguments.isEmpty() && name.length() == 1 ? name : new Calls.Call(name, arguments).renamed(name);
        });
    }

    static String expression(String text) {
        String plain = text.replaceAll("\\b(?:math|random|np|numpy)\\.(?=[a-z])", "")
                .replaceAll("\\band\\b", "&&")
                .replaceAll("\\bor\\b", "||");
        if (DIFFERENT.matcher(plain).find()) {
            throw needsPython(text);
        }
        return calls(plain.replace("**", "^").replace("%", "%%"), 0).strip();
    }

    private static String calls(String text, int depth) {
        return Calls.replaceAll(text, FUNCTION, call -> {
            String result = FUNCTIONS.getOrDefault(call.name(), "");
            for (int i = 0; i < call.arguments().size(); i++) {
                if (!result.contains("#" + (i + 1)) || depth > DEEPEST) {
                    throw needsPython(text);
                }
                result = result.replace("#" + (i + 1), calls(call.arguments().get(i), depth + 1));
            }
            // With too few arguments it is a variable that happens to have a function's name.
            return result.contains("#") ? call.renamed(call.name()) : result;
        });
    }

    static InputException needsPython(String code) {
        return new InputException("it needs Python that Fernery does not run: " + Spelling.quote(code.strip()));
    }
}
