package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.gallery.browser.BrowserModel;
import fernery.gallery.browser.Search;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.inspector.InspectorModel;
import fernery.gallery.inspector.ParameterModel;
import fernery.gallery.lesson.Presentation;
import fernery.gallery.lesson.ReelLesson;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.recording.ExportModel;
import fernery.gallery.recording.ExportSubject;
import fernery.gallery.recording.Jobs;
import fernery.gallery.state.FakeDesktop;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.Messages;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.ReelPlayback;
import fernery.gallery.state.Services;
import fernery.gallery.viewer.Navigation;
import fernery.gallery.viewer.PlaybackCacheModel;
import fernery.gallery.viewer.ViewerModel;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Timing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The window's view models without a window. The test's thread stands in for the window's, and background work on
 * files waits until {@link #settle}, so that a test decides what overtakes what.
 */
final class ViewModels implements AutoCloseable {
    static final Size SIZE = new Size(48, 36);

    final Path home;
    final GalleryState state;
    final OpenPreset open;
    final Playback playback;
    final PlaybackCacheModel cache;
    final ViewerModel viewer;
    final Navigation navigation;
    final InspectorModel inspector;
    final BrowserModel browser;
    final Jobs jobs;
    private final Queue<Runnable> files = new ConcurrentLinkedQueue<>();
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();

    ViewModels(Path home) {
        this(home, Optional.empty());
    }

    ViewModels(Path home, Optional<Entry> first) {
        this.home = home;
        FakeDesktop desktop = new FakeDesktop(home.resolve("out"));
        Services services =
                new Services(new Library(home), files::add, files::add, window::add, desktop, desktop, new Messages());
        // A quick figure in place of the plant that a new user sees.
        state = GalleryState.load(
                services,
                first.or(() ->
                        BundledPresets.find("acacia").filter(quick -> !Files.exists(home.resolve("settings.toml")))));
        open = state.open();
        playback = state.playback();
        cache = new PlaybackCacheModel(
                services, playback, state.screen(), state.frames(), state.preferences().cacheMegabytes);
        viewer = new ViewerModel(open, playback, state.screen(), cache, window::add);
        navigation = new Navigation(viewer, open, playback, state.messages(), state.preferences().autoDetail);
        inspector = new InspectorModel(
                state.services(),
                open,
                playback,
                state.form(),
                state.keyframes(),
                state.libraryModel().palettes());
        browser = new BrowserModel(
                new Search(state.preferences(), state.libraryModel()),
                open,
                state.drafts(),
                state.reels(),
                state.preferences());
        jobs = new Jobs(services);
        state.libraryModel().load();
        settle();
    }

    /** Quits, once the last writes are done, and starts again. */
    ViewModels restarted() {
        close();
        return new ViewModels(home);
    }

    void settle() {
        while (!files.isEmpty() || !window.isEmpty()) {
            (files.isEmpty() ? window : files).remove().run();
        }
    }

    /** Does something just before the window's thread hears of whatever has finished so far. */
    void overtake(Runnable first) {
        List<Runnable> finished = new ArrayList<>();
        window.drainTo(finished);
        first.run();
        finished.forEach(Runnable::run);
    }

    void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        for (settle(); !condition.getAsBoolean(); settle()) {
            try {
                Runnable next = window.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                assertThat(next).as("something to happen until " + what).isNotNull();
                next.run();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    /** Waits for the present frame's picture, which is absent if it is refused. */
    Optional<RenderResult> picture() {
        viewer.resize(SIZE, 1);
        Supplier<Optional<RenderResult>> present =
                () -> viewer.result().get().filter(result -> isCurrent(result.wanted()));
        await(
                "the picture comes",
                () -> present.get().isPresent() || !viewer.refusal().get().isEmpty());
        return present.get();
    }

    /** Whether this is the present frame or, during playback, one of the cache's within 1/15 of a second of it. */
    private boolean isCurrent(Preset wanted) {
        int frames = 2 * (int) Math.ceil(playback.animation().get().timing().seconds() * 15);
        int nearest = (int) Math.round(playback.time().get() * frames);
        return wanted.equals(frame())
                || (playback.playing().get()
                        && IntStream.rangeClosed(nearest - 1, nearest + 1)
                                .map(frame -> playback.animation()
                                        .get()
                                        .timing()
                                        .with(Timing.Begin.START)
                                        .retraced(Math.floorMod(frame, frames), frames))
                                .anyMatch(frame -> playback.source()
                                        .presetAt((double) frame / frames)
                                        .equals(wanted)));
    }

    /** Plays on, a picture at a time, until one comes from the playback cache. Returns them all. */
    List<RenderResult> playUntilCached(Predicate<RenderResult> good) {
        List<RenderResult> seen = new ArrayList<>();
        Fixtures.await("a cached frame plays", () -> {
            playback.advance(0.11);
            RenderResult result = picture().orElseThrow();
            seen.add(result);
            return result.isCached() && good.test(result);
        });
        return seen;
    }

    Preset frame() {
        return playback.frame().get();
    }

    String key() {
        return open.entry().get().key();
    }

    List<Entry> entries() {
        return List.copyOf(state.libraryModel().entries());
    }

    Entry entry(String id) {
        return entries().stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    List<String> unsavedNames() {
        return entries().stream()
                .filter(entry -> entry.origin() == Entry.Origin.LOOSE)
                .map(entry -> browser.preset(entry).name())
                .toList();
    }

    void open(String id) {
        browser.open(entry(id));
        settle();
    }

    @SuppressWarnings("unchecked")
    <T> ParameterModel<T> field(String key) {
        return (ParameterModel<T>) inspector.parameters().get().stream()
                .filter(model -> model.parameter.key().equals(Parameter.qualified(key)))
                .findFirst()
                .orElseThrow();
    }

    void type(String key, Object value) {
        field(key).set(value);
    }

    Object drawn(String key) {
        return frame().get(frame().parameter(key));
    }

    ExportModel export(boolean animated) {
        Preferences.Output memory = animated ? state.preferences().recordings : state.preferences().pictures;
        return new ExportModel(animated, ExportSubject.of(open.get(), playback), SIZE, memory, jobs);
    }

    Slideshow slideshow() {
        ReelPlayback own = new ReelPlayback(state.services(), state.frames(), state.screen());
        return new Slideshow(browser, state.reels().open(), own, state.preferences().reduceMotion);
    }

    Presentation presentation() {
        ReelLesson lesson = new ReelLesson(state.reels().open(), open, state.screen(), state.messages());
        return new Presentation(open, playback, lesson, state.preferences().reduceMotion);
    }

    String messages() {
        return state.messages().shown().stream().map(Messages.Message::text).collect(Collectors.joining("\n"));
    }

    @Override
    public void close() {
        viewer.close();
        cache.close();
        jobs.close();
        settle();
    }
}
