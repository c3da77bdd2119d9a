package fernery.gallery;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.Messages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/**
 * Shows the window's messages where they neither cover the picture nor resize it: under the library's thumbnails or,
 * while those are hidden, in the status bar. Problems stay until they are dismissed; other messages time out.
 */
final class Toasts implements AutoCloseable {
    /**
     * The reading speed that sets a toast's lifetime, in characters per second. It is low because the user is also
     * looking at a new picture.
     */
    private static final double READING_RATE = 8;

    private final Messages messages;
    private final Action expand;
    private final VBox cards = Controls.styled(new VBox(), "toasts");
    private final StackPane line = Controls.styled(new StackPane(), "toast-line");
    private final Map<Messages.Message, Shown> shown = new HashMap<>();

    private record Shown(Toast card, PauseTransition life) {}

    /** {@code showLibrary} runs when the user asks for more than fits in the status bar. */
    Toasts(Messages messages, Runnable showLibrary) {
        this.messages = messages;
        expand = new Action("Show the messages", showLibrary);
        messages.shown().addListener((InvalidationListener) changed -> update());
        update();
    }

    /** Returns the cards of all the messages, which scroll if they would take more than half of {@code pane}. */
    Node cardsFor(Region pane) {
        ScrollPane scroll = new ScrollPane(cards) {
            @Override
            public Orientation getContentBias() {
                return Orientation.HORIZONTAL;
            }

            @Override
            protected double computePrefHeight(double width) {
                return Math.ceil(Math.min(cards.prefHeight(width), pane.getHeight() / 2));
            }
        };
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinSize(0, Region.USE_PREF_SIZE);
        cards.getChildren().addListener((InvalidationListener) changed -> scroll.requestLayout());
        return Controls.shownIf(scroll, Bindings.isNotEmpty(cards.getChildren()));
    }

    /** Returns a line with the latest problem or else the latest message, which shows unless {@code pane} does. */
    Node lineInsteadOf(Region pane) {
        line.setMinWidth(0);
        return Controls.shownIf(line, pane.visibleProperty().not().and(Bindings.isNotEmpty(line.getChildren())));
    }

    private void update() {
        List<Messages.Message> all = messages.shown();
        Set.copyOf(shown.keySet()).stream()
                .filter(old -> !all.contains(old))
                .map(shown::remove)
                .forEach(old -> old.life().stop());
        cards.getChildren()
                .setAll(all.stream()
                        .map(message ->
                                shown.computeIfAbsent(message, this::show).card())
                        .toList());
        line.getChildren()
                .setAll(all.stream()
                        .reduce((older, newer) -> older.problem() && !newer.problem() ? older : newer)
                        .map(message -> Toast.line(message, messages, expand))
                        .stream()
                        .toList());
    }

    private Shown show(Messages.Message message) {
        PauseTransition life = new PauseTransition(Duration.seconds(
                message.offer().isPresent() ? 20 : Math.max(7, message.text().length() / READING_RATE)));
        life.setOnFinished(event -> messages.shown().remove(message));
        if (!message.problem()) {
            life.play();
        }
        return new Shown(Toast.card(message, messages), life);
    }

    /** Stops the timers. JavaFX holds on to a running timer, which would keep the whole closed window in memory. */
    @Override
    public void close() {
        shown.values().forEach(toast -> toast.life().stop());
    }
}
