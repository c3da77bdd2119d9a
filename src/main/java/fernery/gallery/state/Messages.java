package fernery.gallery.state;

import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the window has to tell the user. */
public final class Messages {
    private static final int MOST = 4;

    private final ObservableList<Message> shown = FXCollections.observableArrayList();

    /** A problem stays until it is dismissed. An offer is something that can be done about the message. */
    public record Message(String text, boolean problem, Optional<Offer> offer) {}

    /** The label of a button, and what it does. */
    public record Offer(String label, Runnable action) {}

    public ObservableList<Message> shown() {
        return shown;
    }

    public void tell(String text) {
        show(new Message(text, false, Optional.empty()));
    }

    public void problem(String text) {
        show(new Message(text, true, Optional.empty()));
    }

    /** Several problems as one message. */
    public void problems(List<String> texts) {
        if (!texts.isEmpty()) {
            String more = texts.size() > MOST ? "\nand " + (texts.size() - MOST) + " more" : "";
            problem(String.join("\n", texts.subList(0, Math.min(MOST, texts.size()))) + more);
        }
    }

    public void show(Message message) {
        if (!shown.contains(message)) {
            shown.add(message);
        }
        if (shown.size() > MOST) {
            shown.remove(0);
        }
    }
}
