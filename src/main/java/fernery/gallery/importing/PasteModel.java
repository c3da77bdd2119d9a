package fernery.gallery.importing;

import fernery.gallery.state.BackgroundValue;
import fernery.gallery.state.Services;
import fernery.importer.Importer;
import fernery.importer.format.ImportKind;
import fernery.importer.format.ImportResult;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The view model of the form in which a pasted text is edited, and said to be of some kind, until it imports. */
final class PasteModel {
    /** The longest text that the form holds, in characters. A text area is too slow for more. */
    static final int LONGEST = 200_000;

    static final String TOO_LONG =
            "The form holds at most 200,000 characters. Paste a longer text into the window, or use fernery import.";

    /** The text as it was pasted. */
    final String pasted;

    final StringProperty text = new SimpleStringProperty("");
    /** What the user says that the text is, or empty to let Fernery find out. */
    final ObjectProperty<Optional<ImportKind>> kind = new SimpleObjectProperty<>(Optional.empty());

    private final Services services;
    private final BackgroundValue<Request, Answer> answers;
    private final ObservableValue<Boolean> ready;

    private record Request(String text, Optional<ImportKind> kind) {}

    private record Answer(Request request, ImportResult result) {}

    PasteModel(Services services, String pasted) {
        this(services, pasted, new Request(pasted, Optional.empty()));
    }

    private PasteModel(Services services, String pasted, Request first) {
        this.services = services;
        this.pasted = pasted;
        answers = new BackgroundValue<>(
                services,
                request -> new Answer(request, Importer.paste(request.text, request.kind, services.library())));
        ready = Bindings.createBooleanBinding(
                () -> current().filter(answer -> !answer.result.isEmpty()).isPresent(), answers.value(), text, kind);
        text.set(first.text);
        kind.set(first.kind);
        text.addListener((property, before, after) -> answers.update(request()));
        kind.addListener((property, before, after) -> answers.update(request()));
        answers.update(request());
    }

    /** Returns a model with this one's edits, and none of its listeners, for showing the form again. */
    PasteModel resumed() {
        return new PasteModel(services, pasted, request());
    }

    /** Returns whether the text and kind have been read since they last changed. */
    boolean isUpToDate() {
        return current().isPresent();
    }

    private Optional<Answer> current() {
        return answers.value().get().filter(answer -> answer.request.equals(request()));
    }

    private Request request() {
        return new Request(text.get(), kind.get());
    }

    /** What was last made of the text. It lags behind the typing, and is empty at first. */
    ObservableValue<Optional<ImportResult>> result() {
        return answers.value().map(answer -> answer.map(Answer::result));
    }

    /** Whether {@link #result} is of the current text and kind, and holds something to open. */
    ObservableValue<Boolean> ready() {
        return ready;
    }
}
