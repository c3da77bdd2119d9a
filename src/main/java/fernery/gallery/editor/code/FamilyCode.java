package fernery.gallery.editor.code;

import fernery.gallery.code.Syntax;
import fernery.model.Family;
import fernery.model.Parameter;
import fernery.model.Settings;
import java.util.Optional;
import javafx.scene.Node;

/** Says which of a family's parameters are code, and how to highlight them. */
public interface FamilyCode {
    boolean covers(Family family, Parameter<?> parameter);

    /** Returns the syntax of a parameter that is covered. The settings may decide what its symbols mean. */
    Syntax syntax(Parameter<?> parameter, Settings settings);

    /** Returns a key to the symbols, to place under the parameter's field. */
    default Optional<Node> legend(Parameter<?> parameter) {
        return Optional.empty();
    }
}
