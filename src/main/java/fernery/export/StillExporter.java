package fernery.export;

import fernery.compose.Composition;
import fernery.library.Disk;
import fernery.model.Preset;
import fernery.render.Renderer;
import fernery.text.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes one picture, or its data, in the format that the file's extension names. */
public final class StillExporter {
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg", "svg", "csv");

    private StillExporter() {}

    /** Refuses a format that is unknown, or cannot hold this preset, before any work is done. */
    public static void requireKnown(Path file, Preset preset) {
        if (preset.family().isField() && Disk.extension(file).equals("svg")) {
            throw new InputException("SVG holds drawings, and " + preset.name() + " is a field of pixels; use .png");
        }
        if (!EXTENSIONS.contains(Disk.extension(file))) {
            boolean moving = List.of("gif", "mp4").contains(Disk.extension(file));
            throw new InputException(file + ": a picture's name must end in .png, .jpg, .svg or .csv"
                    + (moving ? "; \"fernery record\" writes animations" : ""));
        }
    }

    public static void write(Composition composition, Path file, Renderer renderer, Progress progress)
            throws IOException {
        requireKnown(file, composition.preset());
        Disk.write(file, out -> {
            try {
                write(composition, Disk.extension(file), out, renderer, progress);
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        });
    }

    private static void write(
            Composition composition, String extension, OutputStream out, Renderer renderer, Progress progress)
            throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        Writer buffered = new BufferedWriter(text);
        switch (extension) {
            case "png" -> Png.write(composition, new BandedRows(composition, renderer, progress), out);
            case "svg" -> Svg.write(composition, buffered);
            case "csv" -> Csv.write(composition, buffered, progress);
            default -> {
                BandedRows.warnOfTransparency(composition.preset(), "JPEG", progress);
                Jpeg.write(composition.size(), new BandedRows(composition, renderer, progress), out);
            }
        }
        buffered.flush();
    }
}
