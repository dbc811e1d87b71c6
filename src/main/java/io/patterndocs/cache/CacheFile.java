package io.patterndocs.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;

/** A cache on disk: a checksum, the program's stamp and keyed entries, replaced in one step. */
final class CacheFile {
    /** Entries that the last run did not use are kept, newest first: this many bytes, or as many as leave the file its size. */
    private static final int SPARE_BYTES = 1 << 20;

    private static final int BLOCK = 1 << 17;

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
        try (FileChannel channel = FileChannel.open(file)) {
            // Mapping spares a copy, but Windows cannot replace a file that is mapped.
            ByteBuffer in = File.separatorChar == '/'
                    ? channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
                    : ByteBuffer.wrap(Files.readAllBytes(file));
            if (in.getLong() != checksum(List.of(in)) || !text(in).equals(ProgramStamp.stamp())) {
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
        List<ByteBuffer> chunks = new ArrayList<>(List.of(text(ProgramStamp.stamp())));
        used.forEach((key, value) -> add(chunks, key, value));
        long spare = Math.max(SPARE_BYTES, size(older) - size(used));
        for (Map.Entry<String, ByteBuffer> entry : older.entrySet()) {
            if (!used.containsKey(entry.getKey()) && entry.getValue().remaining() <= spare) {
                spare -= entry.getValue().remaining();
                add(chunks, entry.getKey(), entry.getValue());
            }
        }
        chunks.add(0, ByteBuffer.allocate(Long.BYTES).putLong(0, checksum(chunks)));
        // One fixed name, so that killed runs leave no pile, but a new file each time, so that none is ever cut short.
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.deleteIfExists(partial);
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), BLOCK)) {
                byte[] block = new byte[BLOCK];
                for (ByteBuffer chunk : chunks) {
                    while (chunk.hasRemaining()) {
                        int length = Math.min(BLOCK, chunk.remaining());
                        chunk.get(block, 0, length);
                        out.write(block, 0, length);
                    }
                }
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            // The next run does the work again.
            partial.toFile().delete();
        }
    }

    private static void add(List<ByteBuffer> chunks, String key, ByteBuffer value) {
        chunks.add(text(key));
        chunks.add(ByteBuffer.allocate(Integer.BYTES).putInt(0, value.remaining()));
        chunks.add(value.duplicate());
    }

    private static ByteBuffer text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return ByteBuffer.allocate(Integer.BYTES + bytes.length)
                .putInt(bytes.length)
                .put(bytes)
                .flip();
    }

    private static long size(Map<String, ByteBuffer> entries) {
        long size = 0;
        for (ByteBuffer value : entries.values()) {
            size += value.remaining();
        }
        return size;
    }

    private static long checksum(List<ByteBuffer> chunks) {
        CRC32 crc = new CRC32();
        chunks.forEach(chunk -> crc.update(chunk.duplicate()));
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
