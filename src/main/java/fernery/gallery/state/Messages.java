package fernery.gallery.state;

import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The short messages that the window is showing to the user: successes, notices and problems. */
public final class Messages {
    private static final int MOST = 4;

    private final ObservableList<Message> shown = FXCollections.observableArrayList();

    /** The severity of a message. A problem stays on screen until it is dismissed. */
    public enum Kind {
        SUCCESS,
        NOTICE,
        PROBLEM
    }

    /** A message, with an optional button for a follow-up action such as "Open folder". */
    public record Message(String text, Kind kind, Optional<Offer> offer) {
        public boolean problem() {
            return kind == Kind.PROBLEM;
        }
    }

    /** A button on a message: its label and its action. */
    public record Offer(String label, Runnable action) {}

    public ObservableList<Message> shown() {
        return shown;
    }

    public void succeeded(String text) {
        show(new Message(text, Kind.SUCCESS, Optional.empty()));
    }

    public void notice(String text) {
        show(new Message(text, Kind.NOTICE, Optional.empty()));
    }

    public void problem(String text) {
        show(new Message(text, Kind.PROBLEM, Optional.empty()));
    }

    /** Shows several problems as one message, or nothing if the list is empty. */
    public void problems(List<String> texts) {
        show(texts, Kind.PROBLEM, Optional.empty());
    }

    /** Shows several notices as one message, or nothing if the list is empty. */
    public void notices(List<String> texts) {
        show(texts, Kind.NOTICE, Optional.empty());
    }

    /** Shows several texts as one message with an offer, or nothing if the list is empty. */
    public void show(List<String> texts, Kind kind, Optional<Offer> offer) {
        String more = texts.size() > MOST ? "\nand " + (texts.size() - MOST) + " more" : "";
        if (!texts.isEmpty()) {
            show(new Message(String.join("\n", texts.subList(0, Math.min(MOST, texts.size()))) + more, kind, offer));
        }
    }

    /**
     * Shows a message, unless it is already on screen. If the list is full, first removes the oldest message that is
     * not a problem or, failing that, the oldest problem.
     */
    public void show(Message message) {
        if (shown.contains(message)) {
            return;
        }
        if (shown.size() == MOST) {
            shown.remove(
                    shown.stream().filter(old -> !old.problem()).findFirst().orElse(shown.get(0)));
        }
        shown.add(message);
    }
}
