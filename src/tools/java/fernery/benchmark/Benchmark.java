package fernery.benchmark;

import fernery.concurrent.ParallelFor;
import fernery.text.Spelling;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Measures each performance target and its baseline in the same run, and prints the results as the Markdown table used
 * in {@code docs/performance.md}.
 */
public final class Benchmark {
    private Benchmark() {}

    private static Map<String, List<Case>> parts() {
        Map<String, List<Case>> parts = new LinkedHashMap<>();
        parts.put("pictures", Pictures.cases());
        parts.put("files", Processes.cases());
        parts.put("simulations", Simulations.cases());
        parts.put("frames", Frames.cases());
        parts.put("recording", Recordings.cases());
        parts.put("sharing", Sharing.cases());
        parts.put("plants", Plants.cases());
        parts.put("deep", DeepZooms.cases());
        parts.put("flames", Flames.cases());
        parts.put("start", Starts.cases());
        parts.put(
                "window",
                Stream.concat(Playing.cases().stream(), Stream.of(Resting.row("paused")))
                        .toList());
        parts.put(
                "cache",
                Stream.concat(Sharpening.cases().stream(), CachedLoops.cases().stream())
                        .toList());
        parts.put("reels", Morphing.cases());
        parts.put("slideshow", List.of(Resting.row("slideshow")));
        parts.put("all", parts.values().stream().flatMap(List::stream).toList());
        parts.get("all").forEach(row -> parts.put(row.name(), List.of(row)));
        return parts;
    }

    /** Runs the rows, or groups of rows, named in the first argument, which is a comma-separated list. */
    public static void main(String[] arguments) throws Exception {
        Map<String, List<Case>> parts = parts();
        Set<Case> wanted = new LinkedHashSet<>();
        for (String name : arguments[0].split(",", -1)) {
            if (!parts.containsKey(name)) {
                System.err.println("no part is named " + Spelling.quote(name) + "; there are "
                        + String.join(", ", parts.keySet()));
                System.exit(2);
            }
            wanted.addAll(parts.get(name));
        }
        System.out.println("Java " + System.getProperty("java.version") + ", " + ParallelFor.cores() + " cores, "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB heap, " + Effort.NAME + " effort\n");
        System.out.println("| Row | Work | Threads | Fernery | Baseline | Result | Target | |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|---|");
        Child.build();
        for (Case next : wanted) {
            System.out.println(
                    "| `" + next.name() + "` " + next.measurement().call().line());
        }
        System.exit(0);
    }
}
