package io.patterndocs.runner.internal.toolchains;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.model.Ref;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.internal.process.ChildProcess;
import io.patterndocs.runner.internal.process.Executables;
import io.patterndocs.runner.internal.process.Processes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A compiler or runtime of the user's.
 *
 * @param version the first line of its {@code --version}
 */
public record InstalledTool(String path, String version) {
    private static final Pattern NUMBER =
            Pattern.compile("(?<=[ v]|go)(\\d{1,4})\\.(\\d{1,3})(?:\\.\\d+|(?= \\w+/|rc))");

    /**
     * What to look for.
     *
     * @param setting its key under {@code [runner]}
     * @param least the oldest version that will do, as major times 100 plus minor
     * @param question the argument that makes it print its version
     * @param offline for a tool that can choose among versions of itself, the variables that keep it from fetching one
     */
    public record Wanted(
            String title, String setting, List<String> names, int least, String question, Map<String, String> offline) {
        public Wanted(String title, String setting, List<String> names, int least) {
            this(title, setting, names, least, "--version", Map.of());
        }
    }

    /** The first one that is new enough, or else a {@link Fault} with the code {@code missing-runtime}. */
    public static InstalledTool find(Wanted wanted, Ref configured, Runner runner, Cache cache) {
        Path root = runner.project().sources().root();
        String why = configured.id().isEmpty() ? "none was found on PATH" : "\"" + configured.id() + "\" was not found";
        for (String name : configured.id().isEmpty() ? wanted.names() : List.of(configured.id())) {
            for (Path file : Executables.locate(name, root)) {
                // A small file is a version manager's shim, whose version can change while the file does not.
                InstalledTool tool =
                        file.toFile().length() < 100_000 || !wanted.offline().isEmpty()
                                ? probe(wanted, file, root)
                                : cache.get(
                                        InstalledTool.class,
                                        Digest.of("tool", file.toString(), Executables.stamp(file)),
                                        () -> probe(wanted, file, root));
                // A tool that the settings name is accepted even if it prints no version. The self-test checks it.
                if (tool.number() >= wanted.least()
                        || (tool.number() == 0 && !configured.id().isEmpty())) {
                    return tool;
                }
                Matcher number = NUMBER.matcher(tool.version());
                why = file + (number.find() ? " is version " + number.group() : " does not give its version");
            }
        }
        throw new Fault(Code.MISSING_RUNTIME
                .at(configured.place(), wanted.title() + " is needed, and " + why)
                .withHint("install it, or name it in site.toml: [runner] " + wanted.setting() + " = \"...\""));
    }

    /** The version as major times 100 plus minor, or 0 if it gives none. */
    public int number() {
        Matcher number = NUMBER.matcher(version);
        return number.find() ? Integer.parseInt(number.group(1)) * 100 + Integer.parseInt(number.group(2)) : 0;
    }

    /** It needs no temporary folder, so that a full disk is not taken for a missing tool. */
    private static InstalledTool probe(Wanted wanted, Path file, Path root) {
        try {
            ProcessBuilder builder = new ProcessBuilder(file.toString(), wanted.question());
            builder.environment().putAll(wanted.offline());
            Process process = builder.directory(root.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            Processes.await(process, ChildProcess.START_SECONDS * 1000L);
            Processes.kill(process);
            try (InputStream out = process.getInputStream()) {
                String printed = new String(out.readNBytes(out.available()), UTF_8);
                return new InstalledTool(
                        file.toString(), printed.lines().findFirst().orElse(""));
            }
        } catch (IOException cannotStart) {
            return new InstalledTool(file.toString(), "");
        }
    }
}
