package fernery.gallery.recording;

import fernery.color.Colors;
import fernery.compose.AnimatedPreset;
import fernery.export.Format;
import fernery.export.frames.Recording;
import fernery.gallery.state.Preferences;
import fernery.io.Disk;
import fernery.model.Animation;
import fernery.model.Capability;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Timing;
import fernery.morph.TransitionFamily;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** The view model for {@link ExportDialog}: the user's choices, their validation, and the job that they describe. */
public final class ExportModel {
    /** A reel of more seconds than this is first offered as a video, since it would make an enormous GIF. */
    private static final double LONG_GIF = 20;

    public final Destination destination;
    public final SizeChoice size;
    public final PrintOptions print;
    public final StringProperty animation = new SimpleStringProperty();
    public final DoubleProperty seconds = new SimpleDoubleProperty();
    public final DoubleProperty fps = new SimpleDoubleProperty(Recording.DEFAULT_FPS);

    public final GrowthRange range;
    public final BooleanProperty repeats = new SimpleBooleanProperty(true);

    /** Whether the first frame shows the finished figure, which makes a better cover in a chat or a slide. */
    public final BooleanProperty beginsFinished = new SimpleBooleanProperty();

    public final BooleanProperty transparent = new SimpleBooleanProperty();

    /** The error message of each number field whose text cannot be parsed, keyed by the field's name. */
    final ObservableMap<String, String> unreadable = FXCollections.observableMap(new LinkedHashMap<>());

    final Preset preset;
    private final Preset still;
    private final Optional<Reel> reel;
    private final Map<String, Animation> animations;
    private final Preferences.Output memory;
    private final Jobs jobs;

    /**
     * Takes the initial choices from the subject, the picture's size on screen ({@code window}), and the
     * format, size and folder last used ({@code memory}).
     */
    public ExportModel(boolean animated, ExportSubject subject, Size window, Preferences.Output memory, Jobs jobs) {
        this.memory = memory;
        this.jobs = jobs;
        preset = subject.preset();
        still = subject.still();
        reel = subject.reel().filter(any -> animated);
        animations = new LinkedHashMap<>(subject.animations());
        range = new GrowthRange(preset.growth());
        List<Format> formats = Format.all(animated).stream()
                .filter(format -> format.canHold(preset))
                .toList();
        Format first = formats.stream()
                .filter(format -> format.name().equals(memory.format().get()))
                .findFirst()
                .orElse(formats.get(0));
        File remembered = new File(memory.folder().get());
        Path folder = remembered.isAbsolute() && remembered.isDirectory() ? remembered.toPath() : jobs.defaultFolder();
        destination = new Destination(formats, first, folder.resolve(Disk.safeName(subject.name())), jobs::isWriting);
        print = new PrintOptions(preset, destination.format);
        size = new SizeChoice(animated, window, memory.size().get());
        animation.addListener((property, before, name) -> {
            seconds.set(chosen().timing().seconds());
            repeats.set(chosen().timing().repeat() != Timing.Repeat.ONCE);
            beginsFinished.set(chosen().timing().begin() == Timing.Begin.FINISHED);
            range.reset(subject.played().getOrDefault(name, chosen()));
        });
        animation.set(subject.playing());
        repeats.set(repeats.get() && subject.loops());
        reel.ifPresent(whole ->
                destination.format.set(format() == Format.GIF && seconds.get() > LONG_GIF ? Format.MP4 : format()));
    }

    /** Adds an animation that the preset does not have, such as a dive, and selects it. */
    public void offer(Animation other) {
        animations.put(other.name(), other);
        // The animation may last minutes, which would make an enormous GIF.
        destination.format.set(format() == Format.GIF ? Format.MP4 : format());
        animation.set(other.name());
        seconds.set(other.timing().seconds());
    }

    /** Everything that {@link #problem} and {@link #preview} depend on. */
    List<Observable> inputs() {
        return List.of(
                destination.format,
                destination.output,
                destination.replace,
                size.width,
                size.height,
                animation,
                seconds,
                fps,
                range.from,
                range.to,
                repeats,
                beginsFinished,
                transparent,
                print.ink,
                print.allDepths,
                print.plotter,
                unreadable);
    }

    List<String> animations() {
        return List.copyOf(animations.keySet());
    }

    private Format format() {
        return destination.format.get();
    }

    public boolean isAnimated() {
        return format().isAnimated();
    }

