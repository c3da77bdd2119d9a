package fernery.export;

import fernery.render.Threads;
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

/** Encodes with the ffmpeg program, which is given a list of arguments and never a shell. */
final class Ffmpeg implements VideoEncoder {
    private final Process process;
    private final FutureTask<String> complaints;

    Ffmpeg(Path program, Recording recording, Path file) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        String colors = " -color_range tv -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";
        // Tagged on both sides, so that ffmpeg converts nothing. The index goes first, for playing while downloading.
        command.addAll(List.of(("-v error -nostdin -y -f rawvideo -pixel_format yuv420p -video_size " + recording.size()
                        + " -framerate " + Numbers.exact(recording.fps()) + colors + " -i pipe:0"
                        + " -c:v libx264 -preset fast -crf 16 -pix_fmt yuv420p" + colors
                        + " -movflags +faststart -f mp4")
                .split(" ", -1)));
        command.add("file:" + file.toAbsolutePath());
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        complaints = new FutureTask<>(() -> output(process));
        Threads.named("fernery-ffmpeg").newThread(complaints).start();
    }

    /** The first ffmpeg in these folders, as the PATH lists them, that can write H.264. */
    static Optional<Path> find(String path) {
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
        if (Threads.await(process.onExit()).exitValue() != 0
                || !Threads.await(complaints).isBlank()) {
            throw failure();
        }
    }

    private IOException failure() {
        return new IOException("ffmpeg failed: "
                + Threads.await(complaints).lines().findFirst().orElse("it gave no reason"));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
