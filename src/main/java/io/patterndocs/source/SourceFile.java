package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.cache.internal.Lazy;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.internal.TextDecoder;
import java.util.Optional;
import java.util.function.Supplier;

/** A file and the digest of its path and bytes. If the cache knows its {@link FileVersion}, it is read only on demand. */
final class SourceFile {
    private final String path;
    private final String digest;
    private final Lazy<byte[]> bytes;

    /** A file that is to be parsed; a {@link Fault} if it cannot be read. */
    SourceFile(Sources sources, String path, Cache cache) {
        this(sources, path, () -> sources.textBytes(path), cache);
    }

    SourceFile(Sources sources, String path, Supplier<byte[]> read, Cache cache) {
        this.path = path;
        Optional<String> key =
                cache.outlivesBuild() ? sources.version(path).map(version -> path + " " + version) : Optional.empty();
        Optional<String> known = key.flatMap(it -> cache.find(String.class, it));
        if (known.isPresent()) {
            digest = known.get();
            bytes = new Lazy<>(() -> unchanged(read.get()));
        } else {
            bytes = Lazy.of(read.get());
            digest = Digest.of(path, bytes.get());
            key.ifPresent(it -> cache.put(it, digest));
        }
    }

    String digest() {
        return digest;
    }

    String text() {
        return TextDecoder.decode(path, bytes.get());
    }

    private byte[] unchanged(byte[] read) {
        if (!Digest.of(path, read).equals(digest)) {
            throw new Fault(Code.UNREADABLE_FILE
                    .at(Place.of(path), "this file changed during the build")
                    .withHint("build again"));
        }
        return read;
    }
}
