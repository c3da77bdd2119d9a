package fernery.importer.prose;

import fernery.family.lsystem.Alphabet;
import fernery.family.lsystem.RuleSyntax;
import fernery.family.plant.LSystemConverter;
import fernery.family.plant.PlantKeys;
import fernery.importer.format.Markup;
import fernery.importer.lsystem.Calls;
import fernery.importer.lsystem.PlantDraft;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Classifies the lines of a plant L-system as axiom, constant definitions, rules or other text. Accepts the notation of
 * books.
 */
final class PlantLines {
    private static final String ROLLS = "that < and > are the rolls \\ and /";
    private static final String MODULE = "(?:@[Ov]|~[a-zA-Z]+|[^\\s()<>:=\"',{}])(?: ?\\([^()]*\\))?";
    private static final Pattern LABEL = Pattern.compile("(?iu)^(?:(?:p ?|rule ?)[0-9₀-₉]++|rules?|productions?) ?: ?");
    private static final Pattern AXIOM =
            Pattern.compile("(?iu)(?:axiom|ω|w|omega|start|initiator|premise) ?[:=] ?(.+)");

    /** Matches a rule. An equals sign counts as the arrow only if no plain number follows, as in the setting n = 5. */
    private static final Pattern RULE = Pattern.compile("(?:[^<>:\"]{1,60}< ?)?" + MODULE
            + " ?(?:>[^<>:\"]{1,60}?)?(?::.*?)?(?:-?->|[→⟶]|=(?! ?[-0-9.]++ ?(?:$|[,;°◦]))).*");

    private static final Pattern SECTION = Pattern.compile(
            "(?i)(homomorphism|interpretation|decomposition|productions?|rules?|lsystem|endlsystem) ?:? ?[0-9]*+");
    private static final Pattern NEXT_PART =
            Pattern.compile("(?iu); ?(?=(?:axiom|rules?|angle|δ|n|depth|iterations) ?[:=])");
    private static final Pattern TROPISM =
            Pattern.compile("\\b(?:T|[Tt]ropism) ?[:=] ?[(\\[]?((?:-?[0-9.]++[, ]++){2}-?[0-9.]++)[)\\]]?,?");
    private static final Pattern ELASTICITY = Pattern.compile("\\b(?:e|[Ee]lasticity) ?[:=] ?(-?[0-9.]++),?");
    private static final Pattern NEXT_DEFINITION = Pattern.compile("(?<=[0-9]),? ++(?=\\p{L}\\w*+ -?[0-9.])");
    /** Matches a rule up to its arrow (group 1), its successor (group 2) and any weight (group 3). */
    private static final Pattern SUCCESSOR = Pattern.compile("(.*?(?:->|→))([^:]*+)(.*)");

    private static final Pattern ANGLE_BRACKET = Pattern.compile("[<>]");
    private static final Pattern CONSTANT = Pattern.compile("([\\p{L}_]\\w*+) ?= ?(-?[0-9.]++)[°◦]?");

    /**
     * Matches syntax that only the plant family supports: parameters, a context, a turn with an argument, a 3D turn or
     * a polygon. Fractint's {@code \30}, a turn by 30°, does not match.
     */
    private static final Pattern PLANT_SYNTAX = Pattern.compile(
            "^[^→=]*?(?:\\( ?\\p{L}[\\w, ]*+\\)|[^-=][<>])[^→]*?(?:->|→|=)|(?:->|→|=).*?(?:[-+FG!]\\((?![0-9.,/%]++\\)$)|[&^∧](?![0-9{])|[\\[\\]F][\\\\/]++[\\[\\]\\p{Lu}+&-]|\\{[-+.]*+f)");

    final PlantDraft draft = new PlantDraft();

    private final List<String> rest = new ArrayList<>();
    private List<String> section = draft.rules;
    private String first = "";
    private boolean afterRule;

    PlantLines(String text) {
        Markup.lines(text.replaceAll("(?s)/\\*.{0,2000}?\\*/", ""))
                .forEach(line -> NEXT_PART
                        .splitAsStream(LSystemConverter.withoutComment(Alphabet.plain(line)))
                        .forEach(this::add));
    }

    /** Returns whether the text has a section or a rule that only the plant family supports. */
    boolean isPlant() {
        return !draft.decomposition.isEmpty()
                || !draft.interpretation.isEmpty()
                || draft.rules.stream()
                        .anyMatch(rule -> PLANT_SYNTAX
                                .matcher(LABEL.matcher(rule).replaceFirst(""))
                                .find());
    }

    /** Returns whether the text begins with a line that may be its title. */
    boolean beginsWithRemark() {
        return !first.isEmpty() && rest.contains(first);
    }

    private List<String> sectionNamed(String heading) {
        if (heading.matches("(?i)(homomorphism|interpretation).*")) {
            return draft.interpretation;
        }
        return heading.matches("(?i)decomposition.*") ? draft.decomposition : draft.rules;
    }

