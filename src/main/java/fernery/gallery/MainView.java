package fernery.gallery;

import fernery.export.Format;
import fernery.gallery.browser.Browser;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.inspector.HeaderModel;
import fernery.gallery.inspector.Inspector;
import fernery.gallery.inspector.InspectorModel;
import fernery.gallery.inspector.PresetHeader;
import fernery.gallery.picture.HoverPreview;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.recording.ExportDialog;
import fernery.gallery.recording.ExportModel;
import fernery.gallery.state.Desktop;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.Keyframes;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Preferences;
import fernery.gallery.timeline.DepthStrip;
import fernery.gallery.timeline.DepthStripModel;
import fernery.gallery.timeline.KeyframeEditor;
import fernery.gallery.timeline.TransportBar;
import fernery.gallery.viewer.Navigation;
import fernery.gallery.viewer.ViewGestures;
import fernery.model.Size;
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
    private final GalleryState state;
    private final Thumbnails thumbnails;
    private final HoverPreview preview;
    private final List<FamilyEditor> editors;
    private final LibraryActions libraryActions;
    private final TransferActions transferActions;
    private final ViewGestures gestures;

    private final Keyframes keyframes;
    private final TransportBar transport;
    private final Browser browser;
    private final Action record = new Action("Record…", () -> showExportDialog(Format.all(true))).key("Shortcut+R");

    MainView(GalleryWindow window) {
        this.window = window;
        state = window.state;
        thumbnails = new Thumbnails(state.services());
        preview = new HoverPreview(state.services().window());
        OpenPreset open = state.open();
        Playback playback = state.playback();
        editors = FamilyEditors.all(state, window.picture);
        libraryActions = new LibraryActions(state.preferences(), open, state.libraryModel(), window.dialogs);
        transferActions = new TransferActions(
                state.services(), open, playback, state.libraryModel(), window.picture, window.dialogs, thumbnails);
        gestures = new ViewGestures(new Navigation(window.picture, open, playback, state.messages()), window.viewer);
        keyframes = new Keyframes(open, playback, state.messages());
        transport = new TransportBar(playback, keyframes.shown, record);
        browser = new Browser(window.browser, thumbnails, preview, window.viewer::requestFocus);
        place(window.layout);
        window.layout.top.getChildren().add(menus());
        bindKeys(window.stage.getScene());
        transferActions.acceptDrops(window.layout.root);
        window.stage.getIcons().add(new Image(Theme.asset("icon.png"), true));
    }

    private void place(WindowLayout layout) {
        OpenPreset open = state.open();
        Playback playback = state.playback();
        layout.library.getChildren().add(browser);
        DepthStrip strip =
                new DepthStrip(new DepthStripModel(open, playback, state.preferences().depthStrip), thumbnails);
        layout.controls
                .getChildren()
                .addAll(strip, new KeyframeEditor(playback, state.messages(), keyframes), transport);
        HeaderModel header = new HeaderModel(open, state.preferences().favorites, window.picture.result());
        layout.inspector
                .getChildren()
                .add(new Inspector(
                        new InspectorModel(
                                open,
                                playback,
                                state.form(),
                                keyframes,
                                state.libraryModel().palettes()),
                        (family, parameter) -> editors.stream()
                                .flatMap(editor -> editor.editorFor(family, parameter).stream())
                                .findFirst(),
                        new PresetHeader(header, libraryActions.favorite),
                        libraryActions.footer()));
        layout.bottom
                .getChildren()
                .add(new StatusBar(new StatusModel(window.picture.result(), playback.playing()), window.jobs));
        HBox tools = gestures.tools();
        for (FamilyEditor editor : editors) {
            editor.overlays().forEach(window.viewer::addOverlay);
            editor.bars().forEach(bar -> layout.hover(bar, Pos.BOTTOM_CENTER));
            tools.getChildren().addAll(0, editor.tools());
        }
        layout.hover(Controls.shownIf(tools, window.slideshow.running.not()), Pos.TOP_RIGHT);
        layout.hover(new SlideCaption(window.slideshow, window.stage), Pos.BOTTOM_LEFT);
        Toasts toasts = new Toasts(state.messages());
        StackPane.setAlignment(toasts, Pos.TOP_CENTER);
        layout.root.getChildren().add(toasts);
    }

    private MenuBar menus() {
        Menus menus = new Menus(window.dialogs);
        Preferences preferences = state.preferences();
        Action export = new Action("Export picture…", () -> showExportDialog(Format.all(false))).key("Shortcut+E");
        Menu file = menus.add(
                "_File",
                List.of(
                        List.of(transferActions.openFiles),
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
                        Stream.concat(
                                        Stream.of(libraryActions.surprise, libraryActions.favorite),
                                        editors.stream().flatMap(editor -> editor.editActions().stream()))
                                .toList()));
        menus.add(
                "_View",
                List.of(
                        List.of(
                                new Action("Search", browser::focusSearch).key("Shortcut+F"),
                                Action.toggle("Wall of thumbnails", window.browser.wall)
                                        .key("Shortcut+L"),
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
        editors.forEach(editor -> editor.menus().forEach(menus::add));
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
                window.browser.wall.set(false);
                state.messages().shown().clear();
                window.viewer.requestFocus();
            }
        });
        window.browser.wall.addListener(
                (property, before, open) -> (open ? browser.lookup("#presets") : window.viewer).requestFocus());
        slideshow.running.addListener((property, before, after) -> window.viewer.requestFocus());
        // A press or a change of focus begins a new gesture, and so a new step to undo.
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> state.open().endGesture());
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            state.open().endGesture();
            // When the focused control goes, JavaFX picks another, such as the search field, which swallows the next
            // keys.
            boolean chosen = after != null && after.getStyleClass().contains("keyframe");
            if (before != null
                    && isGone(before)
                    && !chosen
                    && !window.dialogs.showing().get()
                    && !window.browser.wall.get()) {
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
        Desktop desktop = state.services().desktop();
        Size size = window.picture.pictureSize();
        ExportModel model = new ExportModel(state.open(), state.playback(), formats, size, desktop.outputFolder());
        new ExportDialog(model, desktop, thumbnails, size).show(window.dialogs, window.jobs);
    }

    @Override
    public void close() {
        preview.close();
        editors.forEach(FamilyEditor::close);
        thumbnails.close();
    }
}
