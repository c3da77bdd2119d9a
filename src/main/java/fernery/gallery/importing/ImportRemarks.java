package fernery.gallery.importing;

import fernery.gallery.controls.Controls;
import fernery.importer.format.TextSource;
import fernery.text.Numbers;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** A scrolling list of an import's errors and notices. */
final class ImportRemarks extends ScrollPane {
    /** The most that are listed, since a label for each of thousands would be slow to lay out. */
    private static final int MOST = 200;

    private final VBox lines = new VBox();

    ImportRemarks() {
        setId("import-remarks");
        setContent(lines);
        lines.getStyleClass().add("stack");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    void show(List<String> errors, List<String> notices) {
        List<Label> labels = Stream.concat(
                        errors.stream().map(error -> Controls.paragraph(error, "error")),
                        notices.stream().map(notice -> Controls.paragraph(notice, "caution")))
                .limit(MOST)
                .toList();
        lines.getChildren().setAll(labels);
        int more = errors.size() + notices.size() - labels.size();
        if (more > 0) {
            lines.getChildren()
                    .add(Controls.paragraph(
                            "The command fernery import lists the other " + Numbers.count(more) + ".", "text-muted"));
        }
    }

    /** Rewrites messages about a paste for a place where it is clear what they are about. */
    static List<String> withoutClipboard(List<String> messages) {
        return messages.stream()
                .map(message ->
                        Controls.sentence(message.replaceFirst("^" + TextSource.CLIPBOARD + ":([0-9]+)", "line $1")
                                .replace(TextSource.CLIPBOARD + ": ", "")))
                .toList();
    }
}
