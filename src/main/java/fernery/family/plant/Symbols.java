package fernery.family.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A grammar's symbol table, which gives each symbol name a {@code char} code. */
public final class Symbols {
    public static final Pattern SYMBOL = Pattern.compile("@[Ov]|~[a-zA-Z]++|[^ ()]");

    static final char PUSH = 0;
    static final char POP = 1;
    static final char CUT = 2;

    private final List<String> names = new ArrayList<>(List.of("[", "]", "%"));
    private final Map<String, Character> numbers = new HashMap<>(Map.of("[", PUSH, "]", POP, "%", CUT));

    /** Returns the code of a symbol, assigning the next free one if the name is new. */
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
