package fernery.gallery.inspector;

import fernery.gallery.code.CodeArea;
import fernery.geometry.Point;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;

/** Edits a polygon's vertices as text, applying each change as it is typed. */
final class PolygonEditor {
    private PolygonEditor() {}

    static Node of(ParameterModel<List<Point>> model) {
        CodeArea area = model.named(CodeArea.forLines(), "");
        area.setPromptText("(0, 0) (1, 0) (0.5, 0.866)");
        model.bindView(corners -> {
            if (!model.isEditing()) {
                area.setText(
                        model.isAutomatic()
                                ? ""
                                : corners.stream().map(PolygonEditor::text).collect(Collectors.joining(" ")));
            }
        });
        area.textProperty().addListener((property, before, text) -> {
            try {
                if (text.isBlank()) {
                    model.unset();
                } else {
                    model.setInGesture(model.parameter.type().read(text));
                }
            } catch (InputException e) {
                model.reportError(e.getMessage());
            }
        });
        return area;
    }

    private static String text(Point corner) {
        return "(" + Numbers.exact(corner.x()) + ", " + Numbers.exact(corner.y()) + ")";
    }
}
