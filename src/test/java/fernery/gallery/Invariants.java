package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.gallery.inspector.ParameterModel;
import fernery.gallery.picture.RenderResult;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Shading;
import fernery.model.Style;
import fernery.text.InputException;
import java.util.List;
import java.util.stream.Stream;

/** What must hold of the view models after any step. */
record Invariants(ViewModels app) {

    /** The keys that the animation leaves as they are written. */
    Stream<Parameter<?>> undecided() {
        return app.open.get().parameters().stream()
                .filter(key -> !app.playback.animation().get().overrides(key)
                        && !key.section().equals("view"));
    }

    void validFieldsAreDrawn() {
        List<ParameterModel<?>> fields = app.inspector.parameters().get();
        if (fields.stream()
                .anyMatch(field ->
                        app.state.keyframes().atPlayhead(field.parameter).isPresent()
                                && field.pending().get())) {
            assertThat(app.inspector.problem().get()).isNotEmpty();
            return;
        }
        Preset shown = app.open.get();
        try {
            for (ParameterModel<?> field : fields) {
                if (field.frameHint().get().equals("keyframe")) {
                    assertThat(app.drawn(field.parameter.key()))
                            .isEqualTo(field.value().get());
                } else if (!field.pending().get()
                        && app.playback.animation().get().overrides(field.parameter)) {
                    showsWhatIsInEffect(field);
                } else {
                    shown = with(shown, field);
                }
            }
            shown.checkedWithAnimations();
        } catch (InputException invalid) {
            assertThat(app.inspector.problem().get())
                    .as("the complaint about %s", invalid)
                    .isNotEmpty();
            return;
        }
        assertThat(app.open.get()).isEqualTo(shown);
        assertThat(fields).noneMatch(field -> field.pending().get());
        undecided()
                .forEach(key -> assertThat((Object) app.frame().get(key))
                        .as(key.key())
                        .isEqualTo(app.open.get().get(key)));
    }

    /** A field has the frame's value, unless that is moving or is a stage of growth. It then has the preset's. */
    private void showsWhatIsInEffect(ParameterModel<?> field) {
        Animation animation =
                app.playback.offered.unpaced(app.playback.animation().get().name());
        boolean moving = animation.track(field.parameter).isPresent()
                && (app.playback.playing().get()
                        || (app.open.get().isBuiltInGrowth(animation)
                                && field.parameter.hasKeyOf(app.open.get().growth())));
        Preset source = moving || !animation.overrides(field.parameter) ? app.open.get() : app.frame();
        assertThat((Object) field.value().get()).as(field.parameter.key()).isEqualTo(source.get(field.parameter));
    }

    private static <T> Preset with(Preset preset, ParameterModel<T> field) {
        return field.explicit().get()
                ? preset.with(field.parameter, field.value().get())
                : preset.with(preset.settings().without(field.parameter));
    }

    void thePictureIsTheOpenPresets() {
        app.picture();
        app.viewer
                .result()
                .get()
                .ifPresent(result -> assertThat(result.drawn().name())
                        .isEqualTo(app.open.get().name()));
        app.viewer.result().get().filter(RenderResult::isCached).ifPresent(this::showsTheEdits);
    }

    private void showsTheEdits(RenderResult cached) {
        undecided()
                .filter(key -> !key.hasKeyOf(Style.SAMPLES) && !key.hasKeyOf(Shading.SAMPLING))
                .forEach(key -> assertThat((Object) cached.drawn().get(key))
                        .as(key.key())
                        .isEqualTo(app.open.get().get(key)));
        int[] exact = Fixtures.pixels(cached.drawn(), ViewModels.SIZE.width(), ViewModels.SIZE.height());
        assertThat(Images.error(cached.frame().pixels(), exact)).isLessThan(Images.COMPRESSION_ERROR);
    }
}
