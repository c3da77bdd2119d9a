package fernery.gallery.help;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** A dialog that shows the user-facing pages of the manual, with a table of contents beside them. */
public final class ManualDialog {
    private static final List<String> PAGES = List.of(
            "gallery",
            "first-lesson",
            "teaching",
            "presets",
            "animations",
            "reels",
            "families",
            "plants",
            "flames",
            "deep-zoom",
            "recording",
            "importing",
            "command-line",
            "credits");

    private final ListView<String> contents =
            Controls.described(new ListView<>(FXCollections.observableArrayList(PAGES)), "Pages");
    private final ScrollPane page = Controls.growing(Controls.described(new ScrollPane(), "Page"));

    public void show(Dialogs dialogs) {
        contents.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String name, boolean empty) {
                super.updateItem(name, empty);
                // A page's first line is its title.
                setText(
                        name == null
                                ? null
                                : text(name).lines().findFirst().orElse(name).replace("# ", ""));
            }
        });
        contents.getSelectionModel().selectedItemProperty().addListener((property, before, name) -> {
            page.setContent(new MarkdownView(text(name == null ? PAGES.get(0) : name), this::link));
            page.setVvalue(0);
        });
        contents.getSelectionModel().selectFirst();
        page.setFitToWidth(true);
        page.setFocusTraversable(true);
        page.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        dialogs.show("Manual", Controls.styled(new HBox(contents, page), "manual"), page, dialogs.dismiss("Close"));
    }

    /** Returns the action that follows a link, or empty if its destination is not one of {@link #PAGES}. */
    private Optional<Runnable> link(String destination) {
        String name = destination.replaceFirst("\\.md(#.*)?$", "");
        return PAGES.contains(name)
                ? Optional.of(() -> contents.getSelectionModel().select(name))
                : Optional.empty();
    }

    private static String text(String name) {
        return resource("/manual/" + name + ".md");
    }

    static String resource(String name) {
        try (InputStream in = ManualDialog.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
