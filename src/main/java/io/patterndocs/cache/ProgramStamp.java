package io.patterndocs.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.UUID;

/** Identifies this build of patterndocs, so that it does not use results that another build cached. */
final class ProgramStamp {
    private static final String STAMP = compute();

    private ProgramStamp() {}

    static String stamp() {
        return STAMP;
    }

    private static String compute() {
        try {
            Path code = Path.of(ProgramStamp.class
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
