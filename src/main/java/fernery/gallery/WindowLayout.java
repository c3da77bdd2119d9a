package fernery.gallery;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.ReelMode;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * The containers for the window's parts, and the rules for when each is visible. The side panes have their final width
 * while still empty, so the picture does not move when the controls are added.
 */
final class WindowLayout {
    /** The window height in pixels at or below which the depth strip is hidden while the keyframe lanes are shown. */
    private static final double TALL = 620;

    final StackPane library = Controls.styled(new StackPane(), "library-pane");
    final StackPane inspector = Controls.styled(new StackPane(), "inspector-pane");
    final StackPane picturePane = Controls.styled(new StackPane(), "stage-pane");
    final VBox controls = Controls.styled(new VBox(), "controls-pane");
    final StackPane reel = Controls.styled(new StackPane(), "reel-pane");
    final StackPane top = Controls.styled(new StackPane(), "top-pane");
    final StackPane bottom = Controls.styled(new StackPane(), "bottom-pane");
    final StackPane root;

    /** The row that holds the picture, to which panels can be added beside it. */
    final HBox stageRow = new HBox(picturePane);

    /** Whether the depth strip is visible. A reel's strip of clips takes its place. */
    final BooleanBinding strip;

    /**
     * Creates the layout.
     *
     * @param wall whether the library's thumbnails take the place of the picture and the inspector
     * @param alone whether only the picture is shown, as in a slideshow or a presentation
     * @param lanes whether the keyframe lanes are shown
     * @param dragging whether a thumbnail is being dragged, and so needs a strip of clips to be dropped on
     */
    WindowLayout(
            Dialogs dialogs,
            Preferences preferences,
            ObservableBooleanValue wall,
            ObservableBooleanValue alone,
            ObservableBooleanValue lanes,
            ReadOnlyObjectProperty<ReelMode> reelMode,
            ObservableBooleanValue dragging) {
        VBox middle = new VBox(stageRow, controls, reel);
        picturePane.setMinSize(0, 0);
        stageRow.setMinSize(0, 0);
        HBox.setHgrow(picturePane, Priority.ALWAYS);
        VBox.setVgrow(stageRow, Priority.ALWAYS);
        Columns columns =
                new Columns(library, middle, inspector, preferences.library.width(), preferences.inspector.width());
        VBox.setVgrow(columns, Priority.ALWAYS);
        VBox all = new VBox(top, columns, bottom);
        all.setMinSize(0, 0);
        all.disableProperty().bind(dialogs.showing());
        root = new StackPane(all, dialogs.node());
        root.setId("window");
        BooleanBinding framed = Bindings.not(alone);
        Stream.of(top, bottom).forEach(pane -> Controls.shownIf(pane, framed));
        Controls.shownIf(reel, framed.and(reelMode.isNotEqualTo(ReelMode.CLOSED).or(dragging)));
        Controls.shownIf(controls, framed.and(reelMode.isNotEqualTo(ReelMode.SHOWN)));
        Controls.shownIf(library, framed.and(preferences.library.shown().or(wall)));
        Controls.shownIf(middle, Bindings.not(wall).or(alone));
        Controls.shownIf(inspector, framed.and(Bindings.not(wall)).and(preferences.inspector.shown()));
        Controls.follow(alone, full -> picturePane.pseudoClassStateChanged(PseudoClass.getPseudoClass("alone"), full));
        Controls.follow(wall, open -> library.pseudoClassStateChanged(PseudoClass.getPseudoClass("wall"), open));
        strip = preferences
                .depthStrip
                .and(reelMode.isEqualTo(ReelMode.CLOSED))
                .and(Bindings.not(lanes).or(root.heightProperty().greaterThan(TALL)));
        Controls.follow(strip, shown -> controls.pseudoClassStateChanged(PseudoClass.getPseudoClass("strip"), shown));
    }

    /** Adds {@code node} as an overlay on the picture, aligned to {@code corner}. */
    void addOverlay(Region node, Pos corner) {
        node.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        StackPane.setAlignment(node, corner);
        StackPane.setMargin(node, new Insets(12));
        picturePane.getChildren().add(node);
    }
}
