package fernery.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Passes bytes on until Java begins to shut down. JavaFX prints a stack trace if it is stopped in the middle of a frame,
 * and a shutdown hook could not mute that, since JavaFX's own may run first.
 */
final class MutedAtExit extends FilterOutputStream {
    MutedAtExit(OutputStream out) {
        super(out);
    }

    private static boolean isExiting() {
        try {
            // It is no hook, so this does nothing but ask.
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (!isExiting()) {
            out.write(bytes, from, length);
        }
    }
}
