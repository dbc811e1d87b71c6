package io.patterndocs.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.internal.Lazy;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    private record Sample(
            String text,
            int number,
            long big,
            double real,
            Kind kind,
            Optional<Place> place,
            List<Boolean> flags,
            Map<String, String> map,
            Lazy<List<String>> large) {}

    private static final Sample SAMPLE = new Sample(
            "é中",
            -1,
            Long.MIN_VALUE,
            0.5,
            Kind.TOPICS,
            Optional.of(Place.of("a")),
            List.of(true, false),
            Map.of("k", "v"),
            Lazy.of(List.of("中".repeat(99), "")));

    @TempDir
    Path folder;

    private Path saved() {
        Cache cache = Cache.at(folder.resolve("cache"));
        cache.put("key", SAMPLE);
        cache.save();
        return folder.resolve("cache");
    }

    /** A run that computes the entries numbered from 0 to {@code count}, with one value for all. */
    private Path saved(int count, String value) {
        Cache cache = Cache.at(folder.resolve("cache"));
        IntStream.range(0, count).forEach(key -> cache.put("" + key, value));
        cache.save();
        return folder.resolve("cache");
    }

    private List<String> values(int... keys) {
        Cache cache = Cache.at(folder.resolve("cache"));
        return Arrays.stream(keys)
                .mapToObj(key -> cache.find(String.class, "" + key).orElse("missing"))
                .toList();
    }

    @Test
    void runsThatComputeLittleLeaveTheMainFileAlone() throws IOException {
        byte[] main = Files.readAllBytes(saved(100, "first"));
        saved(2, "second");
        assertThat(saved(1, "third")).hasBinaryContent(main);
        assertThat(values(0, 1, 2)).containsExactly("third", "second", "first");
    }

    @Test
    void aRunThatComputesMuchMergesTheFiles() {
        saved(100, "first");
        saved(2, "second");
        saved(50, "third");
        assertThat(folder.toFile().list()).containsExactly("cache");
        assertThat(values(0, 49, 50)).containsExactly("third", "third", "first");
    }

    @Test
    void damageToOneFileLosesOnlyItsEntries() throws IOException {
        saved(100, "first");
        Files.writeString(saved(1, "second"), "damaged");
        assertThat(values(0, 1)).containsExactly("second", "missing");
        saved(100, "third");
        saved(1, "fourth");
        Files.writeString(folder.resolve("cache-recent"), "damaged");
        assertThat(values(0, 1)).containsExactly("third", "third");
    }

    @Test
    void anUnsavedValueServesTheNextBuildButNotTheNextRun() {
        Cache cache = Cache.at(folder.resolve("cache"));
        Object first = cache.getUnsaved(Object.class, "key", Object::new);
        assertThat(cache.next().getUnsaved(Object.class, "key", Object::new)).isSameAs(first);
        cache.put("0", "saved");
        cache.save();
        assertThat(Cache.at(folder.resolve("cache")).find(Object.class, "key")).isEmpty();
        assertThat(values(0)).containsExactly("saved");
    }

    @Test
    void aValueComesBackEqual() {
        assertThat(Cache.at(saved()).find(Sample.class, "key")).contains(SAMPLE);
    }

    @Test
    void aCacheDamagedAtAnyByteOrCutShortIsEmpty() throws IOException {
        byte[] good = Files.readAllBytes(saved());
        for (int i = 0; i < good.length; i++) {
            byte[] flipped = good.clone();
            flipped[i] ^= 1;
            for (byte[] bad : List.of(flipped, Arrays.copyOf(good, i))) {
                assertThat(Cache.at(Files.write(folder.resolve("bad"), bad)).find(Sample.class, "key"))
                        .isEmpty();
            }
        }
    }

    @Test
    void aCacheThatCannotBeWrittenStillServesItsRun() {
        Cache cache = Cache.at(saved().resolve("under/a/file"));
        cache.put("key", SAMPLE);
        cache.save();
        assertThat(cache.find(Sample.class, "key")).contains(SAMPLE);
    }

    @Test
    void aDigestTellsWhereOneValueEndsAndTheNextBegins() {
        assertThat(Digest.of("ab", "c")).isNotEqualTo(Digest.of("a", "bc")).isEqualTo(Digest.of("ab", "c"));
    }
}
