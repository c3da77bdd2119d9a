package fernery.importer.points;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DotCollectorTest {

    private static List<String> temporaryFiles() {
        return Fixtures.names(Path.of(System.getProperty("java.io.tmpdir"))).stream()
                .filter(name -> name.matches("fernery.*\\.[xy]"))
                .toList();
    }

    /** Here that means that they have no name from the start. Windows deletes them when the mapping ends. */
    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void itsFilesAreTheSystemsToDeleteHoweverTheProgramEnds() throws IOException {
        List<String> before = temporaryFiles();

        try (DotCollector dots = new DotCollector()) {
            dots.add(0, 1);

            assertThat(before).containsAll(temporaryFiles());
        }
    }
}
