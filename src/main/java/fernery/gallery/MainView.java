package fernery.gallery;

import fernery.export.Format;
import fernery.gallery.browser.Browser;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.inspector.Inspector;
import fernery.gallery.inspector.PresetHeader;
import fernery.gallery.picture.HoverPreview;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.recording.ExportDialog;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.Workbench;
import fernery.gallery.timeline.DepthStrip;
import fernery.gallery.timeline.KeyframeEditor;
import fernery.gallery.timeline.Keyframes;
import fernery.gallery.timeline.TransportBar;
import fernery.gallery.viewer.MapFrames;
import fernery.gallery.viewer.OrbitBar;
import fernery.gallery.viewer.OrbitModel;
import fernery.gallery.viewer.ViewGestures;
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
final class MainView implements AutoCloseable {
    private final GalleryWindow window;
    private final Workbench bench;
    private final Thumbnails thumbnails;
    private final HoverPreview preview;
    private final OrbitModel orbits;
    private final LibraryActions libraryActions;
    private final TransferActions transferActions;
    private final ViewGestures gestures;
    private final MapFrames frames;
    private final OrbitBar orbit;
    private final Keyframes keyframes;
    private final TransportBar transport;
    private final Browser browser;
    private final Action record = new Action("Record…", () -> showExportDialog(Format.all(true))).key("Shortcut+R");

    MainView(GalleryWindow window) {
        this.window = window;
        bench = window.bench;
        thumbnails = new Thumbnails(bench.services());
        preview = new HoverPreview(bench.services().window());
        orbits = new OrbitModel(bench);
        libraryActions = new LibraryActions(bench, window.dialogs);
        transferActions = new TransferActions(bench, window.viewer, window.dialogs, thumbnails);
        gestures = new ViewGestures(bench, window.viewer);
        frames = new MapFrames(bench, window.viewer);
        orbit = new OrbitBar(bench, window.viewer, orbits);
        keyframes = new Keyframes(bench);
        transport = new TransportBar(bench, keyframes, record);
        browser = new Browser(bench, window.search, thumbnails, preview, window.wall, window.viewer::requestFocus);
        place(window.layout);
        window.layout.top.getChildren().add(menus());
        bindKeys(window.stage.getScene());
        transferActions.acceptDrops(window.layout.root);
        window.stage.getIcons().add(new Image(Theme.asset("icon.png"), true));
    }

    private void place(WindowLayout layout) {
        layout.library.getChildren().add(browser);
        layout.controls
                .getChildren()
                .addAll(new DepthStrip(bench, thumbnails), new KeyframeEditor(bench, keyframes), transport);
        PresetHeader heading = new PresetHeader(
                bench,
                window.viewer
                        .result()
                        .map(result -> result.map(RenderResult::facts).orElse(List.of())),
                libraryActions.favorite);
        layout.inspector.getChildren().add(new Inspector(bench, heading, keyframes::add, libraryActions.footer()));
        layout.bottom.getChildren().add(new StatusBar(bench, window.viewer, window.jobs));
        HBox tools = gestures.tools();
        tools.getChildren().add(0, frames.button());
        layout.hover(Controls.shownIf(tools, window.slideshow.running.not()), Pos.TOP_RIGHT);
        layout.hover(orbit.node(), Pos.BOTTOM_CENTER);
        layout.hover(new SlideCaption(bench, window.slideshow, window.stage), Pos.BOTTOM_LEFT);
        Toasts toasts = new Toasts(bench.messages());
        StackPane.setAlignment(toasts, Pos.TOP_CENTER);
        layout.root.getChildren().add(toasts);
    }

    private MenuBar menus() {
        Menus menus = new Menus(window.dialogs);
        Preferences preferences = bench.preferences();
        Action export = new Action("Export picture…", () -> showExportDialog(Format.all(false))).key("Shortcut+E");
        Menu file = menus.add(
                "_File",
                List.of(
                        List.of(transferActions.open),
                        List.of(
                                libraryActions.save,
                                libraryActions.saveAs,
                                libraryActions.rename,
                                libraryActions.delete),
                        List.of(export, record),
                        List.of(new Action("Quit", window::quit).key("Shortcut+Q"))));
        file.getItems().add(0, menus.menu("New", List.of(libraryActions.templates())));
        menus.add(
                "_Edit",
                List.of(
                        List.of(libraryActions.undo, libraryActions.redo, libraryActions.reset),
                        List.of(transferActions.copyPicture, transferActions.copyPreset, transferActions.paste),
                        List.of(libraryActions.surprise, frames.toggle, libraryActions.favorite)));
        menus.add(
                "_View",
                List.of(
                        List.of(
                                new Action("Search", browser::focusSearch).key("Shortcut+F"),
                                Action.toggle("Wall of thumbnails", window.wall).key("Shortcut+L"),
                                Action.toggle("Slideshow", window.slideshow.running)
                                        .key("F5")),
                        List.of(gestures.zoomIn, gestures.zoomOut, gestures.fit, gestures.followZoom),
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
                                        new Action(example.getKey(), () -> orbits.playExample(example.getValue())))
                                .toList()));
        menus.add(
                "_Help",
                List.of(List.of(
                        new Action("Shortcuts", menus::showShortcuts).key("F1"),
                        new Action("About Fernery", menus::showAbout))));
        return menus.bar();
    }

    private void bindKeys(Scene scene) {
        Shortcuts keys = new Shortcuts(scene, window.dialogs);
        Slideshow slideshow = window.slideshow;
        keys.always(libraryActions.undo.key().orElseThrow(), libraryActions.undo::run);
        keys.always(libraryActions.redo.key().orElseThrow(), libraryActions.redo::run);
        keys.always(KeyCombination.valueOf("Shortcut+Y"), libraryActions.redo::run);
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
                    && !window.dialogs.showing().get()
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

    private void showExportDialog(List<Format> formats) {
        new ExportDialog(bench, thumbnails, formats, window.viewer.pictureSize()).show(window.dialogs, window.jobs);
    }

    @Override
    public void close() {
        preview.close();
        orbits.close();
        thumbnails.close();
    }
}
