package fernery.gallery.controls;

import javafx.event.Event;
import javafx.event.EventType;

/** The event that a field fires when it cannot use several pasted lines, which may be a whole figure. */
public final class UnfitPaste extends Event {
    public static final EventType<UnfitPaste> ANY = new EventType<>("UNFIT_PASTE");

    private static final long serialVersionUID = 1;

    /** A sentence on why the field cannot use the lines. */
    public final String reason;

    /** Removes the lines from the field again, if it took them. */
    public final transient Runnable takeBack;

    public UnfitPaste(String reason, Runnable takeBack) {
        super(ANY);
        this.reason = reason;
        this.takeBack = takeBack;
    }

    /** Creates the event of a field for one line, which has rejected the paste. */
    public static UnfitPaste inOneLine() {
        return new UnfitPaste("The clipboard has several lines, and this field takes one.", () -> {});
    }
}
