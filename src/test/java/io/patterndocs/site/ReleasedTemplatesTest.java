package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A project that copied a released template, to change it, still builds beside today's other templates. */
class ReleasedTemplatesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final Path SITE = Path.of("src/test/resources/browser/site");

    /** Path prefixes: all templates, all pages, the layout, and each partial alone. */
    static Stream<String> copies() throws IOException {
        return Stream.concat(
                Stream.of("templates/", "templates/pages/", "templates/layout"),
                files(RELEASED).stream().filter(file -> file.startsWith("templates/partials/")));
    }

    @ParameterizedTest
    @MethodSource("copies")
    void aCopyOfAReleasedTemplateStillBuilds(String prefix, @TempDir Path root) throws IOException {
        Tree tree = new Tree(root);
        for (String file : files(SITE)) {
            tree.file(file, Files.readAllBytes(SITE.resolve(file)));
        }
        for (String file : files(RELEASED)) {
            if (file.startsWith(prefix)) {
                tree.file(file, Files.readString(RELEASED.resolve(file)) + "<!-- the user's copy -->");
            }
        }
        tree.build();

        assertThat(tree.main("problems/0643_maximum_average/index.html").text())
                .contains("Maximum Average", "class Running");
        if (!prefix.contains("partials")) {
            assertThat(tree.read("site/index.html")).contains("<!-- the user's copy -->");
        }
    }

    private static List<String> files(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> folder.relativize(path).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }
}
