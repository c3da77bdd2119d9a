package fernery.gallery;

import fernery.concurrent.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Shows a file or a folder in the system's file manager. JavaFX's own way would start a web browser on Linux. */
final class FileManager {
    private FileManager() {}

    static void show(Path path) throws IOException {
        String system = System.getProperty("os.name");
        boolean file = !Files.isDirectory(path);
        if (system.startsWith("Mac")) {
            start(file ? List.of("open", "-R", path.toString()) : List.of("open", path.toString()));
        } else if (system.startsWith("Windows")) {
            start(file ? List.of("explorer", "/select,", path.toString()) : List.of("explorer", path.toString()));
        } else if (!file || !selectedOverDbus(path)) {
            start(List.of("xdg-open", String.valueOf(file ? path.getParent() : path)));
        }
    }

    /** Asks through freedesktop.org's FileManager1 interface, and returns whether a file manager answered. */
    private static boolean selectedOverDbus(Path file) {
        try {
            Process request = start(List.of(
                    "dbus-send",
                    "--print-reply",
                    "--reply-timeout=5000",
                    "--dest=org.freedesktop.FileManager1",
                    "/org/freedesktop/FileManager1",
                    "org.freedesktop.FileManager1.ShowItems",
                    // A comma would separate two items.
                    "array:string:" + file.toUri().toASCIIString().replace(",", "%2C"),
                    "string:"));
            return Threads.await(request.onExit()).exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
