package fernery.export;

import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.compose.Page;
import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.data.Csv;
import fernery.export.data.FlameFile;
import fernery.export.data.Obj;
import fernery.export.frames.BandedRows;
import fernery.export.plotter.PlotterSvg;
import fernery.export.png.Png;
import fernery.export.vector.Pdf;
import fernery.export.vector.Svg;
import fernery.io.Disk;
import fernery.model.Style;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Writes a still picture, or a figure's data, in the format that the file's extension names. */
public final class StillExporter {
    private StillExporter() {}

    public static void write(Composition composition, Path file, Renderer renderer, Progress progress)
            throws IOException {
        write(Page.of(composition), file, renderer, progress);
    }

    public static void write(Page page, Path file, Renderer renderer, Progress progress) throws IOException {
        Format format = Format.ofStill(file, page.preset());
        if (format == Format.OBJ) {
            Obj.write(page.panels().get(0).composition(), file, progress);
            return;
        }
        if (!format.hasAlpha() && !format.isData() && Colors.alpha(page.preset().get(Style.BACKGROUND)) < 255) {
            progress.notice(BandedRows.laidOnWhite(format.name()));
        }
        prepare(page.panels().stream().map(Page.Panel::composition), progress);
        Disk.write(file, out -> {
            switch (format) {
                case PNG -> Png.write(page, new BandedRows(page, renderer, WorkMeter.whole(progress)), out);
                case PDF -> Pdf.write(page, renderer, out, progress);
                case SVG -> Disk.writeText(out, text -> Svg.write(page, renderer, text, progress));
                case CSV ->
                    Disk.writeText(out, text -> Csv.write(page.panels().get(0).composition(), text, progress));
                case FLAME ->
                    Disk.writeText(
                            out, text -> FlameFile.write(page.panels().get(0).composition(), text, progress));
                default -> {
                    Jpeg.write(page.size(), new BandedRows(page, renderer, WorkMeter.whole(progress)), out);
                }
            }
        });
        // An SVG's text is rendered with the viewer's fonts, so letters missing from ours do not matter.
        if (format != Format.SVG && !format.isData()) {
            warnOfMissingLetters(page, progress);
        }
    }

    /** Does the slow work that comes before the first pixel, such as reference orbits, as a stage of its own. */
    static void prepare(Stream<Composition> pictures, Progress progress) {
        progress.began("preparing");
        pictures.forEach(picture -> picture.prepare(share -> progress.advanced(Math.round(100 * share), 100)));
        progress.began("");
    }

    /** Writes an SVG of lines only, for a pen plotter. */
    public static void plot(Page page, Path file, Progress progress) throws IOException {
        Disk.writeText(file, text -> PlotterSvg.write(page, text, progress));
        warnOfMissingLetters(page, progress);
    }

    /** Renders a preview of what {@link #plot} would write. */
    public static Frame plotted(Page page) {
        return PlotterSvg.preview(page);
    }

    private static void warnOfMissingLetters(Page page, Progress progress) {
        page.allLettering().stream()
                .filter(line -> !line.isLegible())
                .forEach(line -> progress.notice("no installed typeface has all the letters of "
                        + Spelling.quote(line.text()) + ", so some show as boxes"));
    }
}
