package fernery.gallery.controls;

import fernery.formula.Angles;
import fernery.text.Decimal;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A field for a number, with a decimal point or comma, that commits on Enter or on losing the focus. */
public final class NumberField extends TextField {
    private static final Pattern GROUPED = Pattern.compile("-?[1-9][0-9]{0,2}(?:,[0-9]{3})+");

    private final DoubleConsumer commit;
    private final Consumer<String> complain;
    private final int digits;
    private Optional<Runnable> onEmptied = Optional.empty();
    private Optional<Consumer<Decimal>> exactCommit = Optional.empty();
    private String shown = "";
    private boolean count;
    private boolean angle;
    private boolean grouped = true;
    private boolean unreadable;

    /** Whether the field itself last wrote its number, with its thousands grouped. */
    private boolean showsGroups;

    /** It shows so many significant digits; a number that is not retyped keeps all of its own. */
    public NumberField(int digits, DoubleConsumer commit, Consumer<String> complain) {
        this.digits = digits;
        this.commit = commit;
        this.complain = complain;
        getStyleClass().add("number");
        setOnAction(event -> commit());
        focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !getText().equals(shown)) {
                revert();
                event.consume();
            }
        });
    }

    /** One that hands on every digit, at any exponent, and is told what to show by {@link #showText}. */
    public static NumberField exact(Consumer<Decimal> commit, Consumer<String> complain) {
        NumberField field = new NumberField(0, value -> commit.accept(Decimal.of(value)), complain);
        field.exactCommit = Optional.of(commit);
        return field;
    }

    public void show(double value) {
        showText(grouped ? Numbers.readable(value, digits) : Numbers.rounded(value, digits));
    }

    /** Leaves the prompt to show. */
    public void showNothing() {
        showText("");
    }

    public void showText(String text) {
        shown = text;
        showsGroups = GROUPED.matcher(text).matches();
        setText(shown);
        markUnreadable(false);
    }

    private void markUnreadable(boolean marked) {
        unreadable = marked;
        pseudoClassStateChanged(Controls.DANGER, marked);
    }

    /** Says that its number is a count, in which a comma before three digits groups thousands. */
    public NumberField counting(boolean isCount) {
        count = isCount;
        return this;
    }

    /** Says that its number is in degrees, and so may be typed as 60° or pi/3. */
    public NumberField inDegrees(boolean isAngle) {
        angle = isAngle;
        return this;
    }

    /** For a side in pixels, which is written as in 1920 × 1080. */
    public NumberField ungrouped() {
        grouped = false;
        return this;
    }

    /** Lets the field be emptied, which is otherwise a mistake. */
    public void setOnEmptied(Runnable work) {
        onEmptied = Optional.of(work);
    }

    /** Takes back what has been typed. */
    public void revert() {
        setText(shown);
        commit();
    }

    /** Commits the field that has the focus, if one has. */
    public static void commitFocused(Scene scene) {
        if (scene.getFocusOwner() instanceof NumberField field) {
            field.commit();
        }
    }

    /** Hands on what has been typed, if anything has. */
    public void commit() {
        if (getText().equals(shown) && !unreadable) {
            return;
        }
        // Where the field itself grouped the thousands, changing a digit must not turn that comma into a decimal one.
        boolean thousands = showsGroups && GROUPED.matcher(getText()).matches();
        Optional<Runnable> value = read(thousands && !angle ? getText().replace(",", "") : getText());
        boolean emptied = getText().isBlank() && onEmptied.isPresent();
        markUnreadable(value.isEmpty() && !emptied);
        if (unreadable) {
            complain.accept(getText().isBlank() ? "type a number" : Spelling.quote(getText()) + " is not a number");
        } else {
            shown = getText();
            value.or(() -> onEmptied).orElseThrow().run();
        }
    }

    /** The work that hands a text's number on, if it is one. */
    private Optional<Runnable> read(String text) {
        if (exactCommit.isPresent()) {
            return Decimal.parse(text).map(value -> () -> exactCommit.get().accept(value));
        }
        OptionalDouble value = angle ? Angles.parse(text) : Numbers.parseTyped(text, count);
        return value.isPresent() ? Optional.of(() -> commit.accept(value.getAsDouble())) : Optional.empty();
    }
}
