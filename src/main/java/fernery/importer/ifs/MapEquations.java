package fernery.importer.ifs;

import fernery.formula.Complex;
import fernery.formula.Formula;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parses IFS maps written as equations, such as {@code x' = 0.85 x + 0.04 y}. Equations with numeric coefficients are
 * maps. Equations with letters as coefficients define what the column headings of a table mean.
 */
final class MapEquations {

    private static final String NEXT = "(?:['′12xy]|ₙ₊₁|\\h?_?[({\\[]?(?:[nki]\\h?\\+\\h?1|new|next)[)}\\]]?)?";
    private static final Pattern LEFT =
            Pattern.compile("(?i)(?<![a-z])(?:new_?|next_?)?([xy])" + NEXT + "\\h*+(?::?=|←)");
    private static final Pattern BOTH =
            Pattern.compile("(?i)\\(\\h*+x\\h*+,\\h*+y\\h*+\\)\\h*+(?:=|->|→|↦)\\h*+\\((.*),(.*)\\)");
    private static final Pattern INDEX = Pattern.compile("(?<=[xy])(?:_?[({\\[][nki][)}\\]]|_?[nki]|ₙ|0(?![.0-9]))");
    private static final Pattern TERM = Pattern.compile("([a-w][0-9]{0,2})([xy]?)");
    private static final Pattern LETTER = Pattern.compile("(?<![a-z0-9])[a-wz][xy]?(?![a-z])");
    private static final Pattern WEIGHT = Pattern.compile(
            "(?i)(?:\\b(?:p|prob\\w*+)\\h*+[=:]?\\h*+)?([0-9.]++\\h?%)|\\b(?:p|prob\\w*+)\\h*+[=:]?\\h*+([0-9][0-9./]*[0-9]|1)(?![0-9.]|\\h?%)");

    private static final Pattern WEIGHT_LIST = Pattern.compile(
            "(?i)(?:with )?(?:p|prob\\w*+|weights)\\h*+[=:]?\\h*+[(\\[]?([0-9./%]++(?:, ?[0-9./%]++)++)[)\\]]?");

    /** For each equation read so far, the x coefficient, the y coefficient and the constant term, as text. */
    private final List<String[]> equations = new ArrayList<>();

    private final List<String> weights = new ArrayList<>();

    static boolean occurIn(String text) {
        return LEFT.matcher(text).results().count() >= 2 || BOTH.matcher(text).find();
    }

    /** Parses a line, and returns whether it held equations or a list of weights for the preceding ones. */
    boolean take(String written) {
        String line = written.replace('−', '-').replace('–', '-');
        Matcher listed = WEIGHT_LIST.matcher(line.replaceFirst("\\.$", ""));
        if (listed.matches() && !equations.isEmpty() && letters().isEmpty()) {
            weights.addAll(List.of(listed.group(1).split(", ?", -1)));
            return true;
        }
        Matcher both = BOTH.matcher(line);
        List<MatchResult> lefts = LEFT.matcher(line).results().toList();
        int before = equations.size();
        if (both.find()) {
            add('x', both.group(1));
            add('y', both.group(2));
        }
        for (int i = 0; i < lefts.size(); i++) {
            String right = line.substring(
                    lefts.get(i).end(), i + 1 < lefts.size() ? lefts.get(i + 1).start() : line.length());
            add(
                    Character.toLowerCase(lefts.get(i).group(1).charAt(0)),
                    WEIGHT.matcher(right).replaceAll(""));
        }
        WEIGHT.matcher(line)
                .results()
                .forEach(weight -> weights.add(Objects.requireNonNullElse(weight.group(1), weight.group(2))));
        return equations.size() > before;
    }

    private void add(char variable, String right) {
        if (variable != "xy".charAt(equations.size() % 2)) {
            throw new InputException("the equations must come in pairs, for x and then for y");
        }
        String sum = INDEX.matcher(Spelling.fold(right))
                .replaceAll("")
                .replaceAll("with|and|\\(\\h*\\)", "")
                .replaceFirst("[.,;\\h]++$", "");
        equations.add(letters(sum.replaceAll("[\\h*·×⋅]|(?<=[a-w])_?\\{?[ijk]}?", ""))
                .or(() -> InputException.attempt(() -> numbers(sum)))
                .orElseThrow(
                        () -> new InputException(Spelling.quote(right.strip()) + " should read like a x + b y + e")));
    }

    private static Optional<String[]> letters(String sum) {
        String[] coefficients = {"", "", ""};
        for (String written : sum.split("\\+", -1)) {
            Matcher term = TERM.matcher(written);
            if (term.matches()) {
                coefficients[term.group(2).isEmpty() ? 2 : "xy".indexOf(term.group(2))] = term.group(1);
            }
        }
        return Optional.of(coefficients)
                .filter(all -> sum.split("\\+", -1).length == 3 && !List.of(all).contains(""));
    }

    /**
     * Returns the coefficients of an affine expression in x and y. They are found by evaluating it at three points, and
     * a fourth point checks that it is affine.
     */
    private static String[] numbers(String sum) {
        if (LETTER.matcher(sum).find()) {
            throw new InputException("it has other letters");
        }
        Formula formula = Formula.parse(sum.replace("x", " z ").replace("y", " c "));
        DoubleBinaryOperator at = (x, y) -> formula.orbit(new Complex(x, 0), new Complex(y, 0), 1).stream()
                .mapToDouble(value -> value.im() == 0 ? value.re() : Double.NaN)
                .findFirst()
                .orElse(Double.NaN);
        double shift = at.applyAsDouble(0, 0);
        double perX = at.applyAsDouble(1, 0) - shift;
        double perY = at.applyAsDouble(0, 1) - shift;
        if (!(Math.abs(at.applyAsDouble(-3, 7) - (shift - 3 * perX + 7 * perY)) < 1e-9 * (1 + Math.abs(shift)))) {
            throw new InputException("it is not linear");
        }
        // Round off the floating-point error that subtracting the constant term leaves in the last digits.
        return new String[] {Numbers.rounded(perX, 11), Numbers.rounded(perY, 11), Numbers.exact(shift)};
    }

    private List<String> map(int index) {
        String[] x = equations.get(2 * index);
        String[] y = equations.get(2 * index + 1);
        return List.of(x[0], x[1], y[0], y[1], x[2], y[2]);
    }

    /**
     * Returns the letters that the last pair of equations uses for a to f, or empty if its coefficients are numbers.
     */
    Optional<List<String>> letters() {
        return equations.size() < 2
                ? Optional.empty()
                : Optional.of(map(equations.size() / 2 - 1))
                        .filter(letters -> letters.stream().anyMatch(letter -> letter.matches("-?[a-z].*")))
                        .map(letters -> {
                            if (Set.copyOf(letters).size() < 6
                                    || !letters.stream().allMatch(letter -> letter.matches("[a-w].*"))) {
                                throw new InputException(
                                        "the equations must add up six different letters, as x' = a x + b y + e does");
                            }
                            return letters;
                        });
    }

    /** Returns the numeric maps as table rows: a to f, followed by a weight if every map has one. */
    List<List<String>> rows(Consumer<String> notices) {
        if (equations.size() % 2 == 1) {
            throw new InputException("the last equation for x has none for y");
        }
        List<List<String>> maps = new ArrayList<>(IntStream.range(0, letters().isPresent() ? 0 : equations.size() / 2)
                .mapToObj(this::map)
                .toList());
        // Constant equations such as x = 0, y = 0 set a starting point. They count as a map only if there is a weight
        // for every pair of equations.
        if (weights.size() != maps.size()
                && maps.removeIf(map -> map.subList(0, 4).stream().allMatch("0"::equals))) {
            notices.accept("left out the equations that only set x and y to numbers, as a starting point");
        }
        int count = maps.size();
        if (count > 0 && !weights.isEmpty() && weights.size() != count) {
            notices.accept(
                    "found " + weights.size() + " weights for " + count + " maps, so weighed them by area instead");
        }
        return IntStream.range(0, count)
                .mapToObj(i -> Stream.concat(
                                maps.get(i).stream(),
                                weights.size() == count ? Stream.of(weights.get(i)) : Stream.empty())
                        .toList())
                .toList();
    }
}
