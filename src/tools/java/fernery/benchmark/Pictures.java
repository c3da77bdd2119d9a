package fernery.benchmark;

import fernery.compose.Composition;
import fernery.model.Preset;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Single pictures at 1920x1080, from the preset to the pixels, timed by JMH. No field's levels are cached. */
@State(Scope.Benchmark)
public class Pictures {
    private static final String AUTO = "view.detail=auto";
    private static final String DEEP = "view.zoom=1e9";

    /** A key of {@link #jobs}. */
    @Param("dragon 20")
    public String job;

    private Supplier<Object> work;

    private static Map<String, Supplier<Supplier<Object>>> jobs() {
        Map<String, Supplier<Supplier<Object>>> jobs = new LinkedHashMap<>();
        for (int depth : new int[] {20, 22, 40}) {
            jobs.put("dragon " + depth, () -> ours(dragon(depth)));
        }
        jobs.put("dragon by Java2D", () -> Textbook.lines(Composition.of(dragon(20), Measure.FULL_HD))::get);
        for (int depth : new int[] {7, 15}) {
            jobs.put("carpet " + depth, () -> ours(Measure.preset("sierpinski-carpet", "depth=" + depth)));
        }
        for (String id : List.of("dragon-curve", "sierpinski-carpet", "barnsley-fern")) {
            jobs.put(id, () -> ours(Measure.preset(id, AUTO)));
            jobs.put(id + " zoomed", () -> ours(Measure.preset(id, AUTO, DEEP)));
        }
        jobs.put(
                "mandelbrot",
                () -> ours(Measure.preset("seahorse-valley", "style.samples=1", "view.aspect=1.7777777777777777")));
        jobs.put("cubic", () -> ours(cubic()));
        jobs.put("cubic by hand", () -> () -> Textbook.cubic(Composition.of(cubic(), Measure.FULL_HD)));
        jobs.put("fern", () -> ours(Measure.preset("barnsley-fern", "points=10000000")));
        jobs.put("fern by hand", () -> () -> Textbook.fern(10_000_000, Measure.FULL_HD));
        return jobs;
    }

    private static Preset dragon(int depth) {
        return Measure.preset("dragon-curve", "depth=" + depth, "style.line-width=1.5");
    }

    private static Preset cubic() {
        return Measure.preset(
                "mandelbrot", "formula=z^3 - z/2 + c", "style.samples=1", "view.center=[0, 0]", "view.width=4");
    }

    private static Supplier<Object> ours(Preset preset) {
        Renderer renderer = new Renderer(Renderer.cores(), 0);
        return () -> Composition.of(preset, Measure.FULL_HD).render(renderer);
    }

    @Setup(Level.Trial)
    public void prepare() {
        work = jobs().get(job).get();
    }

    @org.openjdk.jmh.annotations.Benchmark
    public Object picture() {
        return work.get();
    }

    private static double time(String job) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Pictures.class.getName())
                        .param("job", job)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(600))
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    static List<Row> rows() throws Exception {
        List<Row> rows = new ArrayList<>();
        rows.add(Row.faster("Dragon, depth 20, against Java2D", time("dragon 20"), time("dragon by Java2D"), 6));
        rows.add(Row.atMost("Dragon, depth 40, against depth 22", time("dragon 40"), time("dragon 22"), 2));
        rows.add(Row.atMost("Carpet, depth 15, against depth 7", time("carpet 15"), time("carpet 7"), 2));
        for (String id : List.of("dragon-curve", "sierpinski-carpet", "barnsley-fern")) {
            rows.add(Row.atMost("`" + id + "` zoomed 10⁹, against unzoomed", time(id + " zoomed"), time(id), 3));
        }
        rows.add(mandelbrot());
        rows.add(Row.faster("`z^3 - z/2 + c`, against a loop written for it", time("cubic"), time("cubic by hand"), 3));
        rows.add(Row.faster(
                "Fern, 10 million points, against the textbook loop", time("fern"), time("fern by hand"), 3));
        return rows;
    }

    private static Row mandelbrot() throws Exception {
        String work = "Mandelbrot, 1,000 iterations, against `fractalnow`";
        Path folder = Measure.scratch();
        // The view, then the bailout and iterations, then smooth colouring.
        Files.writeString(folder.resolve("view.config"), """
                c075 mandelbrot -0.743643887 0.131825904 0.003 0.0016875 256 1000
                1 0x0 iterationcount smooth identity 0.025 0
                0 0x000080 0.5 0xffc040 1 0x000080
                """);
        ProcessBuilder command = new ProcessBuilder(
                "fractalnow -q -j 2 -i 1 -l double -c view.config -x 1920 -y 1080 -o out.ppm".split(" ", -1));
        try {
            double theirs = Measure.median(3, run -> Child.output(command.directory(folder.toFile())));
            return Row.faster(work, time("mandelbrot"), theirs, 5);
        } catch (IOException e) {
            return Row.skipped(work, "fractalnow is not installed");
        }
    }
}
