package io.patterndocs.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Settings;
import io.patterndocs.runner.internal.process.Processes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs compiled Java in a JVM of its own, within the limits. */
public final class JavaProgram {
    private static final Pattern THROWN =
            Pattern.compile("^Exception in thread \"[^\"]*\" (?:java\\.lang\\.)?(.*)$", Pattern.MULTILINE);
    private static final Pattern FRAME = Pattern.compile("^\\tat [^/(]*\\((.*):(\\d{1,9})\\)$", Pattern.MULTILINE);
    private static final int POLL_MILLIS = 20;
    private static final int EXCERPT_BYTES = 64 << 10;

    private JavaProgram() {}

    /** The outcome holds its output whatever the verdict, and its frames name source files as the classes do. */
    public static Outcome run(Runner runner, Scratch classes, String mainClass) {
        String launcher = JavaLauncher.class.getName().replace('.', '/') + ".class";
        classes.copy("/" + launcher, launcher);
        File out = classes.folder().resolve("stdout").toFile();
        File err = classes.folder().resolve("stderr").toFile();
        Settings.Runner limits = runner.limits();
        ProcessBuilder builder = new ProcessBuilder(command(limits, classes.folder(), mainClass))
                .directory(runner.project().sources().root().toFile())
                .redirectOutput(out)
                .redirectError(err);
        try {
            long start = System.nanoTime();
            Process process = builder.start();
            Runnable cancelHook = Processes.killOnShutdown(process, classes::close);
            try {
                boolean ended = false;
                while (!ended) {
                    ended = Processes.await(process, POLL_MILLIS);
                    boolean late = !ended && System.nanoTime() - start > limits.timeoutSeconds() * 1e9;
                    Optional<LimitExceeded> breach = late
                            ? Optional.of(LimitExceeded.time(limits.timeoutSeconds()))
                            : LimitExceeded.output(out.length() + err.length(), limits.outputMb());
                    if (breach.isPresent()) {
                        return Outcome.of(
                                breach.get().verdict(),
                                "the code " + breach.get().what());
                    }
                }
            } finally {
                Processes.kill(process);
                cancelHook.run();
            }
            return outcome(process.exitValue(), read(out, Integer.MAX_VALUE), read(err, EXCERPT_BYTES));
        } catch (IOException e) {
            throw new Fault(Code.MISSING_RUNTIME.at(Place.of("site.toml"), "cannot start Java: " + Fault.reason(e)));
        }
    }

    private static List<String> command(Settings.Runner limits, Path folder, String mainClass) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-ea",
                "-Xmx" + limits.memoryMb() + "m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + folder.resolve("crash"),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                folder.toString(),
                JavaLauncher.class.getName(),
                mainClass,
                String.valueOf(ProcessHandle.current().pid()));
    }

    private static Outcome outcome(int status, String stdout, String stderr) {
        if (status == 0) {
            return new Outcome(Verdict.PASS, "", "", List.of(), stdout, "", 0, List.of(), false);
        }
        Matcher thrown = THROWN.matcher(stderr);
        String message = thrown.find() ? thrown.group(1) : "the code ended with status " + status;
        List<Place> frames = new ArrayList<>(FRAME.matcher(stderr)
                .results()
                .map(frame -> new Place(frame.group(1), Integer.parseInt(frame.group(2)), 1))
                .distinct()
                .toList());
        Collections.reverse(frames);
        return new Outcome(Verdict.ERROR, message, "", frames, stdout, stderr, 0, List.of(), false);
    }

    private static String read(File file, int limit) throws IOException {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            return new String(in.readNBytes(limit), UTF_8).replace("\r\n", "\n");
        }
    }
}
