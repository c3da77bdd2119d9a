package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.Families;
import fernery.family.lsystem.LSystem;
import fernery.gallery.browser.ImportChooser;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Nodes;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.Messages;
import fernery.gallery.timeline.TransportBar;
import fernery.library.Library;
import fernery.model.Family;
import fernery.model.Preset;
import fernery.playback.Readiness;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Cell;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.TitledPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.javafx.FontIcon;

/** Walks the scene graph of every screen in both themes, for controls without a name and text that is too faint. */
class AccessibilityJourneyTest extends Journey {
    private final Set<String> faults = new TreeSet<>();
    private int texts;

    private void inspect() {
        for (boolean light : List.of(true, false)) {
            interact(() -> {
                state.preferences().lightTheme.set(light);
                for (Window shown : Window.getWindows()) {
                    Parent root = shown.getScene().getRoot();
                    root.applyCss();
                    root.layout();
                    walk(root, light ? "light" : "dark");
                }
            });
        }
    }

    private void walk(Node node, String theme) {
        if (!node.isVisible() || node.getOpacity() == 0) {
            return;
        }
        if (needsName(node) && name(node).isBlank()) {
            faults.add("no name: " + path(node));
        }
        if (node instanceof Text text
                && !(node instanceof FontIcon)
                && !isDisabled(node)
                && !text.getText().isBlank()) {
            texts++;
            double contrast = bases(node)
                    .mapToDouble(base -> Contrast.of(node, (Color) text.getFill(), base))
                    .min()
                    .orElseThrow();
            if (contrast < 4.5) {
                faults.add("%s, %.2f: %s".formatted(theme, contrast, path(node)));
            }
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> walk(child, theme));
        }
    }

    /** A disabled menu item has the pseudo-class, though its node is not disabled. */
    private static boolean isDisabled(Node node) {
        return Nodes.lineage(node).stream()
                .anyMatch(outer -> outer.getPseudoClassStates().contains(PseudoClass.getPseudoClass("disabled")));
    }

    /** Returns what may lie under the window's backgrounds. Over the picture, that is any colour. */
    private Stream<Color> bases(Node node) {
        boolean overPicture = Nodes.lineage(node).contains(window.layout.stageRow);
        return overPicture
                ? Stream.of(Color.BLACK, Color.GRAY, Color.WHITE)
                : Stream.of((Color) window.stage.getScene().getFill());
    }

    /** Labels, cells and scrolling are named by their content, and a control's inner parts by that control. */
    private static boolean needsName(Node node) {
        boolean passive = Stream.of(Label.class, Cell.class, ScrollBar.class, ScrollPane.class, Separator.class)
                .anyMatch(kind -> kind.isInstance(node));
        boolean inner = node.getParent() instanceof ComboBoxBase;
        return !inner
                && (node instanceof ImageView
                        || (node instanceof Control && !passive)
                        || (node.isFocusTraversable() && !(node instanceof Cell)));
    }

    private static String name(Node node) {
        if (node.getAccessibleText() != null) {
            return node.getAccessibleText();
        }
        Object label = node instanceof Labeled ? node : node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY);
        return label instanceof Labeled labeled ? Objects.toString(labeled.getText(), "") : "";
    }

    private static String path(Node node) {
        return Nodes.lineage(node).stream()
                .limit(4)
                .map(each -> each.getClass().getSimpleName() + each.getStyleClass())
                .collect(Collectors.joining(" in "));
    }

    private void open(Preset preset) {
        interact(() -> {
            state.open().openNew(preset);
            state.playback().showAsWritten();
        });
        await("every section is unfolded", () -> {
            window.layout.root.applyCss();
            List<TitledPane> folded = all(".titled-pane").stream()
                    .map(TitledPane.class::cast)
                    .filter(pane -> !pane.isExpanded())
                    .toList();
            folded.forEach(pane -> pane.setExpanded(true));
            return folded.isEmpty();
        });
    }

    @AfterEach
    void nothingIsAtFault() {
        assertThat(String.join("\n", faults)).isEmpty();
    }

    @Test
    void theWindowWithEveryFamilysInspector() {
        start("koch-snowflake");
        type(KeyCode.K);
        for (Family family : Families.all()) {
            open(Preset.of(family.title(), family, family.template()));
            inspect();
        }
        open(Fixtures.preset("koch-snowflake"));
        enter("#figure-angle", "80");
        enter("#figure-angle", "999");
        interact(() -> {
            state.messages().problem("A problem");
            state.messages()
                    .show(new Messages.Message(
                            "Done", Messages.Kind.SUCCESS, Optional.of(new Messages.Offer("Open", () -> {}))));
        });
        List.of(".stage", ".measurements .figure", ".error").forEach(this::node);
        inspect();
        assertThat(texts).isGreaterThan(2000);
    }

    @Test
    void theWallTheMenusAndEveryDialog() throws IOException {
        launch(Optional.of(new Library(home())
                .add(List.of(Fixtures.preset("koch-island", "name=Mine")))
                .get(0)));
        interact(() -> state.form().set(LSystem.ANGLE, 80.0));
        for (String item : List.of(
                "Wall of thumbnails",
                "Save as…",
                "Rename…",
                "Delete…",
                "Export picture…",
                "Record…",
                "Paste as…",
                "Playback cache…",
                "Manual",
                "Shortcuts",
                "Third-party notices",
                "About Fernery",
                "Slideshow")) {
            menu(item);
            node(".dialog-card, .shelf-bar, .slide-caption");
            inspect();
            type(KeyCode.ESCAPE);
        }
        try (Thumbnails thumbnails = new Thumbnails(state.services(), window.viewer.scale())) {
            interact(() -> ImportChooser.show(
                    "A pack", List.of(preset()), Optional.empty(), window.dialogs, thumbnails, chosen -> {}));
            node("#collection .tile");
            inspect();
            type(KeyCode.ESCAPE);
        }
        interact(() -> state.libraryModel().openTemplate(Families.named("flame")));
        menu("Mutate…");
        node(".dialog-card");
        inspect();
        type(KeyCode.ESCAPE);
        click(".menu-bar .menu-button");
        await("a menu is open", () -> Window.getWindows().size() > 1);
        inspect();
    }

    @Test
    void presentOverAnyBackgroundAndOverAField() {
        start("koch-snowflake");
        for (String background : List.of("#000000", "#3c3c3c", "#777777", "#00b000", "#d0d0d0", "#ffffff")) {
            interact(() -> state.open().openNew(Fixtures.preset("koch-snowflake", "style.background=" + background)));
            type(KeyCode.F11, KeyCode.G, background.equals("#000000") ? KeyCode.R : KeyCode.M);
            List.of("#stage-caption .label", ".presenter-card .figure, .presenter-card .segment-mark")
                    .forEach(this::node);
            inspect();
        }
        for (String background : List.of("#000000", "#ffffff")) {
            interact(() -> state.open().openNew(Fixtures.preset("mandelbrot", "style.background=" + background)));
            type(KeyCode.F11);
            node("#stage-caption .label");
            inspect();
        }
    }

    @Test
    void theBarOfThePlaybackCachesRoughestFramesStandsOutThreeToOne() {
        start("vicsek");
        Readiness firstPass = new Readiness(Readiness.State.FILLING, 1, 9, 1, Collections.nCopies(120, 0.1));
        interact(() -> window.layout
                .controls
                .getChildren()
                .add(new TransportBar(
                        state.playback(),
                        window.result(),
                        new SimpleObjectProperty<>(firstPass),
                        state.keyframes().shown,
                        new Action("Record", () -> {}))));
        Region bar = (Region) node(".ready");
        for (boolean light : List.of(true, false)) {
            interact(() -> state.preferences().lightTheme.set(light)).interact(window.layout.root::applyCss);
            assertThat(read(() -> Contrast.of(
                            bar, (Color) bar.getBackground().getFills().get(0).getFill(), Color.GRAY)))
                    .isGreaterThan(3);
        }
    }
}
