package io.patterndocs.markdown;

import static io.patterndocs.markdown.Rendering.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.markdown.internal.syntax.Limits;
import io.patterndocs.model.Text;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    @Test
    void longRunsArePages() {
        assertThat(html("_".repeat(5000))).isEqualTo("<hr>");
        assertThat(html("a " + "_".repeat(5000))).isEqualTo("<p>a " + "_".repeat(5000) + "</p>");
        assertThat(html("[".repeat(5000) + "]".repeat(5000))).hasSize(10_007);
        assertThat(html("[a](b \"" + "c".repeat(50_000) + "\") <!--" + "d".repeat(50_000) + "-->"))
                .startsWith("<p><a href=\"b\"")
                .endsWith("--></p>");
        assertThat(html(">".repeat(Limits.DEPTH) + " a")).contains("<p>a</p>");
    }

    static Stream<Arguments> pastALimit() {
        return Stream.of(
                arguments("blocks are nested more than 64 deep", ">".repeat(Limits.DEPTH + 1) + " a"),
                arguments("blocks are nested more than 64 deep", "- ".repeat(5000) + "a"),
                arguments("nested more than 64 deep", "*".repeat(5000) + "a" + "*".repeat(5000)),
                arguments("nested more than 64 deep", "# " + "![".repeat(5000) + "a" + "](b)".repeat(5000)),
                arguments("spans and marks", "[".repeat(Limits.MARKS_IN_PARAGRAPH + 1)),
                arguments("unmatched emphasis marks", "a**b" + "c* ".repeat(10_000)),
                arguments("never closed", "a <!--".repeat(10_000)),
                arguments("too long to parse", "<a " + "b ".repeat(200_000) + ">"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastALimit")
    void refusalNamesFileLineAndCause(String cause, String markdown) {
        Diagnostic refusal = catchThrowableOfType(
                        Fault.class, () -> Markdown.render(Text.of("b.md", 5, "ok\n\n" + markdown), false))
                .diagnostic();
        assertThat(refusal.code()).isEqualTo(Code.OVER_LIMIT);
        assertThat(refusal.place().toString()).startsWith("b.md:7:");
        assertThat(refusal.message()).contains(cause);
    }

    @Test
    void pageIsRefusedBeforeItFillsTheMemory() {
        assertThatThrownBy(() -> html("\n".repeat(Limits.LINES + 1))).hasMessageContaining("more than 250000 lines");
        assertThatThrownBy(() -> html("- a\n".repeat(Limits.BLOCKS / 2)))
                .hasMessageContaining("more than 250000 blocks");
        assertThatThrownBy(() -> html("a|".repeat(2000) + "\n" + "-|".repeat(2000) + "\nb".repeat(2000)))
                .hasMessageContaining("lacks too many of its cells");
        assertThatThrownBy(() -> html("<hr>".repeat(Limits.ELEMENTS + 1)))
                .hasMessageContaining("more than 250000 tags");
    }

    @Test
    void sanitizingIsRefusedBeforeItFillsTheMemory() {
        assertThatThrownBy(() ->
                        Rendering.sanitized("<br>\n\n```json\n" + "1,1,1,1,1,1,1,1,1,1\n".repeat(Limits.ELEMENTS / 10)))
                .hasMessageContaining("more than 250000 elements");
        assertThatThrownBy(() -> Rendering.sanitized("<p><b title=" + "c".repeat(10_000) + ">" + "<p>d".repeat(1000)))
                .hasMessageContaining("unclosed tags");
    }
}
