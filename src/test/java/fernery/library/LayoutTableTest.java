package fernery.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fernery.Fixtures;
import fernery.model.InspectorLayout;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Preset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTableTest {
    private static final String PLANT =
            "family = 'plant'\n[figure]\naxiom = 'F(R)'\nrules = []\nconstants = ['R = 2', 'r = 1']\n";

    @Test
    void readsShortAndDottedKeysAndWritesThemBack() {
        Preset preset = Fixtures.toml(PLANT + """
                [inspector]
                first = ["Depth", "constant.R"]
                color-roles = ["bark", "leaf"]
                labels = { constant.R = "Größe", "constant.r" = "Small", elasticity = "Droop" }
                sliders = { depth = [1, 4.5] }
                """);

        assertThat(preset.layout())
                .isEqualTo(new InspectorLayout(
                        List.of("figure.depth", "constant.R"),
                        Map.of("constant.R", "Größe", "constant.r", "Small", "figure.elasticity", "Droop"),
                        Map.of("figure.depth", new InspectorLayout.Range(1, 4.5)),
                        List.of("bark", "leaf")));
        assertThat(Fixtures.toml(PresetWriter.toml(preset))).isEqualTo(preset);
        assertThat(Fixtures.with(preset, "depth=2").layout()).isEqualTo(preset.layout());
    }

    @Test
    void aKeyThatThePresetLacksGetsANotice() {
        Preset preset = Fixtures.toml(PLANT + "[inspector]\nfirst = ['dept', 'angle']");

        assertThat(preset.notices())
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .contains("figure.dept", "figure.depth");
        assertThat(InspectorLayout.essentials(preset))
                .extracting(Parameter::key)
                .containsExactly("figure.angle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"depth = [-5, 3]", "axiom = [0, 1]"})
    void aSliderThatDoesNotFitItsKeyGetsANotice(String slider) {
        assertThat(Fixtures.toml(PLANT + "[inspector.sliders]\n" + slider).notices())
                .extracting(Notice::key)
                .containsExactly("inspector.sliders");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "frist = []|first",
                "sliders = { depth = [3, 1] }|two rising numbers",
                "sliders = { depth = 3 }|two rising numbers",
                "labels = 3|must be a table",
                "color-roles = ['']|no empty ones",
                "labels = { depth = 3 }|words in quotes"
            })
    void aMistakeIsRefusedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> Fixtures.toml(PLANT + "[inspector]\n" + line))
                .hasMessageContainingAll("test.toml:7", message);
    }
}
