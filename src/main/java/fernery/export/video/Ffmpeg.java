package fernery.export.video;

import fernery.concurrent.Progress;
import fernery.concurrent.Threads;
import fernery.export.frames.Recording;
import fernery.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Encodes by piping raw frames to the ffmpeg program. It is started with an argument list, never through a shell. */
public final class Ffmpeg implements VideoEncoder {
    /** How many of ffmpeg's last output lines are reported to the user. They are the ones that say why it stopped. */
    private static final int LINES_TOLD = 2;

    private final Path file;
    private final int frames;
    private final Progress progress;
    private final Process process;
    private final FutureTask<String> processOutput;

    Ffmpeg(Path program, Recording recording, Path file, Progress progress) throws IOException {
        this.file = file;
        this.progress = progress;
        frames = recording.frames();
        List<String> command = new ArrayList<>(List.of(program.toString()));
        String colors = " -color_range tv -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";
        // Input and output get the same colour tags, so that ffmpeg converts nothing. The faststart flag puts the index
        // first, so that the video can play while it downloads.
        command.addAll(List.of(("-v error -nostdin -y -f rawvideo -pixel_format yuv420p -video_size " + recording.size()
                        + " -framerate " + Numbers.exact(recording.fps()) + colors + " -i pipe:0")
                .split(" ", -1)));
        Optional<SoundTrack> sound = SoundTrack.of(recording);
        if (sound.isPresent()) {
            sound.get().check(program);
            command.addAll(sound.get().arguments(frames / recording.fps()));
        }
        command.addAll(
                List.of(("-c:v libx264 -preset fast -crf 16 -pix_fmt yuv420p" + colors + " -movflags +faststart -f mp4")
                        .split(" ", -1)));
        command.add("file:" + file.toAbsolutePath());
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        processOutput = new FutureTask<>(() -> output(process));
        Threads.named("fernery-ffmpeg").newThread(processOutput).start();
    }

    /**
     * Finds the first ffmpeg that has the libx264 encoder, by running each candidate to list its encoders.
     *
     * @param path the folders to search, in the form of the PATH environment variable
     */
    public static Optional<Path> find(String path) {
        return Arrays.stream(path.split(File.pathSeparator, -1))
                .filter(folder -> !folder.isBlank())
                .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
                .filter(program -> program.isFile() && program.canExecute() && writesH264(program))
                .map(File::toPath)
                .findFirst();
    }

    private static boolean writesH264(File program) {
        try {
            return output(new ProcessBuilder(program.getPath(), "-hide_banner", "-encoders")
                            .redirectErrorStream(true)
                            .start())
                    .contains("libx264 ");
        } catch (IOException e) {
            return false;
        }
    }

    private static String output(Process process) throws IOException {
        try (InputStream in = process.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void add(byte[] frame) throws IOException {
        try {
            process.getOutputStream().write(frame);
            process.getOutputStream().flush();
        } catch (IOException closedPipe) {
            throw failure();
        }
    }

    @Override
    public void finish() throws IOException {
        process.getOutputStream().close();
        // Some versions report a full disk and still exit with 0.
        if (Threads.await(process.onExit()).exitValue() != 0 || !Mp4Index.isWhole(file, frames)) {
            throw failure();
        }
        lastOutputLines().ifPresent(warning -> progress.notice("ffmpeg wrote the file, but said: " + warning));
    }

    private IOException failure() {
        return new IOException("ffmpeg failed: " + lastOutputLines().orElse("it gave no reason"));
    }

    private Optional<String> lastOutputLines() {
        List<String> lines = Threads.await(processOutput)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
        return lines.stream().skip(Math.max(0, lines.size() - LINES_TOLD)).reduce((one, other) -> one + "; " + other);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
