package fernery.gallery;

import fernery.gallery.browser.Browser;
import fernery.gallery.browser.MutationDialog;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Tooltips;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.importing.Imports;
import fernery.gallery.inspector.AboutSection;
import fernery.gallery.inspector.HeaderModel;
import fernery.gallery.inspector.Inspector;
import fernery.gallery.inspector.InspectorModel;
import fernery.gallery.inspector.PresetHeader;
import fernery.gallery.lesson.Lesson;
import fernery.gallery.picture.HoverPreview;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.recording.JobsBar;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.timeline.DepthStrip;
import fernery.gallery.timeline.DepthStripModel;
import fernery.gallery.timeline.KeyframeEditor;
import fernery.gallery.timeline.TransportBar;
import fernery.gallery.viewer.Navigation;
import fernery.gallery.viewer.SlowWorkBar;
import fernery.gallery.viewer.ViewGestures;
import fernery.model.Animation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/**
 * Builds the user interface around the picture: creates each feature, places it in the layout, and connects its menu
 * items and shortcuts.
 */
final class MainView implements AutoCloseable {
    private final GalleryWindow window;
    private final GalleryState state;
    private final Thumbnails thumbnails;
    private final HoverPreview preview;
    private final List<FamilyEditor> editors;
    private final LibraryActions library;
    private final TransferActions transfer;
    private final ViewGestures gestures;
    private final TransportBar transport;
    private final Browser browser;
    private final Inspector inspector;
    private final Lesson lesson;
    private final ReelControls reel;
    private final Toasts toasts;
    private final Action present;
    private final ExportActions exports;

    MainView(GalleryWindow window) {
        this.window = window;
        state = window.state;
        OpenPreset open = state.open();
        Playback playback = state.playback();
        thumbnails = new Thumbnails(state.services(), window.viewer.scale());
        preview = new HoverPreview(state.services());
        Navigation navigation =
                new Navigation(window.picture, open, playback, state.messages(), state.preferences().autoDetail);
        InspectorModel fields = new InspectorModel(
                state.services(),
                open,
                playback,
                state.form(),
                state.keyframes(),
                state.libraryModel().palettes());
        editors = FamilyEditors.all(state, fields, window.picture, navigation, this::record);
        library = new LibraryActions(
                state.preferences(),
                open,
                state.form(),
                state.libraryModel(),
                state.store(),
                window.dialogs,
                new MutationDialog(state.services(), open, window.dialogs, thumbnails)::show);
        exports = new ExportActions(window, library, thumbnails, editors);
        Imports imports = new Imports(
                state.services(),
                open,
                playback,
                state.reels().open(),
                state.libraryModel(),
                window.dialogs,
                thumbnails);
        transfer = new TransferActions(
                state.services(), open, state.screen(), state.reels().open(), window.picture, imports);
        gestures = new ViewGestures(navigation, window.viewer);
        transport = new TransportBar(
                playback, window.result(), window.readiness(), state.keyframes().shown, exports.record);
        reel = new ReelControls(window, state.reels(), state.libraryModel(), state.services());
        reel.takeOver(library, transport, state.form());
        browser = new Browser(
                window.browser,
                thumbnails,
                preview,
                entry -> reel.forTile(entry, library),
                window.viewer::requestFocus);
        lesson = new Lesson(state.services(), open, playback, window.presentation);
        present = Action.toggle("Present", window.presentation.running).key("F11");
        inspector = inspector(fields);
        toasts = new Toasts(
                state.messages(), () -> state.preferences().library.shown().set(true));
        placePanes(window.layout);
        placeOverPicture(window.layout);
        WindowKeys.bind(window, menus(window.stage.getScene()), library.redo, browser, presenterKeys());
        transfer.acceptDrops(window.layout.root);
        window.stage.getIcons().add(new Image(Theme.asset("icon.png"), true));
        Controls.follow(open.status().map(OpenPreset.Status::conflict), this::askIf);
    }

    private void askIf(boolean conflict) {
        // If a dialog would interrupt, the user can resolve the conflict later from the picture's badge.
        if (conflict && !window.pictureOnly.get() && !window.dialogs.showing().get()) {
            library.askAboutConflict();
        }
    }

    private Inspector inspector(InspectorModel fields) {
        HeaderModel header = new HeaderModel(state.open(), state.preferences().favorites, window.picture.result());
        return new Inspector(
                fields,
                (family, parameter) -> editors.stream()
                        .flatMap(editor -> editor.editorFor(family, parameter).stream())
                        .findFirst(),
                new PresetHeader(header, library.favorite),
                lesson.sections(),
                new AboutSection(header),
                library.footer());
    }

