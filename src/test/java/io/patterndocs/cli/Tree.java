package io.patterndocs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** A project on disk for one test. */
public record Tree(Path root) {
    public static final String HEADER = "# Demo\n\n> **API Kernel**: `Demo`\n\nAn introduction.\n\n## Idea\n\nText.\n";

    /** One pattern, {@code demo}, whose kernel the ontology knows and whose guide is docs/patterns/demo.md. */
    public static Tree withPattern(Path root) {
        return new Tree(root)
                .file("site.toml", "[site]\ntitle = \"Guides\"\n")
                .file("ontology/api_kernels.toml", "[[api_kernels]]\nid = \"Demo\"\n")
                .file("meta/patterns/demo/_header.md", HEADER);
    }

    public Tree file(String path, String text) {
        return file(path, text.getBytes(UTF_8));
    }

    public Tree file(String path, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes a file or a whole folder, if it is there. */
    public Tree delete(String path) {
        try (Stream<Path> paths = has(path) ? Files.walk(root.resolve(path)) : Stream.empty()) {
            for (Path file : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String path) {
        try {
            return Files.readString(root.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean has(String path) {
        return Files.exists(root.resolve(path));
    }

    public Cli.Result site(String... args) {
        return Cli.site(root, args);
    }

    public Cli.Result patterndocs(String... args) {
        return Cli.patterndocs(root, args);
    }

    /** Builds, and fails the test unless that succeeds. */
    public Cli.Result build(String... args) {
        Cli.Result result =
                site(Stream.concat(Stream.of("build"), Arrays.stream(args)).toArray(String[]::new));
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    /** The demo guide, composed afresh. */
    public String guide() {
        Cli.Result result = patterndocs();
        assertThat(result.status()).as(result.err()).isZero();
        return read("docs/patterns/demo.md");
    }

    /** A built page's own content. */
    public Element main(String page) {
        return Jsoup.parse(read("site/" + page)).selectFirst("main");
    }

    /** What {@code site check} finds, each as {@code file:line code}, or {@code file code} if it has no line. */
    public List<String> findings() {
        return site("check", "--all")
                .err()
                .lines()
                .map(
                        Pattern.compile("^(\\S.*?(?::\\d+)?)(?::\\d+)?: (?:error|warning|note): .* \\[([a-z-]+)]$")
                                ::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1) + " " + match.group(2))
                .toList();
    }

    /** Every file and folder under a folder, with a digest of each file's bytes. */
    public Map<String, String> snapshot(String folder) {
        Path top = root.resolve(folder);
        try (Stream<Path> paths = Files.walk(top)) {
            Map<String, String> found = new TreeMap<>();
            for (Path path : paths.toList()) {
                found.put(
                        top.relativize(path).toString(),
                        Files.isRegularFile(path) ? Digest.of(Files.readAllBytes(path)) : "");
            }
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
