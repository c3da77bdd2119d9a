package fernery.gallery;

import fernery.gallery.browser.Browser;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.inspector.Heading;
import fernery.gallery.inspector.Inspector;
import fernery.gallery.picture.Preview;
import fernery.gallery.picture.Shot;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.recording.Order;
import fernery.gallery.recording.OrderSheet;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.Workbench;
import fernery.gallery.timeline.DepthStrip;
import fernery.gallery.timeline.Keyframes;
import fernery.gallery.timeline.Lanes;
import fernery.gallery.timeline.Transport;
import fernery.gallery.viewer.Explorer;
import fernery.gallery.viewer.Listening;
import fernery.gallery.viewer.MapFrames;
import fernery.gallery.viewer.OrbitBar;
import fernery.sound.Melody;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** Everything around the picture: it makes each feature, puts it in its place, and gives it its menu and keys. */
final class Chrome implements AutoCloseable {
    private final GalleryWindow window;
    private final Workbench bench;
    private final Thumbnails thumbnails;
    private final Preview preview;
    private final Listening listening;
    private final Keeping keeping;
    private final Exchange exchange;
    private final Explorer explorer;
    private final MapFrames frames;
    private final OrbitBar orbit;
    private final Keyframes keyframes;
    private final Transport transport;
    private final Browser browser;
    private final Action record = new Action("Record…", () -> order(Order.MOVING)).key("Shortcut+R");

    Chrome(GalleryWindow window) {
        this.window = window;
        bench = window.bench;
        thumbnails = new Thumbnails(bench.services());
        preview = new Preview(bench.services().window());
        listening = new Listening(bench);
        keeping = new Keeping(bench, window.sheets);
        exchange = new Exchange(bench, window.viewer, window.sheets, thumbnails);
        explorer = new Explorer(bench, window.viewer);
        frames = new MapFrames(bench, window.viewer);
        orbit = new OrbitBar(bench, window.viewer, listening);
        keyframes = new Keyframes(bench);
        transport = new Transport(bench, keyframes, record);
        browser = new Browser(bench, window.search, thumbnails, preview, window.wall, window.viewer::requestFocus);
        place(window.layout);
        window.layout.top.getChildren().add(menus());
        bindKeys(window.stage.getScene());
        exchange.acceptDrops(window.layout.root);
        window.stage.getIcons().add(new Image(Theme.asset("icon.png"), true));
    }

    private void place(Layout layout) {
        layout.library.getChildren().add(browser);
        layout.controls.getChildren().addAll(new DepthStrip(bench, thumbnails), new Lanes(bench, keyframes), transport);
        Heading heading = new Heading(
                bench, window.viewer.shot().map(shot -> shot.map(Shot::facts).orElse(List.of())), keeping.favorite);
        layout.inspector.getChildren().add(new Inspector(bench, heading, keyframes::add, keeping.footer()));
        layout.bottom.getChildren().add(new StatusBar(bench, window.viewer, window.jobs));
        HBox tools = explorer.tools();
        tools.getChildren().add(0, frames.button());
        layout.hover(Controls.shownIf(tools, window.slideshow.running.not()), Pos.TOP_RIGHT);
        layout.hover(orbit.node(), Pos.BOTTOM_CENTER);
        layout.hover(new SlideCaption(bench, window.slideshow, window.stage), Pos.BOTTOM_LEFT);
        Toasts toasts = new Toasts(bench.messages());
        StackPane.setAlignment(toasts, Pos.TOP_CENTER);
        layout.root.getChildren().add(toasts);
    }

