package io.patterndocs.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files through which a job goes to a worker's child and its reply comes back. They stay open on both sides. */
final class JobFiles implements AutoCloseable {
    private static final int EXCERPT_BYTES = 64 << 10;

    private final RandomAccessFile request;
    private final RandomAccessFile report;
    private final RandomAccessFile stdin;
    private final RandomAccessFile stdout;
    private final RandomAccessFile stderr;

    JobFiles(Path folder) throws IOException {
        request = open(folder, "request");
        report = open(folder, "report");
        stdin = open(folder, "stdin");
        stdout = open(folder, "stdout");
        stderr = open(folder, "stderr");
    }

    void post(Job job) throws IOException {
        replace(request, JSON.std.asBytes(job.fields()));
        replace(stdin, job.fields().getOrDefault("input", "").toString().getBytes(UTF_8));
        for (RandomAccessFile file : List.of(report, stdout, stderr)) {
            replace(file, new byte[0]);
        }
    }

    long printedBytes() throws IOException {
        return stdout.length() + stderr.length();
    }

    /** Grows whenever the child takes a step, such as from solving to judging. */
    long progress() throws IOException {
        return report.length();
    }

    /**
     * Merges the JSON lines that the child has written; later fields win. Each {@code row} is added to {@code rows}.
     */
    Map<String, Object> reported() throws IOException {
        Map<String, Object> fields = new HashMap<>();
        List<Object> rows = new ArrayList<>();
        String text = read(report, Integer.MAX_VALUE);
        for (String line : text.substring(0, text.lastIndexOf('\n') + 1).lines().toList()) {
            fields.putAll(JSON.std.mapFrom(line));
            Optional.ofNullable(fields.remove("row")).ifPresent(rows::add);
        }
        fields.putIfAbsent("rows", rows);
        return fields;
    }

    /** All of the child's standard output. */
    String output() throws IOException {
        return read(stdout, Integer.MAX_VALUE);
    }

    /** The start of what the child printed, or with {@code whole} all of its standard output. */
    Map<String, Object> printed(boolean whole) throws IOException {
        return Map.of(
                "stdout",
                read(stdout, whole ? Integer.MAX_VALUE : EXCERPT_BYTES),
                "stderr",
                read(stderr, EXCERPT_BYTES));
    }

    @Override
    public void close() {
        for (RandomAccessFile file : List.of(request, report, stdin, stdout, stderr)) {
            try {
                file.close();
            } catch (IOException ignored) {
                // It is about to be deleted.
            }
        }
    }

    private static RandomAccessFile open(Path folder, String name) throws IOException {
        return new RandomAccessFile(folder.resolve(name).toFile(), "rw");
    }

    private static void replace(RandomAccessFile file, byte[] content) throws IOException {
        file.seek(0);
        file.write(content);
        if (file.length() > content.length) {
            file.setLength(content.length);
        }
    }

    private static String read(RandomAccessFile file, int limit) throws IOException {
        byte[] content = new byte[(int) Math.min(limit, file.length())];
        file.seek(0);
        file.readFully(content);
        return new String(content, UTF_8).replace("\r\n", "\n");
    }
}
