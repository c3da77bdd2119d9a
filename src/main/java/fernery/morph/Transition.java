package fernery.morph;

import fernery.model.Types;
import java.util.Locale;
import java.util.stream.Stream;

/** How a reel goes from one clip to the next. */
public enum Transition {
    MORPH,
    FADE,
    CUT;

    /** The transitions' names in files and on the command line. */
    public static final Types.Choice NAMES =
            new Types.Choice(Stream.of(values()).map(Transition::id).toList());

    /** Converts a plain (TOML) value, or throws an {@code InputException} that lists the names. */
    public static Transition read(Object plain) {
        return valueOf(NAMES.read(plain).toUpperCase(Locale.ROOT));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
