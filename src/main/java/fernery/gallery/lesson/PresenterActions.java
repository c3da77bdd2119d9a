package fernery.gallery.lesson;

import fernery.gallery.controls.Action;
import fernery.gallery.help.ShortcutGroup;
import fernery.model.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;

/**
 * The presenter's actions and their keys. During a presentation these replace the window's usual shortcuts, except
 * those for zooming and quitting.
 */
public final class PresenterActions {
    final Action back;
    final Action forward;
    final Action play;
    final Action rule;
    final Action ghost;
    final Action measurements;
    final Action end;
    private final Map<KeyCombination, Runnable> keys = new LinkedHashMap<>();
    private final List<ShortcutGroup.Row> rows = new ArrayList<>();

    public PresenterActions(Presentation presentation, RuleModel rules, MeasurementsModel numbers) {
        back = new Action("Previous depth", () -> presentation.step(-1))
                .key("Left")
                .onlyIf(presentation.canStep(-1));
        forward = new Action("Next depth", () -> presentation.step(1))
                .key("Right")
                .onlyIf(presentation.canStep(1));
        play = new Action("Play the growth", presentation::togglePlaying).key("Space");
        rule = Action.toggle("Show the rule", presentation.rule).key("R").onlyIf(rules.offered());
        ghost = Action.toggle("Show the depth before", presentation.ghost)
                .key("G")
                .onlyIf(presentation.preset().map(preset -> preset.honours(Style.GHOST)));
        measurements = Action.toggle("Show the measurements", numbers.presented)
                .key("M")
                .onlyIf(numbers.offered);
        end = new Action("End the presentation", () -> presentation.running.set(false)).key("Esc");
        // Presentation remotes send Page Up and Page Down, or the up and down arrows.
        bind(forward, "Down", "Page Down", "Enter");
        bind(back, "Up", "Page Up", "Backspace");
        bind(new Action("First depth", () -> presentation.toEnd(-1)).key("Home"));
        bind(new Action("Last depth", () -> presentation.toEnd(1)).key("End"));
        Stream.of(play, rule, ghost, measurements).forEach(this::bind);
        bind(end, "F11");
    }

    private void bind(Action action, String... otherKeys) {
        List<KeyCombination> all = Stream.concat(
                        action.key().stream(), Stream.of(otherKeys).map(KeyCombination::valueOf))
                .toList();
        all.forEach(key -> keys.put(key, action::run));
        rows.add(new ShortcutGroup.Row(
                action.text(), all.stream().map(Action::textOf).collect(Collectors.joining(", "))));
    }

    public ShortcutGroup shortcuts() {
        return new ShortcutGroup("Present", List.copyOf(rows));
    }

    public Map<KeyCombination, Runnable> keys() {
        return keys;
    }
}
