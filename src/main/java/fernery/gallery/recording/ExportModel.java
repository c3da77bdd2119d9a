package fernery.gallery.recording;

import fernery.color.Colors;
import fernery.export.Format;
import fernery.export.Recording;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.library.Disk;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the user is asking for in the dialog that records an animation or exports a picture. */
public final class ExportModel {

    public final ObjectProperty<Format> format = new SimpleObjectProperty<>();
    public final DoubleProperty width = new SimpleDoubleProperty();
    public final DoubleProperty height = new SimpleDoubleProperty();
    public final StringProperty output = new SimpleStringProperty("");
    public final StringProperty animation = new SimpleStringProperty();
    public final DoubleProperty seconds = new SimpleDoubleProperty();
    public final DoubleProperty fps = new SimpleDoubleProperty(Recording.DEFAULT_FPS);
    /** The depths or counts between which a growing animation runs. */
    public final DoubleProperty from = new SimpleDoubleProperty();

    public final DoubleProperty to = new SimpleDoubleProperty();
    public final BooleanProperty repeats = new SimpleBooleanProperty(true);
    public final BooleanProperty transparent = new SimpleBooleanProperty();
    /** Whether something already at the output may be replaced. */
    public final BooleanProperty replace = new SimpleBooleanProperty();

    final List<Format> formats;
    final Preset preset;
    private final Preset still;
    private final Animation playing;

    /** It starts from what the window shows, at this size, into this folder. */
    public ExportModel(OpenPreset open, Playback playback, List<Format> formats, Size size, Path folder) {
        this.formats = formats;
        preset = open.get();
        still = playback.frame().get();
        playing = playback.animation().get();
        resize(size);
        animation.addListener((property, before, name) -> {
            seconds.set(chosen().timing().seconds());
            repeats.set(chosen().timing().repeat() != Timing.Repeat.ONCE);
            growth().ifPresent(track -> {
                from.set(track.valueAt(0, false));
                to.set(track.valueAt(1, false));
            });
        });
        animation.set(playing.name());
        repeats.set(repeats.get() && playback.loop.get());
        output.addListener((property, before, text) -> formats.stream()
                .filter(other -> !other.suffix().isEmpty()
                        && text.toLowerCase(Locale.ROOT).endsWith(other.suffix()))
                .findFirst()
                .ifPresent(format::set));
        format.addListener((property, before, after) -> {
            if (!after.suffix().isEmpty()
                    && output.get().toLowerCase(Locale.ROOT).endsWith(after.suffix())) {
                return;
            }
            String stem = before == null
                    ? folder.resolve(Disk.safeName(preset.name())).toString()
                    : withoutExtension(before);
            output.set(stem + after.suffix());
            if (problem().isEmpty()) {
                output.set(Disk.unused(path()).toString());
            }
        });
        format.set(formats.get(0));
    }

    private String withoutExtension(Format old) {
        String text = output.get();
        return text.endsWith(old.suffix())
                ? text.substring(0, text.length() - old.suffix().length())
                : text;
    }

    /** Everything that {@link #problem} and {@link #preview} depend on. */
    List<Observable> inputs() {
        return List.of(format, width, height, output, animation, seconds, fps, from, to, repeats, transparent, replace);
    }

    public boolean isMoving() {
        return format.get().isAnimated();
    }

    public void resize(Size size) {
        width.set(size.width());
        height.set(size.height());
    }

    public Size size() {
        if (!Numbers.isWhole(width.get()) || !Numbers.isWhole(height.get())) {
            throw new InputException("a size is a whole number of pixels");
        }
        return new Size((int) width.get(), (int) height.get());
    }

    /** The output, with the format's extension added if it was left off. */
    public Path path() {
        Path typed = Path.of(output.get()
                .strip()
                .replaceFirst("^~(?=[/\\\\])", Matcher.quoteReplacement(System.getProperty("user.home"))));
        boolean named =
                format.get().suffix().isEmpty() || !Disk.extension(typed).isEmpty();
        return named ? typed : Path.of(typed + format.get().suffix());
    }

    private Animation chosen() {
        return animation.get().equals(playing.name()) ? playing : preset.animation(animation.get());
    }

    /** The chosen animation's track on depth, if it is a plain sweep that other depths can replace. */
    public Optional<Track<Double>> growth() {
        return chosen().track(preset.growth()).filter(track -> track.keyframes().size() == 2);
    }

    public Recording recording() {
        Timing timing = chosen().timing().lasting(seconds.get());
        if (repeats.get() == (timing.repeat() == Timing.Repeat.ONCE)) {
            timing = timing.with(repeats.get() ? Timing.Repeat.LOOP : Timing.Repeat.ONCE);
        }
        List<Track<?>> tracks = new ArrayList<>(chosen().tracks());
        growth().ifPresent(old -> {
            Parameter<Double> growth = old.parameter();
            List<Track.Keyframe<Double>> ends = List.of(
                    new Track.Keyframe<>(old.keyframes().get(0).at(), growth.read(from.get())),
                    new Track.Keyframe<>(old.keyframes().get(1).at(), growth.read(to.get())));
            tracks.replaceAll(
                    track -> track.parameter().key().equals(growth.key()) ? new Track<>(growth, ends) : track);
        });
        return new Recording(
                styled(preset), chosen().with(timing).withTracks(tracks), size(), timing.frames(fps.get()), fps.get());
    }

    /** The picture to export or, for a recording, the finished figure in it. */
    public Preset preview() {
        if (!isMoving()) {
            return styled(still);
        }
        Animation recorded = recording().animation();
        return styled(preset)
                .at(recorded, growth().isPresent() ? recorded.timing().timeAt(1) : 0);
    }

    /** Whether the format can be transparent. */
    public boolean hasAlpha() {
        return format.get().hasAlpha();
    }

    private Preset styled(Preset plain) {
        return transparent.get() && hasAlpha() ? plain.with(Style.BACKGROUND, Colors.TRANSPARENT) : plain;
    }

    /** Why the export cannot be carried out as it stands. */
    public Optional<String> problem() {
        try {
            if (output.get().isBlank()) {
                return Optional.of("say where to save it");
            }
            preview().checked();
            if (isMoving()) {
                Format.ofRecording(path()).check(size());
            } else {
                Format.ofStill(path(), preset);
                size();
            }
            return Optional.empty();
        } catch (InputException | InvalidPathException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    public void submit(Jobs jobs) {
        if (isMoving()) {
            jobs.record(recording(), path(), replace.get());
        } else {
            jobs.export(preview(), size(), path());
        }
    }
}
