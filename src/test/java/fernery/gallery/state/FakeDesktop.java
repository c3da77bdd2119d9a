package fernery.gallery.state;

import fernery.library.Library;
import fernery.sound.Melody;
import fernery.sound.Speaker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntConsumer;

/** A desktop and a speaker that do as the test says, and remember what they were asked. */
public final class FakeDesktop implements Desktop, Speaker {
    public final List<Path> filesToOpen = new CopyOnWriteArrayList<>();
    public final List<Path> shownPaths = new CopyOnWriteArrayList<>();
    /** The notes to sound, as the test hands them over; a negative one means that there is no device. */
    public final BlockingQueue<Integer> notes = new LinkedBlockingQueue<>();

    private final Path folder;

    public FakeDesktop(Path folder) {
        this.folder = folder;
    }

    /** Services that do all their work at once, on the calling thread. */
    public static Services services(Path home) {
        FakeDesktop desktop = new FakeDesktop(home);
        return new Services(
                new Library(home), Runnable::run, Runnable::run, Runnable::run, desktop, desktop, new Messages());
    }

    @Override
    public List<Path> chooseFiles() {
        return List.copyOf(filesToOpen);
    }

    @Override
    public Optional<Path> chooseTarget(Path suggestion) {
        return Optional.of(suggestion);
    }

    @Override
    public Optional<Path> chooseSound() {
        return filesToOpen.stream().findFirst();
    }

    @Override
    public void show(Path shown) {
        shownPaths.add(shown);
    }

    @Override
    public Path outputFolder() {
        return folder;
    }

    @Override
    public void play(Melody melody, IntConsumer sounding) throws IOException {
        try {
            for (int note = notes.take(); note >= 0; note = notes.take()) {
                sounding.accept(note);
            }
            throw new IOException("no audio device was found");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
