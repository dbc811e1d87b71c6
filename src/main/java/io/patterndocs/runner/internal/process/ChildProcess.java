package io.patterndocs.runner.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * A compiler or driver, held to the limits. It reads requests on stdin, one a line. A line on stdout that starts with
 * the value of {@link #MARK_VARIABLE} is a reply, and the rest of stdout is what the code printed.
 */
public final class ChildProcess implements AutoCloseable {
    public static final String MARK_VARIABLE = "PATTERNDOCS_MARK";

    /** How long a runtime may take to start on a busy machine. */
    public static final int START_SECONDS = 10;

    private static final int POLL_MILLIS = 25;
    private static final int SLOW_POLL_MILLIS = 300;
    private static final int STDERR_BYTES = 4 << 20;

    private final String mark = UUID.randomUUID().toString();
    private final BlockingQueue<Optional<String>> replies = new LinkedBlockingQueue<>();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final Path stderr;
    private final int outputMb;
    private final Process process;
    private final Thread reader = new Thread(this::readStdout);
    private final Runnable cancelHook;
    private volatile boolean flooded;
    private long stderrStart;

    /** What the process did next. */
    public sealed interface Event {}

    /** It wrote a reply. */
    public record Replied(String json) implements Event {}

    /** It ended. A signal gives the status 128 plus its number. */
    public record Exited(int status) implements Event {}

    /** It passed a limit, which {@code what} says as in "the code ...". */
    public record Stopped(Limit limit, String what) implements Event {
        public boolean timedOut() {
            return limit == Limit.TIME;
        }
    }

    /** The resources that are limited. */
    public enum Limit {
        TIME,
        MEMORY,
        OUTPUT
    }

    /** Starts the command in {@code directory}, with its stderr in a file under {@code scratch}. */
    public ChildProcess(List<String> command, Path directory, Path scratch, int outputMb) throws IOException {
        this(command, Map.of(), directory, scratch, outputMb);
    }

    /** The same, with these variables added to its environment. */
    public ChildProcess(List<String> command, Map<String, String> variables, Path directory, Path scratch, int outputMb)
            throws IOException {
        this.outputMb = outputMb;
        stderr = Files.createTempFile(scratch, "stderr", "");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(directory.toFile()).redirectError(stderr.toFile());
        builder.environment().putAll(variables);
        builder.environment().put(MARK_VARIABLE, mark);
        // Messages in English, which can be parsed, and temporary files that go with the scratch folder.
        builder.environment().put("LANGUAGE", "en");
        builder.environment().put("TMPDIR", scratch.toString());
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS", "FORCE_COLOR"));
        process = builder.start();
        cancelHook = Processes.onShutdown(this::kill);
        reader.setDaemon(true);
        reader.start();
    }

    /** Sends a request, and forgets what was printed so far. After the last one, stdin is closed. */
    public void send(String line, boolean last) {
        printed.reset();
        stderrStart = stderr.toFile().length();
        try {
            OutputStream stdin = process.getOutputStream();
            stdin.write((line + "\n").getBytes(UTF_8));
            stdin.flush();
        } catch (IOException gone) {
            // The next event says how it ended.
        }
        if (last) {
            closeInput();
        }
    }

    public void closeInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException gone) {
            // The next event says how it ended.
        }
    }

    /** Waits for the next event. The memory limit is on resident memory, and holds where there is a {@code /proc}. */
    public Event await(double seconds, int memoryMb) {
        return await(seconds, memoryMb, false);
    }

    /** The same for long work, which is not charged for the time in which other programs have the processor. */
    public Event awaitWork(double seconds, int memoryMb) {
        return await(seconds, memoryMb, true);
    }

    private Event await(double seconds, int memoryMb, boolean byProcessorTime) {
        Usage usage = new Usage(process.toHandle(), byProcessorTime);
        try {
            while (true) {
                Optional<String> reply =
                        replies.poll(byProcessorTime ? SLOW_POLL_MILLIS : POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (flooded || printed.size() + stderr.toFile().length() - stderrStart > (long) outputMb << 20) {
                    return new Stopped(Limit.OUTPUT, LimitText.output(outputMb));
                } else if (reply != null && reply.isPresent()) {
                    return new Replied(reply.get());
                } else if (process.waitFor(reply == null ? 0 : SLOW_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    kill();
                    reader.join(1000);
                    if (!flooded && replies.stream().noneMatch(Optional::isPresent)) {
                        return new Exited(process.exitValue());
                    }
                } else if (usage.seconds() > seconds) {
                    return new Stopped(Limit.TIME, LimitText.time(seconds));
                } else if (usage.residentMb() > memoryMb) {
                    return new Stopped(Limit.MEMORY, "ran out of memory");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was stopped");
        }
    }

    /** What it printed since the last request. */
    public String stdout() {
        return printed.toString(UTF_8).replace("\r\n", "\n");
    }

    /** The start of what it wrote to stderr since the last request. */
    public String stderr() {
        try (InputStream in = Files.newInputStream(stderr)) {
            in.skipNBytes(stderrStart);
            return new String(in.readNBytes(STDERR_BYTES), UTF_8);
        } catch (IOException gone) {
            return "";
        }
    }

    private void readStdout() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (InputStream in = new BufferedInputStream(process.getInputStream())) {
            for (int next = in.read(); next >= 0 && !flooded; next = in.read()) {
                line.write(next);
                flooded = line.size() + printed.size() > (long) outputMb << 20;
                if (next == '\n') {
                    String text = line.toString(UTF_8);
                    if (text.startsWith(mark)) {
                        replies.add(Optional.of(text.substring(mark.length()).strip()));
                    } else {
                        line.writeTo(printed);
                    }
                    line.reset();
                }
            }
            line.writeTo(printed);
        } catch (IOException closed) {
            // The process was killed.
        }
        replies.add(Optional.empty());
    }

    private void kill() {
        Processes.kill(process);
        ProcessTable.withVariable(MARK_VARIABLE + "=" + mark).forEach(Processes::kill);
    }

    @Override
    public void close() {
        kill();
        cancelHook.run();
    }
}
