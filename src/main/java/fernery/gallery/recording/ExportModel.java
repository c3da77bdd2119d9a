package fernery.gallery.recording;

import fernery.compose.AnimatedPreset;
import fernery.compose.FrameSource;
import fernery.export.Format;
import fernery.export.folder.UnfinishedVideo;
import fernery.export.frames.Recording;
import fernery.gallery.state.Preferences;
import fernery.io.Disk;
import fernery.model.Animation;
import fernery.model.Capability;
import fernery.model.Crop;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.Timing;
import fernery.model.Transparency;
import fernery.model.ViewKeys;
import fernery.morph.TransitionFamily;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** The view model for {@link ExportDialog}: the user's choices, their validation, and the job that they describe. */
public final class ExportModel {
    /** A reel of more seconds than this is first offered as a video, since it would make an enormous GIF. */
    private static final double LONG_GIF = 20;

    public final Destination destination;
    public final SizeChoice size;
    public final PrintOptions print;
    public final RecordingOptions options;
    public final TimingChoice timing;
    public final BooleanProperty transparent = new SimpleBooleanProperty();

    /**
     * How the user has dragged and zoomed the preview, starting from the whole figure. Its shift is in lengths of the
     * picture's shorter side, so that it suits any shape.
     */
    public final ObjectProperty<Crop> crop = new SimpleObjectProperty<>(Crop.NONE);

    /** The error message of each number field whose text cannot be parsed, keyed by the field's name. */
    final ObservableMap<String, String> unreadable = FXCollections.observableMap(new LinkedHashMap<>());

    final Preset preset;
    final Size window;

    private final Optional<Reel> reel;

    private final Preferences.Output memory;
    private final Jobs jobs;
    private final ExportSubject subject;

    /** The reel in each style that has been chosen, since restyling a long one is too slow to repeat during a drag. */
    private final Map<List<Boolean>, FrameSource> styledReels = new HashMap<>();

    /**
     * Takes the initial choices from the subject, the picture's size on screen ({@code window}), and the
     * format, size, rate and folder last used ({@code memory}).
     */
    public ExportModel(boolean animated, ExportSubject subject, Size window, Preferences.Output memory, Jobs jobs) {
        this.memory = memory;
        this.jobs = jobs;
        this.window = window;
        preset = subject.preset();

        reel = subject.reel().filter(any -> animated);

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
        options = new RecordingOptions(reel, destination.format);
        timing = new TimingChoice(subject, destination.format);
        Numbers.parse(memory.rate().get()).ifPresent(timing.fps::set);
        size = new SizeChoice(animated, window, memory.size().get());
        this.subject = subject;
        reel.ifPresent(whole -> destination.format.set(
                format() == Format.GIF && timing.seconds.get() > LONG_GIF ? Format.MP4 : format()));
    }

    /** Adds an animation that the preset does not have, such as a dive, and selects it. */
    public void offer(Animation other) {

        // The animation may last minutes, which would make an enormous GIF.
        destination.format.set(format() == Format.GIF ? Format.MP4 : format());
        timing.offer(other);
    }

    /** Returns everything that {@link #problem} and {@link #preview} depend on, besides {@link #unreadable}. */
    List<Property<?>> inputs() {
        Stream<Property<?>> others = Stream.of(
                destination.format, destination.output, destination.replace, size.width, size.height, timing.fps);
        return Stream.concat(others, choicesByBasis().values().stream().flatMap(List::stream))
                .toList();
    }

