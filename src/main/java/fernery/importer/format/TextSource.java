package fernery.importer.format;

import fernery.io.Disk;
import fernery.io.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Text to be imported, from a file or from the clipboard.
 *
 * @param place the name of the source in messages
 * @param head the start of the text, used to detect its format
 * @param whole loads the whole text on demand
 * @param file the file, or empty for the clipboard
 */
public record TextSource(String place, String head, Supplier<String> whole, Optional<Path> file) {

    /** The name that messages use for pasted text, in place of a file name. */
    public static final String CLIPBOARD = "The clipboard";

    public static TextSource of(Path file, Consumer<String> notices) throws IOException {
        String head = TextFile.head(file, notices);
        boolean small = Files.size(file) < TextFile.HEAD;
        return new TextSource(
                file.toString(), head, () -> small ? head : TextFile.read(file, notices), Optional.of(file));
    }

    public static TextSource pasted(String typed) {
        String text = TextFile.withLineFeeds(typed).replace("\ufeff", "");
        return new TextSource(
                CLIPBOARD, text.substring(0, Math.min(TextFile.HEAD, text.length())), () -> text, Optional.empty());
    }

    public String text() {
        return whole.get();
    }

    /** Returns a name for the imported item: the file name without its extension, or "Pasted " and {@code kind}. */
    public String name(String kind) {
        return file.map(Disk::stem).orElse("Pasted " + kind);
    }

    public boolean hasExtension(String... extensions) {
        return file.map(Disk::extension).filter(List.of(extensions)::contains).isPresent();
    }

    public boolean headHas(Pattern pattern) {
        return pattern.matcher(head).find();
    }

    /** Opens the text as a stream, which works for files too large to load whole. */
    public BufferedReader open() throws IOException {
        return file.isPresent() ? TextFile.open(file.get()) : new BufferedReader(new StringReader(text()));
    }

    public long size() throws IOException {
        return file.isPresent() ? Files.size(file.get()) : text().length();
    }
}
