package fernery.gallery.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The pairs of brackets in one line, by index. Each shape of bracket is matched apart from the others. */
final class Brackets {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private final Map<Integer, Integer> partners = new HashMap<>();
    private final List<Integer> unmatched = new ArrayList<>();

    Brackets(String line, List<Token> tokens) {
        List<Deque<Integer>> open = List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());
        tokens.stream().filter(Token::isBracket).map(Token::start).forEach(index -> {
            int closes = CLOSING.indexOf(line.charAt(index));
            if (closes < 0) {
                open.get(OPENING.indexOf(line.charAt(index))).push(index);
            } else if (open.get(closes).isEmpty()) {
                unmatched.add(index);
            } else {
                int opening = open.get(closes).pop();
                partners.put(opening, index);
                partners.put(index, opening);
            }
        });
        open.forEach(unmatched::addAll);
    }

    OptionalInt partner(int index) {
        Integer partner = partners.get(index);
        return partner == null ? OptionalInt.empty() : OptionalInt.of(partner);
    }

    /**
     * Returns the indices of the bracket beside the caret and of its partner, or nothing. The bracket before the caret
     * comes first, as it is the one that was just typed.
     */
    List<Integer> pairAt(int caret) {
        int index = partners.containsKey(caret - 1) ? caret - 1 : caret;
        Integer partner = partners.get(index);
        return partner == null ? List.of() : List.of(index, partner);
    }

    List<Integer> unmatched() {
        return unmatched;
    }
}