    private MenuBar menus() {
        Menus menus = new Menus(window.sheets);
        Preferences preferences = bench.preferences();
        Action export = new Action("Export picture…", () -> order(Order.STILL)).key("Shortcut+E");
        Menu file = menus.add(
                "_File",
                List.of(
                        List.of(exchange.open),
                        List.of(keeping.save, keeping.saveAs, keeping.rename, keeping.delete),
                        List.of(export, record),
                        List.of(new Action("Quit", window::quit).key("Shortcut+Q"))));
        file.getItems().add(0, menus.menu("New", List.of(keeping.templates())));
        menus.add(
                "_Edit",
                List.of(
                        List.of(keeping.undo, keeping.redo, keeping.reset),
                        List.of(exchange.copyPicture, exchange.copyPreset, exchange.paste),
                        List.of(keeping.surprise, frames.toggle, keeping.favorite)));
        menus.add(
                "_View",
                List.of(
                        List.of(
                                new Action("Search", browser::focusSearch).key("Shortcut+F"),
                                Action.toggle("Wall of thumbnails", window.wall).key("Shortcut+L"),
                                Action.toggle("Slideshow", window.slideshow.running)
                                        .key("F5")),
                        List.of(explorer.zoomIn, explorer.zoomOut, explorer.fit, explorer.followZoom),
                        List.of(
                                Action.toggle("Strip of depths", preferences.depthStrip),
                                Action.toggle("Light theme", preferences.lightTheme)
                                        .key("Shortcut+T"),
                                Action.toggle("Reduce motion", preferences.reduceMotion))));
        menus.add(
                "_Play",
                List.of(
                        List.of(transport.play, transport.back, transport.forward),
                        List.of(transport.loop, transport.stepping),
                        List.of(transport.lanes, new Action("New animation", keyframes::startAnimation))));
        menus.add(
                "_Orbit",
                List.of(
                        List.of(orbit.pickMiddle, orbit.julia, orbit.listen, orbit.save),
                        Melody.EXAMPLES.stream()
                                .map(example ->
                                        new Action(example.getKey(), () -> listening.playExample(example.getValue())))
                                .toList()));
        menus.add(
                "_Help",
                List.of(List.of(
                        new Action("Shortcuts", menus::showShortcuts).key("F1"),
                        new Action("About Fernery", menus::showAbout))));
        return menus.bar();
    }

    private void bindKeys(Scene scene) {
        Keys keys = new Keys(scene, window.sheets);
        Slideshow slideshow = window.slideshow;
        keys.always(keeping.undo.key().orElseThrow(), keeping.undo::run);
        keys.always(keeping.redo.key().orElseThrow(), keeping.redo::run);
        keys.always(KeyCombination.valueOf("Shortcut+Y"), keeping.redo::run);
        keys.unlessNeeded(transport.play.key().orElseThrow(), transport.play::run);
        for (int direction : new int[] {-1, 1}) {
            Action step = direction < 0 ? transport.back : transport.forward;
            keys.unlessNeeded(step.key().orElseThrow(), () -> {
                if (slideshow.running.get()) {
                    slideshow.skip(direction);
                } else {
                    step.run();
                }
            });
        }
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                slideshow.running.set(false);
                window.wall.set(false);
                bench.messages().shown().clear();
                window.viewer.requestFocus();
            }
        });
        window.wall.addListener(
                (property, before, open) -> (open ? browser.lookup("#presets") : window.viewer).requestFocus());
        slideshow.running.addListener((property, before, after) -> window.viewer.requestFocus());
        // A press or a change of focus begins a new gesture, and so a new step to undo.
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> bench.open().endGesture());
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            bench.open().endGesture();
            // When the focused control goes, JavaFX picks another, such as the search field, which swallows the next
            // keys.
            boolean chosen = after != null && after.getStyleClass().contains("keyframe");
            if (before != null
                    && isGone(before)
                    && !chosen
                    && !window.sheets.showing().get()
                    && !window.wall.get()) {
                Platform.runLater(window.viewer::requestFocus);
            }
        });
    }

    /** A dialog does not count, since it hands the focus back itself. */
    private static boolean isGone(Node node) {
        List<Node> lineage =
                Stream.iterate(node, Objects::nonNull, Node::getParent).toList();
        return (node.getScene() == null
                        || node.isDisabled()
                        || !lineage.stream().allMatch(Node::isVisible))
                && lineage.stream().noneMatch(outer -> outer.getAccessibleRole() == AccessibleRole.DIALOG);
    }

    private void order(List<Order.Format> formats) {
        new OrderSheet(bench, thumbnails, formats, window.viewer.pictureSize()).show(window.sheets, window.jobs);
    }

    @Override
    public void close() {
        preview.close();
        listening.close();
        thumbnails.close();
    }
}
