package fernery.model;

import java.util.List;

/** The words that go with a preset. */
public record Caption(String name, String about, String credit, List<String> tags) {
    public Caption {
        tags = List.copyOf(tags);
    }

    public static Caption of(String name) {
        return new Caption(name, "", "", List.of());
    }

    public Caption named(String other) {
        return new Caption(other, about, credit, tags);
    }
}
