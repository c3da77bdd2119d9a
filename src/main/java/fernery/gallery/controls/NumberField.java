package fernery.gallery.controls;

import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A field for a number, with a decimal point or comma, that commits on Enter or on losing the focus. */
public final class NumberField extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final DoubleConsumer commit;
    private final Consumer<String> complain;
    private final int digits;
    private String shown = "";
    private boolean count;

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
                setText(shown);
                pseudoClassStateChanged(DANGER, false);
                event.consume();
            }
        });
    }

    public void show(double value) {
        showText(
                Numbers.isWhole(value) && Math.abs(value) < 1e9
                        ? Numbers.exact(value)
                        : Numbers.rounded(value, digits));
    }

    /** Leaves the prompt to show. */
    public void showNothing() {
        showText("");
    }

    public void showText(String text) {
        shown = text;
        setText(shown);
        pseudoClassStateChanged(DANGER, false);
    }

    /** Says that its number is a count, in which a comma before three digits groups thousands. */
    public NumberField counting(boolean isCount) {
        count = isCount;
        return this;
    }

    /** Hands on what has been typed, if anything has. */
    public void commit() {
        if (getText().equals(shown)) {
            return;
        }
        OptionalDouble value = Numbers.parseTyped(getText(), count);
        pseudoClassStateChanged(DANGER, value.isEmpty());
        if (value.isPresent()) {
            shown = getText();
            commit.accept(value.getAsDouble());
        } else {
            complain.accept(Spelling.quote(getText()) + " is not a number");
        }
    }
}
