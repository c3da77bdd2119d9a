package fernery.family.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Numbers a grammar's symbols. */
final class Symbols {
    static final Pattern SYMBOL = Pattern.compile("@[Ov]|~[a-zA-Z]++|[^ ()]");

    static final char PUSH = 0;
    static final char POP = 1;
    static final char CUT = 2;

    private final List<String> names = new ArrayList<>(List.of("[", "]", "%"));
    private final Map<String, Character> numbers = new HashMap<>(Map.of("[", PUSH, "]", POP, "%", CUT));

    char number(String name) {
        return numbers.computeIfAbsent(name, added -> {
            names.add(added);
            return (char) (names.size() - 1);
        });
    }

    List<String> names() {
        return names;
    }
}
