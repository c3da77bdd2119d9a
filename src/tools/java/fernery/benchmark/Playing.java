package fernery.benchmark;

import fernery.compose.Composition;
import fernery.gallery.Gallery;
import fernery.gallery.GalleryWindow;
import fernery.gallery.controls.PulseTimer;
import fernery.gallery.picture.FrameImage;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.state.GalleryState;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.text.Numbers;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.stage.Stage;

/** Drives the real window: every preset playing, a paused window, and a long slideshow. It prints its own rows. */
public final class Playing {
    private static final Size WINDOW = new Size(1280, 800);
    private static final double SECONDS = 3.2;

    private final GalleryWindow window;
    private final GalleryState state;

    private Playing(GalleryWindow window) {
        this.window = window;
        state = window.state();
    }

    public static void main(String[] arguments) throws IOException {
        Path home = Measure.scratch();
        Files.writeString(home.resolve("settings.toml"), "width = " + WINDOW.width() + "\nheight = " + WINDOW.height());
        Gallery.launch(
                new Library(home),
                Optional.empty(),
                window -> new Thread(() -> {
                            Playing playing = new Playing(window);
                            pass(6);
                            PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
                            playing.rows(arguments[0]).forEach(out::println);
                            Runtime.getRuntime().halt(0);
                        })
                        .start());
    }

    private static void pass(double seconds) {
        long end = System.nanoTime() + (long) (seconds * 1e9);
        while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }

