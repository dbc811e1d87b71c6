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
