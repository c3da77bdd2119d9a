package fernery.gallery;

import fernery.gallery.controls.Action;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.help.ManualDialog;
import fernery.gallery.help.NoticesDialog;
import fernery.gallery.help.ShortcutGroup;
import fernery.gallery.reel.ReelActions;
import fernery.gallery.state.Keyframes;
import fernery.gallery.state.Preferences;
import fernery.gallery.timeline.TransportBar;
import fernery.gallery.viewer.PlaybackCacheDialog;
import fernery.gallery.viewer.ViewGestures;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;

/** Arranges the window's actions into the File, Edit, View, Play, Reel and Help menus. */
final class MainMenu {
    final Menus menus;
    private final GalleryWindow window;
    private final Preferences preferences;

    MainMenu(GalleryWindow window) {
        this.window = window;
        menus = new Menus(window.dialogs);
        preferences = window.state.preferences();
    }

    void addFile(LibraryActions library, TransferActions transfer, Action export, Action record) {
        Menu file = menus.add(
                "_File",
                List.of(
                        List.of(transfer.openFiles),
                        List.of(library.save, library.saveAs, library.rename, library.delete),
                        List.of(export, record),
                        List.of(new Action("Quit", window::quit).key("Shortcut+Q"))));
        file.getItems().add(0, menus.menu("New", List.of(library.templates())));
    }

    void addEdit(LibraryActions library, TransferActions transfer, List<FamilyEditor> editors) {
        menus.add(
                "_Edit",
                List.of(
                        List.of(library.undo, library.redo, library.reset),
                        List.of(transfer.copyPicture, transfer.copyPreset, transfer.paste, transfer.pasteAs),
                        Stream.concat(
                                        Stream.of(library.mutate, library.favorite),
                                        editors.stream().flatMap(editor -> editor.editActions().stream()))
                                .toList()));
    }

    void addView(Action search, Action present, ViewGestures gestures, List<Action> panes) {
        menus.add(
                "_View",
                List.of(
                        List.of(
                                search,
                                Action.toggle("Wall of thumbnails", window.browser.wall)
                                        .key("Shortcut+L"),
                                Action.toggle("Slideshow", window.slideshow.running)
                                        .key("F5"),
                                present),
                        List.of(gestures.zoomIn, gestures.zoomOut, gestures.fit, gestures.followZoom),
                        panes,
                        List.of(
                                Action.toggle("Strip of depths", preferences.depthStrip),
                                Action.toggle("Light theme", preferences.lightTheme)
                                        .key("Shortcut+T"),
                                Action.toggle("Reduce motion", preferences.reduceMotion))));
    }

    void addPlay(TransportBar transport, Keyframes keyframes) {
        menus.add(
                "_Play",
                List.of(
                        List.of(transport.play, transport.back, transport.forward),
                        List.of(transport.loop, transport.stepping),
                        List.of(transport.lanes, new Action("New animation", keyframes::startAnimation)),
                        List.of(new Action(
                                "Playback cache…", () -> PlaybackCacheDialog.show(window.cache, window.dialogs)))));
    }

    void addReel(ReelActions reel) {
        menus.add(
                "_Reel",
                List.of(List.of(reel.create, reel.add, reel.show), reel.forClip(), List.of(reel.export, reel.close)));
    }

    void addHelp(ShortcutGroup presenting) {
        menus.add(
                "_Help",
                List.of(List.of(
                        new Action("Manual", () -> new ManualDialog().show(window.dialogs)).key("Shift+F1"),
                        new Action("Shortcuts", () -> menus.showShortcuts(presenting)).key("F1"),
                        new Action("Third-party notices", () -> NoticesDialog.show(window.dialogs)),
                        new Action("About Fernery", menus::showAbout))));
    }
}
