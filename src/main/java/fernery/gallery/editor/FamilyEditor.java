package fernery.gallery.editor;

import fernery.gallery.controls.Action;
import fernery.gallery.inspector.Editor;
import fernery.gallery.inspector.ParameterModel;
import fernery.gallery.viewer.Overlay;
import fernery.model.Family;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** What one family adds to the window. Its controls hide or disable themselves while another family's preset is open. */
public interface FamilyEditor extends AutoCloseable {
    /** An editor for one of this family's parameters, in place of the one for its type. */
    default Optional<Editor> editorFor(Family family, ParameterModel<?> parameter) {
        return Optional.empty();
    }

    default List<Overlay> overlays() {
        return List.of();
    }

    /** Buttons to go beside those that zoom. */
    default List<Node> tools() {
        return List.of();
    }

    /** Bars that float at the foot of the picture. */
    default List<Region> bars() {
        return List.of();
    }

    /** Items for the Edit menu. */
    default List<Action> editActions() {
        return List.of();
    }

    /** Menus of its own, by title, each in groups. */
    default Map<String, List<List<Action>>> menus() {
        return Map.of();
    }

    @Override
    default void close() {}
}
