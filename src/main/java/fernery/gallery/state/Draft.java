package fernery.gallery.state;

import fernery.model.Preset;

/**
 * A preset with unsaved edits. Its file is the preset's own, under comments that hold the rest.
 *
 * @param base the digest of the file that the edits were made to, or nothing
 * @param generator what made it, such as {@code surprise}, if the user has not edited it since; otherwise nothing
 */
public record Draft(Preset preset, String base, String generator) {
    static Draft of(Preset preset, String text) {
        return new Draft(preset, comment(text, "base"), comment(text, "generator"));
    }

    private static String comment(String text, String name) {
        String prefix = "# " + name + ": ";
        return text.lines()
                .limit(2)
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .findFirst()
                .orElse("");
    }

    String header() {
        return (base.isEmpty() ? "" : "# base: " + base + "\n")
                + (generator.isEmpty() ? "" : "# generator: " + generator + "\n");
    }

    Draft basedOn(String digest) {
        return new Draft(preset, digest, generator);
    }
}
