package fernery.gallery;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.Messages;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** One of the window's messages: an icon for its kind, its text, and buttons for its offer and to dismiss it. */
final class Toast extends VBox {
    /** The number of characters that the status bar has room for in the smallest window. */
    private static final int SHORT = 40;

    private Toast(Messages.Message message, Messages messages, Region body) {
        getStyleClass().addAll("toast", message.kind().name().toLowerCase(Locale.ROOT));
        FontIcon icon = new FontIcon(
                switch (message.kind()) {
                    case SUCCESS -> MaterialDesignC.CHECK_CIRCLE;
                    case NOTICE -> MaterialDesignI.INFORMATION_OUTLINE;
                    case PROBLEM -> MaterialDesignA.ALERT_CIRCLE;
                });
        ButtonBase dismiss =
                new Action("Dismiss", () -> messages.shown().remove(message)).iconButton(MaterialDesignC.CLOSE);
        body.setMinWidth(0);
        getChildren()
                .add(Controls.styled(
                        new HBox(icon, Controls.growing(body), Controls.styled(dismiss, "tiny")), "message"));
    }

    /** Creates a card with the whole text. */
    static Toast card(Messages.Message message, Messages messages) {
        Toast card = new Toast(message, messages, Controls.paragraph(message.text(), "toast-text"));
        offer(message, messages).ifPresent(button -> {
            button.setWrapText(true);
            button.setMinSize(0, USE_PREF_SIZE);
            card.getChildren().add(button);
        });
        return card;
    }

    /** Creates a single line, with a button to {@code expand} it if it may be cut short or there are other messages. */
    static Toast line(Messages.Message message, Messages messages, Action expand) {
        HBox body = Controls.row(Controls.label(message.text().replace("\n", "  ·  "), "toast-text"));
        offer(message, messages).ifPresent(body.getChildren()::add);
        int others = messages.shown().size() - 1;
        if (others > 0 || message.text().length() > SHORT) {
            body.getChildren().add(expand.button(others > 0 ? others + " more" : "Show"));
        }
        return new Toast(message, messages, body);
    }

    private static Optional<ButtonBase> offer(Messages.Message message, Messages messages) {
        return message.offer()
                .map(offer -> new Action(offer.label(), () -> {
                            messages.shown().remove(message);
                            offer.action().run();
                        })
                        .button(offer.label()));
    }
}
