package io.patterndocs.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The other tests rely on an empty console meaning something. */
@ExtendWith(Chromium.class)
class ChromiumIT {
    @Test
    void aMessageOrAnUncaughtErrorIsAComplaint(Visitor visitor, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("page.html"), "<script>console.warn('careful'); throw new Error('broken')</script>");

        Page page = visitor.open(file.toUri().toString());
        page.evaluate("0");

        assertThat(String.join("\n", visitor.takeComplaints())).contains("careful", "broken");
    }
}
