package fernery.gallery.recording;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.Property;

/**
 * The choices of the last export, so that the same thing can be made again in another format or size. It holds values
 * and not the view model, which would keep its closed dialog in memory.
 */
public final class LastExport {
    private final Map<Object, List<Object>> values = new HashMap<>();
    private final Map<String, Path> outputs = new HashMap<>();

    /** Stores the choices of a dialog that is closing. One often cancels to edit the figure. */
    public void keep(ExportModel model) {

        model.remember();
        values.clear();
        outputs.clear();
        model.choicesByBasis()
                .forEach((basis, choices) -> values.put(
                        basis, choices.stream().<Object>map(Property::getValue).toList()));
        model.destination.folder().ifPresent(valid -> outputs.put(model.subjectName(), model.destination.path()));
    }

    /** Gives a new dialog those of the stored choices that still suit its figure. */
    public void restore(ExportModel model) {
        Optional.ofNullable(outputs.get(model.subjectName())).ifPresent(model.destination::suggest);
        model.choicesByBasis().forEach((basis, choices) -> {
            List<Object> stored = values.getOrDefault(basis, List.of());
            for (int i = 0; i < stored.size(); i++) {
                set(choices.get(i), stored.get(i));
            }
        });
    }

    @SuppressWarnings("unchecked") // The value came from the same property of another model.
    private static <T> void set(Property<T> property, Object value) {
        property.setValue((T) value);
    }
}
