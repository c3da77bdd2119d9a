package fernery.manual;

import fernery.family.Families;
import fernery.gallery.Gallery;
import fernery.gallery.picture.ShippedThumbnails;
import fernery.io.Disk;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.Family;
import fernery.model.Metadata;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javafx.animation.PauseTransition;
import javafx.scene.image.PixelFormat;
import javafx.stage.Window;
import javafx.util.Duration;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Regenerates the manual's pictures, the catalogue page, the shipped thumbnails and the icon, using Fernery itself. It
 * needs a display, and must run in the project's root folder.
 */
public final class Illustrator {
    private static final Path PICTURES = Path.of("assets/pictures");
    private static final Path THUMBNAILS = Path.of("assets/thumbnails");

    private Illustrator() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (Path old : Disk.list(THUMBNAILS, "jpg")) {
            Files.delete(old);
        }
        Disk.write(Path.of("docs/catalogue.md"), catalogue());
        runExample();
        Icon.write(Path.of("assets"));
        screenshot();
        System.exit(0);
    }

    /** Runs the README's example command, so that the README shows exactly the file that a reader would get. */
    private static void runExample() throws IOException, InterruptedException {
        String words = Pattern.compile("`\\./fernery (record [^`]+)`")
                .matcher(Files.readString(Path.of("README.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "fernery.cli.Main"));
        command.addAll(List.of(words.split(" ", -1)));
        if (new ProcessBuilder(command)
                        .directory(PICTURES.toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("the README's example failed");
        }
    }

    /** Returns the catalogue page as Markdown, and writes each preset's thumbnail along the way. */
    private static String catalogue() throws IOException {
        StringBuilder page =
                new StringBuilder("# Catalogue\n\nAll " + BundledPresets.all().size()
                        + " bundled presets. This page is made from the presets themselves; [Contributing]"
                        + "(../CONTRIBUTING.md#renew-images) has the command.\n");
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
                writeThumbnail(ShippedThumbnails.composition(entry.preset()).render(renderer), file);
                Metadata metadata = entry.preset().metadata();
                page.append("| <img src=\"../assets/thumbnails/" + entry.id() + ".jpg\" width=\"280\" alt=\""
                        + metadata.name() + "\"> | **" + metadata.name() + "** `" + entry.id() + "`<br>"
                        + metadata.about()
                        + "<br>*" + metadata.credit() + "* |\n");
            }
        }
        return page.toString();
    }

    /** Writes a JPEG with more compression than an export, since thumbnails ship in the jar and are shown reduced. */
    private static void writeThumbnail(Frame frame, Path file) throws IOException {
        Size size = frame.size();
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, size.width(), size.height(), frame.pixels(), 0, size.width());
        JPEGImageWriteParam parameters = new JPEGImageWriteParam(Locale.ROOT);
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality(0.89f);
        parameters.setOptimizeHuffmanTables(true);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        Disk.write(file, out -> {
            try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.write(null, new IIOImage(image, null, null), parameters);
            }
        });
        writer.dispose();
    }

    private static void screenshot() throws IOException {
        Path home = Files.createTempDirectory(Path.of("target"), "home");
        Files.writeString(home.resolve("settings.toml"), "width = 1360\nheight = 800");
        Gallery.launch(new Library(home), BundledPresets.find("cherry-in-blossom"), window -> {
            window.state().playback().showAsWritten();
            // Wait for the thumbnails to load.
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
