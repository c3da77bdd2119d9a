package fernery.export.video;

import fernery.export.frames.Recording;
import fernery.text.InputException;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;

/**
 * Encodes one part of an MP4 with JCodec. Its file holds each frame as a key-frame flag, a length and the H.264 data.
 */
final class JcodecPart implements VideoEncoder.Part {
    /** The initial quantisation parameter. H.264's scale runs from 0, the finest, to 51. */
    private static final int FINEST = 18;

    private static final int COARSEST = 48;

    private final DataOutputStream out;
    private final Picture picture;
    private final ByteBuffer buffer;
    private final H264Level level;
    private int quantiser = FINEST;
    private H264Encoder encoder = newEncoder();

    JcodecPart(Recording recording, Path file) throws IOException {
        picture = Picture.create(recording.size().width(), recording.size().height(), ColorSpace.YUV420J);
        buffer = ByteBuffer.allocate(Math.max(1 << 16, 4 * recording.size().pixels()));
        level = H264Level.of(recording.size(), recording.fps());
        out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }

    private H264Encoder newEncoder() {
        return new H264Encoder(new ConstantQuality()) {
            @Override
            public SeqParameterSet initSPS(org.jcodec.common.model.Size size) {
                return described(super.initSPS(size));
            }
        };
    }

    /**
     * Encodes the current picture. JCodec's buffer holds only one byte per pixel, so if a frame overflows it, the frame
     * is retried with a new encoder and a coarser quantiser, which later frames keep.
     */
    private org.jcodec.common.VideoEncoder.EncodedFrame encode() {
        while (true) {
            try {
                return encoder.encodeFrame(picture, buffer.clear());
            } catch (BufferOverflowException e) {
                if (quantiser >= COARSEST) {
                    throw new InputException("without ffmpeg an MP4 cannot be this small; 16x16 would fit");
                }
                quantiser += 3;
                encoder = newEncoder();
            }
        }
    }

    /**
     * Adds the profile, the level and the colour space of {@link Yuv} to a sequence parameter set. The colour codes are
     * those of H.264 Annex E; without them a player guesses the colour space from the frame size.
     */
    private SeqParameterSet described(SeqParameterSet parameters) {
        VUIParameters usage = new VUIParameters();
        usage.videoSignalTypePresentFlag = true;
        usage.videoFormat = 5; // unspecified
        usage.colourDescriptionPresentFlag = true;
        usage.colourPrimaries = 1; // BT.709
        usage.transferCharacteristics = 13; // sRGB
        usage.matrixCoefficients = 1; // BT.709
        parameters.vuiParams = usage;
        parameters.constraintSet1Flag = true; // Constrained Baseline, which every browser plays
        parameters.levelIdc = level.code();
        return parameters;
    }

    @Override
    public void add(byte[] frame) throws IOException {
        int at = 0;
        for (int plane = 0; plane < 3; plane++) {
            byte[] samples = picture.getPlaneData(plane);
            for (int i = 0; i < samples.length; i++) {
                // JCodec's samples are signed.
                samples[i] = (byte) (frame[at++] - 128);
            }
        }
        org.jcodec.common.VideoEncoder.EncodedFrame encoded = encode();
        byte[] data = NIOUtils.toArray(encoded.getData());
        out.writeBoolean(encoded.isKeyFrame());
        out.writeInt(data.length);
        out.write(data);
    }

    @Override
    public void finish() throws IOException {
        out.close();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private final class ConstantQuality implements RateControl {
        @Override
        public int startPicture(org.jcodec.common.model.Size size, int maxSize, SliceType type) {
            return quantiser;
        }

        @Override
        public int initialQpDelta() {
            return 0;
        }

        @Override
        public int accept(int bits) {
            return 0;
        }
    }
}
