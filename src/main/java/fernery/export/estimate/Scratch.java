package fernery.export.estimate;

import fernery.export.Format;
import fernery.io.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder for the files of a trial. */
record Scratch(Path folder) implements Closeable {
    static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("fernery-estimate"));
    }

    Path file(Format format) {
        return folder.resolve("trial" + format.suffix());
    }

    @Override
    public void close() throws IOException {
        Disk.deleteFolder(folder);
    }
}
