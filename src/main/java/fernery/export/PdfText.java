package fernery.export;

import fernery.render.Lettering;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;

/**
 * Writes lines of text as a Type 3 font, each line one glyph made of its letters' outlines. So any script that this
 * machine can show looks the same in every viewer, and can still be searched and copied.
 */
final class PdfText {
    /** Glyph units in the font's size. */
    private static final int EM = 1000;

    private static final int M_WIDTH = 600;

    /** What a viewer accepts as one glyph's text. */
    private static final int MOST_LETTERS = 250;

    private PdfText() {}

    static void write(PDDocument document, List<Lettering> lines, PdfContent content) throws IOException {
        for (Lettering line : lines) {
            Lettering large = new Lettering(line.text(), line.bold(), EM, 0, 0, line.color(), line.plate());
            content.fill(line.patch(), line.plate());
            content.write("BT " + content.color(line.color(), false)
                    + content.resource(COSName.FONT, font(document, large)) + " "
                    + PdfContent.precise(line.size()) + " Tf 1 0 0 -1 "
                    + SvgPen.number(line.middle() - large.width() * line.size() / EM / 2) + " "
                    + SvgPen.number(line.baseline()) + " Tm <01> Tj ET\n");
        }
    }

    private static COSDictionary font(PDDocument document, Lettering line) throws IOException {
        Shape outline = new AffineTransform(1, 0, 0, -1, line.width() / 2, 0).createTransformedShape(line.outline());
        Rectangle box = outline.getBounds();
        COSDictionary glyphs = new COSDictionary();
        glyphs.setItem(
                "line",
                stream(
                        document,
                        Math.round(line.width()) + " 0 d0\n" + (box.isEmpty() ? "" : PdfContent.path(outline) + "f")));
        // Text extractors judge a Type 3 font's size by the width of its "m".
        glyphs.setItem("m", stream(document, M_WIDTH + " 0 d0"));
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(
                COSName.DIFFERENCES,
                new COSArray(List.of(COSInteger.ONE, COSName.getPDFName("line"), COSName.getPDFName("m"))));
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, numbers(box.x, box.y, box.x + box.width, box.y + box.height));
        font.setItem(COSName.FONT_MATRIX, numbers(1f / EM, 0, 0, 1f / EM, 0, 0));
        font.setInt(COSName.FIRST_CHAR, 1);
        font.setInt(COSName.LAST_CHAR, 2);
        font.setItem(COSName.WIDTHS, numbers((float) Math.rint(line.width()), M_WIDTH));
        font.setItem(COSName.ENCODING, encoding);
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.TO_UNICODE, stream(document, toUnicode(line.text())));
        return font;
    }

    private static String toUnicode(String text) {
        byte[] letters =
                text.substring(0, Math.min(MOST_LETTERS, text.length())).getBytes(StandardCharsets.UTF_16BE);
        return "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Line def /CMapType 2 def\n"
                + "1 begincodespacerange <00> <FF> endcodespacerange\n1 beginbfchar <01> <"
                + HexFormat.of().formatHex(letters)
                + "> endbfchar\nendcmap CMapName currentdict /CMap defineresource pop end end";
    }

    private static COSArray numbers(float... values) {
        COSArray array = new COSArray();
        array.setFloatArray(values);
        return array;
    }

    private static COSStream stream(PDDocument document, String text) throws IOException {
        return new PDStream(
                        document,
                        new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII)),
                        COSName.FLATE_DECODE)
                .getCOSObject();
    }
}
