package io.patterndocs.runner.internal.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Linux's {@code /proc} tells about processes. On other systems it finds nothing. */
final class ProcessTable {
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

    private ProcessTable() {}

    static long residentMb(List<ProcessHandle> processes) {
        return processes.stream()
                        .map(process -> RESIDENT.matcher(read(process, "status")))
                        .filter(Matcher::find)
                        .mapToLong(found -> Long.parseLong(found.group(1)))
                        .sum()
                >> 10;
    }

    /** The processes that inherited this {@code NAME=value}. It finds those whose parent has ended, too. */
    static List<ProcessHandle> withVariable(String assignment) {
        return Processes.listed(() -> ProcessHandle.allProcesses()
                .filter(process -> read(process, "environ").contains(assignment)));
    }

    private static String read(ProcessHandle process, String file) {
        try {
            return Files.readString(Path.of("/proc", String.valueOf(process.pid()), file), ISO_8859_1);
        } catch (IOException goneOrNotOurs) {
            return "";
        }
    }
}
