package fernery.gallery.editor;

import fernery.formula.Complex;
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

/**
 * The controls that one fractal family adds to the window. They hide or disable themselves while a preset of another
 * family is open.
 */
public interface FamilyEditor extends AutoCloseable {
    /** Returns a custom editor for one of this family's parameters, or empty to use the standard one for its type. */
    default Optional<Editor> editorFor(Family family, ParameterModel<?> parameter) {
        return Optional.empty();
    }

    default List<Overlay> overlays() {
        return List.of();
    }

    /** Returns the buttons to place beside the zoom buttons. */
    default List<Node> tools() {
        return List.of();
    }

    /** Returns the bars that float over the bottom of the picture. */
    default List<Region> bars() {
        return List.of();
    }

    /** Returns the panels to place between the picture and its controls. F6 visits each, by requesting its focus. */
    default List<Region> panels() {
        return List.of();
    }

    /** Returns the items to add to the Edit menu. */
    default List<Action> editActions() {
        return List.of();
    }

    /** Returns the menus to add to the menu bar, keyed by title. Each menu is a list of groups of items. */
    default Map<String, List<List<Action>>> menus() {
        return Map.of();
    }

    /** Returns the number whose orbit under z² + c the user has picked, which Record offers as a sound track. */
    default Optional<Complex> pickedOrbit() {
        return Optional.empty();
    }

    @Override
    default void close() {}
}
