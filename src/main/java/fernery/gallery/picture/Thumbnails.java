package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.compose.Page;
import fernery.concurrent.Cancellation;
import fernery.concurrent.Progress;
import fernery.concurrent.Threads;
import fernery.export.StillExporter;
import fernery.gallery.state.Services;
import fernery.library.PresetWriter;
import fernery.library.Release;
import fernery.memory.Cache;
import fernery.model.DepthRange;
import fernery.model.PageSize;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.Renderer;
import fernery.text.Digest;
import fernery.text.InputException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;

/** Renders thumbnails in the background, one at a time, and caches them in memory and on disk. */
public final class Thumbnails implements AutoCloseable {
    private static final int IMAGES_IN_MEMORY = 256;
    private static final int FILES_ON_DISK = 8000;

    private final Path folder;
    private final Executor window;
    private final ObservableValue<Integer> scale;
    private final Renderer renderer = Renderer.uncached(1);
    private final ExecutorService worker = Executors.newSingleThreadExecutor(Threads.named("fernery-thumbnails"));
    /** Loads shipped thumbnails on a separate thread, so that they never wait for a slow render. */
    private final ExecutorService loader = Executors.newSingleThreadExecutor(Threads.named("fernery-shipped"));

    private final Cache<Wanted, Image> recent = new Cache<>(
            IMAGES_IN_MEMORY,
            (wanted, image) -> (long) Integer.BYTES * wanted.size().pixels());

    /**
     * A request for a thumbnail.
     *
     * @param size the size in device pixels
     * @param cachedOnDisk whether the picture is worth caching on disk, as those of the library's presets are
     */
    public record Wanted(Preset preset, Size size, boolean cachedOnDisk, Layout layout) {}

    /**
     * The layout options of an export, so that a thumbnail can preview it.
     *
     * @param sheet the depths to show together on one sheet, or empty for a single picture
     * @param plotted whether to draw only lines, as for a pen plotter
     */
    public record Layout(Optional<DepthRange> sheet, boolean plotted) {
        static final Layout PLAIN = new Layout(Optional.empty(), false);
    }

    /** Creates the thumbnails of one window. {@code scale} is that window's device pixels per logical pixel. */
    public Thumbnails(Services services, ObservableValue<Integer> scale) {
        this.scale = scale;
        folder = services.library().home().resolve("cache");
        window = services.window();
        worker.execute(this::prune);
    }

    /** The device pixels per logical pixel, which change when the window moves to another screen. */
    ObservableValue<Integer> scale() {
        return scale;
    }

    /**
     * Passes the thumbnail to {@code then}, or empty if the preset cannot be drawn. The call is immediate if the
     * thumbnail is in memory, and otherwise comes later on the JavaFX thread. Cancel the returned future to withdraw
     * the request.
     */
    Future<?> request(Wanted wanted, Consumer<Optional<Image>> then) {
        Optional<Image> known = recent.peek(wanted);
        if (known.isPresent() || worker.isShutdown()) {
            known.ifPresent(image -> recent.put(wanted, image));
            then.accept(known);
            return CompletableFuture.completedFuture(0);
        }
        Optional<URL> shipped = ShippedThumbnails.find(wanted);
        return (shipped.isPresent() ? loader : worker).submit(() -> {
            try {
                Image image = shipped.map(url -> ShippedThumbnails.load(url, wanted.size()))
                        .orElseGet(() -> make(wanted));
                recent.put(wanted, image);
                window.execute(() -> then.accept(Optional.of(image)));
            } catch (InputException openingItTellsWhy) {
                window.execute(() -> then.accept(Optional.empty()));
            }
        });
    }

    private Image make(Wanted wanted) {
        if (wanted.cachedOnDisk()) {
            Path file = folder.resolve(
                    Digest.of(Release.version() + wanted.size() + PresetWriter.toml(wanted.preset())) + ".png");
            try {
                if (!Files.exists(file)) {
                    StillExporter.write(composition(wanted), file, renderer, Progress.NONE);
                }
                Image image = new Image(new ByteArrayInputStream(Files.readAllBytes(file)));
                if (!image.isError()) {
                    return image;
                }
                Files.delete(file);
            } catch (IOException withoutTheCache) {
                Cancellation.check();
            }
        }
        if (wanted.layout().equals(Layout.PLAIN)) {
            return FrameImage.copy(composition(wanted).render(renderer));
        }
        Page page = Page.of(wanted.preset(), wanted.layout().sheet(), Optional.of(PageSize.of(wanted.size())));
        return FrameImage.copy(wanted.layout().plotted() ? StillExporter.plotted(page) : page.render(renderer));
    }

    private static Composition composition(Wanted wanted) {
        Preset preset = wanted.preset();
        List<Preset> previews = wanted.cachedOnDisk() ? preset.previews() : List.of();
        Preset quick = previews.isEmpty() ? preset : previews.get(previews.size() - 1);
        return Composition.of(withVisibleLines(quick, wanted.size()), wanted.size());
    }

    /** Returns the preset with any lines thinner than a pixel thickened, since they would be faint in a thumbnail. */
    static Preset withVisibleLines(Preset preset, Size size) {
        double width = preset.get(Style.LINE_WIDTH);
        double pixel = 1000.0 / size.shorter();
        boolean lines = preset.honours(Style.LINE_WIDTH) && width < pixel;
        return lines ? preset.with(Style.LINE_WIDTH, Math.sqrt(width * pixel)) : preset;
    }

    /** Deletes the older half of the disk cache if it has too many files. */
    private void prune() {
        File[] files = Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.endsWith(".png")), new File[0]);
        if (files.length > FILES_ON_DISK) {
            Arrays.stream(files)
                    .sorted(Comparator.comparingLong(File::lastModified))
                    .limit(files.length / 2)
                    .forEach(File::delete);
        }
    }

    @Override
    public void close() {
        Threads.stopForExit(worker);
        Threads.stopForExit(loader);
    }
}
