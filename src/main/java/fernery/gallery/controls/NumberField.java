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
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A text field for a number, which accepts a decimal point or comma and commits on Enter or on losing the focus. */
public final class NumberField extends TextField {
    private static final Pattern GROUPED = Pattern.compile("-?[1-9][0-9]{0,2}(?:,[0-9]{3})+");

    private final DoubleConsumer commit;
    private final Consumer<String> onError;
    private final int digits;
    private Optional<Runnable> onEmptied = Optional.empty();
    private Optional<Consumer<Decimal>> exactCommit = Optional.empty();
    private String shown = "";
    private boolean count;
    private boolean angle;
    private boolean grouped = true;
    private boolean unreadable;
    private boolean fractions;

    /** Whether a number is being committed as it is typed, so that its text must be left as it is. */
    private boolean typing;

    /** Whether the last text set by {@link #showText} had commas as thousands separators. */
    private boolean showsGroups;

    /**
     * Creates a field that displays {@code digits} significant digits. Only edited text is committed, so an untouched
     * value keeps its full precision. {@code complain} receives an error message if the text is not a number.
     */
    public NumberField(int digits, DoubleConsumer commit, Consumer<String> complain) {
        this.digits = digits;
        this.commit = commit;
        this.onError = complain;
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

    /** Creates a field that commits an arbitrary-precision {@link Decimal}. Set its content with {@link #showText}. */
    public static NumberField exact(Consumer<Decimal> commit, Consumer<String> complain) {
        NumberField field = new NumberField(0, value -> commit.accept(Decimal.of(value)), complain);
        field.exactCommit = Optional.of(commit);
        return field;
    }

    public void show(double value) {
        showText(grouped ? Numbers.readable(value, digits) : Numbers.rounded(value, digits));
    }

    /** Clears the field, so that its prompt text is visible. */
    public void showNothing() {
        showText("");
    }

    public void showText(String text) {
        if (typing) {
            return;
        }
        shown = text;
        showsGroups = GROUPED.matcher(text).matches();
        setText(shown);
        markUnreadable(false);
    }

    private void markUnreadable(boolean marked) {
        unreadable = marked;
        pseudoClassStateChanged(Controls.DANGER, marked);
    }

    /** Sets whether the number is a count, in which case "2,500" is parsed as 2500 rather than 2.5. */
    public NumberField counting(boolean isCount) {
        count = isCount;
        return this;
    }

    /** Sets whether the number is an angle in degrees, which may also be typed as 60° or pi/3. */
    public NumberField inDegrees(boolean isAngle) {
        angle = isAngle;
        return this;
    }

    /** Lets the number also be typed as a fraction, such as 30000/1001. */
    public NumberField allowingFractions() {
        fractions = true;
        return this;
    }

    /**
     * Makes the field commit each number as it is typed. Text that is no number is still reported only at the end, and
     * Escape still goes back to the number from before the typing.
     */
    public NumberField committingAsTyped() {
        StringProperty untouched = new SimpleStringProperty("");
        focusedProperty().addListener((property, before, focused) -> untouched.set(getText()));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && !unreadable
                    && !getText().equals(untouched.get())
                    && read(untouched.get()).isPresent()) {
                setText(untouched.get());
                end();
                event.consume();
            }
        });
        textProperty().addListener((property, before, text) -> {
            if (!text.equals(shown) && read(text).isPresent()) {
                typing = true;
                commit();
                typing = false;
            }
        });
        return this;
    }

    /** Turns off thousands separators, as for pixel dimensions such as 1920 × 1080. */
    public NumberField ungrouped() {
        grouped = false;
        return this;
    }

    /** Sets the callback for committing an empty field. Without one, an empty field is an error. */
    public void setOnEmptied(Runnable work) {
        onEmptied = Optional.of(work);
    }

    /** Discards what has been typed, and restores the text that was last shown or committed. */
    public void revert() {
        setText(shown);
        commit();
    }

    /** Commits the scene's focused control, if it is a number field. */
    public static void commitFocused(Scene scene) {
        if (scene.getFocusOwner() instanceof NumberField field) {
            field.commit();
        }
    }

    /** Parses the text, if it has been edited, and passes the number or an error message to the matching callback. */
    public void commit() {
        if (getText().equals(shown) && !unreadable) {
            return;
        }
        // If the field itself displayed thousands separators, editing a digit must not make the comma a decimal one.
        boolean thousands = showsGroups && GROUPED.matcher(getText()).matches();
        Optional<Runnable> value = read(thousands && !angle ? getText().replace(",", "") : getText());
        boolean emptied = getText().isBlank() && onEmptied.isPresent();
        markUnreadable(value.isEmpty() && !emptied);
        if (unreadable) {
            onError.accept(getText().isBlank() ? "type a number" : Spelling.quote(getText()) + " is not a number");
        } else {
            shown = getText();
            value.or(() -> onEmptied).orElseThrow().run();
        }
    }

    /** Parses {@code text} and returns a task that commits the number, or empty if it is not a number. */
    private Optional<Runnable> read(String text) {
        if (exactCommit.isPresent()) {
            return Decimal.parse(text).map(value -> () -> exactCommit.get().accept(value));
        }
        OptionalDouble value = angle
                ? Angles.parse(text)
                : fractions && text.contains("/") ? Numbers.parseRatio(text) : Numbers.parseTyped(text, count);
        return value.isPresent() ? Optional.of(() -> commit.accept(value.getAsDouble())) : Optional.empty();
    }
}
