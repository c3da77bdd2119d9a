package fernery.benchmark;

import fernery.concurrent.ParallelFor;
import fernery.gallery.Gallery;
import fernery.gallery.picture.RenderResult;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.Overrides;
import fernery.library.SearchPath;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Timing;
import fernery.playback.Readiness;
import fernery.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;

/** Benchmarks how every loop plays from the playback cache in the real window, and how soon after a restart. */
public final class CachedLoops {
    /** The length to which animations are cut. It does not affect their rate. */
    private static final double SHORT_SECONDS = 2;

    private static final double LONGEST_WAIT = 30;
    private static final List<Row> ROWS = new ArrayList<>();

    private CachedLoops() {}

    static List<Case> cases() {
        return List.of(new Case("cached", () -> row(0)), new Case("restart", () -> row(1)));
    }

    private static Row row(int index) throws IOException, InterruptedException {
        if (ROWS.isEmpty()) {
            ROWS.addAll(DrivenWindow.rows(CachedLoops.class, "loops", 2));
        }
        return ROWS.get(index);
    }

    /** Runs in the child JVM. The arguments are "loops", or a preset's id and the home folder to restart in. */
    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 2) {
            restarted(shortened(BundledPresets.find(arguments[0]).orElseThrow()), Path.of(arguments[1]));
        } else {
            DrivenWindow.launch(CachedLoops::loops);
        }
    }

    /** Returns a preset with its first animation cut short. */
    static Entry shortened(Entry entry) {
        Animation first = entry.preset().animations().get(0);
        String table = "animation." + first.name();
        Preset preset = Overrides.apply(
                        entry,
                        List.of(
                                table + ".hold="
                                        + Numbers.exact(first.timing()
                                                .lasting(SHORT_SECONDS)
                                                .hold()),
                                table + ".seconds=" + Numbers.exact(SHORT_SECONDS)),
                        SearchPath.NONE)
                .preset();
        return new Entry(entry.id() + "-short", preset, Entry.Origin.BUNDLED);
    }

    private static List<Row> loops(DrivenWindow window) throws IOException, InterruptedException {
        window.sizePicture(DrivenWindow.SIZE);
        Map<String, Double> rates = new TreeMap<>();
        Map<String, Double> restarts = new TreeMap<>();
        for (Entry entry : Playing.entries()) {
            if (entry.preset().animations().get(0).timing().repeat() != Timing.Repeat.ONCE) {
                window.play(shortened(entry));
                rates.put(entry.id(), settledRate(window));
                boolean cached = window.isCached(1);
                window.pause();
                if (cached) {
                    String home =
                            window.gallery().state().services().library().home().toString();
                    restarts.put(entry.id(), Child.number(Child.java(CachedLoops.class, entry.id(), home)));
                }
                System.err.println(
                        entry.id() + ": " + rates.get(entry.id()) + " fps, " + restarts.get(entry.id()) + " s");
            }
        }
        String slowest = Collections.min(rates.keySet(), Comparator.comparing(rates::get));
        long slow =
                rates.values().stream().filter(rate -> Math.round(rate) < 30).count();
        String last = Collections.max(restarts.keySet(), Comparator.comparing(restarts::get));
        long late = restarts.values().stream().filter(seconds -> seconds > 2).count();
        double median = Measure.median(
                restarts.values().stream().mapToDouble(Double::doubleValue).toArray());
        return List.of(
                Row.of(
                        "The slowest of " + rates.size() + " presets that repeat, once cached (`" + slowest + "`)",
                        ParallelFor.cores(),
                        FrameCounter.describe(rates.get(slowest), 1),
                        "",
                        slow + " below 30 fps",
                        "30 fps",
                        slow == 0),
                Row.of(
                        "After a restart, from the first picture to a cached one: the slowest of " + restarts.size()
                                + " (`" + last + "`)",
                        ParallelFor.cores(),
                        Numbers.rounded(restarts.get(last), 2) + " s",
                        "",
                        late + " over 2 s; median " + Numbers.rounded(median, 2) + " s",
                        "at most 2 s",
                        late == 0));
    }

    /** Returns the rate of pictures with every pixel, once the animation plays live or has a pass of every frame. */
    private static double settledRate(DrivenWindow window) {
        DrivenWindow.waitSeconds(0.5);
        double rate;
        boolean settled;
        do {
            window.await(() -> window.readiness().state() != Readiness.State.FILLING || window.isCached(2));
            Readiness.State before = window.readiness().state();
            FrameCounter counter = new FrameCounter(window);
            counter.count(SHORT_SECONDS);
            rate = counter.everyPixelRate();
            settled = before != Readiness.State.LIVE || window.readiness().state() == before;
        } while (!settled);
        return rate;
    }

    /** Starts on a preset in a home whose cache holds it, and prints the seconds until the cache plays. */
    private static void restarted(Entry entry, Path home) throws IOException {
        Gallery.launch(
                new Library(home),
                Optional.of(entry),
                gallery -> new Thread(() -> {
                            DrivenWindow window = new DrivenWindow(gallery);
                            window.await(() -> gallery.result().get().isPresent());
                            long first = System.nanoTime();
                            DoubleSupplier elapsed = () -> (System.nanoTime() - first) / 1e9;
                            window.await(() -> elapsed.getAsDouble() > LONGEST_WAIT
                                    || (window.isCached(1)
                                            && gallery.result()
                                                            .get()
                                                            .orElseThrow()
                                                            .quality()
                                                    != RenderResult.Quality.PREVIEW));
                            Child.report(elapsed.getAsDouble());
                        })
                        .start());
    }
}
