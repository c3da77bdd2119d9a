package fernery.gallery;

import fernery.gallery.browser.BrowserModel;
import fernery.gallery.browser.Search;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.controls.PulseTimer;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.recording.Jobs;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.Preferences;
import fernery.gallery.viewer.Viewer;
import fernery.gallery.viewer.ViewerModel;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The window. The picture is shown first, and {@link MainView} adds the controls a moment later, which shortens the start. */
public final class GalleryWindow implements AutoCloseable {

    final GalleryState state;
    final Stage stage;
    final Dialogs dialogs = new Dialogs();
    final BrowserModel browser;
    final ViewerModel picture;
    final Slideshow slideshow;
    final Viewer viewer;
    final WindowLayout layout;
    final Jobs jobs;

    /** Nothing plays out of sight. It is a field because a binding that nothing holds is collected. */
    private final BooleanBinding inMotion;

    private final PulseTimer clock;
    private final PulseTimer slideClock;
    private Optional<MainView> mainView = Optional.empty();
    private boolean closed;

    public GalleryWindow(GalleryState state, Stage stage) {
        this.state = state;
        this.stage = stage;
        Search search = new Search(state.preferences(), state.libraryModel());
        browser = new BrowserModel(search, state.open(), state.drafts(), state.preferences());
        slideshow = new Slideshow(state.preferences(), state.open(), state.playback(), search);
        picture =
                new ViewerModel(state.open(), state.playback(), state.services().window());
        viewer = new Viewer(picture);
        jobs = new Jobs(state.services());
        clock = new PulseTimer(state.playback()::advance);
        slideClock = new PulseTimer(slideshow::advance);
        inMotion = state.playback()
                .playing()
                .and(browser.wall.not().or(slideshow.running))
                .and(stage.iconifiedProperty().not());
        layout = new WindowLayout(dialogs, browser.wall, slideshow.running, state.preferences().depthStrip);
        layout.stage.getChildren().add(viewer);
    }

    public void show() {
        Preferences preferences = state.preferences();

        Scene scene = new Scene(layout.root);

        Theme.apply(scene, preferences.lightTheme);
        stage.setScene(scene);

        WindowSize.restore(stage, preferences);
        stage.titleProperty().bind(state.open().preset().map(preset -> preset.name() + " – Fernery"));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });

        stage.show();
        WindowSize.keepDialogsOnScreen(stage);
        viewer.requestFocus();
        Controls.follow(inMotion, clock::setRunning);
        Controls.follow(slideshow.running, slideClock::setRunning);
        addControlsAfterFirstPicture();
    }

    private void addControlsAfterFirstPicture() {
        PauseTransition wait = new PauseTransition(Duration.millis(400));
        wait.setOnFinished(event -> {
            if (mainView.isEmpty() && !closed) {
                mainView = Optional.of(new MainView(this));
                state.libraryModel().load();
            }
        });
        picture.result().addListener((property, before, after) -> {
            if (before.isEmpty()) {
                wait.jumpTo(Duration.millis(360));
            }
        });
        wait.play();
    }

    /** Closes the window, after asking if that would cut a job short. */
    void quit() {
        if (jobs.queue().isEmpty()) {
            stage.hide();
        } else {
            slideshow.running.set(false);
            dialogs.confirm(
                    "Quit while recording?",
                    "A recording or picture is still being written. A folder of frames can be resumed later; any other file would be lost.",
                    "Quit",
                    stage::hide);
        }
    }

    public GalleryState state() {
        return state;
    }

    public Slideshow slideshow() {
        return slideshow;
    }

    /** The picture that shows. */
    public ReadOnlyObjectProperty<Optional<RenderResult>> result() {
        return picture.result();
    }

    @Override
    public void close() {
        closed = true;
        clock.stop();
        slideClock.stop();
        picture.close();
        mainView.ifPresent(MainView::close);
        jobs.close();
    }
}
