package fernery.manual;

import fernery.export.Progress;
import fernery.export.Recorder;
import fernery.export.Recording;
import fernery.export.StillExporter;
import fernery.family.Families;
import fernery.gallery.Gallery;
import fernery.gallery.picture.ShippedThumbnails;
import fernery.library.BundledPresets;
import fernery.library.Disk;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.Family;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.image.PixelFormat;
import javafx.stage.Window;
import javafx.util.Duration;
import javax.imageio.ImageIO;

/** Makes the manual's pictures, its catalogue, the shipped thumbnails and the icon again, from the product. It needs a display. */
public final class Illustrator {
    private static final Path PICTURES = Path.of("assets/pictures");
    private static final Path THUMBNAILS = Path.of("assets/thumbnails");

    private Illustrator() {}

    public static void main(String[] arguments) throws IOException {
        for (Path old : Disk.list(THUMBNAILS, "jpg")) {
            Files.delete(old);
        }
        Disk.write(Path.of("docs/catalogue.md"), catalogue());
        Preset acacia = BundledPresets.find("acacia").orElseThrow().preset();
        Recorder.record(
                new Recording(acacia, acacia.animation("wind"), new Size(460, 230), 120, 20),
                PICTURES.resolve("acacia.gif"),
                false,
                Progress.NONE);
        Icon.write(Path.of("assets"));
        screenshot();
        System.exit(0);
    }

    private static String catalogue() throws IOException {
        StringBuilder page =
                new StringBuilder("# Catalogue\n\nAll " + BundledPresets.all().size()
                        + " bundled presets. This page is made from the presets themselves; [the architecture page]"
                        + "(architecture.md#the-manuals-pictures) has the command.\n");
        Renderer renderer = new Renderer();
        for (Family family : Families.all()) {
            List<Entry> entries = BundledPresets.all().stream()
                    .filter(entry -> entry.preset().family() == family)
                    .sorted(Comparator.comparing(Entry::id))
                    .toList();
            if (!entries.isEmpty()) {
                page.append(
                        "\n## " + family.title() + "\n\n" + family.about() + "\n\n| Picture | Preset |\n|---|---|\n");
            }
            for (Entry entry : entries) {
                Path file = THUMBNAILS.resolve(entry.id() + ".jpg");
                StillExporter.write(ShippedThumbnails.composition(entry.preset()), file, renderer, Progress.NONE);
                Metadata metadata = entry.preset().metadata();
                page.append("| <img src=\"../assets/thumbnails/" + entry.id() + ".jpg\" width=\"280\" alt=\""
                        + metadata.name() + "\"> | **" + metadata.name() + "** `" + entry.id() + "`<br>"
                        + metadata.about()
                        + "<br>*" + metadata.credit() + "* |\n");
            }
        }
        return page.toString();
    }

    private static void screenshot() throws IOException {
        Path home = Files.createTempDirectory(Path.of("target"), "home");
        Files.writeString(home.resolve("settings.toml"), "width = 1360\nheight = 800");
        Gallery.launch(new Library(home), BundledPresets.find("hexagonal-gosper"), window -> {
            window.state().playback().showGrowth(3);
            // Long enough for the thumbnails.
            PauseTransition wait = new PauseTransition(Duration.seconds(8));
            wait.setOnFinished(event -> {
                Window shown = Window.getWindows().get(0);
                save(shown.getScene().snapshot(null));
                shown.hide();
            });
            wait.play();
        });
    }

    private static void save(javafx.scene.image.Image snapshot) {
        BufferedImage image =
                new BufferedImage((int) snapshot.getWidth(), (int) snapshot.getHeight(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        snapshot.getPixelReader()
                .getPixels(
                        0,
                        0,
                        image.getWidth(),
                        image.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        pixels,
                        0,
                        image.getWidth());
        try {
            ImageIO.write(image, "png", PICTURES.resolve("gallery.png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
