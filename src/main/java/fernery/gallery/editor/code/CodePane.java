package fernery.gallery.editor.code;

import fernery.gallery.code.CodeArea;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.inspector.ParameterModel;
import fernery.model.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/**
 * The large editor under the picture, with a tab for each parameter that is code. Its height does not follow the text,
 * because the picture would then be resized in the middle of typing.
 */
final class CodePane extends VBox {
    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");
    private static final PseudoClass NOTED = PseudoClass.getPseudoClass("noted");
    private static final double MIN_HEIGHT = 100;

    /** The window's height that is left for its bars, the playback controls and a small picture. */
    private static final double RESERVED_HEIGHT = 300;

    private record Tab(ButtonBase button, CodeArea area) {}

    private final Function<ParameterModel<?>, CodeArea> areas;

    /** A model keeps its views for good, so a tab is made only once for each. */
    private final Map<ParameterModel<?>, Tab> tabs = new LinkedHashMap<>();

    private final HBox buttons = Controls.styled(new HBox(), "tabs");
    private final StackPane page = Controls.styled(new StackPane(), "page");
    private final Label error = Controls.label("", "error");
    private final Label notice = Controls.label("", "caution");

    /** The pane's share of the window's height. */
    private final DoubleProperty share = new SimpleDoubleProperty(0.31);

    CodePane(
            ObservableValue<List<ParameterModel<?>>> fields,
            Function<ParameterModel<?>, CodeArea> areas,
            Runnable close,
            ReadOnlyDoubleProperty windowHeight) {
        this.areas = areas;
        setId("code-pane");
        error.setId("code-pane-error");
        notice.setId("code-pane-notice");
        notice.setWrapText(true);
        // A message starts by quoting the rule, which is in view, and ends with what is wrong.
        error.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Node closer =
                Controls.styled(new Action("Close the code pane", close).iconButton(MaterialDesignC.CLOSE), "tiny");
        getChildren()
                .addAll(
                        grip(windowHeight),
                        Controls.styled(Controls.row(buttons, Controls.spacer(), closer), "header"),
                        page,
                        Controls.shownIf(error, error.textProperty().isNotEmpty()),
                        Controls.shownIf(notice, notice.textProperty().isNotEmpty()));
        setVgrow(page, Priority.ALWAYS);
        setMinSize(0, USE_PREF_SIZE);
        prefHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.rint(Math.max(
                                MIN_HEIGHT,
                                Math.min(share.get() * windowHeight.get(), windowHeight.get() - RESERVED_HEIGHT))),
                        share,
                        windowHeight));
        Controls.follow(fields, this::show);
    }

    private Node grip(ReadOnlyDoubleProperty windowHeight) {
        Region grip = Controls.styled(new Region(), "top-grip");
        grip.setOnMouseDragged(
                event -> share.set((localToScene(0, getHeight()).getY() - event.getSceneY()) / windowHeight.get()));
        return grip;
    }

    private void show(List<ParameterModel<?>> models) {
        tabs.keySet().retainAll(models);
        models.forEach(model -> tabs.computeIfAbsent(model, this::tab));
        buttons.getChildren().setAll(tabs.values().stream().map(Tab::button).toList());
        page.getChildren().clear();
        error.textProperty().unbind();
        notice.textProperty().unbind();
        // Rules are what most needs the room, and are the first list of lines.
        models.stream()
                .filter(model -> model.parameter.type() instanceof Types.Lines)
                .findFirst()
                .or(() -> models.stream().findFirst())
                .ifPresent(this::select);
    }

    private Tab tab(ParameterModel<?> model) {
        CodeArea area = areas.apply(model);
        area.setId("code-pane-" + model.parameter.name());
        area.setAccessibleText(model.label());
        area.setAccessibleHelp(model.parameter.help());
        area.setPromptText(model.parameter.help());
        ButtonBase button = new Action(model.label(), () -> select(model).requestFocus()).button(model.label());
        button.setId("code-tab-" + model.parameter.name());
        Controls.follow(model.error(), message -> button.pseudoClassStateChanged(FAULTY, !message.isEmpty()));
        Controls.follow(model.notice(), message -> button.pseudoClassStateChanged(NOTED, !message.isEmpty()));
        return new Tab(Controls.styled(button, "flat"), area);
    }

    private CodeArea select(ParameterModel<?> model) {
        Tab chosen = tabs.computeIfAbsent(model, this::tab);
        tabs.values().forEach(tab -> tab.button().pseudoClassStateChanged(Controls.MARKED, tab.equals(chosen)));
        if (chosen.area().getParent() == null) {
            page.getChildren().setAll(chosen.area());
        }
        error.textProperty().bind(model.error());
        notice.textProperty().bind(model.notice());
        return chosen.area();
    }

    /** Takes the focus. If {@code source} is one of the inspector's code fields, editing goes on where it was there. */
    void takeOver(@Nullable Node source) {
        if (source instanceof CodeArea small && small.getUserData() instanceof ParameterModel<?> model) {
            CodeArea large = select(model);
            if (large.getText().equals(small.getText())) {
                large.selectRange(small.getAnchor(), small.getCaretPosition());
            }
        }
        page.getChildren().forEach(Node::requestFocus);
    }
}