    /**
     * Returns the choices that a later dialog may take over, each under what must be unchanged for it to suit. They are
     * in the order in which to set them.
     */
    Map<Object, List<Property<?>>> choicesByBasis() {
        List<Property<?>> own = List.of(transparent, print.ink, print.allDepths, print.plotter);
        Object basis = List.of(
                subject.name(),
                subject.playing(),
                timing.animations().values().stream()
                        .map(animation -> Map.entry(animation.name(), animation.timing()))
                        .toList());
        Map<Object, List<Property<?>>> choices = new LinkedHashMap<>();
        choices.put(
                basis,
                Stream.of(timing.choices(), own, options.inputs())
                        .flatMap(List::stream)
                        .toList());
        choices.put(List.of(basis, Map.copyOf(timing.animations())), List.of(timing.range.from, timing.range.to));
        choices.put(
                List.of(basis, isReel() ? Settings.NONE : ViewKeys.withNavigationOf(Settings.NONE, preset.settings())),
                List.of(crop));
        return choices;
    }

    String subjectName() {
        return subject.name();
    }

    /** Returns the unfinished video that was last worked on in the output's folder, unless a job is writing it. */
    public Optional<Path> unfinishedVideo() {
        return destination.folder().filter(any -> isAnimated()).stream()
                .flatMap(folder -> UnfinishedVideo.allIn(folder).stream())
                .filter(video -> !jobs.isWriting(video))
                .findFirst();
    }

    public void finishVideo(Path video) {
        jobs.finish(video);
    }

    /** Returns the user's own crop for a picture of this shape. */
    Crop manualCrop(Size shape) {
        return crop.get().withShiftTimes((double) shape.shorter() / shape.width());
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

    /** Returns whether a whole reel is recorded. */
    boolean isReel() {
        return reel.isPresent();
    }

    public boolean canBeTransparent() {
        return format().hasAlpha() && !print.plots();
    }

    /** Returns the recording that the choices describe. A built-in growth is not yet paced, since that is slow. */
    public Recording recording() {
        Animation recorded = timing.recorded();
        // Restyling also removes the animation's own colours and scenery, so apply it to the animation too.
        FrameSource source = reel.map(this::styled)
                .orElseGet(() -> new AnimatedPreset(
                        styled(preset),
                        Animation.find(styled(preset.with(recorded)).declared(), recorded.name())
                                .orElseThrow()));
        double fps = timing.fps.get();
        return new Recording(source, size.get(), recorded.timing().frames(fps), fps, options.appliedShutter());
    }

    /** Returns the still to export or, for a recording, the frame that shows the finished figure. */
    public Preset preview() {
        if (!isAnimated()) {
            return styled(print.sheet().isPresent() ? preset : subject.still());
        }
        if (isReel()) {
            return recording().reel().orElseThrow().cover();
        }
        Animation recorded = recording().animation();
        return styled(preset)
                .at(
                        recorded,
                        timing.hasRange() || recorded.timing().repeat() == Timing.Repeat.ONCE
                                ? recorded.timing().timeAt(1)
                                : 0);
    }

    private FrameSource styled(Reel whole) {
        return styledReels.computeIfAbsent(
                List.of(print.ink.get(), transparent.get() && canBeTransparent()),
                absent -> new ReelSource(whole.complete().withEach(clip -> clip.with(styled(clip.preset())))));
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
        Cropping cropping = new Cropping(window, manualCrop(size.get()));
        return isAnimated()
                ? new ExportRequest.OfRecording(
                        recording(),
                        !isReel() && !timing.range.startsByItself(),
                        cropping,
                        format(),
                        options.soundTrack(),
                        options.maxBytes())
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

    /** Queues the export, and {@linkplain #remember remembers} its choices. */
    public void submit() {
        remember();
        jobs.add(request(), destination.path().toAbsolutePath(), destination.replace.get());
    }

    /** Saves the format, size, rate and folder as the defaults for next time, apart from any that is invalid. */
    void remember() {
        memory.format().set(format().name());
        InputException.attempt(size::preferenceText).ifPresent(memory.size()::set);
        destination.folder().ifPresent(folder -> memory.folder().set(folder.toString()));
        if (isAnimated() && timing.fps.get() >= Recording.SLOWEST && timing.fps.get() <= Recording.FASTEST) {
            memory.rate().set(Numbers.exact(timing.fps.get()));
        }
    }
}
