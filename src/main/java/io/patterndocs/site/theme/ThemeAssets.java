package io.patterndocs.site.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.publish.Output;
import io.patterndocs.site.address.Addresses;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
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

    /** A folder's {@code bundles.txt} has lines {@code site.js: a.js b.js}; other files under assets are copied. */
    static List<Output> own(ThemeFiles files, String version) {
        List<Output> outputs = new ArrayList<>();
        for (String folder : BUNDLED) {
            List<String> lines =
                    files.text(folder + "bundles.txt").orElse("").lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                Place place = new Place(files.path(folder + "bundles.txt"), i + 1, 1);
                String[] sides = lines.get(i).replaceFirst("#.*", "").split(":", 2);
                if (sides.length == 2 && sides[0].strip().matches("\\w[\\w.-]*")) {
                    outputs.add(new Output(
                            Addresses.THEME + sides[0].strip(),
                            () -> version,
                            () -> bundle(files, folder, sides[1], place)));
                } else if (sides.length == 2 || !sides[0].isBlank()) {
                    throw new Fault(Code.BAD_TEMPLATE.at(place, "a bundle is written as \"name: file file ...\""));
                }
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

    private static Output vendor(String name) {
        return new Output(Addresses.THEME + name, () -> name, () -> vendorBytes(name));
    }

    private static byte[] vendorBytes(String name) {
        return ThemeFiles.resource("vendor/" + name)
                .orElseThrow(() -> new IllegalStateException(name + " is missing from the program"));
    }

    private static byte[] bundle(ThemeFiles files, String folder, String names, Place place) {
        StringJoiner joined = new StringJoiner("\n");
        for (String name : names.strip().split("\\s+", -1)) {
            joined.add(files.text(folder + name)
                    .orElseThrow(() ->
                            new Fault(Code.BAD_TEMPLATE.at(place, "the theme has no file \"" + folder + name + "\""))));
        }
        return joined.toString().getBytes(UTF_8);
    }
}
