package io.patterndocs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.markdown.Markdown;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Keeps the manual true: its generated parts are current, and its examples work. */
class ManualTest {
    private static final Path MANUAL = Path.of("docs/manual");
    private static final String GENERATED = "<!-- generated -->\n";

    private static void assertGenerated(String page, String expected) throws IOException {
        String text = Files.readString(MANUAL.resolve(page));
        String current = text.substring(0, text.indexOf(GENERATED) + GENERATED.length()) + expected;
        if (System.getProperty("manual.update") != null) {
            Files.writeString(MANUAL.resolve(page), current);
        }
        assertThat(Files.readString(MANUAL.resolve(page)))
                .as("run mvn test -Dtest=ManualTest -Dmanual.update")
                .isEqualTo(current);
    }

    private static String help(CommandLine command) {
        String name = command.getCommandSpec().qualifiedName();
        Cli.Result result = Cli.line(MANUAL, name + " --help");
        assertThat(result.out()).as(name).contains("Examples:");
        return "\n## " + name + "\n\n```text\n" + result.out() + "```\n"
                + command.getSubcommands().values().stream()
                        .map(ManualTest::help)
                        .collect(Collectors.joining());
    }

    @Test
    void theCommandsPageIsTheirHelp() throws IOException {
        Terminal terminal = Terminal.system();
        assertGenerated(
                "commands.md",
                help(new CommandLine(new PatterndocsCommand(terminal))) + help(SiteCommand.commandLine(terminal)));
    }

    @Test
    void theDiagnosticsPageHasEveryCode() throws IOException {
        assertGenerated(
                "diagnostics.md",
                Arrays.stream(Code.values())
                        .map(code ->
                                "| `" + code.id() + "` | " + code.severity().id() + " | " + code.meaning() + " |\n")
                        .collect(Collectors.joining("", "\n| Code | Level | Meaning |\n|---|---|---|\n", "")));
    }

    static Stream<Path> pages() throws IOException {
        return Files.list(MANUAL)
                .sorted()
                .filter(page -> fences(page).stream()
                        .anyMatch(fence -> fence.info().language().equals("sh")
                                || fence.info().words().containsKey("title")));
    }

    private static List<Rendered.Fence> fences(Path page) {
        return Markdown.render(Text.of(page.toString(), 1, new Tree(Path.of("")).read(page.toString())), false)
                .fences();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPagesExamplesWorkInANewSite(Path page, @TempDir Path folder) {
        Tree tree = new Tree(folder.resolve("start"));
        Cli.site(folder, "init", "start");
        for (Rendered.Fence fence : fences(page)) {
            String file = fence.info().words().get("title");
            if (file != null) {
                tree.file(file, fence.code());
            } else if (fence.info().language().equals("sh")) {
                for (String line : fence.code()
                        .lines()
                        .map(text -> text.replaceFirst("\\s*#.*", ""))
                        .filter(text -> !text.isEmpty())
                        .toList()) {
                    if (line.startsWith("cd ")) {
                        tree = new Tree(tree.root().resolve(line.substring(3)));
                    } else {
                        // The preview never returns, so only its flags are tried; ServeTest runs it.
                        Cli.Result result =
                                Cli.line(tree.root(), line.startsWith("site serve") ? line + " --help" : line);
                        assertThat(result.status())
                                .as(line + "\n" + result.out() + result.err())
                                .isZero();
                    }
                }
            }
        }
        assertThat(tree.build().err()).doesNotContain("warning");
    }

    @Test
    void theSampleFindingIsWhatIsPrinted(@TempDir Path folder) {
        Cli.site(folder, "init");
        Cli.Result result = new Tree(folder)
                .file("docs/index.md", "# Home\n\nSee [the patterns](patterns/REDME.md).\n")
                .site("check");
        assertThat(fences(MANUAL.resolve("diagnostics.md")).get(0).code()).isEqualTo(result.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "README_zh-TW.md"})
    void theReadmesFailureReportIsWhatIsPrinted(String readme, @TempDir Path folder) {
        String page = fences(Path.of(readme)).stream()
                .filter(fence -> fence.info().language().equals("markdown"))
                .findFirst()
                .orElseThrow()
                .code();
        Cli.Result result = new Tree(folder).file("profit.md", page).site("test");
        assertThat(result.status()).isOne();
        assertThat(fences(Path.of(readme)).stream().map(Rendered.Fence::code)).contains(result.err());
    }

    @Test
    void theArchitecturePageNamesCodeThatExistsAndEveryPackage() throws IOException {
        Path code = Path.of("src/main/java/io/patterndocs");
        String page = Files.readString(MANUAL.resolve("architecture.md"));
        assertThat(Pattern.compile("`([a-z/]+/[A-Z]\\w+)`").matcher(page).results())
                .isNotEmpty()
                .allSatisfy(name ->
                        assertThat(code.resolve(name.group(1) + ".java")).exists());
        try (Stream<Path> packages = Files.list(code)) {
            assertThat(page)
                    .contains(packages.map(folder -> "| `" + folder.getFileName() + "` |")
                            .toList());
        }
    }

    @Test
    void completionKnowsBothPrograms() {
        assertThat(Cli.site(MANUAL, "completion").out())
                .contains("--verify", "--validate", "_complete_site", "_complete_patterndocs");
    }
}
