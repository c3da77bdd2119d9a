package fernery.export.video;

import fernery.export.frames.FrameRate;
import fernery.export.frames.Recording;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/** Encodes an MP4 in pure Java with JCodec, for machines without ffmpeg. It is slower and writes larger files. */
record JcodecEncoder(Recording recording) implements VideoEncoder {
    /** The least number of ticks in a frame. */
    private static final int TICKS = 100;

    @Override
    public String name() {
        return "jcodec";
    }

    @Override
    public Part begin(Path file, int frames) throws IOException {
        return new JcodecPart(recording, file);
    }

    @Override
    public boolean isWhole(Path part, int frames) {
        try (DataInputStream in = open(part)) {
            for (int frame = 0; frame < frames; frame++) {
                in.readBoolean();
                in.skipNBytes(in.readInt());
            }
            return in.read() < 0;
        } catch (IOException missingOrCutShort) {
            return false;
        }
    }

    @Override
    public void join(List<Path> parts, Path file) throws IOException {
        try (FileChannelWrapper channel = NIOUtils.writableChannel(file.toFile())) {
            MP4Muxer muxer = MP4Muxer.createMP4MuxerToChannel(channel);
            Size size = new Size(recording.size().width(), recording.size().height());
            MuxerTrack track =
                    muxer.addVideoTrack(Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(size, ColorSpace.YUV420));
            for (int i = 0; i < parts.size(); i++) {
                copy(parts.get(i), i * Video.PART_FRAMES, track);
            }
            muxer.finish();
        }
        Mp4Index.moveFirst(file);
    }

    private void copy(Path part, int first, MuxerTrack track) throws IOException {
        FrameRate rate = FrameRate.of(recording.fps());
        int scale = Math.max(1, TICKS / rate.seconds());
        long ticks = (long) scale * rate.seconds();
        try (DataInputStream in = open(part)) {
            for (int frame = first; frame < Math.min(recording.frames(), first + Video.PART_FRAMES); frame++) {
                Packet.FrameType type = in.readBoolean() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
                ByteBuffer data = ByteBuffer.wrap(in.readNBytes(in.readInt()));
                track.addFrame(
                        Packet.createPacket(data, frame * ticks, scale * rate.frames(), ticks, frame, type, null));
            }
        }
    }

    private static DataInputStream open(Path part) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(part)));
    }
}
