package fernery.gallery.state;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.model.Preset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackgroundValueTest {
    @Test
    void runningOutOfMemoryIsReportedAndLaterPresetsAreStillComputed(@TempDir Path home) {
        Services services = FakeDesktop.services(home);
        Preset heavy = Fixtures.preset("dragon-curve");
        Preset light = Fixtures.preset("terdragon");
        BackgroundValue<Preset, String> result = new BackgroundValue<>(services, preset -> {
            if (preset.equals(heavy)) {
                throw new OutOfMemoryError("Java heap space");
            }
            return "computed";
        });

        result.update(light);
        result.update(heavy);
        assertThat(result.value().get()).isEmpty();
        assertThat(services.messages().shown()).singleElement().matches(Messages.Message::problem);

        result.update(light);
        assertThat(result.value().get()).contains("computed");
    }
}
