package fernery.benchmark;

import fernery.compose.AnimatedPreset;
import fernery.concurrent.ParallelFor;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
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
import fernery.pacing.Pacing;
import fernery.playback.Readiness;
import fernery.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Benchmarks the playback cache in the real window: how soon a loop is sharp, and how it then plays. */
public final class Caching {
    private static final String LOOPS = "loops";
    private static final String NO_WINDOW = "no-window";

    /** The length to which animations are cut for the rows that play every preset. It does not affect their rate. */
    private static final double SHORT_SECONDS = 2;

    private static final double LONGEST_WAIT = 30;
    private static final List<Row> LOOP_ROWS = new ArrayList<>();

    private Caching() {}

    static List<Case> cases() {
        return Stream.concat(
                        Stream.of("spruce", "two-storms", "julia-voyage")
                                .map(id -> new Case(
                                        "sharp-" + id,
                                        () -> DrivenWindow.rows(Caching.class, id, 1)
                                                .get(0))),
                        Stream.of(new Case("cached", () -> loopRow(0)), new Case("restart", () -> loopRow(1))))
                .toList();
    }

    private static Row loopRow(int index) throws IOException, InterruptedException {
        if (LOOP_ROWS.isEmpty()) {
            LOOP_ROWS.addAll(DrivenWindow.rows(Caching.class, LOOPS, 2));
        }
        return LOOP_ROWS.get(index);
    }

    /** Runs in the child JVM. The arguments are "loops", or a preset's id and perhaps "no-window" or a home folder. */
    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 2 && arguments[1].equals(NO_WINDOW)) {
            Entry entry = timed(arguments[0]);
            Child.report(List.of(new Row(Numbers.exact(Measure.time(run -> render(recording(entry)), 0)))));
        } else if (arguments.length == 2) {
            restarted(shortened(BundledPresets.find(arguments[0]).orElseThrow()), Path.of(arguments[1]));
        } else {
            DrivenWindow.launch(window -> {
                window.sizePicture(DrivenWindow.SIZE);
                try {
                    return arguments[0].equals(LOOPS) ? loops(window) : List.of(untilSharp(window, arguments[0]));
                } catch (Exception e) {
                    throw new IllegalStateException(e);
                }
            });
        }
    }

    /** A flame is timed until it has every pixel and frame, and other figures until they have every sample too. */
    private static Row untilSharp(DrivenWindow window, String id) throws Exception {
        Entry entry = timed(id);
        long began = System.nanoTime();
        window.play(entry);
        window.await(() -> window.isCached(1));
        double first = (System.nanoTime() - began) / 1e9;
        window.await(() -> window.isCached(isFlame(entry) ? 2 : Integer.MAX_VALUE));
        double ours = (System.nanoTime() - began) / 1e6;
        window.pause();
        double baseline = Numbers.parse(
                        Child.output(Child.java(Caching.class, id, NO_WINDOW)).strip())
                .orElseThrow();
        String work =
                "Until its " + recording(entry).frames() + " frames play with every pixel (every second one after "
                        + Math.round(first) + " s), against rendering them with no window";
        return Row.atMost(work, ParallelFor.cores(), new Times(ours, baseline), 2.5);
    }

    private static Entry timed(String id) {
        Entry bundled = BundledPresets.find(id).orElseThrow();
        return Effort.isQuick() ? shortened(bundled) : bundled;
    }

    private static boolean isFlame(Entry entry) {
        return entry.preset().family().id().equals("flame");
    }

    /** Returns the frames that the window is timed for. */
    private static Recording recording(Entry entry) {
        Preset preset = entry.preset();
        Animation animation = Pacing.paced(preset, preset.animations().get(0));
        Preset drawn = isFlame(entry) ? preset.with(preset.family().motionPreview(preset.settings())) : preset;
        return new Recording(
                new AnimatedPreset(drawn, animation),
                DrivenWindow.SIZE,
                animation.timing().frames(30),
                30);
    }

    /** Renders each distinct frame as a recording does, and discards it. */
    private static void render(Recording recording) throws IOException {
        int[] distinct = Arrays.stream(recording.sequence().originals(recording.allFrames()))
                .distinct()
                .toArray();
        FramePipeline pipeline = FrameSupplier.RENDERED.pipeline(recording);
        pipeline.run(
                distinct.length,
                i -> recording.composition(distinct[i]).render(pipeline.renderer),
                (i, frame) -> pipeline.renderer.recycle(frame));
    }

    private static Entry shortened(Entry entry) {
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

    private static List<Row> loops(DrivenWindow window) throws Exception {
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
                    restarts.put(
                            entry.id(),
                            Numbers.parse(Child.output(Child.java(Caching.class, entry.id(), home))
                                            .strip())
                                    .orElseThrow());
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
                            Child.report(List.of(new Row(Numbers.exact(elapsed.getAsDouble()))));
                        })
                        .start());
    }
}
