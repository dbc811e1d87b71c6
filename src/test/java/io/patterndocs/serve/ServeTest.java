package io.patterndocs.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.pipeline.Preview;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.source.Sources;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServeTest {
    private Tree tree;
    private Running server;

    @BeforeEach
    void serve(@TempDir Path root) throws InterruptedException {
        tree = Tree.withPattern(root).file("docs/index.md", "# Home\n").file("docs/子 集.md", "# Page\n");
        server = new Running(tree, false);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private String get(String path, String host) throws IOException {
        URI own = URI.create(server.url());
        try (Socket socket = new Socket(own.getHost(), own.getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private void awaitPage(String path, String text) throws IOException, InterruptedException {
        while (!get(path, "localhost").contains(text)) {
            server.awaitBuild();
        }
    }

    @Test
    void pagesAreServedFromMemory() throws IOException {
        assertThat(get("/", "localhost:8000")).startsWith("HTTP/1.1 200").contains("Home", "/__patterndocs/live.js");
        assertThat(get("/%E5%AD%90%20%E9%9B%86?q=1", "127.0.0.1"))
                .startsWith("HTTP/1.1 302")
                .contains("/%E5%AD%90%20%E9%9B%86/?q=1");
        assertThat(tree.has("site")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"example.org", "localhost.example.org", "127.0.0.1.example.org:80"})
    void aForeignHostHeaderIsRefused(String host) throws IOException {
        assertThat(get("/", host)).startsWith("HTTP/1.1 403").doesNotContain("Home");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../site.toml",
                "/%2e%2e/site.toml",
                "/..%5csite.toml",
                "/site.toml",
                "/meta/patterns/demo/_header.md"
            })
    void nothingOutsideTheSiteIsServed(String path) throws IOException {
        assertThat(get(path, "localhost")).startsWith("HTTP/1.1 404");
    }

    @Test
    void savesByRenameNewFoldersAndDeletionsAreSeen() throws IOException, InterruptedException {
        for (String word : List.of("First", "Second")) {
            tree.file("docs/.index.md.tmp", "# " + word + "\n");
            Files.move(
                    tree.root().resolve("docs/.index.md.tmp"),
                    tree.root().resolve("docs/index.md"),
                    StandardCopyOption.ATOMIC_MOVE);
            awaitPage("/", word);
        }
        tree.file("docs/new/deep/a.md", "# Fresh\n");
        awaitPage("/new/deep/a/", "200 OK");
        Files.move(tree.root().resolve("docs/new"), tree.root().resolve("docs/moved"));
        awaitPage("/moved/deep/a/", "200 OK");
        tree.file("docs/moved/deep/a.md", "# Edited\n");
        awaitPage("/moved/deep/a/", "Edited");
        tree.delete("docs/moved");
        awaitPage("/moved/deep/a/", "HTTP/1.1 404");
    }

    @Test
    void anImageOutsideTheDocsFolderAndAnIncludeInAHiddenFolderAreWatched() throws IOException, InterruptedException {
        tree.file("art/logo.svg", "<svg id='first'/>").file(".github/part.md", "Before\n");
        tree.file(
                "docs/index.md",
                "# Home\n\n![logo](../art/logo.svg)\n\n{% include-markdown \"../.github/part.md\" %}\n");
        awaitPage("/", "Before");
        String image = "/" + Addresses.MEDIA + "art/logo.svg";
        awaitPage(image, "first");
        tree.file("art/logo.svg", "<svg id='second'/>");
        awaitPage(image, "second");
        for (String word : List.of("After", "Later")) {
            tree.file(".github/part.md", word + "\n");
            awaitPage("/", word);
        }
    }

    @Test
    void aFileThatNoBuildReadStartsNoBuild() {
        tree.file("docs/index.md", "# Home\n\n[notes](../notes.txt)\n")
                .file("notes.txt", "a")
                .file("serve.log", "b");
        Preview preview = new Preview(new Sources(tree.root()), false, Cache.inMemory(), Cache.inMemory());
        preview.rebuild(Set.of(""), outputs -> {});
        assertThat(preview.dependsOn("serve.log")).isFalse();
        tree.delete("notes.txt");
        assertThat(preview.dependsOn("notes.txt")).isTrue();
    }

    @Test
    void savesThatArriveTogetherAreOneChange() throws IOException, InterruptedException {
        IntStream.range(0, 20).forEach(i -> tree.file("docs/" + i + ".md", "# Page\n"));
        awaitPage("/19/", "200 OK");
        ChangeDebouncer changes = new ChangeDebouncer();
        IntStream.range(0, 20).forEach(i -> changes.add("docs/" + i + ".md"));
        assertThat(changes.next()).hasSize(20);
    }

    @Test
    void aBusyPortIsAClearMessage() {
        Cli.Result result = tree.site(
                "serve", "--port", String.valueOf(URI.create(server.url()).getPort()));
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("it is in use", "--port 0");
    }
}
