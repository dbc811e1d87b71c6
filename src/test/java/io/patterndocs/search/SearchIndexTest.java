package io.patterndocs.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import io.patterndocs.cache.Cache;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.publish.Output;
import io.patterndocs.search.SearchIndex.Entry;
import io.patterndocs.search.SearchIndex.Rank;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchIndexTest {
    @Test
    void anEmptySiteHasAnIndex() throws IOException {
        assertThat(JSON.std.mapFrom(json(files(List.of()), "index"))).containsEntry("pages", List.of());
    }

    @Test
    void listsEachWordWithItsSectionsAndWeights() throws IOException {
        Map<String, String> files = files(List.of(page("a/", "Heap", "push"), page("b/", "Stack", "push push heap")));

        // "&#+" reads 3, 0, 8: one page on, its title, a heading of one word.
        assertThat(JSON.std.listFrom(json(files, "w0")))
                .containsExactly("heap", "&#+&$&", "push", "&$&&$(", "stack", "(#+");
        assertThat(JSON.std.listFrom(json(files, "e0"))).containsExactly("heap", "push", "stack");
    }

    @Test
    void textStaysText() throws IOException {
        String text = "\"]; alert('x') \\ </script> 視窗 😀";

        Map<String, String> files = files(List.of(page("a/", text, text + "\n\t\u0000end")));

        assertThat(JSON.std.listFrom(json(files, "t0")))
                .containsExactly(List.of(0, 0, "a/", text, "", List.of(List.of("", "", text + " end", ""))));
    }

    @Test
    void theEndOfALongSectionIsIndexedThoughNotStored() {
        Map<String, String> files = files(List.of(page("a/", "Long", "word ".repeat(2000) + "needle")));

        assertThat(json(files, "w0")).contains("needle");
        assertThat(json(files, "t0")).doesNotContain("needle");
    }

    @Test
    void doesNotDependOnTheOrderOfPages() {
        List<Entry> pages = site(60);
        Map<String, String> files = files(pages);
        Collections.reverse(pages);

        assertThat(files(pages)).isEqualTo(files);
    }

    @Test
    void growsInProportionToTheSite() {
        assertThat(size(files(site(1000)))).isLessThan(11 * size(files(site(100))));
    }

    @Test
    void aNewWordChangesItsOwnPiecesAndTheManifest() {
        List<Entry> pages = site(200);
        Map<String, String> before = keys(pages);
        Entry old = pages.get(7);
        pages.set(7, page(old.address(), old.title(), old.sections().get(0).text() + " zeppelin"));

        Map<String, String> changed = keys(pages);
        changed.entrySet().removeAll(before.entrySet());

        assertThat(before).hasSizeGreaterThan(40);
        assertThat(changed.keySet())
                .map(path -> path.replaceAll("\\d", ""))
                .containsExactly(
                        "assets/search/e.js", "assets/search/index.js", "assets/search/t.js", "assets/search/w.js");
    }

    @Test
    void anUpdatedIndexEqualsOneMadeAfresh(@TempDir Path folder) {
        Random random = new Random(7);
        Map<String, Entry> pages = new TreeMap<>();
        for (int round = 0; round < 150; round++) {
            for (int edits = round == 0 ? 120 : random.nextInt(4); edits > 0; edits--) {
                String address = "page" + random.nextInt(80) + "/";
                if (random.nextInt(4) == 0) {
                    pages.remove(address);
                } else {
                    pages.put(address, randomPage(address, random));
                }
            }
            List<Entry> site = List.copyOf(pages.values());
            Cache cache = Cache.at(folder.resolve("cache"));

            assertThat(files(site, cache)).as("round %d", round).isEqualTo(files(site));
            cache.save();
        }
    }

    @Test
    void aPageWithTheSameSourceIsNotReadAgain() {
        Cache cache = Cache.inMemory();
        Entry first = page("a/", "Heap", "push");
        files(List.of(first, page("b/", "Stack", "peek")), cache);
        Entry disguised = new Entry(
                "a/",
                "Heap",
                "",
                "en",
                Rank.NORMAL,
                List.of(),
                page("a/", "Heap", "unread").sections(),
                first.source());

        assertThat(json(files(List.of(disguised, page("b/", "Stack", "drop")), cache), "w0"))
                .contains("push", "drop")
                .doesNotContain("unread", "peek");
    }

    private static Entry randomPage(String address, Random random) {
        List<Rendered.Section> sections = new ArrayList<>();
        for (int left = random.nextInt(40); left > 0; left--) {
            sections.add(new Rendered.Section("s" + left, words(random, 6), 2, words(random, 12), words(random, 3)));
        }
        return new Entry(
                address,
                words(random, 3),
                "",
                "en",
                Rank.NORMAL,
                List.of(words(random, 2)),
                sections,
                sections.toString());
    }

    /** A few words are on every page, and most on one or two. */
    private static String words(Random random, int most) {
        return random.ints(random.nextInt(most), 1, 16)
                .mapToObj(bits -> Integer.toString(random.nextInt(1 << bits) * 7919, 36))
                .collect(Collectors.joining(" "));
    }

    private static List<Entry> site(int pages) {
        Random random = new Random(1);
        List<Entry> site = new ArrayList<>();
        for (int i = 0; i < pages; i++) {
            String text = random.ints(500, 0, 3000)
                    .mapToObj(word -> Integer.toString(word * 7919, 36))
                    .collect(Collectors.joining(" "));
            site.add(page("page" + i + "/", "Page " + i, text));
        }
        return site;
    }

    private static Entry page(String address, String title, String text) {
        return new Entry(
                address,
                title,
                "",
                "en",
                Rank.NORMAL,
                List.of(),
                List.of(new Rendered.Section("", "", 0, text, "")),
                text);
    }

    private static Map<String, String> files(List<Entry> pages) {
        return files(pages, Cache.inMemory());
    }

    private static Map<String, String> files(List<Entry> pages, Cache cache) {
        return SearchIndex.outputs(pages, cache).parallelStream()
                .collect(Collectors.toMap(
                        Output::path, output -> new String(output.content().get(), UTF_8)));
    }

    private static Map<String, String> keys(List<Entry> pages) {
        Map<String, String> keys = new TreeMap<>();
        SearchIndex.outputs(pages, Cache.inMemory())
                .forEach(output -> keys.put(output.path(), output.key().get()));
        return keys;
    }

    private static String json(Map<String, String> files, String name) {
        String script = files.get("assets/search/" + name + ".js");
        return script.substring(script.indexOf('=') + 1);
    }

    private static int size(Map<String, String> files) {
        return files.values().stream().mapToInt(String::length).sum();
    }
}
