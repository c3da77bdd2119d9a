package fernery.gallery.recording;

import fernery.compose.FrameSource;
import fernery.compose.Page;
import fernery.concurrent.ParallelFor;
import fernery.concurrent.Progress;
import fernery.export.Format;
import fernery.export.Output;
import fernery.export.Recorder;
import fernery.export.StillExporter;
import fernery.export.estimate.Cost;
import fernery.export.estimate.PictureCost;
import fernery.export.estimate.RecordingCost;
import fernery.export.folder.Resumption;
import fernery.export.frames.Recording;
import fernery.export.video.SoundTrack;
import fernery.library.SearchPath;
import fernery.model.DepthRange;
import fernery.model.PageSize;
import fernery.model.Preset;
import fernery.pacing.Pacing;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;

/** What the dialog's choices ask for, apart from where it goes. It is immutable, and its methods may be slow. */
sealed interface ExportRequest {
    /** Writes the export. If {@code replace} is true, it overwrites a different recording's frames in a folder. */
    void write(Path path, boolean replace, SearchPath searchPath, Progress progress) throws IOException;

    /**
     * Returns the cost, or empty for a format whose cost is not estimated.
     *
     * @param rough may be given a first guess of the seconds
     */
    Optional<Cost> estimate(DoubleConsumer rough) throws IOException;

    /**
     * A still picture, a sheet of depths or a figure's data.
     *
     * @param cropping how it is framed, or empty if framing does not apply
     * @param plotter whether only lines are written
     */
    record OfPicture(
            Preset still,
            Optional<Cropping> cropping,
            Optional<DepthRange> sheet,
            PageSize size,
            Format format,
            boolean plotter)
            implements ExportRequest {
        private Preset framed() {
            return cropping.map(own -> own.applyTo(still, new FrameSource.Still(still), size.pixels()))
                    .orElse(still);
        }

        @Override
        public void write(Path path, boolean replace, SearchPath searchPath, Progress progress) throws IOException {
            Page page = Page.of(framed(), sheet, Optional.of(size));
            if (plotter) {
                StillExporter.plot(page, path, progress);
            } else {
                StillExporter.write(page, path, Renderer.uncached(ParallelFor.cores()), progress);
            }
        }

        @Override
        public Optional<Cost> estimate(DoubleConsumer rough) throws IOException {
            if (!format.isRaster()) {
                return Optional.empty();
            }
            Preset framed = framed();
            return Optional.of(PictureCost.of(
                    trial -> Page.of(framed, sheet, Optional.of(PageSize.of(trial))), size.pixels(), format));
        }
    }

    /**
     * An animation or a reel.
     *
     * @param asked the recording before it is framed and paced
     * @param fromStart whether a growth is paced from the start of its track, without skipping blank stages
     */
    record OfRecording(
            Recording asked,
            boolean fromStart,
            Cropping cropping,
            Format format,
            Optional<SoundTrack> sound,
            OptionalLong maxBytes)
            implements ExportRequest {
        /** Returns the frames as they are written. */
        Recording recording() {
            Recording framed = cropping.applyTo(asked);
            return fromStart
                    ? framed.with(Pacing.pacedFromItsStart(framed.preset(), framed.animation()))
                    : framed.paced();
        }

        @Override
        public void write(Path path, boolean replace, SearchPath searchPath, Progress progress) throws IOException {
            Recorder recorder = new Recorder(new Output(path, replace, sound, maxBytes, true), progress);
            // Replacing a file is no reason to give up its unfinished successor.
            recorder.record(new Resumption(path, searchPath, progress)
                    .recording(recording(), replace && format == Format.FRAMES));
        }

        @Override
        public Optional<Cost> estimate(DoubleConsumer rough) throws IOException {
            Output output = new Output(Path.of("estimate" + format.suffix()), false, sound, maxBytes, false);
            return Optional.of(RecordingCost.of(() -> recording().withSharedSamples(), output, rough));
        }
    }
}
