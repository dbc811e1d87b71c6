package io.patterndocs.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * The fixture site, built once for all tests: hosted under {@code /course/}, as a folder for {@code file://}, and
 * again under {@code /other/} with that address in its settings a page long enough to split the index, and a large mind map.
 */
record Course(Path folder, StaticHost host) implements AutoCloseable {
    /** Gives a test the course. */
    static final class Built implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Course.class;
        }

        @Override
        public Course resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.create(Course.class))
                    .getOrComputeIfAbsent(Course.class, key -> build(), Course.class);
        }
    }

    String url(String address) {
        return host.url("/course/" + address);
    }

    String otherSite(String address) {
        return host.url("/other/" + address);
    }

    String file(String name) {
        return folder.resolve("off line").resolve(name).toUri().toString();
    }

    private static Course build() {
        try {
            Course course = new Course(Files.createTempDirectory("patterndocs-browser"), new StaticHost());
            Path fixture = Path.of(Course.class.getResource("/browser/site").toURI());
            Path source = course.folder.resolve("source");
            for (Path file : walk(fixture)) {
                Files.copy(file, source.resolve(fixture.relativize(file).toString()));
            }
            course.host.serve("/course/", course.publish("course", "--strict"));
            course.publish("off line", "--offline");
            Path settings = source.resolve("site.toml");
            Files.writeString(settings, Files.readString(settings).replace("/course/", "/other/"));
            Files.writeString(source.resolve("docs/long.md"), longPage());
            Files.writeString(source.resolve("docs/wide.md"), largeMindMap());
            course.host.serve("/other/", course.publish("other", "--strict"));
            return course;
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Section n is headed "Part n" and is the only one with the word {@link #rareWord}(n). */
    private static String longPage() {
        return IntStream.range(0, 1200)
                .mapToObj(n -> "## Part " + n + "\n\n" + "padding ".repeat(100) + rareWord(n) + "\n\n")
                .collect(Collectors.joining("", "# Long\n\n", ""));
    }

    /** 10 branches of 500 leaves each. */
    private static String largeMindMap() {
        return IntStream.range(0, 5000)
                .mapToObj(n -> (n % 500 == 0 ? "- Branch " + n / 500 + "\n" : "") + "    - Leaf " + n + "\n")
                .collect(Collectors.joining("", "---\nmarkmap: {}\n---\n# Wide\n\n", ""));
    }

    /** An address of the hosted site, or the same page in the folder. */
    String url(String address, boolean fromDisk) {
        return fromDisk ? file(address + "index.html") : url(address);
    }

    static String rareWord(int n) {
        return new Random(n * 7919L)
                .ints(9, 'a', 'z' + 1)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private Path publish(String name, String flag) {
        Path source = folder.resolve("source");
        Path out = folder.resolve(name);
        assertThat(Cli.patterndocs(source).status()).isZero();
        Cli.Result result = Cli.site(source, "build", "--no-cache", "--out", out.toString(), flag);
        assertThat(result.status()).as(result.err()).isZero();
        return out;
    }

    private static List<Path> walk(Path top) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.sorted().collect(Collectors.toCollection(ArrayList::new));
        }
    }

    @Override
    public void close() throws IOException {
        host.close();
        List<Path> files = walk(folder);
        Collections.reverse(files);
        for (Path file : files) {
            Files.delete(file);
        }
    }
}
