package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.geometry.Point;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.ViewKeys;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A field shows the value that the picture has, and a keyframe leaves the preset's own value alone. */
class ValuesInEffectTest extends ViewModelTest {
    private Object shown(String key) {
        return app.field(key).value().get();
    }

    private List<?> track(String key) {
        Preset preset = app.open.get();
        return preset.animation(app.playback.animation().get().name())
                .track(preset.parameter(key))
                .orElseThrow()
                .values();
    }

    @Test
    void theCherrysFieldsShowTheWindThatItsAnimationSets() {
        app.open("cherry-in-blossom");

        assertThat(shown("wind.strength")).isEqualTo(4.0);
        assertThat(shown("wind.mode")).isEqualTo("gusts");
        assertThat(app.field("wind.mode").explicit().get())
                .as("there is nothing to leave out")
                .isFalse();

        app.playback.play("turn");
        assertThat(shown("wind.strength")).isEqualTo(0.0);
        assertThat(shown("view.turntable")).isEqualTo(true);
    }

    @ParameterizedTest
    @CsvSource({
        "cherry-in-blossom, wind, wind.strength, 0",
        "h-tree, wind, wind.strength, 0",
        "cherry-in-blossom, turn, view.turntable, false",
        "h-tree, zoom, view.detail, fixed"
    })
    void aTypedValueStaysInEffectWhileTheAnimationPlaysOn(String id, String animation, String key, String typed) {
        app.open(id);
        String first = app.playback.offered.names().get().get(0);
        app.playback.play(animation);
        Object value = app.open.get().parameter(key).read(typed);

        app.type(key, value);
        app.playback.advance(1);

        assertThat(app.playback.playing().get()).isTrue();
        assertThat(app.drawn(key)).isEqualTo(value).isEqualTo(shown(key));
        assertThat(app.playback.offered.names().get())
                .as("the default animation")
                .startsWith(first);
    }

    @ParameterizedTest
    @CsvSource({"cherry-in-blossom, true", "cherry-in-blossom, false", "h-tree, true"})
    void changingTheWindThatBlowsLeavesTheStillPictureCalm(String id, boolean playing) {
        app.open(id);
        Settings own = app.open.get().settings();
        app.playback.play("wind");
        if (!playing) {
            app.playback.pause();
        }

        app.type("wind.strength", 20.0);

        assertThat(app.drawn("wind.strength")).isEqualTo(20.0).isEqualTo(shown("wind.strength"));
        assertThat(app.open.get().settings()).isEqualTo(own);
    }

    @Test
    void aTrackOfTheWindStartsFromTheStrengthThatBlew() {
        app.open("cherry-in-blossom");
        app.playback.scrub(0.5);

        app.type("wind.strength", 12.0);
        app.state.keyframes().add(app.open.get().parameter("wind.strength"));

        assertThat(track("wind.strength")).isEqualTo(List.of(4.0, 12.0));
    }

    @Test
    void aKeyframeThatIsUndoneAndMadeAgainStillLeavesThePresetAlone() {
        app.open("koch-island");
        app.playback.play("colors");
        app.playback.scrub(0.5);
        app.type("angle", 70.0);
        Parameter<?> angle = app.open.get().parameter("angle");

        app.state.keyframes().add(angle);
        app.state.form().undo();
        app.state.keyframes().add(angle);

        assertThat(track("angle")).isEqualTo(List.of(90.0, 70.0));
        assertThat(app.open.get().get(angle)).isEqualTo(90.0);
    }

    @Test
    void aMovingComplexNumberIsShownBesideItsField() {
        app.open("julia-voyage");

        app.playback.advance(4);

        assertThat(app.field("c").frameHint().get()).isEqualTo("now -0.775+0.178i");
    }

    @Test
    void aMovingValueIsShownBesideItsFieldAndInItOncePaused() {
        app.open("koch-island");
        app.playback.play("colors");

        app.playback.advance(2);
        assertThat(app.field("style.color-offset").frameHint().get()).isEqualTo("now 0.25");

        app.playback.pause();
        assertThat(shown("style.color-offset")).isEqualTo(0.25);
        assertThat(app.field("style.color-offset").frameHint().get()).isEmpty();
    }

    @Test
    void aKeyframeTakesTheValueThatWasJustSetAndThePresetKeepsItsOwn() {
        app.open("koch-island");
        Settings own = app.open.get().settings();
        app.state.keyframes().startAnimation();
        app.playback.scrub(1);

        app.type("angle", 70.0);
        app.type("angle", 60.0);
        app.type("style.line-width", 9.0);
        app.state.keyframes().add(LSystem.ANGLE);
        app.state.keyframes().add(Style.LINE_WIDTH);

        assertThat(app.open.get().settings()).isEqualTo(own);
        assertThat(track("angle")).isEqualTo(List.of(90.0, 60.0));
        assertThat(app.drawn("angle")).isEqualTo(60.0).isEqualTo(shown("angle"));
        assertThat(app.drawn("style.line-width")).isEqualTo(9.0);
    }

    @Test
    void typingBetweenKeyframesAddsOne() {
        aKeyframeTakesTheValueThatWasJustSetAndThePresetKeepsItsOwn();
        app.playback.scrub(0.5);
        assertThat(shown("angle")).isEqualTo(75.0);

        app.type("angle", 100.0);

        assertThat(track("angle")).isEqualTo(List.of(90.0, 100.0, 60.0));
        assertThat(app.open.get().get(LSystem.ANGLE)).isEqualTo(90);
    }

    @Test
    void aValueThatWasSetBeforeThePlayheadMovedStaysThePresets() {
        app.open("koch-island");
        app.playback.scrub(0);
        app.type("angle", 80.0);

        app.state.keyframes().startAnimation();
        app.state.keyframes().add(LSystem.ANGLE);

        assertThat(app.open.get().get(LSystem.ANGLE)).isEqualTo(80);
        assertThat(track("angle")).isEqualTo(List.of(80.0));
    }

    @Test
    void aZoomMovesIntoKeyframesWhole() {
        app.open("mandelbrot");
        Settings own = app.open.get().settings();
        app.state.keyframes().startAnimation();
        app.playback.scrub(1);
        app.picture();
        app.navigation.zoom(new Point(10, 10), 8);
        int[] zoomed = Fixtures.pixels(app.frame(), 48, 36);

        app.state.keyframes().add(app.open.get().parameter("view.width"));

        assertThat(ViewKeys.withPositionOf(own, app.open.get().settings())).isEqualTo(own);
        assertThat(Fixtures.pixels(app.frame(), 48, 36)).isEqualTo(zoomed);
        app.playback.scrub(0.5);
        app.playback.scrub(1);
        assertThat(Fixtures.pixels(app.frame(), 48, 36)).isEqualTo(zoomed);
    }
}
