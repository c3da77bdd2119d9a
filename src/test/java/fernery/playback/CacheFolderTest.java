package fernery.playback;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.text.Digest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CacheFolderTest {
    private static final byte[] CONTENT = "x".repeat(996).getBytes(StandardCharsets.US_ASCII);

    @TempDir
    Path folder;

    private static String key(int number) {
        return Digest.of("frame " + number);
    }

    private static CacheFolder cache(Path folder, long limit) {
        CacheFolder cache = new CacheFolder(folder);
        cache.setLimit(limit);
        return cache;
    }

    private Path file(int number) {
        return folder.resolve(key(number) + ".frame");
    }

    @Test
    void theFramesUsedLongestAgoMakeWay() throws IOException {
        CacheFolder cache = cache(folder, 4000);
        for (int i = 0; i < 4; i++) {
            cache.write(key(i), CONTENT);
            Files.setLastModifiedTime(file(i), FileTime.fromMillis(1000L * i));
        }

        assertThat(cache.find(key(0))).hasValue(CONTENT.length);
        cache.write(key(4), CONTENT);

        assertThat(IntStream.range(0, 5).filter(i -> cache.read(key(i)).isPresent()))
                .containsExactly(0, 2, 3, 4);
    }

    @Test
    void twoWindowsTogetherStayNearTheLimit() {
        List<CacheFolder> windows = List.of(cache(folder, 64_000), cache(folder, 64_000));

        for (int i = 0; i < 300; i++) {
            windows.get(i % 2).write(key(i), CONTENT);
            assertThat(windows.get(0).bytes()).isLessThanOrEqualTo(68_000);
        }

        assertThat(windows.get(0).read(key(299))).hasValue(CONTENT);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 4, 500, 999})
    void aTruncatedFileIsAbsent(int length) throws IOException {
        CacheFolder cache = cache(folder, 4000);
        cache.write(key(0), CONTENT);

        Files.write(file(0), Arrays.copyOf(Files.readAllBytes(file(0)), length));

        assertThat(cache.find(key(0))).as("a frame that is drawn live").isNotEqualTo(OptionalInt.of(0));
        assertThat(cache.read(key(0))).isEmpty();
        assertThat(file(0)).doesNotExist();
    }

    @Test
    void aChangedOrRenamedFileIsAbsent() throws IOException {
        CacheFolder cache = cache(folder, 4000);
        cache.write(key(0), CONTENT);
        byte[] bytes = Files.readAllBytes(file(0));

        Files.write(file(1), bytes);
        bytes[17] ^= 1;
        Files.write(file(0), bytes);

        assertThat(cache.read(key(0))).isEmpty();
        assertThat(cache.read(key(1))).isEmpty();
    }

    @Test
    void aFolderThatCannotBeWrittenHasNoCapacity() throws IOException {
        CacheFolder cache =
                cache(Files.writeString(folder.resolve("in the way"), "").resolve("playback"), 4000);

        cache.write(key(0), CONTENT);

        assertThat(cache.capacity()).isZero();
        assertThat(cache.isUnusable()).isTrue();
        assertThat(cache.read(key(0))).isEmpty();
    }

    @Test
    void onlyItsOwnFilesAreEverDeleted() throws IOException {
        Files.write(folder.resolve("notes.frame"), CONTENT);
        Files.write(folder.resolve(key(1) + ".1f.part"), CONTENT);
        CacheFolder cache = cache(folder, 4000);
        cache.write(key(0), CONTENT);

        cache.empty();
        cache.setLimit(0);
        cache.trim(0);
        cache.write(key(2), CONTENT);

        assertThat(Fixtures.names(folder)).containsExactly("notes.frame");
    }
}
