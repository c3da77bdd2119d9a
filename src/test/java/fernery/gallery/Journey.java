package fernery.gallery;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.concurrent.Threads;
import fernery.gallery.controls.Nodes;
import fernery.gallery.state.FakeDesktop;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.Messages;
import fernery.gallery.state.Services;
import fernery.geometry.Point;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.Preset;
import fernery.model.Viewport;
import fernery.render.Renderer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Runs the real window for a test, which fails if JavaFX logs a warning or any thread throws. */
@Tag("slow")
abstract class Journey extends WindowRobot {
    /** The screen's device pixels per logical pixel. */
    static final int SCALE = Integer.getInteger("scale", 1);

    @TempDir
    Path folder;

    FakeDesktop desktop;
    GalleryState state;
    GalleryWindow window;

    @RegisterExtension
    private final Troubles log = new Troubles();

    private ExecutorService files;
    private boolean smallest;

    @BeforeEach
    void listen() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
        WaitForAsyncUtils.checkAllExceptions = false;
        log.listen();
        desktop = new FakeDesktop(folder.resolve("out"));
    }

    @AfterEach
    void nothingWasLogged() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        stop();
        log.assertNone();
    }

    Path home() {
        return folder.resolve("home");
    }

    /**
     * Makes the window open at its least size. Shrinking it just after it opens would not do, since {@link WindowSize}
     * takes that for a fault of the window manager and undoes it.
     */
    void useSmallestWindow() {
        smallest = true;
    }

    /** Opens the window on a preset, paused on it as written. */
    void start(String id) {
        launch(BundledPresets.find(id));
        interact(state.playback()::showAsWritten);
        picture();
    }

    void launch(Optional<Entry> first) {
        launch(first, true);
    }

    void launch(Optional<Entry> first, boolean withTiles) {
        files = Executors.newSingleThreadExecutor();
        state = GalleryState.load(
                new Services(
                        new Library(home()),
                        files,
                        ForkJoinPool.commonPool(),
                        Platform::runLater,
                        desktop,
                        desktop,
                        new Messages()),
                first);
        interact(() -> {
            if (smallest) {
                state.preferences().width.set(0);
                state.preferences().height.set(0);
            }
            Theme.loadFonts();
            window = new GalleryWindow(state, new Stage());
            window.show();
            window.stage.setX(0);
            window.stage.setY(0);
            setScale(SCALE);
            window.stage.requestFocus();
        });
        targetWindow(window.stage);
        await(
                "the library shows",
                () -> state.libraryModel().entries().size()
                                >= BundledPresets.all().size()
                        && (!withTiles || !all(".tile").isEmpty()));
    }

    /** Acts as if the window had moved to a screen of this scale. Call it on the window's thread. */
    void setScale(int scale) {
        window.stage.setRenderScaleX(scale);
        window.stage.setRenderScaleY(scale);
    }

    void stop() {
        interact(() -> {
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            window.close();
        });
        Threads.await(files.submit(() -> true));
        Threads.stop(files);
    }

    Preset preset() {
        return read(state.open()::get);
    }

    /** The nodes that match and can be seen. Call it on the window's thread. */
    List<Node> all(String selector) {
        // JavaFX takes one selector at a time, and matches nothing for a list of them.
        return Stream.of(selector.split(","))
                .flatMap(one -> window.layout.root.lookupAll(one.strip()).stream())
                .filter(Nodes::isShown)
                .toList();
    }

    /** Waits for a node, and scrolls it into view. */
    Node node(String selector) {
        await(selector + " shows", () -> !all(selector).isEmpty());
        return reveal(read(() -> all(selector).get(0)));
    }

    Node reveal(Node node) {
        interact(() -> {
            window.layout.root.applyCss();
            window.layout.root.layout();
            Scrolling.bringIntoView(node);
            window.layout.root.layout();
        });
        return node;
    }

    /** Expands these sections of the inspector, which start folded. */
    void unfold(String... sections) {
        for (String section : sections) {
            TitledPane pane = (TitledPane) node("#section-" + section);
            interact(() -> pane.setExpanded(true));
        }
    }

    void click(String selector) {
        clickOn(node(selector));
    }

    String text(String selector) {
        return read(() -> all(selector).stream()
                .map(node -> node instanceof Labeled label ? label.getText() : ((TextInputControl) node).getText())
                .collect(Collectors.joining("|")));
    }

    void retype(String selector, String text) {
        TextInputControl field = (TextInputControl) node(selector);
        interact(field::requestFocus).interact(field::selectAll).write(text, 0);
    }

    void enter(String selector, String text) {
        retype(selector, text);
        type(KeyCode.ENTER);
    }

    void choose(String selector, int index) {
        ComboBox<?> box = (ComboBox<?>) node(selector);
        interact(() -> box.getSelectionModel().select(index));
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    /** Picks an item from the menu bar by its text. */
    void menu(String text) {
        MenuBar bar = (MenuBar) node(".menu-bar");
        interact(() -> bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .flatMap(item -> item instanceof Menu inner ? inner.getItems().stream() : Stream.of(item))
                .filter(item -> text.equals(item.getText()) && !item.isDisable())
                .findFirst()
                .ifPresentOrElse(Journey::pick, () -> log.troubles.add("no menu item " + text)));
    }

    private static void pick(MenuItem item) {
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        }
        item.fire();
    }

    /** The Canvas's pixels, once it shows the finished picture of the present frame. */
    int[] picture() {
        await(
                "the picture is finished",
                () -> window.result()
                        .get()
                        .filter(result -> result.finished()
                                && result.wanted()
                                        .equals(state.playback().frame().get())
                                && result.frame().size().equals(window.picture.pictureSize()))
                        .isPresent());
        return read(this::canvas);
    }

    /** The Canvas's pixels as they are. Call it on the window's thread. */
    int[] canvas() {
        return snapshot(all("#canvas").get(0));
    }

    /** What a file of the Canvas's size would hold. */
    int[] rendered(Preset preset) {
        return Composition.of(preset, read(window.picture::pictureSize))
                .render(new Renderer())
                .pixels();
    }

    /** The view of the picture on the Canvas, in logical pixels. */
    Viewport view() {
        return read(() -> new Viewport(
                window.picture.viewport().orElseThrow().size(),
                window.result().get().orElseThrow().info().viewport().view()));
    }

    /** Where a point of the figure is on the screen. */
    Point2D onScreen(Point point) {
        Point pixel = view().toPixel(point);
        return read(() -> window.viewer.localToScreen(pixel.x(), pixel.y()));
    }

    void awaitMessage(String part) {
        Fixtures.await("a message says " + part, () -> text(".toast-text").contains(part));
    }
}
