package io.patterndocs.site.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.publish.Output;
import io.patterndocs.site.address.Addresses;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The theme's styles, scripts and images, and the libraries that some pages load. */
final class ThemeAssets {
    private static final String ASSETS = "assets/";
    private static final List<String> BUNDLED = List.of("assets/css/", "assets/js/");
    private static final Pattern FONT = Pattern.compile("url\\((fonts/[\\w-]+\\.woff2)\\)");

    private ThemeAssets() {}

    /** The joined styles and scripts, and copies of the other files under {@code assets/}. */
    static List<Output> own(ThemeFiles files, String version) {
        List<Output> outputs = new ArrayList<>();
        for (String folder : BUNDLED) {
            Bundles bundles = new Bundles(files, folder);
            for (String name : bundles.names()) {
                outputs.add(new Output(Addresses.THEME + name, () -> version, () -> bundles.join(name)));
            }
        }
        Set<String> copied = new TreeSet<>(files.own());
        copied.add(ASSETS + "favicon.svg");
        for (String name : copied) {
            if (name.startsWith(ASSETS) && BUNDLED.stream().noneMatch(name::startsWith)) {
                outputs.add(new Output(
                        Addresses.THEME + name.substring(ASSETS.length()),
                        () -> version,
                        () -> files.bytes(name).orElseThrow()));
            }
        }
        return outputs;
    }

    static List<Output> katex() {
        Set<String> names = new TreeSet<>(List.of("katex.min.css", "katex.min.js"));
        Matcher font = FONT.matcher(new String(vendorBytes("katex/katex.min.css"), UTF_8));
        while (font.find()) {
            names.add(font.group(1));
        }
        return Stream.concat(
                        names.stream().map("katex/"::concat),
                        Stream.of("licenses/katex.txt", "licenses/katex-fonts.txt"))
                .map(ThemeAssets::vendor)
                .toList();
    }

    static List<Output> mermaid() {
        return Stream.of(
                        "mermaid/mermaid.min.js",
                        "licenses/mermaid.txt",
                        "licenses/mermaid-third-party.txt",
                        "licenses/Apache-2.0.txt")
                .map(ThemeAssets::vendor)
                .toList();
    }

    static List<Output> d3() {
        return List.of(vendor("d3/d3.min.js"), vendor("licenses/d3.txt"));
    }

    static List<Output> ace() {
        return Stream.of(
                        "ace/ace.js",
                        "ace/mode-python.js",
                        "ace/mode-javascript.js",
                        "ace/ext-searchbox.js",
                        "licenses/ace.txt")
                .map(ThemeAssets::vendor)
                .toList();
    }

    private static Output vendor(String name) {
        return new Output(Addresses.THEME + name, () -> name, () -> vendorBytes(name));
    }

    private static byte[] vendorBytes(String name) {
        return ThemeFiles.resource("vendor/" + name)
                .orElseThrow(() -> new IllegalStateException(name + " is missing from the program"));
    }
}
