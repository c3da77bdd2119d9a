package fernery.library;

import fernery.concurrent.Lazy;
import fernery.text.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Identifies the running version of Fernery. */
public final class Release {
    private static final Lazy<String> FINGERPRINT = new Lazy<>(Release::digestOfProgram);

    private Release() {}

    /** Returns the version in the jar's manifest, or "(development build)" if there is none. */
    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(development build)");
    }

    /** Returns a text that differs between any two builds, even if they have the same version. */
    public static String fingerprint() {
        return FINGERPRINT.get();
    }

    private static String digestOfProgram() {
        try {
            return digestOf(Path.of(Release.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (IOException | URISyntaxException | UncheckedIOException unknown) {
            // A build that cannot be identified must match no other.
            return UUID.randomUUID().toString();
        }
    }

    /** Digests the checksums in a jar's directory or, for a folder of classes, the times of its files. */
    static String digestOf(Path program) throws IOException {
        if (Files.isDirectory(program)) {
            try (Stream<Path> files = Files.walk(program)) {
                return Digest.of(files.map(file -> file + " " + file.toFile().lastModified())
                        .collect(Collectors.joining()));
            }
        }
        try (ZipFile jar = new ZipFile(program.toFile())) {
            return Digest.of(
                    jar.stream().map(entry -> Long.toString(entry.getCrc())).collect(Collectors.joining(" ")));
        }
    }
}
