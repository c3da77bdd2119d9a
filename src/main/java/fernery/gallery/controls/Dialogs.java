package fernery.gallery.controls;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * Shows modal dialogs as cards inside the main window, one at a time. The rest of the window is disabled meanwhile, so
 * the focus stays in the dialog.
 */
public final class Dialogs {
    private final StackPane scrim = Controls.styled(new StackPane(), "scrim");
    private final ReadOnlyBooleanWrapper showing = new ReadOnlyBooleanWrapper();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private @Nullable Node focusBefore;

    public Dialogs() {
        Controls.shownIf(scrim, showing);
        scrim.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
                event.consume();
            }
        });
    }

    /** Returns the overlay that holds the dialogs, to be stacked on top of the window's content. */
    public Node node() {
        return scrim;
    }

    public ReadOnlyBooleanProperty showing() {
        return showing.getReadOnlyProperty();
    }

    /**
     * Shows a dialog, or queues it if another is showing. {@code focus} gets the initial focus, and must be part of
     * {@code content} or one of {@code buttons}.
     */
    public void show(String title, Node content, Node focus, ButtonBase... buttons) {
        show(title, content, List.of(), focus, buttons);
    }

    /** Shows a dialog with a footer above its buttons, which stays in sight when the content has to scroll. */
    public void show(String title, Node content, List<Node> footer, Node focus, ButtonBase... buttons) {
        if (showing.get()) {
            waiting.add(() -> show(title, content, footer, focus, buttons));
            return;
        }
        HBox bar = Controls.row(Controls.spacer());
        bar.getChildren().addAll(buttons);
        VBox.setVgrow(content, Priority.ALWAYS);
        // In a small window the content scrolls, so that the buttons stay visible.
        ScrollPane scroll = new ScrollPane(Controls.styled(new VBox(content), "dialog-content"));
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setMinSize(0, 0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        VBox card = Controls.styled(new VBox(Controls.label(title, "heading"), scroll, bar), "dialog-card");
        card.getChildren().addAll(2, footer);
        card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        card.setAccessibleRole(AccessibleRole.DIALOG);
        card.setAccessibleText(title);
        focusBefore = scrim.getScene().getFocusOwner();
        scrim.getChildren().setAll(card);
        showing.set(true);
        // Skins must exist before a node inside a scroll pane can take the focus.
        scrim.applyCss();
        focus.requestFocus();
    }

    public void close() {
        scrim.getChildren().clear();
        showing.set(false);
        if (focusBefore != null) {
            focusBefore.requestFocus();
        }
        if (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    /** Creates a button that only closes the dialog. */
    public ButtonBase dismiss(String label) {
        return new Action(label, this::close).button(label);
    }

    /** Creates the dialog's primary button, which closes the dialog and then runs {@code work}. */
    public ButtonBase accept(String label, Runnable work) {
        ButtonBase button = Controls.styled(alternative(label, work), "accent");
        button.setId("accept");
        return button;
    }

    /** Creates a secondary button, which closes the dialog and then runs {@code work}. */
    public ButtonBase alternative(String label, Runnable work) {
        return new Action(label, () -> {
                    close();
                    work.run();
                })
                .button(label);
    }

    /** Asks for confirmation before running {@code work}, which cannot be undone. {@code verb} labels its button. */
    public void confirm(String title, String question, String verb, Runnable work) {
        ButtonBase cancel = dismiss("Cancel");
        ButtonBase accept = accept(verb, work);
        accept.getStyleClass().set(accept.getStyleClass().indexOf("accent"), "danger");
        show(title, Controls.paragraph(question, "question"), cancel, cancel, accept);
    }

    /**
     * Prompts for a preset name that is neither blank nor {@code taken}, and passes it to {@code named}. Any {@code
     * more} controls go under the name.
     */
    public void askName(
            String title,
            String suggestion,
            String verb,
            Predicate<String> taken,
            Consumer<String> named,
            Node... more) {
        TextField field = Controls.styled(Controls.described(new TextField(suggestion), "Name"), "question");
        field.setId("name");
        ButtonBase accept = accept(verb, () -> named.accept(field.getText().strip()));
        accept.disableProperty().bind(field.textProperty().map(name -> name.isBlank() || taken.test(name.strip())));
        Label clash = Controls.label("Another preset has that name.", "error");
        clash.visibleProperty().bind(field.textProperty().map(name -> taken.test(name.strip())));
        field.setOnAction(event -> accept.fire());
        VBox content = Controls.styled(new VBox(field, clash), "stack");
        content.getChildren().addAll(more);
        show(title, content, field, dismiss("Cancel"), accept);
    }
}
