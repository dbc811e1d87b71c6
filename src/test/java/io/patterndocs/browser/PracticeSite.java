package io.patterndocs.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The fixture site with exercises, verified and built once: with Pyodide at an address, in a folder, and lost. */
record PracticeSite(Path folder, StaticHost host) implements AutoCloseable {
    static final String REVERSE = "problems/0001_reverse/";

    /** Gives a test the site. */
    static final class Built implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == PracticeSite.class;
        }

        @Override
        public PracticeSite resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.create(PracticeSite.class))
                    .getOrComputeIfAbsent(PracticeSite.class, key -> build(), PracticeSite.class);
        }
    }

    String url(String address) {
        return host.url("/site/" + address);
    }

    /** The same page in a site whose Pyodide is not at its address. */
    String withoutPyodide(String address) {
        return host.url("/lost/" + address);
    }

    /** @param isCopied whether Pyodide is a folder of the site, and not an address */
    String onDisk(String address, boolean isCopied) {
        return folder.resolve(isCopied ? "copied" : "site")
                .resolve(address + "index.html")
                .toUri()
                .toString();
    }

    private static PracticeSite build() {
        try {
            PracticeSite site = new PracticeSite(Files.createTempDirectory("patterndocs-practice"), new StaticHost());
            Path fixture = Path.of("src/test/resources/browser/practice");
            Tree tree = new Tree(site.folder.resolve("source")).file("copy/pyodide.mjs", "");
            try (Stream<Path> files = Files.walk(fixture)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    tree.file(fixture.relativize(file).toString(), Files.readString(file));
                }
            }
            site.publish(tree, "site", Pyodide.serve(site.host), "--verify");
            site.publish(tree, "lost", site.host.url("/lost/nowhere/"), "--strict");
            site.publish(tree, "copied", "copy", "--offline");
            return site;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void publish(Tree tree, String name, String pyodide, String flag) {
        Cli.Result result = tree.file(
                        "site.toml", "[practice]\npyodide = '" + pyodide + "'\n[runner]\nmemory_mb = 256\n")
                .site("build", "--no-cache", "--out", folder.resolve(name).toString(), flag);
        assertThat(result.status()).as(result.err()).isZero();
        host.serve("/" + name + "/", folder.resolve(name));
    }

    @Override
    public void close() throws IOException {
        host.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
