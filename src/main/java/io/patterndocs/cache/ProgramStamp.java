package io.patterndocs.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Identifies this build of patterndocs, so that it does not use results that another build cached. */
final class ProgramStamp {
    private static final String STAMP = compute();

    private ProgramStamp() {}

    static String stamp() {
        return STAMP;
    }

    /** When the program with this stamp was built: 0 for loose classes, and empty if the text is no stamp. */
    static OptionalLong builtAt(String stamp) {
        Matcher parts = Pattern.compile("\\d+@(\\d{1,18})/\\d+|[0-9a-f-]{36}").matcher(stamp);
        return parts.matches()
                ? OptionalLong.of(parts.group(1) == null ? 0 : Long.parseLong(parts.group(1)))
                : OptionalLong.empty();
    }

    private static String compute() {
        try {
            // In the standalone archive, the program is a module of the runtime.
            Path code = ProgramStamp.class.getModule().isNamed()
                    ? Path.of(System.getProperty("java.home"), "lib", "modules")
                    : Path.of(ProgramStamp.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI());
            BasicFileAttributes attributes = Files.readAttributes(code, BasicFileAttributes.class);
            if (attributes.isRegularFile()) {
                return attributes.size() + "@" + attributes.lastModifiedTime().toMillis() + "/"
                        + Runtime.version().feature();
            }
        } catch (IOException | URISyntaxException | RuntimeException unknown) {
            // Treated like loose classes.
        }
        // Loose classes may change at any time, so their results last for this process only.
        return UUID.randomUUID().toString();
    }
}
