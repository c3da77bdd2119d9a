package fernery.importer.ifs;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The order of the columns in a table of IFS maps. The letters are those of the map x' = ax + by + e, y' = cx + dy + f,
 * and p is its weight.
 *
 * @param names the columns from left to right, as returned by {@link #canonicalName}; empty if the user has given no
 *     order
 * @param showsEach whether an ambiguous table yields one preset for each likely order, so that the user can choose
 */
public record ColumnOrder(List<String> names, boolean showsEach) {

    /** The matrix listed row by row, then the translation. */
    public static final ColumnOrder ABCD = parse("abcd");
    /** The matrix listed column by column, then the translation. */
    public static final ColumnOrder ACBD = parse("acbd");

    /** Each matrix row followed by its translation, as in a table lettered x' = ax + by + c, y' = dx + ey + f. */
    static final ColumnOrder BY_EQUATION = parse("abecdf");

    /** No order given: an ambiguous table is read in the usual order for its file extension, with a notice. */
    public static final ColumnOrder USUAL = new ColumnOrder(List.of(), false);

    /** No order given: an ambiguous table yields one preset for each likely order. */
    public static final ColumnOrder BOTH = new ColumnOrder(List.of(), true);

    /**
     * Parses column letters such as {@code abecdf}. Any of e, f and p that are omitted are taken to follow, in that
     * order.
     */
    public static ColumnOrder parse(String text) {
        String spelled = text.toLowerCase(Locale.ROOT).replace("theta", "θ").replace("phi", "φ");
        List<String> names = spelled.replaceAll("[\\s,]", "")
                .chars()
                .mapToObj(letter -> canonicalName(Character.toString(letter)))
                .toList();
        ColumnOrder order = new ColumnOrder(names, false);
        if (!isComplete(order.completed())
                || names.contains("")
                || Set.copyOf(order.completed()).size() < order.completed().size()
                || order.completed().size() > 7) {
            throw new InputException(
                    "must be the letters a to f and perhaps p, each once and in any order, such as acbd or abecdf, not "
                            + Spelling.quote(text));
        }
        return order;
    }

    /** Returns the column names with any missing e, f and p appended. */
    List<String> completed() {
        return Stream.concat(names.stream(), Stream.of("e", "f", "p").filter(name -> !names.contains(name)))
                .toList();
    }

    /**
     * Returns whether the columns define a complete map: a to d or the polar form r, s, θ, φ, and the translation e, f.
     */
    static boolean isComplete(List<String> names) {
        return names.containsAll(List.of("a", "b", "c", "d", "e", "f"))
                || names.containsAll(List.of("r", "s", "θ", "φ", "e", "f"));
    }

    /**
     * Returns the canonical name for a column heading (a to f, p, r, s, θ or φ), or an empty string if it is unknown.
     */
    static String canonicalName(String heading) {
        String word = Spelling.fold(heading).replaceAll("\\(.*|[\\s_{}:=%°]|(?<=^[a-fp])(?:_\\{?[ijk]}?|[ijk])$", "");
        return switch (word) {
            case "a", "b", "c", "d", "e", "f", "r", "s" -> word;
            case "a11", "m11" -> "a";
            case "a12", "m12" -> "b";
            case "a21", "m21" -> "c";
            case "a22", "m22" -> "d";
            case "b1", "tx", "dx", "h" -> "e";
            case "b2", "ty", "dy", "k" -> "f";
            case "θ", "theta" -> "θ";
            case "φ", "ψ", "phi", "psi" -> "φ";
            default ->
                word.matches("p|pr|prob.*|weight.*|chance|freq.*|percent.*|cum.*") || heading.equals("%") ? "p" : "";
        };
    }

    @Override
    public String toString() {
        return String.join("", names);
    }
}
