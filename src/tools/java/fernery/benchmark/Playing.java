package fernery.benchmark;

import fernery.concurrent.ParallelFor;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.playback.Readiness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Benchmarks the real window's playback frame rate, for every bundled preset and for a rotating tree in the wind. */
public final class Playing {
    /** The number of evenly spaced times at which each animation is measured, since its start is often cheapest. */
    private static final int STRETCHES = 4;

    private static final List<Row> PRESET_ROWS = new ArrayList<>();

    private Playing() {}

    static List<Case> cases() {
        return List.of(
                new Case("median-preset", () -> presetRow(0)),
                new Case("median-preview", () -> presetRow(1)),
                new Case("slowest-preset", () -> presetRow(2)));
    }

    /** Returns one of the three preset rows. The presets are played only once, and all three rows are cached. */
    private static Row presetRow(int index) throws IOException, InterruptedException {
        if (PRESET_ROWS.isEmpty()) {
            PRESET_ROWS.addAll(DrivenWindow.rows(Playing.class, "presets", 3));
        }
        return PRESET_ROWS.get(index);
    }

    /** Runs in the child JVM. The argument is "presets" or "tree". */
    public static void main(String[] arguments) throws IOException {
        DrivenWindow.launch(arguments[0].equals("presets") ? Playing::presets : Playing::tree);
    }

    private static List<Row> tree(DrivenWindow window) {
        Preset tree = Plants.turningInTheWind(1);
        window.play(new Entry("tree", tree, Entry.Origin.BUNDLED));
        DrivenWindow.waitSeconds(Effort.of(8, 4));
        window.await(() -> window.readiness().state() != Readiness.State.FILLING);
        FrameCounter counter = new FrameCounter(window);
        counter.count(Effort.of(4, 2));
        Size picture = window.picture();
        String work = "A cherry tree (" + Plants.counted(tree) + ") turning in the wind at " + picture.width() + " × "
                + picture.height() + ", against a ready image";
        return List.of(row(work, counter.fullRate(), 1, window.readyImageRate(), 50));
    }

    private static List<Row> presets(DrivenWindow window) {
        window.sizePicture(DrivenWindow.SIZE);
        Map<String, FrameCounter> counters = new TreeMap<>();
        entries().forEach(entry -> counters.put(entry.id(), played(window, entry)));
        double ready = window.readyImageRate();
        List<FrameCounter> previews =
                counters.values().stream().filter(FrameCounter::mostlyPreviews).toList();
        Map.Entry<String, FrameCounter> slowest = Collections.min(
                counters.entrySet(), Map.Entry.comparingByValue(Comparator.comparingDouble(FrameCounter::rate)));
        return List.of(
                row(
                        "The median of " + counters.size() + " presets playing at 1280 × 800, against a ready image",
                        median(counters.values(), FrameCounter::fullRate),
                        1,
                        ready,
                        80),
                row(
                        "The median of the " + previews.size() + " that play as previews",
                        median(previews, FrameCounter::rate),
                        median(previews, FrameCounter::pixels),
                        ready,
                        0),
                row(
                        "The slowest, counting previews (`" + slowest.getKey() + "`)",
                        slowest.getValue().rate(),
                        slowest.getValue().pixels(),
                        ready,
                        50));
    }

    /** Returns the bundled presets to play, in order of their ids. A quick benchmark takes every tenth. */
    static List<Entry> entries() {
        List<Entry> all = BundledPresets.all().stream()
                .filter(entry -> entry.id().matches(System.getenv().getOrDefault("BENCHMARK_PRESETS", ".*")))
                .sorted(Comparator.comparing(Entry::id))
                .toList();
        return IntStream.range(0, all.size())
                .filter(i -> i % Effort.of(1, 10) == 0)
                .mapToObj(all::get)
                .toList();
    }

    private static FrameCounter played(DrivenWindow window, Entry entry) {
        window.play(entry);
        DrivenWindow.waitSeconds(0.8);
        FrameCounter counter = new FrameCounter(window);
        for (int stretch = 0; stretch < STRETCHES; stretch++) {
            double moment = (stretch + 0.25) / STRETCHES;
            DrivenWindow.onWindow(() -> window.gallery().state().playback().seek(moment));
            DrivenWindow.waitSeconds(Effort.of(200, 50) / 1000.0);
            counter.count(Effort.of(600, 250) / 1000.0);
        }
        System.err.println(entry.id() + ": " + FrameCounter.describe(counter.rate(), counter.pixels()) + ", "
                + Math.round(counter.fullRate()) + " fps in full");
        return counter;
    }

    private static double median(Collection<FrameCounter> counters, ToDoubleFunction<FrameCounter> figure) {
        return counters.isEmpty()
                ? 0
                : Measure.median(counters.stream().mapToDouble(figure).toArray());
    }

    /** Builds a frame rate row. The target is a percentage of the baseline rate {@code ready}, or 0 for none. */
    private static Row row(String work, double rate, double pixels, double ready, int target) {
        return Row.of(
                work,
                ParallelFor.cores(),
                FrameCounter.describe(rate, pixels),
                Math.round(ready) + " fps",
                Math.round(100 * rate / ready) + "%",
                target == 0 ? "" : target + "%",
                100 * rate / ready >= target);
    }
}
