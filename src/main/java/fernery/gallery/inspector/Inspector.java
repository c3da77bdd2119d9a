package fernery.gallery.inspector;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.Workbench;
import fernery.model.Parameter;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** The side bar that tells about the open preset and edits it. Its rows come from the family's parameters. */
public final class Inspector extends VBox {
    private static final List<String> SECTIONS = List.of("figure", "style", "wind", "view");

    private final Workbench bench;
    private final Consumer<Parameter<?>> addKeyframe;
    private final VBox sections = new VBox();
    private final List<ParameterModel<?>> models = new ArrayList<>();
    private final Set<String> expanded = new HashSet<>(Set.of("figure", "style"));
    private final Label trouble = Controls.paragraph("", "error", "trouble");
    private String family = "";
    private List<String> shownKeys = List.of();

    /** The footer's buttons stand below the rows, whatever their number. */
    public Inspector(Workbench bench, Node heading, Consumer<Parameter<?>> addKeyframe, Node footer) {
        this.bench = bench;
        this.addKeyframe = addKeyframe;
        getStyleClass().add("inspector");
        ScrollPane scroll = new ScrollPane(new VBox(heading, sections));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        getChildren()
                .addAll(
                        scroll,
                        Controls.shownIf(trouble, trouble.textProperty().isNotEmpty()),
                        Controls.styled(footer, "footer"));
        bench.open().onOpened(() -> scroll.setVvalue(0));
        bench.open().fault().addListener((property, before, after) -> refresh());
        bench.playback().animation().addListener((property, before, after) -> refresh());
        bench.playback()
                .playing()
                .addListener((property, before, after) -> models.forEach(ParameterModel::refreshFrame));
        bench.playback().frame().addListener((property, before, after) -> {
            if (!bench.playback().playing().get() && after.family().id().equals(family)) {
                models.forEach(ParameterModel::refreshFrame);
            }
        });
        Controls.follow(bench.open().preset(), preset -> refresh());
    }

    private void refresh() {
        List<Parameter<?>> current = bench.open().get().parameters();
        List<String> keys = Stream.concat(
                        Stream.of(bench.open().get().family().id()),
                        current.stream().map(Parameter::key))
                .toList();
        if (!keys.equals(shownKeys)) {
            shownKeys = keys;
            family = keys.get(0);
            models.clear();
            current.forEach(parameter -> models.add(new ParameterModel<>(bench, parameter)));
            sections.getChildren()
                    .setAll(Stream.concat(SECTIONS.stream(), current.stream().map(Parameter::section))
                            .distinct()
                            .flatMap(this::section)
                            .toList());
        }
        models.forEach(ParameterModel::refresh);
        // A fault whose field is out of sight, or that has none, stands above the footer.
        boolean beside = models.stream()
                .anyMatch(model -> !model.error().get().isEmpty()
                        && model.relevant().get()
                        && expanded.contains(model.parameter.section()));
        trouble.setText(bench.open()
                .fault()
                .get()
                .filter(fault -> !beside)
                .map(InputException::getMessage)
                .orElse(""));
    }

    private Stream<Node> section(String name) {
        List<ParameterModel<?>> own = models.stream()
                .filter(model -> model.parameter.section().equals(name))
                .toList();
        VBox rows = Controls.styled(new VBox(), "rows");
        TitledPane pane = new TitledPane(Controls.title(name), rows);
        pane.setId("section-" + name);
        pane.setAccessibleText(pane.getText());
        pane.setAnimated(false);
        pane.setExpanded(expanded.contains(name));
        Controls.follow(pane.expandedProperty(), open -> {
            expanded.remove(name);
            if (open) {
                expanded.add(name);
            }
            if (open && rows.getChildren().isEmpty()) {
                own.forEach(model -> rows.getChildren().add(row(model)));
            }
        });
        return own.isEmpty() ? Stream.empty() : Stream.of(pane);
    }

    private Node row(ParameterModel<?> model) {
        Parameter<?> parameter = model.parameter;
        Editor editor = Editors.of(model, bench.libraryModel().palettes());
        Label label = Controls.described(Controls.label(model.label(), "key"), model.label(), parameter.help());
        HBox line = Controls.row(label);
        if (parameter.type().isAnimatable()) {
            ButtonBase key = Controls.styled(
                    new Action("Add a keyframe for " + parameter.name(), () -> addKeyframe.accept(parameter))
                            .iconButton(MaterialDesignR.RHOMBUS_MEDIUM),
                    "tiny",
                    "add-keyframe");
            Controls.follow(model.tracked(), tracked -> key.pseudoClassStateChanged(Controls.MARKED, tracked));
            Label now = Controls.label("", "now");
            now.textProperty().bind(model.now());
            line.getChildren().addAll(key, now);
        }
        line.getChildren().add(Controls.spacer());
        if (parameter.presence() == Parameter.Presence.OPTIONAL) {
            ButtonBase unset =
                    new Action("Leave " + parameter.name() + " out", model::unset).iconButton(MaterialDesignC.CLOSE);
            line.getChildren().add(Controls.shownIf(Controls.styled(unset, "tiny"), model.given()));
        }
        if (!parameter.unit().isEmpty()) {
            line.getChildren().add(Controls.label(parameter.unit(), "unit"));
        }
        editor.beside().ifPresent(line.getChildren()::add);
        VBox row = Controls.styled(new VBox(line), "parameter");
        editor.below().ifPresent(row.getChildren()::add);
        Label error = Controls.paragraph("", "error");
        error.setId(parameter.key().replace('.', '-') + "-error");
        error.textProperty().bind(model.error());
        row.getChildren().add(Controls.shownIf(error, model.error().isNotEmpty()));
        return Controls.shownIf(row, model.relevant());
    }
}
