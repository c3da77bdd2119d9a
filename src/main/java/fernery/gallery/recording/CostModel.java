package fernery.gallery.recording;

import fernery.concurrent.Cancellation;
import fernery.gallery.state.Services;
import fernery.io.ErrorMessages;
import fernery.text.InputException;
import fernery.text.Quantities;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The estimate of an export's time and size. Its trial also finds what would stop the export, such as a missing ffmpeg.
 */
public final class CostModel {
    /** An export that takes longer than this many seconds is marked as long. */
    private static final double LONG = 300;

    private final Services services;
    private final ExportModel model;
    private final LatestResult<ExportRequest, Outlook> trial;
    private final ReadOnlyObjectWrapper<Outlook> outlook = new ReadOnlyObjectWrapper<>(Outlook.NONE);

    /**
     * What is known of an export so far.
     *
     * @param text the estimate as a sentence, or an empty string
     * @param refusal why the export would fail, if it would
     */
    public record Outlook(String text, boolean isLong, Optional<String> refusal) {
        static final Outlook NONE = new Outlook("", false, Optional.empty());
        static final Outlook WAITING = new Outlook("Estimating the time and size…", false, Optional.empty());
    }

    public CostModel(Services services, ExportModel model) {
        this.services = services;
        this.model = model;
        trial = new LatestResult<>(services);
    }

    public ReadOnlyObjectProperty<Outlook> outlook() {
        return outlook.getReadOnlyProperty();
    }

    private Optional<ExportRequest> request() {
        return model.problem().isEmpty() ? Optional.of(model.request()) : Optional.empty();
    }

    /** Drops the estimate if the choices have changed what it is of. */
    public void discardIfStale() {
        Optional<ExportRequest> request = request();
        if (request.filter(trial::isFor).isEmpty()) {
            trial.cancel();
            outlook.set(request.isPresent() ? Outlook.WAITING : Outlook.NONE);
        }
    }

    /** Starts the trial for the present choices, unless it has been started. */
    public void start() {
        request().ifPresent(request -> trial.request(request, () -> estimate(request), outlook::set));
    }

    void stop() {
        trial.cancel();
    }

    private Outlook estimate(ExportRequest request) {
        try {
            return request.estimate(seconds -> services.window().execute(() -> showRough(request, seconds)))
                    .map(cost -> new Outlook("It will take " + cost + ".", cost.seconds() > LONG, Optional.empty()))
                    .orElse(Outlook.NONE);
        } catch (InputException e) {
            return new Outlook(
                    "", false, Optional.of(String.valueOf(e.getMessage()).replaceFirst("^audio:", "sound:")));
        } catch (IOException | UncheckedIOException | OutOfMemoryError e) {
            Cancellation.check();
            return new Outlook("No estimate: " + ErrorMessages.explain(e), false, Optional.empty());
        }
    }

    /** Warns early of a long recording, whose trial is slow too. */
    private void showRough(ExportRequest request, double seconds) {
        if (trial.isFor(request) && seconds > LONG) {
            outlook.set(new Outlook(
                    "It may take " + Quantities.duration(seconds) + ". Still estimating…", true, Optional.empty()));
        }
    }
}