    private static <T> T onWindow(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    private List<Row> rows(String part) {
        return switch (part) {
            case "presets" -> presets();
            case "plant" -> plant();
            default -> slideshow();
        };
    }

    /** Only new pictures with every pixel count. */
    private List<Row> plant() {
        Preset tree = Plants.turningInTheWind(1);
        Platform.runLater(() -> state.open().open(new Entry("tree", tree, Entry.Origin.BUNDLED)));
        pass(8);
        AtomicInteger frames = new AtomicInteger();
        AtomicReference<Optional<RenderResult>> last = new AtomicReference<>(Optional.empty());
        double rate = perSecond(frames, () -> {
            Optional<RenderResult> result = window.result().get();
            boolean fresh = !result.equals(last.getAndSet(result));
            frames.addAndGet(fresh && result.filter(RenderResult::finished).isPresent() ? 1 : 0);
        });
        Platform.runLater(state.playback()::pause);
        Size picture = last.get().orElseThrow().composition().size();
        String work = "A cherry tree (" + Plants.counted(tree) + ") turning in the wind at " + picture.width() + " × "
                + picture.height() + ", against a ready image";
        return List.of(share(work, rate, readyImageRate(), 50));
    }

    private List<Row> presets() {
        Map<String, Double> rates = new TreeMap<>();
        for (Entry entry : BundledPresets.all()) {
            if (entry.id().matches(System.getenv().getOrDefault("BENCHMARK_PRESETS", ".*"))) {
                rates.put(entry.id(), rate(entry));
                System.err.println(entry.id() + ": " + Math.round(rates.get(entry.id())) + " fps");
            }
        }
        Platform.runLater(state.playback()::pause);
        pass(10);
        double idle = cpuShare(ProcessHandle.current());
        double empty = emptyWindowsShare();
        double ready = readyImageRate();
        double median =
                Measure.median(rates.values().stream().mapToDouble(rate -> rate).toArray());
        Map.Entry<String, Double> slowest = Collections.min(rates.entrySet(), Map.Entry.comparingByValue());
        return List.of(
                share("The median preset playing, against a ready image", median, ready, 80),
                share("The slowest preset (`" + slowest.getKey() + "`)", slowest.getValue(), ready, 50),
                Row.of(
                        "A paused window's share of one core, against an empty window's",
                        Numbers.rounded(idle, 2) + "%",
                        Numbers.rounded(empty, 2) + "%",
                        Numbers.rounded(idle - empty, 1) + " points more",
                        "none, within half a point",
                        idle - empty < 0.5));
    }

    private static Row share(String work, double ours, double ready, int target) {
        return Row.of(
                work,
                Math.round(ours) + " fps",
                Math.round(ready) + " fps",
                Math.round(100 * ours / ready) + "%",
                target + "%",
                100 * ours / ready >= target);
    }

    /** Pulses a second at which a new picture showed, or the one showing was still the right one. */
    private double rate(Entry entry) {
        Platform.runLater(() -> state.open().open(entry));
        pass(0.8);
        AtomicInteger frames = new AtomicInteger();
        AtomicReference<Optional<RenderResult>> last = new AtomicReference<>(Optional.empty());
        AtomicReference<Preset> wanted = new AtomicReference<>();
        return perSecond(frames, () -> {
            Optional<RenderResult> result = window.result().get();
            boolean current =
                    result.filter(shown -> shown.wanted().equals(wanted.get())).isPresent();
            frames.addAndGet(current || !result.equals(last.get()) ? 1 : 0);
            last.set(result);
            wanted.set(state.playback().frame().get());
        });
    }

    private static double perSecond(AtomicInteger frames, Runnable pulse) {
        PulseTimer clock = new PulseTimer(seconds -> pulse.run());
        Platform.runLater(clock::start);
        pass(SECONDS);
        return onWindow(() -> {
            clock.stop();
            return frames.get() / SECONDS;
        });
    }

    private static double readyImageRate() {
        Canvas canvas = new Canvas(WINDOW.width(), WINDOW.height());
        Image image =
                FrameImage.copy(Composition.of(Measure.preset("acacia"), WINDOW).render(new Renderer()));
        Platform.runLater(() -> {
            Stage stage = new Stage();
            stage.setScene(new javafx.scene.Scene(new Group(canvas)));
            stage.show();
        });
        AtomicInteger frames = new AtomicInteger();
        Runnable paint = () -> {
            canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
            canvas.getGraphicsContext2D().drawImage(image, 0, 0);
            frames.incrementAndGet();
        };
        perSecond(frames, paint);
        frames.set(0);
        return perSecond(frames, paint);
    }

    /** JavaFX's own timer ticks in any window, however still. */
    private static double emptyWindowsShare() {
        try {
            Process empty = Child.java(Starts.EmptyWindow.class).start();
            pass(10);
            double share = cpuShare(empty.toHandle());
            empty.destroy();
            return share;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Per cent, over twenty seconds. */
    private static double cpuShare(ProcessHandle process) {
        java.time.Duration before = process.info().totalCpuDuration().orElseThrow();
        pass(20);
        return process.info().totalCpuDuration().orElseThrow().minus(before).toMillis() / 200.0;
    }

    /** The heap is weighed on the same preset both times, with the soft caches emptied, after one round of them all. */
    private List<Row> slideshow() {
        Platform.runLater(() -> window.slideshow().running.set(true));
        for (int i = 0; i < BundledPresets.all().size(); i++) {
            Platform.runLater(() -> window.slideshow().skip(1));
            pass(0.4);
        }
        double before = weigh();
        pass(600);
        double after = weigh();
        return List.of(Row.of(
                "Live heap after ten minutes of slideshow, against before",
                Math.round(after) + " MB",
                Math.round(before) + " MB",
                Math.round(100 * after / before) + "%",
                "no higher, within 5%",
                after <= 1.05 * before));
    }

    private double weigh() {
        Platform.runLater(() -> {
            state.open().open(BundledPresets.find("acacia").orElseThrow());
            state.playback().pause();
        });
        pass(2);
        try {
            // Java clears every soft reference before it gives up on an allocation.
            return new long[(int) (Runtime.getRuntime().maxMemory() / Long.BYTES) - 100_000].length;
        } catch (OutOfMemoryError expected) {
            double heap = Measure.liveHeap();
            Platform.runLater(state.playback()::togglePlaying);
            return heap;
        }
    }
}
