package fernery.export.vector;

import fernery.compose.Composition;
import fernery.compose.Page;
import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.BandedRows;
import fernery.figure.VectorFigure;
import fernery.model.Paper;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.Renderer;
import fernery.render.frame.ViewportCuller;
import fernery.render.scenery.Scenery;
import java.awt.Rectangle;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** Writes a page as PDF. Drawings and solids become vectors; fields, flames and very large dot clouds become images. */
public final class Pdf {
    private static final double POINTS_PER_MM = 72 / Paper.INCH;

    /** The memory that PDFBox may use for a document before it spills to a temporary file. */
    private static final long HEAP_BYTES = 64L << 20;

    private Pdf() {}

    public static void write(Page page, Renderer renderer, OutputStream out, Progress progress) throws IOException {
        List<Optional<VectorFigure>> drawings = Vectors.of(page);
        Size size = page.size().pixels();
        double width = page.size().printed().width() * POINTS_PER_MM;
        double height = page.size().printed().height() * POINTS_PER_MM;
        try (PDDocument document = new PDDocument(MemoryUsageSetting.setupMixed(HEAP_BYTES).streamCache)) {
            PDPage sheet = new PDPage(new PDRectangle((float) width, (float) height));
            sheet.setResources(new PDResources());
            PDStream stream = new PDStream(document);
            try (PdfContent content = new PdfContent(stream, sheet.getResources())) {
                // From here on the units are pixels from the top left corner, with round caps and joins.
                content.write(
                        PdfContent.precise(width / size.width()) + " 0 0 " + PdfContent.precise(-height / size.height())
                                + " 0 " + SvgPen.number(height) + " cm 1 J 1 j\n");
                content.fill(
                        new Rectangle(size.width(), size.height()),
                        page.preset().get(Style.BACKGROUND));
                for (int i = 0; i < drawings.size(); i++) {
                    panel(document, page.panels().get(i), drawings.get(i), content, renderer, progress);
                }
                // A single picture that is embedded as an image already has its text painted in.
                if (page.isSheet() || drawings.get(0).isPresent()) {
                    PdfText.write(document, page.allLettering(), content);
                }
            }
            sheet.setContents(stream);
            document.addPage(sheet);
            document.getDocumentInformation()
                    .setTitle(
                            page.preset().get(Style.TITLE).isBlank()
                                    ? page.preset().name()
                                    : page.preset().get(Style.TITLE));
            document.getDocumentInformation().setProducer("Fernery");
            // The default ID depends on the time, which would make the output differ on every run.
            document.setDocumentId(0L);
            document.save(out);
        }
    }

    private static void panel(
            PDDocument document,
            Page.Panel panel,
            Optional<VectorFigure> drawing,
            PdfContent content,
            Renderer renderer,
            Progress progress)
            throws IOException {
        Composition composition = panel.composition();
        Size size = composition.size();
        content.write("q 1 0 0 1 " + panel.left() + " " + panel.top() + " cm 0 0 " + size.width() + " " + size.height()
                + " re W n\n");
        if (drawing.isPresent()) {
            PdfPen pen = new PdfPen(composition.viewport(), content);
            Scenery.of(composition.withoutSplats()).draw(composition.viewport(), pen);
            drawing.get().drawShadow(pen);
            drawing.get().draw(pen, new ViewportCuller(composition.viewport(), 0));
        } else {
            if (composition.figure().shapes().isPresent()) {
                progress.notice("too many dots for a circle each, so the PDF has their pixels at " + size);
            }
            String name = content.resource(COSName.XOBJECT, image(document, composition, renderer, progress));
            content.write(content.opacity(1) + size.width() + " 0 0 " + -size.height() + " 0 " + size.height() + " cm "
                    + name + " Do\n");
        }
        content.write("Q\n");
    }

    /** Renders the composition in bands into a PDF image, composited over white. */
    private static COSStream image(PDDocument document, Composition composition, Renderer renderer, Progress progress)
            throws IOException {
        Size size = composition.size();
        BandedRows rows = new BandedRows(Page.of(composition), renderer, WorkMeter.whole(progress));
        COSStream image = document.getDocument().createCOSStream();
        try (OutputStream out = new DeflaterOutputStream(new BufferedOutputStream(image.createRawOutputStream()))) {
            byte[] line = new byte[3 * size.width()];
            for (int row = 0; row < size.height(); row++) {
                int offset = rows.loadRow(row);
                for (int i = 0; i < line.length; i++) {
                    line[i] = (byte) (BandedRows.onWhite(rows.pixels()[offset + i / 3]) >> (16 - 8 * (i % 3)));
                }
                out.write(line);
            }
        }
        image.setItem(COSName.FILTER, COSName.FLATE_DECODE);
        image.setItem(COSName.SUBTYPE, COSName.IMAGE);
        image.setItem(COSName.COLORSPACE, COSName.DEVICERGB);
        image.setInt(COSName.WIDTH, size.width());
        image.setInt(COSName.HEIGHT, size.height());
        image.setInt(COSName.BITS_PER_COMPONENT, 8);
        return image;
    }
}
