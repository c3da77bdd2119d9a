package fernery.gallery.recording;

import fernery.compose.AnimatedPreset;
import fernery.compose.FrameSource;
import fernery.export.Format;
import fernery.export.frames.Recording;
import fernery.gallery.state.Preferences;
import fernery.io.Disk;
import fernery.model.Animation;
import fernery.model.Capability;
import fernery.model.Crop;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Timing;
import fernery.model.Transparency;
import fernery.morph.TransitionFamily;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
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
    public final FinishOptions finish;
    public final StringProperty animation = new SimpleStringProperty();
    public final DoubleProperty seconds = new SimpleDoubleProperty();
    public final DoubleProperty fps = new SimpleDoubleProperty(Recording.DEFAULT_FPS);

    public final GrowthRange range;
    public final BooleanProperty repeats = new SimpleBooleanProperty(true);

    /** Whether the first frame shows the finished figure, which makes a better cover in a chat or a slide. */
    public final BooleanProperty beginsFinished = new SimpleBooleanProperty();

    public final BooleanProperty transparent = new SimpleBooleanProperty();

    /** How the user has dragged and zoomed the preview, starting from the whole figure. */
    public final ObjectProperty<Crop> crop = new SimpleObjectProperty<>(Crop.NONE);

    /** The error message of each number field whose text cannot be parsed, keyed by the field's name. */
    final ObservableMap<String, String> unreadable = FXCollections.observableMap(new LinkedHashMap<>());

    final Preset preset;
    final Size window;
    private final Preset still;
    private final Optional<Reel> reel;
    private final Map<String, Animation> animations;
    private final Preferences.Output memory;
    private final Jobs jobs;
    private final String firstAnimation;

    /**
     * Takes the initial choices from the subject, the picture's size on screen ({@code window}), and the
     * format, size, rate and folder last used ({@code memory}).
     */
    public ExportModel(boolean animated, ExportSubject subject, Size window, Preferences.Output memory, Jobs jobs) {
        this.memory = memory;
        this.jobs = jobs;
        this.window = window;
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
        finish = new FinishOptions(reel, destination.format);
        Numbers.parse(memory.rate().get()).ifPresent(fps::set);
        size = new SizeChoice(animated, window, memory.size().get());
        animation.addListener((property, before, name) -> {
            seconds.set(chosen().timing().seconds());
            repeats.set(chosen().timing().repeat() != Timing.Repeat.ONCE);
            beginsFinished.set(chosen().timing().begin() == Timing.Begin.FINISHED);
            range.reset(subject.played().getOrDefault(name, chosen()));
        });
        firstAnimation = subject.playing();
        animation.set(firstAnimation);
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

    /** Returns everything that {@link #problem} and {@link #preview} depend on, besides {@link #unreadable}. */
    List<Property<?>> inputs() {
        Stream<Property<?>> others =
                Stream.of(destination.format, destination.output, destination.replace, size.width, size.height, fps);
        return Stream.concat(others, choicesForSubject().stream()).toList();
    }

    /** Returns what is exported, for telling whether an earlier dialog's choices still suit it. */
    List<Object> subject() {
        return List.of(reel.isPresent() ? reel.get() : preset, List.copyOf(animations.values()), firstAnimation);
    }

    /** Returns the choices that suit only one {@link #subject}. The animation is first, since it resets some others. */
    List<Property<?>> choicesForSubject() {
        Stream<Property<?>> own = Stream.of(
                animation,
                seconds,
                range.from,
                range.to,
                repeats,
                beginsFinished,
                transparent,
                crop,
                print.ink,
                print.allDepths,
                print.plotter);
        return Stream.concat(own, finish.inputs().stream()).toList();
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

    /** Returns whether the format can store a loop flag. */
    public boolean canRepeat() {
        return format().canLoop() && !isReel();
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
            return new Recording(
                    new ReelSource(whole), size.get(), timing.frames(fps.get()), fps.get(), finish.appliedShutter());
        }
        if (canRepeat() && repeats.get() == (timing.repeat() == Timing.Repeat.ONCE)) {
            timing = timing.with(repeats.get() ? Timing.Repeat.LOOP : Timing.Repeat.ONCE);
        }
        if (canBeginFinished()) {
            timing = timing.with(beginsFinished.get() ? Timing.Begin.FINISHED : Timing.Begin.START);
        }
        Animation recorded = range.appliedTo(chosen().with(timing));
        // Restyling also removes the animation's own colours and scenery, so apply it to the animation too.
        Animation inked = Animation.find(styled(preset.with(recorded)).declared(), recorded.name())
                .orElseThrow();
        return new Recording(
                new AnimatedPreset(styled(preset), inked),
                size.get(),
                timing.frames(fps.get()),
                fps.get(),
                finish.appliedShutter());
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
        boolean clear = transparent.get() && canBeTransparent();
        return TransitionFamily.restyled(plain, end -> clear ? Transparency.of(print.inked(end)) : print.inked(end));
    }

    /** Returns whether the picture can be framed, which data and a sheet of depths cannot. */
    boolean canCrop() {
        return !format().isData() && print.sheet().isEmpty();
    }

    /** Returns the frames that the framing of {@link #preview} must suit. */
    FrameSource previewed() {
        if (!isAnimated()) {
            return new FrameSource.Still(preview());
        }
        Recording recording = recording();
        return recording.reel().map(whole -> whole.clips().get(0).source()).orElse(recording.source());
    }

    /** Returns what the choices ask for, or throws an input error. */
    ExportRequest request() {
        Cropping cropping = new Cropping(window, crop.get());
        return isAnimated()
                ? new ExportRequest.OfRecording(
                        recording(),
                        !isReel() && !range.startsByItself(),
                        cropping,
                        format(),
                        finish.soundTrack(),
                        finish.maxBytes())
                : new ExportRequest.OfPicture(
                        preview(),
                        Optional.of(cropping).filter(any -> canCrop()),
                        print.sheet(),
                        size.page(),
                        format(),
                        print.plots());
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
            request();
            return unreadable.values().stream().findFirst();
        } catch (InputException | InvalidPathException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Queues the export, and saves its format, size, rate and folder as the defaults for next time. */
    public void submit() {
        Path path = destination.path().toAbsolutePath();
        memory.format().set(format().name());
        memory.size().set(size.preferenceText());
        memory.folder().set(String.valueOf(path.getParent()));
        memory.rate().set(isAnimated() ? Numbers.exact(fps.get()) : "");
        jobs.add(request(), path, destination.replace.get());
    }
}
