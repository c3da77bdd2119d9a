package fernery.gallery.state;

import fernery.model.Preset;

/**
 * A preset with unsaved edits. On disk it is an ordinary preset file, with {@code base} and {@code generator} in
 * comments at the top.
 *
 * @param base the digest of the file that the edits were made to, or an empty string
 * @param generator the feature that generated the preset, such as {@code surprise}, or an empty string if none did or
 *     the user has since edited it
 */
public record Draft(Preset preset, String base, String generator) {
    static Draft of(Preset preset, String text) {
        return new Draft(preset, comment(text, "base"), comment(text, "generator"));
    }

    static String comment(String text, String name) {
        String prefix = "# " + name + ": ";
        return text.lines()
                .limit(2)
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .findFirst()
                .orElse("");
    }

    String header() {
        return header("base", base) + header("generator", generator);
    }

    /** Returns the comment that {@link #comment} reads, or nothing for an empty value. */
    static String header(String name, String value) {
        return value.isEmpty() ? "" : "# " + name + ": " + value + "\n";
    }

    Draft basedOn(String digest) {
        return new Draft(preset, digest, generator);
    }
}
