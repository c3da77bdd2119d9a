package fernery.gallery.editor.flame;

import fernery.concurrent.Lazy;
import fernery.family.flame.Flame;
import fernery.family.flame.FlameKeys;
import fernery.family.flame.Variation;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.inspector.Editor;
import fernery.gallery.inspector.Editors;
import fernery.gallery.inspector.ParameterModel;
import fernery.model.Family;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;

/** The inspector's controls that add and remove a flame's maps and their variations. */
public final class FlameEditor implements FamilyEditor {
    private static final int PER_MENU = 16;

    private final FlameModel flame;

    public FlameEditor(FlameModel flame) {
        this.flame = flame;
    }

    @Override
    public List<Action> editActions() {
        return List.of(new Action("Open as a flame", flame::convert).onlyIf(flame.canConvert()));
    }

    @Override
    public Optional<Editor> editorFor(Family family, ParameterModel<?> model) {
        if (!(family instanceof Flame)) {
            return Optional.empty();
        } else if (model.parameter.hasKeyOf(FlameKeys.MAPS)) {
            return Optional.of(Editor.beside(new Action("Add a map", flame::addMap).button("Add a map")));
        } else if (model.parameter.hasKeyOf(FlameKeys.FINAL)) {
            return Optional.of(Editor.beside(finalMap(model)));
        }
        return flame.keysOf(model.parameter)
                .flatMap(keys -> model.parameter.hasKeyOf(keys.affine)
                        ? Optional.of(withTools(keys.section, Editors.standard(model)))
                        : keys.variations.entrySet().stream()
                                .filter(entry -> model.parameter.hasKeyOf(
                                        entry.getValue().get(0)))
                                .map(entry -> removable(keys.section, entry.getKey(), Editors.standard(model)))
                                .findFirst());
    }

    /** Returns a row that lists the final map's variations, or has an add button if there is no final map. */
    private Node finalMap(ParameterModel<?> model) {
        Label names = Controls.label("", "text-muted");
        names.textProperty().bind(model.value().map(Object::toString));
        ButtonBase add = new Action("Add a final map", flame::addFinalMap).button("Add one");
        Controls.shownIf(add, names.textProperty().isEmpty());
        return Controls.row(names, add);
    }

    /** Adds a map's "Add a variation" menu and remove button under its affine editor, just above its variations. */
    private Editor withTools(String section, Editor affine) {
        MenuButton add = Controls.described(new MenuButton("Add a variation"), "Add a variation");
        add.setId(section + "-add-variation");
        add.getItems().addAll(variationMenus(section, Variation.Stage.SUM));
        // Most maps never need these, and a flame may have many maps.
        Lazy<Boolean> steps = new Lazy<>(() -> add.getItems()
                .addAll(
                        new Menu(
                                "Before the others",
                                null,
                                variationMenus(section, Variation.Stage.PRE).toArray(Menu[]::new)),
                        new Menu(
                                "After the others",
                                null,
                                variationMenus(section, Variation.Stage.POST).toArray(Menu[]::new))));
        add.setOnShowing(event -> steps.get());
        ButtonBase remove = new Action(
                        "Remove " + Controls.title(section).toLowerCase(Locale.ROOT), () -> flame.removeMap(section))
                .iconButton(MaterialDesignD.DELETE_OUTLINE);
        return new Editor(affine.beside(), affine.below(), Optional.of(Controls.row(add, Controls.spacer(), remove)));
    }

    /** Returns the variations at a stage of a map, in alphabetical order and a few to a menu. */
    private List<Menu> variationMenus(String section, Variation.Stage stage) {
        List<Variation> all = Variation.all().stream()
                .filter(variation -> variation.stage() == Variation.Stage.SUM)
                .map(variation ->
                        Variation.find(stage.prefix + variation.name()).orElseThrow())
                .sorted(Comparator.comparing(Variation::name))
                .toList();
        List<Menu> menus = new ArrayList<>();
        for (int first = 0; first < all.size(); first += PER_MENU) {
            List<Variation> some = all.subList(first, Math.min(all.size(), first + PER_MENU));
            Menu menu = new Menu(
                    some.get(0).name() + " to " + some.get(some.size() - 1).name());
            some.forEach(variation -> menu.getItems()
                    .add(new Action(variation.name(), () -> flame.addVariation(section, variation)).menuItem()));
            menus.add(menu);
        }
        return menus;
    }

    private Editor removable(String section, Variation variation, Editor amount) {
        ButtonBase remove = new Action(
                        "Remove " + variation.name() + " from "
                                + Controls.title(section).toLowerCase(Locale.ROOT),
                        () -> flame.removeVariation(section, variation))
                .iconButton(MaterialDesignC.CLOSE);
        return new Editor(
                amount.beside().map(field -> Controls.row(Controls.styled(remove, "tiny"), field)),
                amount.below(),
                amount.help());
    }
}
