package fernery.importer.prose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Extracts turtle conventions from the prose beside an L-system, such as "A means draw forward" or "+ means turn left
 * 90°".
 */
record TurtleRemarks(String text) {

    private static final String MEANS = "[\"”']? ?(?:both |all |each )?(?:means?|stands? for|[-:=→]>?)? ?[\"“']?";
    private static final Pattern STEP =
            Pattern.compile("(?<![\\p{L}0-9])((?:[\\p{L}0-9][\"”']?(?:,? and |,? or |, ?| & )[\"“']?){0,9}[\\p{L}0-9])"
                    + "(?![\\p{L}0-9])" + MEANS + "(?i:(draw|move|go|step))([^.,;\"”\\n]{0,80})");
    private static final Pattern NO_LINE = Pattern.compile("(?i)without|no line|not? draw|nothing|pen up");
    private static final Pattern PLUS_TURNS_RIGHT =
            Pattern.compile("(?i)\\+" + MEANS + "(?:turn|rotate)s? (?:right|clockwise)");
    private static final Pattern DEGREES = Pattern.compile(
            "(?i)(?:turns?(?: left| right)?(?: by)? |(?=[0-9.]++ ?(?:[°º˚◦]|degrees)))([0-9]{1,3}(?:\\.[0-9]{1,9})?)");
    private static final Pattern DEPTH = Pattern.compile("(?i)\\b([0-9]{1,2}) (?:iterations|generations)");

    /** Returns the symbols described as moving the turtle, each mapped to true if it also draws. */
    Map<String, Boolean> steps() {
        List<MatchResult> clauses = STEP.matcher(text)
                .results()
                .filter(clause -> !clause.group(3).contains("nothing"))
                .toList();
        // "Move forward" also draws a line, unless the text contrasts it with a symbol that is said to "draw".
        boolean contrasted = clauses.stream().anyMatch(TurtleRemarks::saysDraw);
        Map<String, Boolean> steps = new LinkedHashMap<>();
        for (MatchResult clause : clauses) {
            boolean draws = saysDraw(clause)
                    || (!contrasted && !NO_LINE.matcher(clause.group(3)).find());
            for (String symbol : clause.group(1).split("[\"”']?(?:,? and |,? or |, ?| & )[\"“']?", -1)) {
                steps.putIfAbsent(symbol, draws);
            }
        }
        return steps;
    }

    private static boolean saysDraw(MatchResult clause) {
        return (clause.group(2) + clause.group(3)).matches("(?i).*draw.*")
                && !NO_LINE.matcher(clause.group(3)).find();
    }

    boolean plusTurnsRight() {
        return PLUS_TURNS_RIGHT.matcher(text).find();
    }

    Optional<Double> angle() {
        return DEGREES.matcher(text).results().findFirst().map(degrees -> Double.parseDouble(degrees.group(1)));
    }

    Optional<String> depth() {
        return DEPTH.matcher(text).results().findFirst().map(depth -> depth.group(1));
    }
}
