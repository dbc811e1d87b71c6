package io.patterndocs.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.parallel.Workers;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.zip.CRC32;

/** A cache on disk: a checksum, the program's stamp and keyed entries. It is replaced atomically. */
final class CacheFile {
    /** An entry or a file that no run has used for this long is removed. */
    static final int KEEP_DAYS = 30;

    /**
     * Unused entries are kept, newest first, up to this many bytes, or up to the file's previous size if that allows
     * more.
     */
    private static final int SPARE_BYTES = 1 << 20;

    private static final int BLOCK = 1 << 18;

    /** @param day when it was last used, in days since 1970 */
    record Entry(int day, ByteBuffer bytes) {}

    private final FileChannel channel;
    private final ByteBuffer block = ByteBuffer.allocateDirect(BLOCK);
    private final CRC32 checksum = new CRC32();
    private long entryBytes;

    private CacheFile(FileChannel channel) {
        this.channel = channel;
    }

    static int today() {
        return (int) TimeUnit.MILLISECONDS.toDays(System.currentTimeMillis());
    }

    /** Adds the entries whose keys {@code entries} lacks, and returns it. A file that cannot be used adds none. */
    static Map<String, Entry> read(Path file, Map<String, Entry> entries) {
        try (FileChannel channel = FileChannel.open(file)) {
            // Mapping spares a copy, but Windows cannot replace a file that is mapped.
            ByteBuffer in = File.separatorChar == '/'
                    ? channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
                    : ByteBuffer.wrap(Files.readAllBytes(file));
            long expected = in.getLong();
            CRC32 actual = new CRC32();
            actual.update(in.duplicate());
            if (actual.getValue() != expected || !text(in).equals(ProgramStamp.stamp())) {
                return entries;
            }
            while (in.hasRemaining()) {
                entries.putIfAbsent(text(in), new Entry(in.getInt(), chunk(in)));
            }
            return entries;
        } catch (IOException | RuntimeException unusable) {
            return entries;
        }
    }

    /** The stamp of the program that wrote a file; empty if it is no cache. */
    static String stamp(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer head = ByteBuffer.allocate(128);
            channel.read(head, Long.BYTES);
            return text(head.flip());
        } catch (IOException | RuntimeException unusable) {
            return "";
        }
    }

    /** @param encode gives the entry of a key that was used. Each is written at once, so that they are never all in memory */
    static void write(Path file, Set<String> used, Function<String, Entry> encode, Map<String, Entry> older) {
        // The name is fixed, so killed runs leave at most one such file. It is created anew, so another run's file is
        // never truncated.
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.deleteIfExists(partial);
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                new CacheFile(channel.position(Long.BYTES)).writeEntries(used, encode, older);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | UncheckedIOException unwritable) {
            // The next run does the work again.
            partial.toFile().delete();
        }
    }

    private void writeEntries(Set<String> used, Function<String, Entry> encode, Map<String, Entry> older)
            throws IOException {
        put(ByteBuffer.wrap(ProgramStamp.stamp().getBytes(UTF_8)));
        Workers.forEach(List.copyOf(used), key -> put(key, encode.apply(key)));
        long spare = Math.max(SPARE_BYTES, size(older) - entryBytes);
        int expired = today() - KEEP_DAYS;
        for (Map.Entry<String, Entry> entry : older.entrySet()) {
            int size = entry.getValue().bytes().remaining();
            if (size <= spare && entry.getValue().day() > expired && !used.contains(entry.getKey())) {
                spare -= size;
                put(entry.getKey(), entry.getValue());
            }
        }
        flush();
        channel.write(ByteBuffer.allocate(Long.BYTES).putLong(0, checksum.getValue()), 0);
    }

    private synchronized void put(String key, Entry entry) {
        try {
            put(ByteBuffer.wrap(key.getBytes(UTF_8)));
            put(entry.day());
            put(entry.bytes());
            entryBytes += entry.bytes().limit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(int number) throws IOException {
        if (block.remaining() < Integer.BYTES) {
            flush();
        }
        block.putInt(number);
    }

    /** Writes a chunk's length and then its bytes. */
    private void put(ByteBuffer chunk) throws IOException {
        put(chunk.limit());
        for (int from = 0; from < chunk.limit(); ) {
            if (!block.hasRemaining()) {
                flush();
            }
            int length = Math.min(block.remaining(), chunk.limit() - from);
            block.put(block.position(), chunk, from, length).position(block.position() + length);
            from += length;
        }
    }

    private void flush() throws IOException {
        checksum.update(block.flip().duplicate());
        while (block.hasRemaining()) {
            channel.write(block);
        }
        block.clear();
    }

    private static long size(Map<String, Entry> entries) {
        return entries.values().stream()
                .mapToLong(entry -> entry.bytes().remaining())
                .sum();
    }

    private static ByteBuffer chunk(ByteBuffer in) {
        int length = in.getInt();
        ByteBuffer chunk = in.slice(in.position(), length);
        in.position(in.position() + length);
        return chunk;
    }

    private static String text(ByteBuffer in) {
        ByteBuffer chunk = chunk(in);
        byte[] bytes = new byte[chunk.limit()];
        chunk.get(bytes);
        return new String(bytes, UTF_8);
    }
}
