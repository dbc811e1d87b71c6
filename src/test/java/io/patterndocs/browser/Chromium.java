package io.patterndocs.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a test a {@link Visitor} in the system's Chromium, and fails it if the console is not empty at its end.
 *
 * <p>The browser is the one that {@code CHROMIUM} names, else the first on {@code PATH}; none is ever downloaded.
 * Without one the tests are skipped, unless {@code PATTERNDOCS_REQUIRE_BROWSER} is set.
 */
public final class Chromium implements ExecutionCondition, ParameterResolver, AfterEachCallback {
    private static final ExtensionContext.Namespace STORE = ExtensionContext.Namespace.create(Chromium.class);
    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome", "chromium.exe", "chrome.exe");
    private static final List<String> FLAGS = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1 , EXCLUDE localhost");
    private static final String MISSING = "no Chromium was found: install it, or name its program in CHROMIUM";

    /** One browser serves the whole run. */
    private record Running(Playwright playwright, Browser browser) implements AutoCloseable {
        static Running start(Path program) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            BrowserType.LaunchOptions options =
                    new BrowserType.LaunchOptions().setExecutablePath(program).setArgs(FLAGS);
            return new Running(playwright, playwright.chromium().launch(options));
        }

        @Override
        public void close() {
            playwright.close();
        }
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (program().isPresent()) {
            return ConditionEvaluationResult.enabled("Chromium was found");
        }
        if (!variable("PATTERNDOCS_REQUIRE_BROWSER").isEmpty()) {
            throw new AssertionError(MISSING);
        }
        System.err.println("SKIPPED " + context.getDisplayName() + ": " + MISSING);
        return ConditionEvaluationResult.disabled(MISSING);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Visitor.class;
    }

    @Override
    public Visitor resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Running running = context.getRoot()
                .getStore(STORE)
                .getOrComputeIfAbsent(
                        Running.class, key -> Running.start(program().orElseThrow()), Running.class);
        return context.getStore(STORE)
                .getOrComputeIfAbsent(Visitor.class, key -> new Visitor(running.browser()), Visitor.class);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Visitor visitor = context.getStore(STORE).get(Visitor.class, Visitor.class);
        if (visitor != null) {
            assertThat(visitor.takeComplaints()).as("the browser's console").isEmpty();
        }
    }

    private static Optional<Path> program() {
        String named = variable("CHROMIUM");
        List<String> names = named.isEmpty() ? NAMES : List.of(named);
        Stream<Path> onPath = Stream.of(variable("PATH").replace("\"", "").split(File.pathSeparator))
                .flatMap(folder -> names.stream().map(Path.of(folder)::resolve));
        return Stream.concat(Stream.of(Path.of(named)), onPath)
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private static String variable(String name) {
        return Objects.requireNonNullElse(System.getenv(name), "");
    }
}
