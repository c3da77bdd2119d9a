package fernery.benchmark;

import fernery.compose.Composition;
import fernery.concurrent.ParallelFor;
import fernery.library.BundledPresets;
import fernery.model.Size;
import fernery.render.Renderer;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Benchmarks a plant's frame against release 2, which is built from the project's history. */
final class EarlierRelease {
    private static final String RELEASE_2 = "b0697a1";
    private static final Path BUILT =
            Path.of("target", "benchmark", "release-2").toAbsolutePath();

    private EarlierRelease() {}

    static Row cherry() throws Exception {
        String work = "A frame of the cherry's `wind` at 1280 × 800, against release 2";
        Path jar = BUILT.resolve("target/fernery.jar");
        try {
            if (!Files.exists(jar)) {
                Child.output(new ProcessBuilder("git", "clone", "-q", "--no-checkout", ".", BUILT.toString()));
                Child.output(Child.program(BUILT, "git checkout -q " + RELEASE_2));
                Child.output(Child.program(BUILT, "mvn -B -q -Dquick -DskipTests package"));
            }
        } catch (IOException noHistory) {
            return Row.skipped(work, "release 2 could not be built");
        }
        Measure.Run ours = frames(Path.of("target/launcher/fernery.jar"));
        Measure.Run theirs = frames(jar);
        // The first round gives the JIT compiler time.
        Times.inTurn(Effort.of(60, 20), ours, theirs);
        return Row.faster(work, ParallelFor.cores(), Times.inTurn(Effort.of(120, 20), ours, theirs), 2);
    }

    /** Returns the work of rendering a numbered frame with a jar's own classes, which are reached by reflection. */
    private static Measure.Run frames(Path jar) throws Exception {
        ClassLoader classes = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        Optional<?> entry =
                (Optional<?>) call(classes.loadClass(BundledPresets.class.getName()), "find", "cherry-in-blossom");
        Object preset = call(entry.orElseThrow(), "preset");
        Object wind = call(preset, "animation", "wind");
        Object size = call(classes.loadClass(Size.class.getName()), "parse", "1280x800");
        Object renderer =
                classes.loadClass(Renderer.class.getName()).getConstructor().newInstance();
        Class<?> composition = classes.loadClass(Composition.class.getName());
        return frame ->
                call(call(composition, "of", call(preset, "at", wind, frame % 60 / 60.0), size), "render", renderer);
    }

    /** Calls the public method with this name and number of arguments: a static one if the target is a class. */
    private static Object call(Object target, String name, Object... arguments) throws ReflectiveOperationException {
        return Stream.of((target instanceof Class<?> type ? type : target.getClass()).getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow()
                .invoke(target, arguments);
    }
}
