package fernery.gallery.editor.complex;

import fernery.concurrent.Threads;
import fernery.family.complex.ComplexPlane;
import fernery.formula.Complex;
import fernery.formula.Formula;
import fernery.gallery.state.LibraryModel;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
import fernery.io.Disk;
import fernery.library.Entry;
import fernery.model.Preset;
import fernery.sound.Melody;
import fernery.sound.Wav;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** The view model for a point picked in a Mandelbrot set: its orbit, its Julia set and the orbit's melody. */
public final class OrbitModel implements AutoCloseable {
    private static final int NOTES = 40;
    private static final double SECONDS = 10;

    private final Services services;
    private final OpenPreset open;
    private final Playback playback;
    private final LibraryModel libraryModel;
    private final ExecutorService player = Executors.newSingleThreadExecutor(Threads.named("fernery-sound"));
    private final ReadOnlyObjectWrapper<Optional<Melody>> picked = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper playingNote = new ReadOnlyIntegerWrapper(-1);
    private List<Complex> orbit = List.of();
    private Future<?> playing = CompletableFuture.completedFuture(0);
    /** Identifies the melody being played, so that late callbacks from a stopped one are ignored. */
    private int playbackId;

    public OrbitModel(Services services, OpenPreset open, Playback playback, LibraryModel libraryModel) {
        this.services = services;
        this.open = open;
        this.playback = playback;
        this.libraryModel = libraryModel;
        open.onOpened(this::clear);
        open.preset().addListener((property, before, after) -> {
            if (!canPick(after)
                    || !Stream.of(ComplexPlane.FORMULA, ComplexPlane.START)
                            .allMatch(key -> before.settings().agreeOn(key, after.settings()))) {
                clear();
            }
        });
    }

    ObservableValue<Boolean> pickable() {
        return open.preset().map(OrbitModel::canPick);
    }

    private static boolean canPick(Preset preset) {
        return preset.family() instanceof ComplexPlane && ComplexPlane.isParameterPlane(preset.settings());
    }

    public ReadOnlyObjectProperty<Optional<Melody>> picked() {
        return picked.getReadOnlyProperty();
    }

    /** The index in {@link #orbit} of the iterate whose note is playing, or -1 when nothing is playing. */
    public ReadOnlyIntegerProperty playingNote() {
        return playingNote.getReadOnlyProperty();
    }

    /** Returns the picked point's iterates, starting with z₁. The list is empty if no point is picked. */
    public List<Complex> orbit() {
        return orbit;
    }

    /** Returns whether orbits can be played as sound, which needs the formula z² + c with a start of 0. */
    boolean hasSound() {
        return canPick(open.get())
                && formula().isQuadratic()
                && open.get().get(ComplexPlane.START).abs() == 0;
    }

    private Formula formula() {
        return Formula.parse(open.get().get(ComplexPlane.FORMULA));
    }

    /** Parses {@code typed} as a complex number and picks it, or shows the parse error. */
    void pick(String typed) {
        try {
            pick(Complex.parse(typed));
        } catch (InputException e) {
            services.messages().problem(e.getMessage());
        }
    }

    public void pick(Complex c) {
        pick(new Melody(c.re(), c.im(), NOTES, SECONDS));
    }

    private void pick(Melody melody) {
        stop();
        if (canPick(open.get())) {
            orbit = formula()
                    .orbit(open.get().get(ComplexPlane.START), new Complex(melody.re(), melody.im()), melody.notes());
            picked.set(Optional.of(melody));
        }
    }

    public void clear() {
        stop();
        orbit = List.of();
        picked.set(Optional.empty());
    }

    /** Picks and plays an example melody. If the open preset has no sound, first opens the bundled Mandelbrot set. */
    public void playExample(Melody example) {
        if (!hasSound()) {
            libraryModel.entries().stream()
                    .filter(entry ->
                            entry.origin() == Entry.Origin.BUNDLED && entry.id().equals("mandelbrot"))
                    .findFirst()
                    .ifPresent(open::open);
            playback.showGrown();
        }
        pick(example);
        play();
    }

    public void play() {
        stop();
        picked.get().ifPresent(melody -> {
            int own = playbackId;
            IntConsumer sound = note ->
                    services.window().execute(() -> playingNote.set(own == playbackId ? note : playingNote.get()));
            playingNote.set(0);
            playing = player.submit(() -> {
                try {
                    services.speaker().play(melody, sound);
                } catch (IOException e) {
                    String text = "Cannot play: " + e.getMessage() + ". You can still save the sound as WAV.";
                    services.window().execute(() -> services.messages().problem(text));
                } finally {
                    sound.accept(-1);
                }
            });
        });
    }

    public void stop() {
        playbackId++;
        playing.cancel(true);
        playingNote.set(-1);
    }

    /** Asks for a file name, and writes the picked point's melody there as a WAV file. */
    public void save() {
        picked.get()
                .ifPresent(melody -> services.desktop()
                        .chooseTarget(services.desktop().outputFolder().resolve("orbit.wav"))
                        .map(file -> Disk.extension(file).equals("wav")
                                ? file
                                : Disk.unused(file.resolveSibling(file.getFileName() + ".wav")))
                        .ifPresent(file -> services.onFileThread(
                                () -> {
                                    Wav.write(melody, file);
                                    return file;
                                },
                                saved -> services.messages().succeeded("Saved " + saved.getFileName()))));
    }

    public void openJulia() {
        picked.get().map(melody -> new Complex(melody.re(), melody.im())).ifPresent(c -> {
            Preset from = open.get();
            Preset julia = Preset.of("Julia " + c, from.family(), ComplexPlane.julia(from.settings(), c));
            open.openGenerated("julia", taken -> julia.named(Spelling.numbered(julia.name(), taken)));
        });
    }

    @Override
    public void close() {
        player.shutdownNow();
    }
}
