package fernery.export;

import fernery.model.Size;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes JPEG through ImageIO, from an image whose rows are painted only as the encoder reads them. */
final class Jpeg {
    private static final float QUALITY = 0.93f;

    private Jpeg() {}

    static void write(Size size, BandedRows rows, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality(QUALITY);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image(size, rows), null, null), parameters);
        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage image(Size size, BandedRows rows) {
        int width = size.width();
        DataBuffer pixels = new DataBuffer(DataBuffer.TYPE_INT, size.pixels()) {

            @Override
            public int getElem(int bank, int index) {
                return BandedRows.onWhite(rows.pixels()[rows.offset(index / width) + index % width]);
            }

            @Override
            public void setElem(int bank, int index, int value) {
                throw new UnsupportedOperationException("the encoder only reads");
            }
        };
        DirectColorModel colors = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
        SampleModel layout = colors.createCompatibleSampleModel(size.width(), size.height());
        return new BufferedImage(colors, Raster.createWritableRaster(layout, pixels, new Point()), false, null);
    }
}
