package io.patterndocs.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
    private static final String OLDER = "9@100/17";
    private static final String OURS = "9@200/17";
    private static final String NEWER = "9@300/17";

    @TempDir
    Path home;

    /** A file of 1,000 bytes that starts as a cache with this stamp does. */
    private Path file(String name, String stamp, int daysOld) throws IOException {
        Path file = home.resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(
                file,
                ByteBuffer.allocate(1000)
                        .putLong(0)
                        .putInt(stamp.length())
                        .put(stamp.getBytes(UTF_8))
                        .array());
        return Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(daysOld))));
    }

    @Test
    void whatOlderBuildsLeftAndWhatIsUnusedIsRemoved() throws IOException {
        Path saved = file("a-1/site", OURS, 0);
        Path recent = file("b-1/site", OURS, 29);
        Path newer = file("c-1/site", NEWER, 1);
        Path older = file("a-1/tests", OLDER, 0);
        Path unused = file("d-1/site", OURS, 31);
        Path archive = file("classes-1-2.jsa", "", 31);
        CacheFolder.clean(home, saved, OURS, CacheFolder.MAX_BYTES);
        assertThat(new Path[] {saved, recent, newer}).allMatch(Files::exists);
        assertThat(new Path[] {older, unused.getParent(), archive}).noneMatch(Files::exists);
    }

    @Test
    void theLeastRecentlyUsedFilesGoUntilTheRestFitTheCap() throws IOException {
        Path saved = file("a-1/site", OURS, 0);
        Path second = file("b-1/site", OURS, 1);
        Path third = file("c-1/site", OURS, 2);
        CacheFolder.clean(home, saved, OURS, 2500);
        assertThat(second).exists();
        assertThat(third).doesNotExist();
        CacheFolder.clean(home, saved, OURS, 10);
        assertThat(saved).exists();
    }

    @Test
    void otherPeoplesFilesStay() throws IOException {
        Path[] others = {file("notes/site", OLDER, 99), file("2024-01/diary", "dear diary", 99), file("a.jsa", "", 99)};
        CacheFolder.clean(home, home.resolve("a-1/site"), OURS, 0);
        assertThat(others).allMatch(Files::exists);
    }

    @Test
    void anEntryExpiresUnlessARunUsesIt() {
        Path file = home.resolve("cache");
        int today = CacheFile.today();
        ByteBuffer value = ByteBuffer.wrap(Codec.encode("value", false));
        Map<String, Integer> ages = Map.of("used", 40, "recent", 5, "expired", 40);
        CacheFile.write(file, ages.keySet(), key -> new CacheFile.Entry(today - ages.get(key), value), Map.of());
        Cache cache = Cache.at(file);
        assertThat(cache.find(String.class, "used")).contains("value");
        cache.save();
        assertThat(CacheFile.read(file, new HashMap<>())).containsOnlyKeys("used", "recent");
    }
}
