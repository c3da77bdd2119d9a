package fernery.gallery.lesson;

import fernery.gallery.controls.Controls;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Scale;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/**
 * The column at the left of a presentation, with the title, the caption and buttons for an interactive whiteboard. It
 * is scaled with the screen, to be read across a room. A figure on a plain background stands beside it; any other
 * picture fills the screen, and the column lies over it on cards.
 */
final class PresenterPanel extends Region {
    /** The size in pixels at which the column is laid out, before it is scaled. */
    private static final double WIDTH = 330;

    private static final double HEIGHT = 900;

    /** The greatest share of the window's width that the column takes. */
    private static final double SHARE = 0.25;

    private static final PseudoClass BARE = PseudoClass.getPseudoClass("bare");
    private static final PseudoClass PALE = PseudoClass.getPseudoClass("pale");

    private final Scale scale = new Scale();
    private final VBox column = Controls.styled(new VBox(), "presenter-panel");

    /** While {@code tabulated}, the measurements are in a table, and the card does not repeat them over the picture. */
    PresenterPanel(
            Presentation presentation,
            StageCaption caption,
            ObservableValue<Boolean> tabulated,
            PresenterActions actions,
            Region window) {
        Region gap = new Region();
        gap.setMouseTransparent(true);
        VBox.setVgrow(gap, Priority.ALWAYS);
        column.getChildren().addAll(words(presentation, caption, tabulated), gap, buttons(presentation, actions));
        column.getTransforms().add(scale);
        column.setPickOnBounds(false);
        column.setFillWidth(false);
        getChildren().add(column);
        scale.xProperty()
                .bind(Bindings.min(
                        window.heightProperty().divide(HEIGHT),
                        window.widthProperty().multiply(SHARE / WIDTH)));
        scale.yProperty().bind(scale.xProperty());

        ObservableValue<Backdrop> backdrop = presentation.backdrop();
        backgroundProperty().bind(backdrop.map(Backdrop::fill));
        prefWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> backdrop.getValue().isPicture() && !presentation.lesson.keepsPanelBeside()
                                ? 0
                                : Math.rint(WIDTH * scale.getX()),
                        backdrop,
                        presentation.lesson.place(),
                        scale.xProperty()));
        Controls.follow(backdrop, behind -> {
            column.pseudoClassStateChanged(BARE, !behind.needsCard());
            column.pseudoClassStateChanged(PALE, behind.isPale());
        });
        setMinSize(USE_PREF_SIZE, 0);
        setPrefHeight(0);
        setPickOnBounds(false);
        setViewOrder(-1);
    }

    private static Node words(Presentation presentation, StageCaption caption, ObservableValue<Boolean> tabulated) {
        Label title = Controls.label("", "title");
        title.setId("presenter-title");
        title.textProperty().bind(presentation.title());
        VBox numbers = Controls.styled(new VBox(), "stage-caption");
        numbers.setId("stage-caption");
        Controls.follow(caption.items(), items -> {
            boolean compact = presentation.backdrop().getValue().isPicture() && !presentation.lesson.keepsPanelBeside();
            numbers.getChildren()
                    .setAll(items.stream()
                            .map(item -> item(item, item.equals(items.get(0)), compact))
                            .toList());
        });
        Controls.shownIf(
                numbers,
                presentation.backdrop().flatMap(behind -> tabulated.map(table -> !(table && behind.isPicture()))));
        Label place = Controls.label("", "quiet");
        place.setId("presenter-place");
        place.textProperty().bind(presentation.lesson.place());
        VBox card = Controls.styled(
                new VBox(Controls.shownIf(place, place.textProperty().isNotEmpty()), title, numbers), "plate", "words");
        card.setMouseTransparent(true);
        return card;
    }

    /**
     * Every item but the first keeps a line for its note, so that nothing shifts from stage to stage. A {@code compact}
     * one has its value beside its name, to cover less of the picture.
     */
    private static Node item(StageCaption.Item item, boolean first, boolean compact) {
        Label name = Controls.label(item.name(), "quiet");
        Label value = Controls.label(item.value(), "value");
        value.setMinWidth(USE_PREF_SIZE);
        VBox lines = compact
                ? Controls.styled(new VBox(Controls.row(Controls.growing(name), value)), "compact")
                : new VBox(name, value);
        if (!first) {
            lines.getChildren().add(Controls.label(item.note(), "quiet"));
        }
        return lines;
    }

    private static Node buttons(Presentation presentation, PresenterActions actions) {
        ButtonBase play = actions.play.iconButton(MaterialDesignP.PLAY);
        Controls.follow(
                presentation.playing(),
                playing -> play.setGraphic(new FontIcon(playing ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY)));
        return Controls.styled(
                new VBox(
                        offered(actions.rule.button("Rule"), actions.ghost.button("Ghost")),
                        offered(actions.measurements.button("Measurements")),
                        row(
                                actions.back.iconButton(MaterialDesignC.CHEVRON_LEFT),
                                play,
                                actions.forward.iconButton(MaterialDesignC.CHEVRON_RIGHT),
                                actions.end.iconButton(MaterialDesignC.CLOSE))),
                "plate",
                "presenter-buttons");
    }

    /** Creates a row of those buttons that apply to the figure, which is hidden if none does. */
    private static Node offered(ButtonBase... buttons) {
        Stream.of(buttons)
                .forEach(button ->
                        Controls.shownIf(button, button.disableProperty().not()));
        BooleanExpression any = Stream.of(buttons)
                .<BooleanExpression>map(Node::visibleProperty)
                .reduce(BooleanExpression::or)
                .orElseThrow();
        return Controls.shownIf(row(buttons), any);
    }

    private static Node row(ButtonBase... buttons) {
        Stream.of(buttons).forEach(button -> Controls.growing(button).setFocusTraversable(false));
        return Controls.row(buttons);
    }

    @Override
    protected void layoutChildren() {
        column.resize(WIDTH, getHeight() / scale.getY());
    }
}
