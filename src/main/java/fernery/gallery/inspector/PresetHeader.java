package fernery.gallery.inspector;

import fernery.figure.Figure;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.Workbench;
import fernery.model.Metadata;
import java.util.List;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The open preset's name and story, and what its figure has to say for itself. */
public final class PresetHeader extends VBox {
    public PresetHeader(Workbench bench, ObservableValue<List<Figure.Fact>> facts, Action favorite) {
        getStyleClass().add("about");
        Label name = Controls.growing(text(bench, Metadata::name, "heading"));
        name.setId("preset-name");
        ButtonBase star = favorite.iconButton(MaterialDesignS.STAR_OUTLINE);
        InvalidationListener showStar = changed -> {
            boolean starred = bench.preferences()
                    .favorites
                    .contains(bench.open().entry().get().key());
            star.setGraphic(new FontIcon(starred ? MaterialDesignS.STAR : MaterialDesignS.STAR_OUTLINE));
            star.pseudoClassStateChanged(Controls.MARKED, starred);
        };
        bench.preferences().favorites.addListener(showStar);
        Controls.follow(
                bench.open().entry(), entry -> showStar.invalidated(bench.open().entry()));
        Label label = Controls.label("", "fact-label");
        Label text = Controls.label("", "code", "fact-text");
        text.setId("fact");
        VBox fact = Controls.styled(new VBox(label, text), "fact");
        Controls.follow(
                facts,
                all -> all.stream().findFirst().ifPresent(first -> {
                    label.setText(first.label());
                    text.setText(first.text());
                }));
        getChildren()
                .addAll(
                        Controls.row(name, star),
                        text(bench, Metadata::about, "story"),
                        text(bench, Metadata::credit, "credit"),
                        Controls.shownIf(fact, facts.map(all -> !all.isEmpty())));
    }

    private static Label text(Workbench bench, Function<Metadata, String> part, String style) {
        Label label = Controls.paragraph("", style);
        label.textProperty().bind(bench.open().preset().map(preset -> shortened(part.apply(preset.metadata()))));
        return Controls.shownIf(label, label.textProperty().isNotEmpty());
    }

    /** An imported credit can be pages long. */
    private static String shortened(String text) {
        return text.length() > 400 ? text.substring(0, 400) + "…" : text;
    }
}
