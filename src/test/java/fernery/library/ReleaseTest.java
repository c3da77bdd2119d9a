package fernery.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseTest {
    @TempDir
    Path folder;

    private String fingerprint(String name, int code) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            jar.putNextEntry(new ZipEntry("Main.class"));
            jar.write(code);
        }
        return Release.digestOf(folder.resolve(name));
    }

    @Test
    void aJarIsKnownByItsContent() throws IOException {
        assertThat(fingerprint("a.jar", 1)).isEqualTo(fingerprint("b.jar", 1)).isNotEqualTo(fingerprint("a.jar", 2));
    }
}
