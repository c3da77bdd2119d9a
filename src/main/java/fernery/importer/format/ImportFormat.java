package fernery.importer.format;

import java.io.IOException;
import java.util.Set;

/** A kind of file or pasted text that can be imported. */
public interface ImportFormat {
    /** How well a text fits a format, from worst to best. The format with the best score reads the text. */
    enum Score {
        NONE,
        /** It holds one piece of the format, such as a lone rule or a short row of numbers. */
        TRACE,
        /** It holds something usable, though perhaps only in passing, such as a formula or a few colours. */
        FRAGMENT,
        /** It holds the format's main parts. */
        PARTS,
        /** It is laid out as the format is. */
        LAYOUT,
        /** The file has the format's extension. */
        EXTENSION,
        /** It holds a marker that no other format has. */
        SIGNATURE;

        /** Returns this score if the condition holds, and otherwise {@link #NONE}. */
        public Score when(boolean condition) {
            return condition ? this : NONE;
        }

        /** Returns the better of the two scores. */
        public Score or(Score other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    /** Returns what messages call a text in this format, such as "a flame". */
    String name();

    /** Returns the kinds of thing that it can be read as. */
    Set<ImportKind> kinds();

    /** Scores a text by its file's extension and its {@linkplain TextSource#head head}. */
    Score score(TextSource source);

    /**
     * Adds the text's presets and palettes to the report. A reader keeps what it parses in {@link Report#tokens}, so
     * that whatever it does not use is reported.
     */
    void read(TextSource source, Report report) throws IOException;
}
