package fernery.importer.format;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the user may say that a text is: a family's figure, or a palette. */
public enum ImportKind {
    L_SYSTEM("An L-system"),
    PLANT("A plant"),
    IFS("A table of IFS maps"),
    FLAME("A flame"),
    COMPLEX("A formula or a location"),
    NEWTON("An equation for Newton's method"),
    POINTS("Points"),
    PALETTE("A palette");

    public final String title;

    ImportKind(String title) {
        this.title = title;
    }

    /** Returns the word for it on the command line, which is the family's id. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static ImportKind named(String id) {
        List<String> ids = Stream.of(values()).map(ImportKind::id).toList();
        int index = ids.indexOf(Spelling.fold(id));
        if (index < 0) {
            throw new InputException("must be one of " + String.join(", ", ids) + ", not " + Spelling.quote(id)
                    + Spelling.suggestion(id, ids));
        }
        return values()[index];
    }
}
