package fernery.gallery;

import fernery.gallery.browser.Search;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Clock;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Sheets;
import fernery.gallery.picture.Shot;
import fernery.gallery.recording.Jobs;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.Workbench;
import fernery.gallery.viewer.Viewer;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The window. The picture comes first, and the controls around it a moment later. */
public final class GalleryWindow implements AutoCloseable {
    private static final double LEAST_WIDTH = 1024;
    private static final double LEAST_HEIGHT = 640;

    final Workbench bench;
    final Stage stage;
    final Sheets sheets = new Sheets();
    final BooleanProperty wall = new SimpleBooleanProperty();
    final Search search;
    final Slideshow slideshow;
    final Viewer viewer;
    final Layout layout;
    final Jobs jobs;

    private final Clock clock;
    private final Clock slideClock;
    private Optional<Chrome> chrome = Optional.empty();
    private boolean closed;

    public GalleryWindow(Workbench bench, Stage stage) {
        this.bench = bench;
        this.stage = stage;
        search = new Search(bench);
        slideshow = new Slideshow(bench, search);
        viewer = new Viewer(bench);
        jobs = new Jobs(bench.services());
        clock = new Clock(bench.playback()::advance);
        slideClock = new Clock(slideshow::advance);
        layout = new Layout(sheets, wall, slideshow.running, bench.preferences().depthStrip);
        layout.stage.getChildren().add(viewer);
    }

    public void show() {
        Preferences preferences = bench.preferences();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                layout.root,
                Math.max(LEAST_WIDTH, Math.min(preferences.width.get(), screen.getWidth())),
                Math.max(LEAST_HEIGHT, Math.min(preferences.height.get(), screen.getHeight() - 40)));
        Theme.apply(scene, preferences.lightTheme);
        stage.setScene(scene);

        stage.setMaximized(preferences.maximized.get());
        stage.titleProperty().bind(bench.open().preset().map(preset -> preset.name() + " – Fernery"));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });

        stage.show();
        viewer.requestFocus();
        remember(scene);
        // Nothing plays out of sight.
        Controls.follow(
                bench.playback()
                        .playing()
                        .and(wall.not().or(slideshow.running))
                        .and(stage.iconifiedProperty().not()),
                clock::setRunning);
        Controls.follow(slideshow.running, slideClock::setRunning);
        furnishAfterFirstPicture();
    }

    private void furnishAfterFirstPicture() {
        PauseTransition wait = new PauseTransition(Duration.millis(400));
        wait.setOnFinished(event -> {
            if (chrome.isEmpty() && !closed) {
                chrome = Optional.of(new Chrome(this));
                bench.catalogue().load();
            }
        });
        viewer.shot().addListener((property, before, after) -> {
            if (before.isEmpty()) {
                wait.jumpTo(Duration.millis(360));
            }
        });
        wait.play();
    }

    private void remember(Scene scene) {
        Preferences preferences = bench.preferences();
        // Once resizing rests, by when a maximised or full-screen window is known to be one.
        PauseTransition rest = new PauseTransition(Duration.millis(300));
        rest.setOnFinished(event -> {
            stage.setMinWidth(LEAST_WIDTH);
            stage.setMinHeight(LEAST_HEIGHT);
            preferences.maximized.set(stage.isMaximized());
            if (!stage.isMaximized() && !stage.isFullScreen()) {
                preferences.width.set(scene.getWidth());
                preferences.height.set(scene.getHeight());
            }
        });
        // The least size waits too: under GTK, one that is set before the window shows becomes its size.
        rest.playFromStart();
        Stream.of(scene.widthProperty(), scene.heightProperty())
                .forEach(side -> side.addListener((property, before, after) -> rest.playFromStart()));
    }

    /** Closes the window, after asking if that would cut a job short. */
    void quit() {
        if (jobs.queue().isEmpty()) {
            stage.hide();
        } else {
            slideshow.running.set(false);
            sheets.confirm(
                    "Quit while recording?",
                    "A recording or picture is still being written. A folder of frames can be resumed later; any other file would be lost.",
                    "Quit",
                    stage::hide);
        }
    }

    /** The picture that shows. */
    public ReadOnlyObjectProperty<Optional<Shot>> shot() {
        return viewer.shot();
    }

    @Override
    public void close() {
        closed = true;
        clock.stop();
        slideClock.stop();
        viewer.close();
        chrome.ifPresent(Chrome::close);
        jobs.close();
    }
}
