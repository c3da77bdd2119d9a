package fernery.gallery;

import fernery.concurrent.Threads;
import fernery.gallery.browser.BrowserModel;
import fernery.gallery.browser.Search;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.controls.NumberField;
import fernery.gallery.controls.PulseTimer;
import fernery.gallery.lesson.Presentation;
import fernery.gallery.lesson.ReelLesson;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.recording.Jobs;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.ReelPlayback;
import fernery.gallery.state.Reels;
import fernery.gallery.state.ShownSource;
import fernery.gallery.viewer.PlaybackCacheModel;
import fernery.gallery.viewer.Viewer;
import fernery.gallery.viewer.ViewerModel;
import fernery.library.Entry;
import fernery.model.Preset;
import fernery.playback.Readiness;
import fernery.reel.Reel;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;

/**
 * The main window. To start faster, it shows only the picture at first, and {@link MainView} adds the controls a moment
 * later.
 */
public final class GalleryWindow implements AutoCloseable {

    /** The interval in milliseconds at which the open preset's file is polled for changes by an external editor. */
    private static final long FILE_CHECK_MILLIS = 1500;

    final GalleryState state;
    final Stage stage;
    final Dialogs dialogs = new Dialogs();
    final BrowserModel browser;
    final PlaybackCacheModel cache;
    final ViewerModel picture;
    final Slideshow slideshow;
    final Presentation presentation;

    /** Whether the picture has the whole screen, as it does during a slideshow or a presentation. */
    final BooleanBinding pictureOnly;

    final Viewer viewer;
    final WindowLayout layout;
    final Jobs jobs;

    /**
     * Whether the playback clock runs: the animation is playing, and the picture is neither hidden by the wall of
     * thumbnails nor minimised. Kept in a field so that the binding is not garbage collected.
     */
    private final BooleanBinding inMotion;

    private final PulseTimer clock;

    private final PulseTimer morphClock;
    private final ScheduledExecutorService fileCheck =
            Executors.newSingleThreadScheduledExecutor(Threads.named("fernery-file-check"));
    private Optional<MainView> mainView = Optional.empty();
    private boolean closed;

    public GalleryWindow(GalleryState state, Stage stage) {
        this.state = state;
        this.stage = stage;
        Search search = new Search(state.preferences(), state.libraryModel());
        Reels reels = state.reels();
        ShownSource screen = state.screen();
        BooleanProperty reduceMotion = state.preferences().reduceMotion;
        browser = new BrowserModel(search, state.open(), state.drafts(), reels, state.preferences());
        slideshow = new Slideshow(
                browser, reels.open(), new ReelPlayback(state.services(), state.frames(), screen), reduceMotion);
        presentation = new Presentation(
                state.open(),
                state.playback(),
                new ReelLesson(reels.open(), state.open(), screen, state.messages()),
                reduceMotion);
        pictureOnly = slideshow.running.or(presentation.running);
        morphClock = new PulseTimer(presentation::advance);
        cache = new PlaybackCacheModel(
                state.services(), state.playback(), screen, state.frames(), state.preferences().cacheMegabytes);
        picture = new ViewerModel(
                state.open(), state.playback(), screen, cache, state.services().window());
        viewer = new Viewer(picture);
        jobs = new Jobs(state.services());
        clock = new PulseTimer(this::advance);
        inMotion = screen.playing()
                .and(browser.wall.not().or(pictureOnly))
                .and(stage.iconifiedProperty().not());
        ObservableList<Entry> entries = state.libraryModel().entries();
        BooleanBinding started = Bindings.createBooleanBinding(
                () -> entries.stream().anyMatch(entry -> entry.origin() == Entry.Origin.BUNDLED), entries);
        // Starting up, which ends with loading the library, needs the cores more. So does a recording or an export.
        cache.allowed.bind(inMotion.and(started).and(Bindings.isEmpty(jobs.queue())));

        layout = new WindowLayout(
                dialogs,
                state.preferences(),
                browser.wall,
                pictureOnly,
                state.keyframes().shown,
                reels.open().mode(),
                browser.dragged.isNotEqualTo(Optional.empty()));
        layout.picturePane.getChildren().add(viewer);
    }

    /** Advances whatever the picture area plays. The presentation has a clock of its own. */
    private void advance(double seconds) {
        Stream.of(slideshow.playback, state.reels().open().playback)
                .filter(reel -> reel.playing().get())
                .findFirst()
                .ifPresent(reel -> reel.advance(seconds));
        if (!state.screen().isFed()) {
            state.playback().advance(seconds);
        }
    }

