package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.export.StillExporter;
import fernery.family.Families;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;

class BrowsingJourneyTest extends Journey {
    private List<String> hits() {
        return read(() -> window.browser.search.hits().stream().map(Entry::id).toList());
    }

    private ImageView firstPicture() {
        return (ImageView) read(() -> all(".tile .image-view").stream()
                .min(Comparator.comparingDouble(view -> view.localToScene(0, 0).magnitude()))
                .orElseThrow());
    }

    @Test
    void theWallOpensOutPlaysWhatIsHoveredAndOpensWhatIsClicked() {
        start("acacia");
        click("#wall-of-thumbnails");
        await(
                "the wall fills the window",
                () -> all("#canvas").isEmpty()
                        && all(".tile .image-view").stream()
                                        .filter(view -> ((ImageView) view).getImage() != null)
                                        .count()
                                > 14);
        ImageView picture = firstPicture();
        Set<Integer> frames = new HashSet<>();
        moveTo(picture);
        await("it plays several frames", () -> {
            frames.add(picture.getImage() == null ? 0 : Arrays.hashCode(pixels(picture.getImage())));
            return frames.size() > 8;
        });
        clickOn(picture);

        assertThat(preset()).isEqualTo(BundledPresets.all().get(0).preset());
        assertThat(read(() -> all("#canvas"))).hasSize(1);
        assertThat(Fixtures.names(home().resolve("cache")))
                .as("none had to be rendered")
                .noneMatch(name -> name.endsWith(".png"));
    }

    @Test
    void filtersByFamilyFavouritesAndMine() throws IOException {
        new Library(home()).add(List.of(Fixtures.preset("acacia", "name=Mon Érable")));
        Files.writeString(home().resolve("presets/broken.toml"), "family = 3 3");
        start("h-tree");
        awaitMessage("broken.toml:1");
        click("#dismiss");

        choose("#family", 1 + Families.all().indexOf(Families.named("h-tree")));
        assertThat(hits()).containsExactly("h-tree", "h-tree-skewed");
        click("#favourite");
        click("#only-favourites");
        assertThat(hits()).containsExactly("h-tree");
        click("#only-favourites");
        choose("#family", 0);
        click("#only-mine");
        retype("#search", "ERABLE");
        assertThat(hits()).containsExactly("mon-erable");
        assertThat(home().resolve("presets/broken.toml")).exists();
    }

    @Test
    void aShelfOnTheWallStaysChosenBesideThePicture() {
        start("h-tree");
        click("#wall-of-thumbnails");
        click("#shelf-flames");
        click("#shelf-flames");
        assertThat(hits()).hasSize(16).startsWith("two-storms", "glass-nautilus");
        Preset hidden = read(() -> window.state.playback().frame().get());
        type(KeyCode.RIGHT, 2);
        assertThat(read(() -> window.state.playback().frame().get()))
                .as("arrows on the wall leave the hidden preset alone")
                .isEqualTo(hidden);

        click("#wall-of-thumbnails");
        retype("#search", "vicsek");
        assertThat(hits()).isEmpty();
        click("#clear-the-filters");
        assertThat(hits()).startsWith("vicsek");
        choose("#shelf", 1);
        assertThat(hits()).hasSize(19);
        retype("#search", "koch");
        assertThat(hits()).startsWith("koch-snowflake", "koch-curve").doesNotContain("koch-variation-1");
    }

    @Test
    void twoThousandPresetsMakeOnlyTheTilesThatShow() {
        start("acacia");
        interact(() -> state.libraryModel()
                .entries()
                .addAll(IntStream.range(0, 2000)
                        .mapToObj(i -> new Entry(
                                "tree-" + i,
                                BundledPresets.all().get(0).preset().with(Metadata.of("Tree " + i)),
                                Entry.Origin.PERSONAL))
                        .toList()));

        interact(node("#presets")::requestFocus).type(KeyCode.END).type(KeyCode.ENTER);

        Fixtures.await("the last tile shows", () -> text(".tile-name").contains("Tree 1999"));
        assertThat(preset().name()).isEqualTo("Tree 1999");
        assertThat(read(() -> window.layout.root.lookupAll(".tile"))).hasSizeLessThan(60);
    }

    @Test
    void theSlideshowFillsTheScreenAndMovesOn() {
        start("dragon-curve");

        type(KeyCode.F5);
        await(
                "only the picture shows",
                () -> window.stage.isFullScreen()
                        && all(".browser").isEmpty()
                        && window.viewer.getWidth() == window.layout.root.getWidth());
        assertThat(text(".slide-caption .heading")).isEqualTo("Dragon Curve");
        type(KeyCode.RIGHT);
        assertThat(text(".slide-caption .heading")).isEqualTo("Barnsley Fern");
        type(KeyCode.ESCAPE);

        await(
                "the window is back",
                () -> !window.stage.isFullScreen() && !all(".browser").isEmpty());
    }

    @Test
    void aCollectionIsChosenFromAsThumbnailsAndATableShowsBothOrders() throws IOException {
        start("acacia");
        desktop.filesToOpen.add(Files.writeString(
                folder.resolve("two.l"), "One {\nangle 4\naxiom F+F\n}\nTwo {\nangle 6\naxiom F\nF=F+F--F+F\n}"));
        shortcut(KeyCode.O);
        node("#collection .tile");
        clickOn(read(() -> lookup("Two").match(Label.class::isInstance).<Node>query()));
        click("#accept");
        awaitMessage("Added 1 preset");
        assertThat(preset().name()).isEqualTo("Two");
        assertThat(Fixtures.names(home().resolve("presets"))).containsExactly("two.toml");

        desktop.filesToOpen.set(0, Files.writeString(folder.resolve("t.dat"), ".5 .1 0 .5 0 0\n.5 0 0 .5 1 0"));
        shortcut(KeyCode.O);
        Fixtures.await(
                "both show",
                () -> text("#collection .tile-name").contains("t (acbd)")
                        && text("#collection .tile-name").contains("t (abcd)"));
    }

    @Test
    void aDroppedPngReopensAsThePictureItShows() throws IOException {
        Preset shown = Fixtures.preset("terdragon").grownTo(3.4);
        Path png = folder.resolve("a picture.png");
        StillExporter.write(Composition.of(shown, new Size(40, 30)), png, new Renderer(), Progress.NONE);
        start("acacia");
        // A label of the window stands in for a file manager.
        Node source = node("#preset-name");
        interact(() -> source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(png.toFile())))));

        drag(source).moveBy(-40, 20).dropTo(node("#canvas"));

        await("it opens", () -> state.open().get().name().equals("Terdragon"));
        assertThat(picture()).isEqualTo(rendered(shown));
    }
}
