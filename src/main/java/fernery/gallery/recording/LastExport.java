package fernery.gallery.recording;

import java.util.List;
import javafx.beans.property.Property;

/**
 * The choices of the last export, so that the same thing can be made again in another format or size. It holds values
 * and not the view model, which would keep its closed dialog in memory.
 */
public final class LastExport {
    private List<Object> subject = List.of();
    private List<Object> values = List.of();

    /** Stores the choices of a dialog that is being accepted. */
    public void keep(ExportModel model) {
        subject = model.subject();
        values = model.choicesForSubject().stream()
                .<Object>map(Property::getValue)
                .toList();
    }

    /** Gives a new dialog the stored choices, if it is for the same figure and animation, unchanged. */
    public void restore(ExportModel model) {
        List<Property<?>> choices = model.choicesForSubject();
        for (int i = 0; subject.equals(model.subject()) && i < choices.size(); i++) {
            set(choices.get(i), values.get(i));
        }
    }

    @SuppressWarnings("unchecked") // The value came from the same property of another model.
    private static <T> void set(Property<T> property, Object value) {
        property.setValue((T) value);
    }
}
