package fernery.gallery;

import fernery.compose.PictureInfo;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.RenderResult;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.ViewKeys;
import fernery.morph.TransitionFamily;
import fernery.playback.Readiness;
import fernery.text.Decimal;
import fernery.text.Numbers;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;

/** The view model of the status line, which gives the picture's depth, shape count, zoom and frame rate. */
final class StatusModel {
    /** The least time between updates during playback. Faster changes would be unreadable. */
    private static final double SECONDS = 0.25;

    private final ObservableValue<Optional<RenderResult>> picture;
    private final ObservableBooleanValue playing;
    private final ObservableValue<String> refusal;
    private final ObservableValue<Readiness> readiness;
    private final ReadOnlyStringWrapper line = new ReadOnlyStringWrapper("");
    private long written = System.nanoTime();
    private int frames;
    private double rate;

    StatusModel(
            ObservableValue<Optional<RenderResult>> picture,
            ObservableBooleanValue playing,
            ObservableValue<String> refusal,
            ObservableValue<Readiness> readiness) {
        this.readiness = readiness;
        this.refusal = refusal.map(
                reason -> reason.isEmpty() ? "" : "Not drawn: " + reason.replaceFirst("^[a-z]+\\.[a-z-]+: ", ""));
        this.picture = picture;
        this.playing = playing;
        Controls.follow(picture, result -> {
            frames++;
            update();
        });
        playing.addListener((property, before, after) -> update());
        this.refusal.addListener((property, before, after) -> update());
    }

    ReadOnlyStringProperty line() {
        return line.getReadOnlyProperty();
    }

    /** A sentence on why the picture could not be drawn, or an empty string if it could. */
    ObservableValue<String> refusal() {
        return refusal;
    }

    private void update() {
        double elapsed = (double) (System.nanoTime() - written) / 1e9;
        if (playing.get() && elapsed < SECONDS && refusal.getValue().isEmpty()) {
            return;
        }
        rate = playing.get() ? (rate == 0 ? frames / elapsed : (rate + frames / elapsed) / 2) : 0;
        frames = 0;
        written = System.nanoTime();
        line.set(
                refusal.getValue().isEmpty()
                        ? picture.getValue().map(this::describe).orElse("drawing…")
                        : refusal.getValue());
    }

    private String describe(RenderResult result) {
        PictureInfo info = result.info();
        Preset preset = result.wanted();
        Decimal magnification = Decimal.of(info.framing().bounds().extent())
                .dividedBy(info.viewport().view().exactWidth());
        double zoom = TransitionFamily.holds(preset) ? 1 : magnification.doubleValue();
        return Stream.of(
                        growth(preset),
                        ViewKeys.followsZoom(preset.settings()) && zoom > 1 ? deepened(info) : "",
                        info.summary(),
                        zoom > 3
                                ? "zoom "
                                        + (zoom < 1e12
                                                ? Numbers.count(Numbers.parse(Numbers.rounded(zoom, 3))
                                                        .orElse(zoom))
                                                : magnification.readable(3))
                                        + "×"
                                : "",
                        rate >= 1 ? Math.round(rate) + " fps" : "",
                        playing.get() ? describe(readiness.getValue()) : result.finished() ? "" : "sharpening…")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    private static String describe(Readiness cache) {
        return switch (cache.state()) {
            case FILLING ->
                "rendering ahead, pass " + cache.pass() + " of " + cache.passes() + ": " + (int) (100 * cache.share())
                        + "%";
            case TOO_LARGE -> "too large for the playback cache";
            case LIVE, READY, ABANDONED -> "";
        };
    }

    /** Returns a note that zooming has added detail, or an empty string if a field's iterations are unchanged. */
    private static String deepened(PictureInfo info) {
        if (info.hasShapes()) {
            return "deepened by the zoom";
        }
        return info.iterations() > info.ownIterations() ? "deepened to " + Numbers.count(info.iterations()) : "";
    }

    /**
     * Returns the name and value of the depth or, failing that, the workload, or an empty string if it is the shape
     * count, which the summary already gives.
     */
    private static String growth(Preset preset) {
        if (TransitionFamily.holds(preset)) {
            return preset.name();
        }
        Parameter<Double> key =
                preset.hasDepth() ? preset.growth() : preset.family().workload(preset.settings());
        double value = preset.get(key);
        return key.role() == Parameter.Role.SHAPES
                ? ""
                : key.name() + " "
                        + (value < 100 ? Numbers.rounded(Numbers.roundToPlaces(value, 2), 3) : Numbers.count(value));
    }
}
