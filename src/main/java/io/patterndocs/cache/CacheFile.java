package io.patterndocs.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;

/** A cache on disk: the program's stamp, keyed entries and a checksum, replaced in one step. */
final class CacheFile {
    /** Entries that the last run did not use are kept, newest first, up to this many bytes. */
    private static final int SPARE_BYTES = 8 << 20;

    private CacheFile() {}

    static Path locate(Path root, String name) {
        return home().resolve(Digest.of(root.toString())).resolve(name);
    }

    private static Path home() {
        String own = System.getenv("PATTERNDOCS_CACHE");
        if (own != null && !own.isEmpty()) {
            return Path.of(own);
        }
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            String folder = System.getenv(variable);
            if (folder != null && !folder.isEmpty()) {
                return Path.of(folder, "patterndocs");
            }
        }
        return Path.of(
                Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
                ".cache",
                "patterndocs");
    }

    static Map<String, ByteBuffer> read(Path file) {
        Map<String, ByteBuffer> entries = new LinkedHashMap<>();
        try {
            byte[] bytes = Files.readAllBytes(file);
            ByteBuffer in = ByteBuffer.wrap(bytes);
            if (bytes.length < Long.BYTES || in.getLong() != checksum(bytes) || !text(in).equals(Program.stamp())) {
                return Map.of();
            }
            while (in.hasRemaining()) {
                entries.put(text(in), chunk(in));
            }
            return entries;
        } catch (IOException | RuntimeException unusable) {
            return Map.of();
        }
    }

    static void write(Path file, Map<String, ByteBuffer> used, Map<String, ByteBuffer> older) {
        Map<String, ByteBuffer> entries = new LinkedHashMap<>(used);
        long spare = SPARE_BYTES;
        for (Map.Entry<String, ByteBuffer> entry : older.entrySet()) {
            if (!entries.containsKey(entry.getKey()) && entry.getValue().remaining() <= spare) {
                spare -= entry.getValue().remaining();
                entries.put(entry.getKey(), entry.getValue());
            }
        }
        List<ByteBuffer> chunks = new ArrayList<>(List.of(UTF_8.encode(Program.stamp())));
        entries.forEach(
                (key, value) -> chunks.addAll(List.of(ByteBuffer.wrap(key.getBytes(UTF_8)), value.duplicate())));
        int size = Long.BYTES;
        for (ByteBuffer chunk : chunks) {
            size += Integer.BYTES + chunk.remaining();
        }
        byte[] bytes = new byte[size];
        ByteBuffer out = ByteBuffer.wrap(bytes).putLong(0);
        chunks.forEach(chunk -> out.putInt(chunk.remaining()).put(chunk));
        out.putLong(0, checksum(bytes));
        try {
            // One fixed name, so that killed runs leave no pile; if two runs mix their bytes, the checksum tells.
            Path partial = file.resolveSibling(file.getFileName() + ".partial");
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.write(partial, bytes);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            // The next run does the work again.
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, Long.BYTES, bytes.length - Long.BYTES);
        return crc.getValue();
    }

    private static ByteBuffer chunk(ByteBuffer in) {
        int length = in.getInt();
        ByteBuffer chunk = in.slice(in.position(), length);
        in.position(in.position() + length);
        return chunk;
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
