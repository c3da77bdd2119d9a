package fernery.benchmark;

import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A hundred million points at 1080p with smoothing, as a whole process, against {@code flam3-render} on as many threads. */
final class Flames {
    private static final int RUNS = 3;

    private Flames() {}

    static List<Row> rows() throws Exception {
        Child.build();
        List<Row> rows = new ArrayList<>();
        for (String id : List.of("two-storms", "peony-nebula", "grand-julian")) {
            String work = "`" + id + "`, 100 million points, against `flam3-render`";
            Path folder = Measure.scratch();
            Child.output(render(id, folder.resolve("in.flame")));
            ProcessBuilder flam3 = new ProcessBuilder("flam3-render").directory(folder.toFile());
            flam3.environment()
                    .putAll(Map.of(
                            "in",
                            "in.flame",
                            "out",
                            "theirs.png",
                            "verbose",
                            "0",
                            "nthreads",
                            Integer.toString(Renderer.cores())));
            try {
                double theirs = Measure.median(RUNS, run -> Child.output(flam3));
                rows.add(Row.faster(
                        work,
                        Measure.median(RUNS, run -> Child.output(render(id, folder.resolve("ours.png")))),
                        theirs,
                        4));
            } catch (IOException e) {
                rows.add(Row.skipped(work, "flam3-utils is not installed"));
            }
        }
        return rows;
    }

    private static ProcessBuilder render(String id, Path file) {
        String quality = "quality=" + 1e8 / Measure.FULL_HD.pixels();
        return new ProcessBuilder(
                "./fernery",
                "render",
                id,
                "--size",
                Measure.FULL_HD.toString(),
                "--set",
                quality,
                "-o",
                file.toString());
    }
}
