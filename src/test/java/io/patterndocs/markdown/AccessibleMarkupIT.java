package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import io.patterndocs.browser.Chromium;
import io.patterndocs.browser.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Chromium.class)
class AccessibleMarkupIT {
    private static final String EVERY_CONSTRUCT = """
            # Title

            ## 🎉

            - [x] done[^1] and again[^1]
            - [ ] [![](data:,)](#title)

            | | a |
            |-|-|
            | b | $c$ |

            | | |
            |-|-|
            | d | e |

            ???+ tip ""
                === "One"
                    ```python title="a.py" linenums="1"
                    print("a line that is long enough to scroll in a narrow window")
                    ```

                === "One"
                    $$x$$

            > [!NOTE]
            > ==Text==

            ```mermaid
            A-->B
            ```

            [^1]: A note.
            """;

    @Test
    void axeFindsNoViolation(Visitor visitor) {
        Page page = visitor.blank(new Browser.NewContextOptions().setViewportSize(360, 700));
        page.setContent("<!DOCTYPE html><html lang=en><title>t</title><style>pre { overflow: auto }</style><main>"
                + Rendering.html(EVERY_CONSTRUCT) + "</main>");
        assertThat(new AxeBuilder(page).analyze().getViolations())
                .extracting(Rule::getId)
                .isEmpty();
    }
}
