package fernery.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fernery.Fixtures;
import fernery.figure.Figure;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Types;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A preset may have keys that its family's other presets lack. */
class PresetParametersTest {
    private static final Parameter<List<String>> NAMES =
            Parameter.of("names", new Types.Lines(false), List.of(), "Names");
    private static final Parameter<Double> DEPTH = Parameter.depth(1, 2, 3);

    /** It has a constant for each of its names. */
    private record Named(String id, String title, String about) implements Family {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(NAMES, DEPTH);
        }

        @Override
        public List<Parameter<?>> presetParameters(Settings settings) {
            return settings.get(NAMES).stream()
                    .<Parameter<?>>map(name -> Parameter.real("constant." + name, 0, 0, 9, name))
                    .toList();
        }

        @Override
        public Parameter<Double> growth(Settings settings) {
            return DEPTH;
        }

        @Override
        public Figure figure(Settings settings, LevelOfDetail detail) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Settings mutated(Settings settings, Mutator mutator) {
            return settings;
        }
    }

    private final Preset preset =
            Preset.of("x", new Named("named", "", ""), Settings.NONE.with(NAMES, List.of("spread")));

    @Test
    void itsOwnKeysAreSetWrittenReadBackAndAnimated() {
        Preset set = Fixtures.with(preset, "constant.spread=4", "animation.a.tracks={\"constant.spread\" = [2, 6]}");

        assertThat(PresetWriter.toml(set)).contains("[constant]\nspread = 4\n");
        assertThat(Fixtures.with(set, "name=x")).isEqualTo(set);
        assertThat((Object) set.at(set.animation("a"), 0.25).get(set.parameter("constant.spread")))
                .isEqualTo(3.0);
    }

    @Test
    void theyAreValidatedLikeAnyOther() {
        assertThatThrownBy(() -> Fixtures.with(preset, "constant.spread=10")).hasMessageContaining("from 0 to 9");
        assertThatThrownBy(() -> Fixtures.with(preset, "constant.spred=1"))
                .hasMessageContaining("did you mean \"spread\"");
    }
}