    /** Returns whether the size matters. It does not for a vector figure's data, which is written in figure units. */
    public boolean hasSize() {
        return !format().isData() || !preset.family().capabilities().contains(Capability.VECTORS);
    }

    /** Returns whether the format can store a loop flag, which only GIF can. */
    public boolean canRepeat() {
        return format() == Format.GIF && !isReel();
    }

    /** Returns whether a whole reel is recorded, which repeats or not as the reel says. */
    boolean isReel() {
        return reel.isPresent();
    }

    /** Returns whether the recording repeats and has a finished figure to begin on. */
    public boolean canBeginFinished() {
        boolean repeating = canRepeat() ? repeats.get() : chosen().timing().repeat() != Timing.Repeat.ONCE;
        return repeating && (chosen().overrides(preset.growth()) || chosen().overrides(Style.TRACE));
    }

    public boolean canBeTransparent() {
        return format().hasAlpha() && !print.plots();
    }

    private Animation chosen() {
        return Objects.requireNonNull(animations.get(animation.get()));
    }

    /** Returns whether {@link #range} applies to the chosen animation. */
    public boolean hasRange() {
        return range.track(chosen()).isPresent();
    }

    /** Returns the recording that the choices describe. A built-in growth is not yet paced, since that is slow. */
    public Recording recording() {
        Timing timing = chosen().timing().lasting(seconds.get());
        if (reel.isPresent()) {
            Reel whole = reel.get().complete().withEach(clip -> clip.with(styled(clip.preset())));
            return new Recording(new ReelSource(whole), size.get(), timing.frames(fps.get()), fps.get());
        }
        if (canRepeat() && repeats.get() == (timing.repeat() == Timing.Repeat.ONCE)) {
            timing = timing.with(repeats.get() ? Timing.Repeat.LOOP : Timing.Repeat.ONCE);
        }
        if (canBeginFinished()) {
            timing = timing.with(beginsFinished.get() ? Timing.Begin.FINISHED : Timing.Begin.START);
        }
        Animation recorded = range.appliedTo(chosen().with(timing));
        // Black on white also removes the animation's own colour settings, so apply it to the animation too.
        Animation inked = Animation.find(print.inked(preset.with(recorded)).declared(), recorded.name())
                .orElseThrow();
        return new Recording(
                new AnimatedPreset(styled(preset), inked), size.get(), timing.frames(fps.get()), fps.get());
    }

    /** Returns the still to export or, for a recording, the frame that shows the finished figure. */
    public Preset preview() {
        if (!isAnimated()) {
            return styled(print.sheet().isPresent() ? preset : still);
        }
        if (isReel()) {
            return recording().reel().orElseThrow().cover();
        }
        Animation recorded = recording().animation();
        return styled(preset)
                .at(
                        recorded,
                        hasRange() || recorded.timing().repeat() == Timing.Repeat.ONCE
                                ? recorded.timing().timeAt(1)
                                : 0);
    }

    private Preset styled(Preset plain) {
        if (TransitionFamily.holds(plain)) {
            return TransitionFamily.restyled(plain, this::styled);
        }
        Preset inked = print.inked(plain);
        return transparent.get() && canBeTransparent() ? inked.with(Style.BACKGROUND, Colors.TRANSPARENT) : inked;
    }

    /** Returns why the current choices cannot be exported, or empty if they can. */
    public Optional<String> problem() {
        try {
            destination.check();
            preview().checked();
            Path path = destination.path();
            Format named = isAnimated() ? Format.ofRecording(path) : Format.ofStill(path, preset);
            if (named != format()) {
                throw new InputException(
                        path.getFileName() + " has the wrong extension for the format " + format().title());
            }
            named.check(size.get());
            return unreadable.values().stream().findFirst();
        } catch (InputException | InvalidPathException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Queues the export, and saves its format, size and folder as the defaults for next time. */
    public void submit() {
        Path path = destination.path().toAbsolutePath();
        memory.format().set(format().name());
        memory.size().set(size.preferenceText());
        memory.folder().set(String.valueOf(path.getParent()));
        if (isAnimated()) {
            Recording asked = recording();
            UnaryOperator<Recording> pacing = isReel() ? Recording::paced : range.pacing();
            jobs.record(() -> pacing.apply(asked), path, destination.replace.get());
        } else {
            jobs.export(preview(), print.sheet(), size.page(), print.plots(), path);
        }
    }
}
