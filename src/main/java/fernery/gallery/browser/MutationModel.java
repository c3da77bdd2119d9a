package fernery.gallery.browser;

import fernery.gallery.state.Mutation;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Services;
import fernery.model.Mutator;
import fernery.model.Preset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Future;
import java.util.random.RandomGenerator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The view model of {@link MutationDialog}: the user's options, and the mutations of the open preset that they give. */
public final class MutationModel {
    static final int COUNT = 9;

    /** The least strength. At 0, every mutation would be the preset itself. */
    static final double WEAKEST = 0.05;

    public final DoubleProperty strength = new SimpleDoubleProperty(0.5);
    public final BooleanProperty keepsColors = new SimpleBooleanProperty();
    private final ObservableList<Optional<Preset>> mutations =
            FXCollections.observableArrayList(Collections.nCopies(COUNT, Optional.empty()));
    private final List<Future<?>> work = new ArrayList<>();
    private final Services services;
    private final OpenPreset open;
    private final RandomGenerator seeds;
    private long seed;

    /** Counts the requests, so that a result that comes late for an earlier one is dropped. */
    private int request;

    public MutationModel(Services services, OpenPreset open, RandomGenerator seeds) {
        this.services = services;
        this.open = open;
        this.seeds = seeds;
    }

    /** The mutations on offer. Each is empty until it has been made. */
    public ObservableList<Optional<Preset>> mutations() {
        return mutations;
    }

    /** Makes a new set of mutations. */
    public void showOthers() {
        seed = seeds.nextLong();
        update();
    }

    /** Makes the set again from the same random numbers, so that only the effect of the options is seen. */
    public void update() {
        clear();
        int asked = request;
        Preset parent = open.get();
        boolean keeps = keepsColors.get();
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < COUNT; i++) {
            int index = i;
            Mutator mutator = new Mutator(random.split(), strength.get());
            work.add(services.computeIfPossible(() -> Mutation.of(parent, mutator, keeps), mutation -> {
                if (asked == request) {
                    mutations.set(index, Optional.of(mutation));
                }
            }));
        }
    }

    /** Empties the set, and stops making it. */
    void clear() {
        request++;
        work.forEach(task -> task.cancel(true));
        work.clear();
        Collections.fill(mutations, Optional.empty());
    }

    public void open(Preset mutation) {
        Mutation.open(open, mutation);
    }
}
