package io.patterndocs.internal.languages.java.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.runner.internal.process.ChildProcess;
import io.patterndocs.runner.internal.process.Processes;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** The command that starts a child JVM, and what such a JVM needs to answer its parent. */
public final class ChildJvm {
    private ChildJvm() {}

    /** Runs a main class of this package on the files in a folder. It is tuned for a short run, as the launcher's JVM is. */
    public static List<String> command(Class<?> main, Path folder, int memoryMb) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-ea",
                "-da:com.sun.tools...",
                "-Xmx" + memoryMb + "m",
                "-XX:+UseSerialGC",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:TieredStopAtLevel=1",
                "-XX:C1MaxInlineSize=15",
                "-XX:ArchiveRelocationMode=0",
                "-XX:-UsePerfData",
                "-XX:-OmitStackTraceInFastThrow",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + folder.resolve("crash"),
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US"));
        String archive = System.getProperty("patterndocs.archive");
        if (archive != null) {
            command.addAll(List.of("-Xlog:disable", "-XX:SharedArchiveFile=" + archive));
        }
        // In the standalone archive this program is a module of the runtime.
        command.addAll(
                main.getModule().isNamed()
                        ? List.of(
                                "--add-modules=ALL-DEFAULT",
                                "-m",
                                main.getModule().getName() + "/" + main.getName())
                        : List.of(
                                "-cp",
                                Path.of(URI.create(main.getProtectionDomain()
                                                .getCodeSource()
                                                .getLocation()
                                                .toString()))
                                        .toString(),
                                main.getName()));
        command.addAll(List.of(
                folder.toString(), String.valueOf(ProcessHandle.current().pid())));
        return command;
    }

    /** Ends this JVM and its descendants when the parent ends, even if that was killed. */
    static void followParent(String parentId) {
        Thread watcher = new Thread(() -> {
            long parent = Long.parseLong(parentId);
            while (ProcessHandle.current()
                    .parent()
                    .filter(it -> it.pid() == parent)
                    .isPresent()) {
                LockSupport.parkNanos(100_000_000);
            }
            Processes.killDescendants();
            Runtime.getRuntime().halt(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }

    /** A stream that the code may close without closing the file descriptor. */
    static PrintStream stream(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, UTF_8) {
            @Override
            public void close() {
                flush();
            }
        };
    }

    static void reply(Map<String, Datum> members) {
        stream(FileDescriptor.out)
                .print("\n" + System.getenv(ChildProcess.MARK_VARIABLE) + new Datum.Dict(members).json() + "\n");
    }
}
