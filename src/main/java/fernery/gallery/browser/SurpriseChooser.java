package fernery.gallery.browser;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Services;
import fernery.gallery.state.Surprise;
import fernery.model.Capability;
import fernery.model.Parameter;
import fernery.model.Preset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.GridPane;

/**
 * Implements "Surprise me", which opens a random variation of the open preset or offers a grid of them to choose from.
 */
public final class SurpriseChooser {
    private static final int COLUMNS = 3;
    private static final int ROWS = 3;
    private static final int WIDTH = 208;
    private static final int HEIGHT = 140;

    /** The cap on a preview's workload, such as a flame's quality, so that all nine previews render quickly. */
    private static final double QUALITY = 60;

    private final Services services;
    private final OpenPreset open;
    private final Dialogs dialogs;
    private final Thumbnails thumbnails;
    private final SplittableRandom random = new SplittableRandom();
    private final List<Thumbnail> pictures = new ArrayList<>();

    public SurpriseChooser(Services services, OpenPreset open, Dialogs dialogs, Thumbnails thumbnails) {
        this.services = services;
        this.open = open;
        this.dialogs = dialogs;
        this.thumbnails = thumbnails;
        dialogs.showing().addListener((property, before, after) -> clearPreviews());
    }

    /** Shows the grid if the family has {@link Capability#MUTATIONS}, and otherwise opens one variation at once. */
    public void surprise() {
        if (!open.get().family().capabilities().contains(Capability.MUTATIONS)) {
            Surprise.open(open, random);
            return;
        }
        GridPane grid = Controls.styled(new GridPane(), "surprises");
        Preset parent = open.get();
        ButtonBase more = new Action("Show others", () -> fill(grid, parent)).button("Show others");
        dialogs.show("Choose a mutation", grid, more, more, dialogs.dismiss("Cancel"));
        fill(grid, parent);
    }

    private static Preset quick(Preset preset) {
        Parameter<Double> workload = preset.family().workload(preset.settings());
        return preset.with(workload, Math.min(QUALITY, preset.get(workload)));
    }

    private void clearPreviews() {
        pictures.forEach(Thumbnail::clear);
        pictures.clear();
    }

    private void fill(GridPane grid, Preset parent) {
        clearPreviews();
        grid.getChildren().clear();
        for (int i = 0; i < COLUMNS * ROWS; i++) {
            Thumbnail picture = new Thumbnail(thumbnails);
            picture.setMinSize(WIDTH, HEIGHT);
            pictures.add(picture);
            Button choice = Controls.styled(Controls.described(new Button("", picture), "Mutation " + (i + 1)), "flat");
            choice.setId("mutation-" + (i + 1));
            choice.setDisable(true);
            grid.add(choice, i % COLUMNS, i / COLUMNS);
            RandomGenerator own = random.split();
            services.compute(() -> Surprise.of(parent, own), varied -> {
                if (pictures.contains(picture)) {
                    picture.show(quick(varied), WIDTH, HEIGHT, false);
                    choice.setDisable(false);
                    choice.setOnAction(event -> {
                        dialogs.close();
                        Surprise.open(open, varied);
                    });
                }
            });
        }
    }
}
