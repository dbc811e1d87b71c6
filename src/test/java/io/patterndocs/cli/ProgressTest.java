package io.patterndocs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void nothingIsDrawnOnceAnInterruptHasWipedTheLine() {
        StringWriter err = new StringWriter();
        PrintWriter writer = new PrintWriter(err);
        String wiped;
        try (ProgressDisplay progress = new ProgressDisplay(new Terminal(writer, writer, Path.of(""), true, false))) {
            progress.accept(1, 3);
            progress.wipe();
            wiped = err.toString();
            progress.accept(2, 3);
        }
        assertThat(err.toString()).isEqualTo(wiped).endsWith("\r\033[K");
    }
}
