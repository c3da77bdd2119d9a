package fernery.benchmark;

import fernery.render.Renderer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Measures each target beside its baseline, in one run, and prints the table in {@code docs/performance.md}. */
public final class Benchmark {
    private Benchmark() {}

    /** The argument names the parts to run, with commas between them. */
    public static void main(String[] arguments) throws Exception {
        Map<String, Callable<List<Row>>> parts = new LinkedHashMap<>();
        parts.put("pictures", Pictures::rows);
        parts.put("simulations", Simulations::rows);
        parts.put("frames", Frames::rows);
        parts.put("plants", Plants::rows);
        parts.put("deep", DeepZooms::rows);
        parts.put("flames", Flames::rows);
        parts.put("start", Starts::rows);
        parts.put("window", () -> Child.rows(Playing.class, "presets"));
        parts.put("slideshow", () -> Child.rows(Playing.class, "slideshow"));
        List<String> wanted = List.of(arguments[0].split(",", -1));
        System.out.println("Java " + System.getProperty("java.version") + ", " + Renderer.cores() + " cores, "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB heap\n");
        System.out.println("| Work | Fernery | Baseline | Result | Target | |\n|---|--:|--:|--:|--:|---|");
        for (Map.Entry<String, Callable<List<Row>>> part : parts.entrySet()) {
            if (wanted.contains("all") || wanted.contains(part.getKey())) {
                part.getValue().call().forEach(System.out::println);
            }
        }
        System.exit(0);
    }
}
