package fernery.gallery.inspector;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Nodes;
import fernery.model.Family;
import fernery.model.Wind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * The side bar that describes and edits the open preset. The few fields that people change most come first, with the
 * colours, and the rest follow in folded sections. All are generated from the family's parameters.
 */
public final class Inspector extends VBox {
    private final InspectorModel inspector;
    private final BiFunction<Family, ParameterModel<?>, Optional<Editor>> familyEditors;
    private final VBox first = Controls.styled(new VBox(), "rows", "essentials");
    private final VBox sections = new VBox();
    private final Node colors;

    /** The rows built so far. A row is kept when it moves to or from the top, since its model holds on to it. */
    private final Map<ParameterModel<?>, Node> rows = new HashMap<>();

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
        this.familyEditors = familyEditors;
        colors = new ColorsPanel(inspector);
        getStyleClass().add("inspector");
        first.setId("essentials");
        FieldScroller scroll = new FieldScroller(new VBox(header, first, lesson, sections, about));
        setVgrow(scroll, Priority.ALWAYS);
        Label problem = Controls.paragraph("", "error", "trouble");
        problem.textProperty().bind(inspector.problem());
        getChildren()
                .addAll(
                        scroll,
                        Controls.shownIf(problem, inspector.problem().isNotEmpty()),
                        Controls.styled(footer, "footer"));

        inspector.onOpened(scroll::scrollToTop);
        inspector.expanded().addListener((InvalidationListener) changed -> unfold());
        Controls.follow(inspector.arrangement(), this::show);
    }

    /** Updates the rows. One that stays where it is is not touched, so it keeps the focus. */
    private void show(Arrangement arrangement) {
        rows.keySet().retainAll(new HashSet<>(inspector.parameters().get()));
        List<Node> top = new ArrayList<>();
        arrangement.first().stream().filter(model -> !isWind(model)).forEach(model -> top.add(row(model)));
        top.add(colors);
        arrangement.first().stream().filter(Inspector::isWind).forEach(model -> top.add(row(model)));
        update(first, top);

        Map<String, Node> panes = new HashMap<>();
        sections.getChildren().forEach(pane -> panes.put(((Arrangement.Section) pane.getUserData()).name(), pane));
        update(
                sections,
                arrangement.sections().stream()
                        .map(section -> {
                            Node pane = panes.computeIfAbsent(section.name(), this::section);
                            pane.setUserData(section);
                            return pane;
                        })
                        .toList());
        unfold();
    }

    private static boolean isWind(ParameterModel<?> model) {
        return model.parameter.section().equals(Wind.STRENGTH.section());
    }

    private static void update(Pane parent, List<Node> wanted) {
        List<Node> children = parent.getChildren();
        children.retainAll(wanted);
        for (int i = 0; i < wanted.size(); i++) {
            if (i == children.size() || !children.get(i).equals(wanted.get(i))) {
                children.remove(wanted.get(i));
                children.add(i, wanted.get(i));
            }
        }
    }

    private Node section(String name) {
        TitledPane pane = Controls.section(name, Controls.styled(new VBox(), "rows"));
        pane.setExpanded(inspector.expanded().contains(name));
        pane.expandedProperty().addListener((property, before, open) -> inspector.setExpanded(name, open));
        return pane;
    }

    /** Expands the sections that the model lists. A section's rows are built only once it is expanded. */
    private void unfold() {
        for (Node node : List.copyOf(sections.getChildren())) {
            TitledPane pane = (TitledPane) node;
            Arrangement.Section section = (Arrangement.Section) pane.getUserData();
            pane.setExpanded(inspector.expanded().contains(section.name()));
            update(
                    (Pane) pane.getContent(),
                    pane.isExpanded() ? section.fields().stream().map(this::row).toList() : List.of());
        }
    }

    private Node row(ParameterModel<?> model) {
        return rows.computeIfAbsent(
                model,
                absent -> new ParameterRow(
                        model,
                        familyEditors.apply(inspector.family(), model).orElseGet(() -> Editors.standard(model)),
                        inspector));
    }

    /** Focuses the first visible field, or the first section if no field is visible. */
    public void focusFirstField() {
        Stream.of(".parameter .text-input", ".parameter .combo-box-base", ".titled-pane")
                .flatMap(selector -> lookupAll(selector).stream())
                .filter(Nodes::isShown)
                .min(Comparator.comparing((Node node) -> node instanceof TitledPane)
                        .thenComparingDouble(node -> node.localToScene(0, 0).getY()))
                .ifPresent(Node::requestFocus);
    }
}
