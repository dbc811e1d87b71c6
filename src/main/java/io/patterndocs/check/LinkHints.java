package io.patterndocs.check;

import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.site.view.SiteContent;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Suggests corrections for broken links. */
final class LinkHints {
    private final SiteContent content;
    private final Map<String, List<String>> byName = new HashMap<>();

    LinkHints(SiteContent content) {
        this.content = content;
    }

    /** A name spelt almost alike in the same folder, else the same name in another folder. */
    Diagnostic forMissing(Diagnostic found, String path) {
        Diagnostic beside =
                found.suggesting(Names.fileName(path), content.links().listing().names(Names.parent(path)));
        return beside.hint().isEmpty()
                ? moved(path).map(file -> meaning(found, file)).orElse(found)
                : beside;
    }

    /** Hints at a path from the root, as a link from the faulty file would spell it. */
    static Diagnostic meaning(Diagnostic found, String path) {
        return found.withHint(
                "did you mean \"" + Names.relative(Names.parent(found.place().file()), path) + "\"?");
    }

    /**
     * Prefers an anchor that differs only in its section number, since that is what most often changes in a heading.
     */
    static Diagnostic forAnchor(Diagnostic found, String anchor, List<String> known) {
        String words = words(anchor);
        return known.stream()
                .filter(candidate -> !words.isEmpty() && words(candidate).equals(words))
                .findFirst()
                .map(near -> found.withHint("did you mean \"#" + near + "\"?"))
                .orElseGet(() -> found.suggesting(
                        "#" + anchor, known.stream().map("#"::concat).toList()));
    }

    /** The one published file whose path ends most like this one. */
    private synchronized Optional<String> moved(String path) {
        if (byName.isEmpty()) {
            String docs = content.project().folders().docs();
            for (Set<String> files :
                    List.of(content.routes().paths(), content.routes().assets())) {
                files.forEach(file -> byName.computeIfAbsent(plain(Names.fileName(file)), name -> new ArrayList<>())
                        .add(Names.join(docs, file)));
            }
        }
        List<String> candidates = byName.getOrDefault(plain(Names.fileName(path)), List.of());
        if (candidates.size() > 1) {
            String folder = plain(Names.fileName(Names.parent(path)));
            candidates = candidates.stream()
                    .filter(file -> plain(Names.fileName(Names.parent(file))).equals(folder))
                    .toList();
        }
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String words(String anchor) {
        StringBuilder words = new StringBuilder();
        anchor.toLowerCase(Locale.ROOT)
                .codePoints()
                .dropWhile(c -> !Character.isLetter(c))
                .filter(Character::isLetterOrDigit)
                .forEach(words::appendCodePoint);
        return words.toString();
    }
}
