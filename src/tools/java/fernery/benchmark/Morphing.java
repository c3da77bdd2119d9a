package fernery.benchmark;

import fernery.concurrent.ParallelFor;
import fernery.gallery.state.OpenReel;
import fernery.library.Entry;
import fernery.library.ReelWriter;
import fernery.morph.TransitionFamily;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Benchmarks morphs in the real window, and the heap that a long reel is recorded in. */
public final class Morphing {
    /** Pairs of drawings that between them have every kind of morph, and the most ink and the most segments. */
    private static final List<String> PAIRS = List.of(
            "koch-snowflake-filled dragon-curve",
            "hexagonal-gosper levy-curve",
            "sierpinski-gasket sierpinski-carpet",
            "mandala-colored hilbert-rounded",
            "acacia penrose-tiling",
            "pythagoras-tree pythagoras-345",
            "barnsley-fern maple-leaf",
            "autumn-oak barnsley-fern");

    private static final double FPS = 30;
    private static final List<Row> WINDOW_ROWS = new ArrayList<>();

    private Morphing() {}

    static List<Case> cases() {
        return List.of(
                new Case("morph", () -> windowRow(0)),
                new Case("morph-start", () -> windowRow(1)),
                new Case("reel-heap", Morphing::heap));
    }

    private static Row windowRow(int index) throws IOException, InterruptedException {
        if (WINDOW_ROWS.isEmpty()) {
            WINDOW_ROWS.addAll(DrivenWindow.rows(Morphing.class, "window", 2));
        }
        return WINDOW_ROWS.get(index);
    }

    /** Runs in the child JVM. */
    public static void main(String[] arguments) throws IOException {
        DrivenWindow.launch(Morphing::inWindow);
    }

    private static List<Row> inWindow(DrivenWindow window) {
        open(window, "koch-curve koch-curve");
        window.sizePicture(DrivenWindow.SIZE);
        Map<String, Double> rates = new TreeMap<>();
        Map<String, Double> waits = new TreeMap<>();
        for (String pair : PAIRS) {
            open(window, pair);
            waits.put(pair, preparation(window));
            FrameCounter counter = new FrameCounter(window);
            DrivenWindow.onWindow(window.gallery().state().reels().open().playback::play);
            counter.count(Clip.TRANSITION_SECONDS);
            rates.put(pair, counter.fullRate());
            System.err.println(pair + ": " + Math.round(counter.fullRate()) + " fps after "
                    + Numbers.rounded(waits.get(pair), 2) + " s");
        }
        Map.Entry<String, Double> slowest = Collections.min(rates.entrySet(), Map.Entry.comparingByValue());
        Map.Entry<String, Double> longest = Collections.max(waits.entrySet(), Map.Entry.comparingByValue());
        double median = Measure.median(
                rates.values().stream().mapToDouble(Double::doubleValue).toArray());
        double ready = window.readyImageRate();
        return List.of(
                Row.of(
                        "The slowest of " + PAIRS.size() + " morphs between drawings at 1280 × 800 ("
                                + named(slowest.getKey()) + "), against a ready image",
                        ParallelFor.cores(),
                        FrameCounter.describe(slowest.getValue(), 1),
                        Math.round(ready) + " fps",
                        Math.round(100 * slowest.getValue() / ready) + "%; median " + Math.round(median) + " fps",
                        "30 fps",
                        slowest.getValue() >= FPS),
                Row.of(
                        "The longest wait for one's first frame (" + named(longest.getKey()) + ")",
                        ParallelFor.cores(),
                        Numbers.rounded(longest.getValue(), 2) + " s",
                        "",
                        "",
                        "at most 1 s",
                        longest.getValue() <= 1));
    }

    private static String named(String pair) {
        return "`" + pair.replace(" ", "` to `") + "`";
    }

    private static Clip still(String id) {
        return Clip.of(Measure.preset(id)).playing(Clip.STILL, Optional.empty());
    }

    /** Opens a reel of two stills, paused on the first, so that nothing is rendered ahead. */
    private static void open(DrivenWindow window, String pair) {
        OpenReel reel = window.gallery().state().reels().open();
        DrivenWindow.onWindow(() -> {
            reel.openNew(new Entry(
                    "",
                    Reel.of(
                            pair,
                            Stream.of(pair.split(" ")).map(Morphing::still).toList()),
                    Entry.Origin.LOOSE));
            reel.playback.pause();
        });
        DrivenWindow.waitSeconds(1.5);
    }

    /** Returns the seconds from asking for a morph's first frame until it is on screen. */
    private static double preparation(DrivenWindow window) {
        long began = System.nanoTime();
        DrivenWindow.onWindow(() ->
                window.gallery().state().reels().open().playback.goToTransition(0, 1 / FPS / Clip.TRANSITION_SECONDS));
        window.await(() -> window.gallery()
                .result()
                .get()
                .filter(shown -> shown.finished() && TransitionFamily.holds(shown.wanted()))
                .isPresent());
        return (double) (System.nanoTime() - began) / 1e9;
    }

    private static Row heap() throws IOException, InterruptedException {
        int many = Effort.of(Reel.MAX_CLIPS, 100);
        return Row.noGrowth(
                "The least heap in which a reel of " + Numbers.count(many) + " clips records, against one of 10",
                ParallelFor.cores(),
                leastHeap(many, 2 * many - 1),
                leastHeap(10, 2 * many - 1));
    }

    /**
     * Returns the least multiple of 8 MB in which the command line records a reel. Both reels get as many frames, since
     * in a heap that is nearly full each frame is another chance that no block is large enough.
     */
    private static int leastHeap(int clips, int frames) throws IOException, InterruptedException {
        List<String> ids = List.of(String.join(" ", PAIRS.subList(0, 5)).split(" "));
        Reel reel = Reel.of(
                "Long",
                IntStream.range(0, clips)
                        .mapToObj(i -> still(ids.get(i % ids.size()))
                                .lasting(OptionalDouble.of(Clip.TRANSITION_SECONDS))
                                .titled("Clip " + i))
                        .toList());
        for (int megabytes = 16; megabytes < 512; megabytes += 8) {
            ProcessBuilder command =
                    Child.fernery("record reel.toml --size 1280x800 --frames " + frames + " -o reel.mp4");
            ReelWriter.write(reel, command.directory().toPath().resolve("reel.toml"));
            command.environment().put("JAVA_OPTS", "-XX:+ExitOnOutOfMemoryError -Xmx" + megabytes + "m");
            if (command.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0) {
                return megabytes;
            }
        }
        throw new IOException("a reel of " + clips + " clips could not be recorded");
    }
}