    private void add(String line) {
        first = first.isEmpty() ? line : first;
        boolean continues = afterRule;
        afterRule = false;
        Matcher start = AXIOM.matcher(line);
        String rule = LABEL.matcher(line).replaceFirst("").replaceFirst("-\\(([0-9.]++)\\)-?>(.*)", "->$2 : $1");
        if (SECTION.matcher(line).matches()) {
            section = sectionNamed(line);
        } else if (line.matches("(?i)#? ?ignore\\b.*")) {
            draft.rules.add(
                    "#ignore " + line.replaceFirst("(?i)#? ?ignore ?:?", "").strip());
        } else if (line.matches("# ?define .*")) {
            // Books put several short definitions on one line.
            NEXT_DEFINITION
                    .splitAsStream(line.replaceFirst("# ?define ", ""))
                    .forEach(definition -> draft.constants.add(definition.replaceFirst("(\\S++) ?=? ?", "$1 = ")));
        } else if (line.matches("(?i)maximum depth ?: ?[0-9]++")) {
            section.add(line);
        } else if (start.matches() && draft.axiom.isEmpty()) {
            draft.axiom = RuleSyntax.unquoted(start.group(1));
        } else if (TROPISM.matcher(line).lookingAt()) {
            rest.add(line);
        } else if (rule.length() < 5000 && RULE.matcher(rule).matches()) {
            section.addAll(LSystemConverter.rules(List.of(rule)));
            afterRule = true;
        } else if (continues && line.matches("(?=.*[\\[\\]()/&+])[^=:]++") && !line.matches("\\p{L}\\p{Ll}{2,} .*")) {
            section.set(section.size() - 1, section.get(section.size() - 1) + " " + line);
            afterRule = true;
        } else {
            rest.add(line);
        }
    }

    /**
     * Moves each {@code name = number} from the unclassified lines to the definitions, if the axiom or a rule uses the
     * name in an expression and no rule has it as a formal parameter.
     */
    void takeConstants() {
        String all = draft.axiom
                + Stream.of(draft.rules, draft.decomposition, draft.interpretation)
                        .flatMap(List::stream)
                        .collect(Collectors.joining("\n"));
        rest.replaceAll(line -> CONSTANT.matcher(line).replaceAll(found -> {
            String name = Pattern.quote(found.group(1));
            boolean used = Pattern.compile("(?:->|→|^)[^\\n]*\\([^()\\n]*(?<!\\w)" + name + "(?!\\w)")
                            .matcher(all)
                            .find()
                    && !Pattern.compile("(?m)^[^→\\n]*?[(,] ?" + name + " ?[,)][^→\\n]*?(?:->|→)")
                            .matcher(all)
                            .find();
            if (used) {
                draft.constants.add(found.group(1) + " = " + found.group(2));
            }
            return used ? "" : Matcher.quoteReplacement(found.group());
        }));
    }

    /**
     * Extracts the tropism and elasticity from the unclassified lines. Call this after {@link #takeConstants}, since e
     * may be a constant rather than the elasticity.
     */
    void takeBending() {
        Map.of(TROPISM, PlantKeys.TROPISM, ELASTICITY, PlantKeys.ELASTICITY)
                .forEach((pattern, key) ->
                        rest.replaceAll(line -> pattern.matcher(line).replaceAll(found -> {
                            draft.stated = draft.stated.withPlain(key, found.group(1));
                            return "";
                        })));
    }

    /**
     * Replaces other programs' spellings of turns in the successors: {@code <} and {@code >} for the rolls {@code \}
     * and {@code /}, and {@code @V} for {@code @v}.
     */
    void respellTurns() {
        draft.axiom = respelled(draft.axiom);
        Stream.of(draft.rules, draft.decomposition, draft.interpretation)
                .forEach(rules -> rules.replaceAll(rule -> {
                    Matcher parts = SUCCESSOR.matcher(rule);
                    return parts.matches() ? parts.group(1) + respelled(parts.group(2)) + parts.group(3) : rule;
                }));
    }

    private String respelled(String modules) {
        String level = modules.replace("@V", "@v");
        String rolled = InputException.attempt(() -> Calls.replaceModules(
                        level,
                        ANGLE_BRACKET,
                        roll -> roll.renamed(roll.name().equals("<") ? "\\" : "/")
                                .strip()))
                .orElse(level);
        if (!rolled.equals(level) && !draft.assumed.contains(ROLLS)) {
            draft.assumed.add(ROLLS);
        }
        return rolled;
    }

    /**
     * Returns the unclassified lines, with a defined constant replaced by its value wherever it is the whole value of a
     * label, as in {@code derivation length: STEPS}.
     */
    String restWithValues() {
        String text = String.join("\n", rest);
        for (String definition : draft.constants) {
            String[] sides = definition.split(" = ", 2);
            text = text.replaceAll(
                    "(?m)(?<=[:=] ?)" + Pattern.quote(sides[0]) + "$",
                    Matcher.quoteReplacement(sides[sides.length - 1]));
        }
        return text;
    }
}