    public void show() {
        Preferences preferences = state.preferences();

        Scene scene = new Scene(layout.root);

        Theme.apply(scene, preferences.lightTheme);
        Stream.of(KeyEvent.KEY_PRESSED, MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_DRAGGED, ScrollEvent.SCROLL)
                .forEach(input -> scene.addEventFilter(input, event -> cache.postpone()));
        stage.setScene(scene);

        WindowSize.restore(stage, preferences, Screen.getPrimary().getVisualBounds());
        OpenReel reel = state.reels().open();
        stage.titleProperty()
                .bind(reel.mode()
                        .flatMap(mode -> mode.isInFront()
                                ? reel.reel().map(Reel::name)
                                : state.open().preset().map(Preset::name))
                        .map(name -> name + " – Fernery"));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });

        stage.show();
        WindowSize.keepDialogsOnScreen(stage);
        viewer.requestFocus();
        Controls.follow(inMotion, clock::setRunning);

        Controls.follow(presentation.morphing(), morphClock::setRunning);
        FullScreen.follow(stage, slideshow.running, presentation.running);
        new FirstPictureTimer(
                        () -> closed || picture.result().get().isPresent(), this::awaitsCachedFrame, this::addControls)
                .start();
    }

    /** Returns whether a preview, or nothing, is showing in place of frames that the playback cache may hold. */
    private boolean awaitsCachedFrame() {
        return picture.result()
                        .get()
                        .filter(shown -> shown.quality() != RenderResult.Quality.PREVIEW)
                        .isEmpty()
                && cache.mayHoldFrames();
    }

    private void addControls() {
        if (!closed) {
            mainView = Optional.of(new MainView(this));
            state.libraryModel().load();
            watchFiles();
            // Building the controls has blocked the window. The animation goes on from where it stood, with no jump.
            clock.setRunning(inMotion.get());
        }
    }

    /**
     * Polls the open preset's and reel's files, and rescans the library whenever the window gains the focus.
     * Polling uses an
     * executor, since a running JavaFX animation would keep a paused window drawing.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // It ends with its executor.
    private void watchFiles() {
        Runnable check = () -> state.services().window().execute(() -> {
            if (!closed) {
                state.libraryModel().checkOpenFile();
                state.reels().store().checkOpenFile();
            }
        });
        fileCheck.scheduleWithFixedDelay(check, FILE_CHECK_MILLIS, FILE_CHECK_MILLIS, TimeUnit.MILLISECONDS);
        stage.focusedProperty().addListener((property, before, focused) -> {
            if (focused && !closed) {
                state.libraryModel().rescan();
            }
        });
    }

    /** Closes the window, first asking for confirmation if that would abort an export job or lose edits. */
    void quit() {
        NumberField.commitFocused(stage.getScene());
        state.autosave().flush(saved -> {
            if (!jobs.queue().isEmpty()) {
                confirmQuit(
                        "Quit while recording?",
                        "A recording or picture is still being written. A video or a folder of frames can be resumed later; any other file would be lost.");
            } else if (!saved) {
                confirmQuit(
                        "Quit and lose changes?",
                        "Your latest changes could not be written to your folder. Edit > Copy preset as text lets you keep them elsewhere.");
            } else if (!state.form().pendingFields().isEmpty()) {
                confirmQuit(
                        "Quit without the last change?",
                        "What you last typed in "
                                + String.join(" and ", state.form().pendingFields())
                                + " is not valid, and would be lost. All other edits are kept.");
            } else {
                stage.hide();
            }
        });
    }

    private void confirmQuit(String title, String question) {
        slideshow.running.set(false);
        presentation.running.set(false);
        dialogs.confirm(title, question, "Quit", stage::hide);
    }

    public GalleryState state() {
        return state;
    }

    public Slideshow slideshow() {
        return slideshow;
    }

    /** Returns the render result that is on the screen, or empty while there is none. */
    public ReadOnlyObjectProperty<Optional<RenderResult>> result() {
        return picture.result();
    }

    public ReadOnlyObjectProperty<Readiness> readiness() {
        return cache.readiness();
    }

    @Override
    public void close() {
        closed = true;
        fileCheck.shutdownNow();
        clock.stop();

        morphClock.stop();
        picture.close();
        cache.close();
        mainView.ifPresent(MainView::close);
        jobs.close();
    }
}
