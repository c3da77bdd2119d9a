package fernery.gallery.inspector;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.NumberField;
import fernery.model.Family;
import fernery.model.Parameter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** The side bar that describes and edits the open preset. Its rows are generated from the family's parameters. */
public final class Inspector extends VBox {
    private static final PseudoClass WAITING = PseudoClass.getPseudoClass("waiting");

    private final InspectorModel inspector;
    private final Function<ParameterModel<?>, Optional<Editor>> ownEditors;

    /**
     * An editor from {@code familyEditors} takes precedence over the default for the parameter's type. {@code footer}
     * stays fixed below the scrolling rows.
     */
    public Inspector(
            InspectorModel inspector,
            BiFunction<Family, ParameterModel<?>, Optional<Editor>> familyEditors,
            Node header,
            Node lesson,
            Node about,
            Node footer) {
        this.inspector = inspector;
        ownEditors = model -> familyEditors.apply(inspector.family(), model);
        getStyleClass().add("inspector");
        VBox sections = new VBox();
        ScrollPane scroll = new ScrollPane(new VBox(header, lesson, sections, about));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        Label problem = Controls.paragraph("", "error", "trouble");
        problem.textProperty().bind(inspector.problem());
        getChildren()
                .addAll(
                        scroll,
                        Controls.shownIf(problem, inspector.problem().isNotEmpty()),
                        Controls.styled(footer, "footer"));
        addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB || event.getCode() == KeyCode.F6) {
                reveal(scroll, getScene().getFocusOwner());
            }
        });
        inspector.onOpened(() -> scroll.setVvalue(0));
        Controls.follow(inspector.parameters(), all -> show(sections.getChildren(), all));
    }

    /** Updates the sections. One whose parameters are unchanged is not rebuilt, so it keeps the focus. */
    private void show(List<Node> sections, List<ParameterModel<?>> all) {
        Map<String, List<ParameterModel<?>>> bySection =
                all.stream().collect(Collectors.groupingBy(model -> model.parameter.section()));
        List<List<ParameterModel<?>>> wanted = inspector.sections().stream()
                .map(name -> bySection.getOrDefault(name, List.of()))
                .toList();
        sections.removeIf(section -> !wanted.contains(section.getUserData()));
        for (int i = 0; i < wanted.size(); i++) {
            if (i == sections.size() || !sections.get(i).getUserData().equals(wanted.get(i))) {
                sections.add(i, section(wanted.get(i).get(0).parameter.section(), wanted.get(i)));
            }
        }
    }

    /** Focuses the first visible field, or the first section if no field is visible. */
    public void focusFirstField() {
        Stream.of(".parameter .text-input", ".parameter .combo-box-base", ".titled-pane")
                .flatMap(selector -> lookupAll(selector).stream())
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .min(Comparator.comparing((Node node) -> node instanceof TitledPane)
                        .thenComparingDouble(node -> node.localToScene(0, 0).getY()))
                .ifPresent(Node::requestFocus);
    }

    /** Scrolls the focused control into view. A {@link ScrollPane} does this only for its own focus traversal. */
    private static void reveal(ScrollPane scroll, @Nullable Node focus) {
        Node content = scroll.getContent();
        double spare = content.getLayoutBounds().getHeight()
                - scroll.getViewportBounds().getHeight();
        if (focus != null && content.isFocusWithin() && spare > 0) {
            double top = content.sceneToLocal(focus.localToScene(0, 0)).getY();
            double bottom = top + Math.min(80, focus.getLayoutBounds().getHeight());
            double offset = Math.max(
                    bottom + 12 - scroll.getViewportBounds().getHeight(),
                    Math.min(top - 12, scroll.getVvalue() * spare));
            scroll.setVvalue(Math.max(0, Math.min(1, offset / spare)));
        }
    }

    /** Creates a collapsible section, whose rows are built lazily when it is first expanded. */
    private Node section(String name, List<ParameterModel<?>> models) {
        VBox rows = Controls.styled(new VBox(), "rows");
        TitledPane pane = Controls.section(name, rows);
        pane.setUserData(models);
        pane.setExpanded(inspector.isExpanded(name));
        Controls.follow(pane.expandedProperty(), open -> {
            if (open && rows.getChildren().isEmpty()) {
                models.forEach(model -> rows.getChildren().add(row(model)));
            }
        });
        pane.expandedProperty().addListener((property, before, open) -> inspector.setExpanded(name, open));
        return pane;
    }

    private Node row(ParameterModel<?> model) {
        Parameter<?> parameter = model.parameter;
        Editor editor = ownEditors.apply(model).orElseGet(() -> Editors.of(model, inspector.palettes()));
        Label label = Controls.described(Controls.label(model.label(), "key"), model.label(), parameter.help());
        HBox line = Controls.row(label);
        if (parameter.type().isAnimatable()) {
            ButtonBase key = Controls.styled(
                    new Action("Add a keyframe for " + model.label(), () -> inspector.addKeyframe(parameter))
                            .iconButton(MaterialDesignR.RHOMBUS_MEDIUM),
                    "tiny",
                    "add-keyframe");
            Controls.follow(model.animated(), tracked -> key.pseudoClassStateChanged(Controls.MARKED, tracked));
            Label now = Controls.label("", "now");
            now.textProperty().bind(model.frameHint());
            line.getChildren().addAll(key, now);
        }
        line.getChildren().add(Controls.spacer());
        if (parameter.presence() == Parameter.Presence.OPTIONAL) {
            ButtonBase unset =
                    new Action("Leave " + model.label() + " out", model::unset).iconButton(MaterialDesignC.CLOSE);
            line.getChildren().add(Controls.shownIf(Controls.styled(unset, "tiny"), model.explicit()));
        }

        editor.beside().ifPresent(line.getChildren()::add);
        VBox row = Controls.styled(new VBox(line), "parameter");
        editor.below().ifPresent(row.getChildren()::add);
        Label error = Controls.paragraph("", "error");
        error.setId(parameter.key().replace('.', '-') + "-error");
        error.textProperty().bind(model.error());
        row.getChildren().add(Controls.shownIf(error, model.error().isNotEmpty()));
        row.getChildren().addAll(reading(model), notice(model), conversion(model));
        editor.help().ifPresent(row.getChildren()::add);
        Runnable outline = () -> row.pseudoClassStateChanged(
                WAITING, model.pending().get() || !model.error().get().isEmpty());
        Controls.follow(model.pending(), waiting -> outline.run());
        model.error().addListener((property, before, after) -> outline.run());
        row.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && model.pending().get()
                    && event.getTarget() instanceof NumberField) {
                model.discardPending();
                event.consume();
            }
        });
        return Controls.shownIf(row, model.relevant());
    }

    private Node conversion(ParameterModel<?> model) {
        HBox offer = new HBox();
        ObservableValue<String> said = model.error().concat(model.notice());
        // Keep a reference, so that the binding is not garbage collected.
        offer.setUserData(said);
        Controls.follow(
                said,
                message -> offer.getChildren()
                        .setAll(inspector.converter(message).stream()
                                .map(other -> {
                                    String label = "Open as a " + other.id();
                                    return new Action(label, () -> inspector.convert(other)).button(label);
                                })
                                .toList()));
        return Controls.shownIf(offer, Bindings.isNotEmpty(offer.getChildren()));
    }

    private static Node reading(ParameterModel<?> model) {
        Label text = Controls.growing(Controls.paragraph("", "code"));
        text.setId(model.parameter.key().replace('.', '-') + "-reading");
        text.textProperty().bind(model.reading());
        Label lead = Controls.label("Read as", "meaning");
        lead.setMinWidth(USE_PREF_SIZE);
        return Controls.shownIf(
                Controls.styled(Controls.row(lead, text), "reading"),
                model.reading().isNotEmpty());
    }

    private static Node notice(ParameterModel<?> model) {
        Label text = Controls.paragraph("", "caution");
        text.setId(model.parameter.key().replace('.', '-') + "-notice");
        text.textProperty().bind(model.notice());
        return Controls.shownIf(text, model.notice().isNotEmpty());
    }
}