    private void placePanes(WindowLayout layout) {
        browser.getChildren().add(toasts.cardsFor(layout.library));
        layout.library.getChildren().add(browser);
        layout.inspector
                .getChildren()
                .add(Controls.shownIf(inspector, reel.shown().not()));
        reel.placeIn(layout, state.services(), thumbnails, present, exports.record);
        lesson.placeIn(layout.stageRow, layout.root);
        editors.forEach(editor -> layout.controls.getChildren().addAll(editor.panels()));
        layout.controls
                .getChildren()
                .addAll(
                        new DepthStrip(new DepthStripModel(state.open(), state.playback()), thumbnails, layout.strip),
                        new KeyframeEditor(state.playback(), state.messages(), state.keyframes()),
                        transport);
        StatusModel status = new StatusModel(
                window.picture.result(), state.screen().playing(), window.picture.refusal(), window.readiness());
        layout.bottom
                .getChildren()
                .add(new StatusBar(
                        status,
                        new SlowWorkBar(window.picture.awaited()),
                        toasts.lineInsteadOf(layout.library),
                        new JobsBar(window.jobs)));
        // In full screen there is no status bar. These two show only while the figure is missing.
        Label refusal = Controls.paragraph("", "floating", "refusal");
        refusal.textProperty().bind(status.refusal());
        VBox missing = new VBox(
                Controls.shownIf(refusal, refusal.textProperty().isNotEmpty()),
                Controls.styled(new SlowWorkBar(window.picture.awaited()), "floating"));
        layout.addOverlay(Controls.shownIf(missing, window.pictureOnly), Pos.TOP_RIGHT);
    }

    private void placeOverPicture(WindowLayout layout) {
        HBox tools = gestures.tools();
        for (FamilyEditor editor : editors) {
            editor.overlays().forEach(window.viewer::addOverlay);
            editor.bars()
                    .forEach(bar -> layout.addOverlay(
                            Controls.shownIf(
                                    new StackPane(bar), state.screen().fed().not()),
                            Pos.BOTTOM_CENTER));
            tools.getChildren().addAll(0, editor.tools());
        }
        tools.getChildren().add(present.iconButton(MaterialDesignP.PRESENTATION));
        layout.addOverlay(
                Controls.shownIf(tools, window.pictureOnly.or(reel.shown()).not()), Pos.TOP_RIGHT);
        layout.addOverlay(new SlideCaption(window.slideshow), Pos.BOTTOM_LEFT);
        Tooltips.keepOff(window.viewer);
    }

    /** Returns the panes that F6 visits, in order, each with the way to focus it. */
    private List<Map.Entry<Node, Runnable>> panes(WindowLayout layout) {
        List<Map.Entry<Node, Runnable>> panes = new ArrayList<>();
        panes.add(Map.entry(layout.library, browser::focusSearch));
        panes.add(Map.entry(layout.picturePane, window.viewer::requestFocus));
        editors.forEach(editor -> editor.panels().forEach(panel -> panes.add(Map.entry(panel, panel::requestFocus))));
        panes.add(Map.entry(layout.controls, transport::focusScrubber));
        panes.add(Map.entry(layout.reel, reel::focusStrip));
        panes.add(Map.entry(layout.inspector, () -> reel.focusInspector(inspector::focusFirstField)));
        return panes;
    }

    private Menus menus(Scene scene) {
        WindowLayout layout = window.layout;
        PaneFocus focus = new PaneFocus(scene, panes(layout), this::focusPicture);
        Action showLibrary = Action.toggle(
                        "Library pane", state.preferences().library.shown())
                .key("Shortcut+1");
        Action showInspector = Action.toggle(
                        "Inspector pane", state.preferences().inspector.shown())
                .key("Shortcut+2");
        MainMenu menu = new MainMenu(window);
        menu.addFile(library, transfer, exports.picture, exports.record);
        menu.addEdit(library, transfer, editors);
        menu.addView(
                new Action("Search", this::search).key("Shortcut+F"),
                present,
                gestures,
                List.of(
                        showLibrary,
                        showInspector,
                        new Action("Next pane", () -> focus.jump(1)).key("F6"),
                        new Action("Previous pane", () -> focus.jump(-1)).key("Shift+F6")));
        menu.addPlay(transport, state.keyframes());
        menu.addReel(reel.actions);
        for (FamilyEditor editor : editors) {
            editor.editActions().forEach(reel::disableWhileShown);
            editor.menus().forEach((title, groups) -> {
                groups.forEach(group -> group.forEach(reel::disableWhileShown));
                menu.menus.add(title, groups);
            });
        }
        menu.addHelp(lesson.actions.shortcuts());
        layout.top
                .getChildren()
                .add(Controls.styled(
                        Controls.row(
                                Controls.growing(menu.menus.bar()),
                                new EditBadge(
                                        state.open(),
                                        window.browser.wall.or(reel.shown()),
                                        library.reset,
                                        library::askAboutConflict),
                                showLibrary.iconButton(MaterialDesignD.DOCK_LEFT),
                                showInspector.iconButton(MaterialDesignD.DOCK_RIGHT)),
                        "top-row"));
        return menu.menus;
    }

    /** Returns the shortcuts that work during a presentation: the lesson's, those that zoom or fit, and Quit. */
    private Map<KeyCombination, Runnable> presenterKeys() {
        Map<KeyCombination, Runnable> keys = new LinkedHashMap<>(lesson.actions.keys());
        Stream.of(gestures.zoomIn, gestures.zoomOut, gestures.fit, gestures.followZoom)
                .forEach(action -> keys.put(action.key().orElseThrow(), action::run));
        keys.put(KeyCombination.valueOf("Shortcut+Q"), window::quit);
        return keys;
    }

    private void search() {
        state.preferences().library.shown().set(true);
        browser.focusSearch();
    }

    private void focusPicture() {
        if (!window.dialogs.showing().get() && !window.browser.wall.get()) {
            window.viewer.requestFocus();
        }
    }

    private void record(Animation animation) {
        exports.record(animation);
    }

    @Override
    public void close() {
        preview.close();
        editors.forEach(FamilyEditor::close);
        thumbnails.close();
        toasts.close();
    }
}
