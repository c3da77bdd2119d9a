package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.gallery.state.Form;
import fernery.gallery.state.Keyframes;
import fernery.model.Preset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whenever the fields are valid together, that is what is drawn. */
class FormTest extends ViewModelTest {
    @Test
    void anAxiomThatWasRefusedIsDrawnOnceItsRulesCome() {
        openTemplate("l-system");

        app.type("axiom", "X");
        assertThat(app.field("axiom").pending().get()).isTrue();
        assertThat(app.field("draw").error().get()).contains("draws nothing");
        app.type("rules", List.of("X → F+[[X]-X]-F[-FX]+X", "F → FF"));

        assertThat(app.drawn("axiom")).isEqualTo("X");
        assertThat(app.inspector.problem().get()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "axiom rules draw",
                "axiom draw rules",
                "rules axiom draw",
                "rules draw axiom",
                "draw axiom rules",
                "draw rules axiom"
            })
    void everyOrderOfTypingWorks(String order) {
        Map<String, Object> typed = Map.of("axiom", "A", "rules", List.of("A -> B-A-B", "B -> A+B+A"), "draw", "AB");
        openTemplate("l-system");

        Stream.of(order.split(" ")).forEach(key -> app.type(key, typed.get(key)));

        typed.forEach((key, value) -> assertThat(app.drawn(key)).isEqualTo(value));
        assertThat(app.state.form().faults().get()).isEmpty();
    }

    @Test
    void aFieldAtFaultKeepsItsTextAndItsErrorWhileOthersAreDrawn() {
        app.open("koch-island");
        app.type("rules", List.of("F -> F[+F"));
        app.field("heading").reportError("no number");
        app.type("depth", 5000.0);

        app.type("angle", 80.0);
        app.open("vicsek");
        app.open("koch-island");

        assertThat(app.drawn("angle")).isEqualTo(80.0);
        assertThat(app.field("rules").value().get()).isEqualTo(List.of("F -> F[+F"));
        assertThat(app.field("rules").error().get()).contains("never closed");
        assertThat(app.field("depth").error().get()).isEqualTo("Must be a number from 0 to 1,000, not 5,000");
    }

    @Test
    void aDepthPastALimitIsDrawnOnceAnotherFieldMakesRoom() {
        app.open("mandala");
        app.type("depth", 7.0);
        assertThat(app.field("depth").error().get()).contains("would fit");

        app.type("points", 3.0);

        assertThat(app.drawn("depth")).isEqualTo(7.0);
    }

    @Test
    void undoFirstTakesBackWhatWaits() {
        app.open("koch-island");
        app.type("angle", 80.0);
        app.type("axiom", "[");

        app.state.form().undo();
        assertThat(app.field("axiom").value().get()).isEqualTo("F-F-F-F");
        assertThat(app.drawn("angle")).isEqualTo(80.0);
        app.state.form().undo();
        assertThat(app.field("angle").value().get()).isEqualTo(90.0);
    }

    @Test
    void typingAtAKeyframeChangesTheKeyframe() {
        app.open("koch-island");
        Keyframes keyframes = app.state.keyframes();
        keyframes.startAnimation();
        keyframes.add(LSystem.ANGLE);
        app.playback.scrub(1);
        app.type("angle", 60.0);
        keyframes.add(LSystem.ANGLE);

        keyframes.select(LSystem.ANGLE, 0);
        assertThat(app.field("angle").value().get()).isEqualTo(90.0);
        app.type("angle", 100.0);

        assertThat(app.open
                        .get()
                        .animation("custom")
                        .track(LSystem.ANGLE)
                        .orElseThrow()
                        .values())
                .containsExactly(100.0, 60.0);
        assertThat(app.drawn("angle")).isEqualTo(100.0);
    }

    @Test
    void soDoesTypingAtAClickedKeyframeOfABuiltInAnimation() {
        app.open("dragon-curve");
        app.state.keyframes().shown.set(true);

        app.state.keyframes().select(LSystem.DEPTH, 1);
        app.type("depth", 8.0);
        assertThat(app.open.get().hasOwnTracks("grow"))
                .as("its end follows the preset")
                .isFalse();
        app.state.keyframes().select(LSystem.DEPTH, 0);
        app.type("depth", 2.0);

        assertThat(app.open
                        .get()
                        .animation("grow")
                        .track(LSystem.DEPTH)
                        .orElseThrow()
                        .values())
                .containsExactly(2.0, 8.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"barnsley-fern", "koch-island", "h-tree", "acacia"})
    void raisingTheWindSwaysTheFigureThatStrongly(String id) {
        app.open(id);
        app.playback.showAsWritten();

        app.type("wind.strength", 12.0);
        assertThat(app.playback.playing().get()).isTrue();
        app.playback.advance(1);

        assertThat(app.drawn("wind.strength")).isEqualTo(12.0);
        assertThat((Double) app.drawn("wind.phase")).isPositive();
        app.type("wind.strength", 0.0);
        assertThat(app.drawn("wind.strength")).as("and lowering it calms it").isEqualTo(0.0);
    }

    /** Building geometry heeds an interrupt, so on an interrupted thread it would throw. */
    @Test
    void anEditBuildsNoGeometryOnTheWindowsThread() {
        app.open("koch-snowflake");
        Preset fern = Fixtures.preset("barnsley-fern");
        Thread.currentThread().interrupt();
        try {
            app.type("depth", 1.0);
            app.type("rules", List.of("F -> " + "F+F-F-F+F".repeat(2000)));
            app.playback.offered.steps().get().all();
            app.export(true).recording();
            fern.with("maps", List.of("scale 0.51", "scale 0.5, shift 1 1")).checkedWithAnimations();
        } finally {
            Thread.interrupted();
        }

        assertThat(app.open.get().get(LSystem.RULES).get(0)).hasSize(18_005);
    }

    @Test
    void anAnimationThatDoesNotSuitTheFigureIsNotOffered() {
        app.open("koch-variation-3");
        assertThat(app.playback.offered.names().get()).contains("grow").doesNotContain("zoom");
        app.open("koch-snowflake");
        assertThat(app.playback.offered.names().get()).contains("zoom");
    }

    @Test
    void redoBringsBackAHalfTypedRuleInItsTurn() {
        app.open("koch-island");
        app.type("angle", 80.0);
        app.type("rules", List.of("F -> F[+F"));
        Form form = app.state.form();

        form.undo();
        form.undo();
        assertThat(form.canRestore().get()).isFalse();
        form.redo();
        assertThat(app.field("rules").pending().get()).isFalse();
        form.redo();

        assertThat(app.drawn("angle")).isEqualTo(80.0);
        assertThat(app.field("rules").value().get()).isEqualTo(List.of("F -> F[+F"));
    }

    @Test
    void theInvalidFieldsOfAPresetAreNamedTogether() {
        app.open("koch-island");
        app.type("axiom", "F[");
        app.type("rules", List.of("F -> F[+F"));

        assertThat(app.state.form().pendingFields()).containsExactly("Axiom and Rules of Koch Island");
    }
}
