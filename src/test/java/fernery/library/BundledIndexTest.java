package fernery.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BundledIndexTest {
    @Test
    void itSaysWhatThePresetsThemselvesSay() {
        assertThat(BundledIndex.summaries())
                .hasSizeGreaterThan(150)
                .isEqualTo(Stream.concat(BundledPresets.all().stream(), BundledReels.all().stream())
                        .map(Summary::of)
                        .toList());
    }
}
