package io.patterndocs.samples.internal.find;

import io.patterndocs.internal.languages.Toolchains;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.markdown.Article;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sample with its outline, its toolchain, and the other fences of its file. */
public final class Fence {
    private final Sample sample;
    private final CodeOutline outline;
    private final Toolchain toolchain;
    private final Article article;
    private final List<Fence> file;

    private Fence(Sample sample, Toolchains toolchains, Article article, List<Fence> file) {
        this.sample = sample;
        this.outline = toolchains.outline(sample.language(), sample.code());
        this.toolchain = toolchains.of(sample.language());
        this.article = article;
        this.file = file;
    }

    /** Outlines the samples of one file. Throws a {@link Fault} if the parser cannot be loaded. */
    public static List<Fence> all(List<Sample> samples, Article article, Toolchains toolchains) {
        List<Fence> file = new ArrayList<>();
        samples.forEach(sample -> file.add(new Fence(sample, toolchains, article, file)));
        return Collections.unmodifiableList(file);
    }

    public Sample sample() {
        return sample;
    }

    public CodeOutline outline() {
        return outline;
    }

    public Toolchain toolchain() {
        return toolchain;
    }

    public Language language() {
        return sample.language();
    }

    /** The earlier fences whose definitions it may use, and then itself. Fences marked {@code fails} are left out. */
    public List<Fence> scope() {
        return Stream.concat(
                        relatives(file.subList(0, file.indexOf(this))).filter(it -> !it.sample.says("fails")),
                        Stream.of(this))
                .toList();
    }

    /** The fences below it, in its language. */
    public Stream<Fence> later() {
        return relatives(file.subList(file.indexOf(this) + 1, file.size()));
    }

    /** The other fences of its file, in its language. */
    public Stream<Fence> others() {
        return relatives(file).filter(it -> !it.equals(this));
    }

    /**
     * The code to compile, with what it needs of the earlier fences.
     *
     * @param at the offset of the name of the definition to call, or -1 for the whole fence
     * @param script the solution whose names it sees, or empty
     */
    public Submission submission(int at, List<Call> calls, String script) {
        List<Fence> scope = scope();
        List<Integer> cells = IntStream.range(0, scope.size() - 1)
                .filter(i -> scope.get(i).sample.says("run"))
                .boxed()
                .toList();
        List<String> sources = new ArrayList<>(
                toolchain.sources(scope.stream().map(Fence::outline).toList(), at, cells));
        if (at >= 0) {
            sources.add(outline.withoutNodeImports(sources.remove(sources.size() - 1)));
        }
        return new Submission(
                sources, calls, new Submission.Setup(cells, script, sample.says("run") || sample.says("fails")));
    }

    /** Whether its page has this word outside this fence. */
    public boolean pageMentions(String name) {
        Pattern word = word(name);
        return word.matcher(article.page().text().content()).results().count()
                > word.matcher(sample.code()).results().count();
    }

    public static Pattern word(String name) {
        return Pattern.compile("(?<![A-Za-z0-9_$.])" + Pattern.quote(name) + "(?![A-Za-z0-9_$])");
    }

    private Stream<Fence> relatives(List<Fence> fences) {
        return fences.stream()
                .filter(it -> it.language().equals(language())
                        && it.sample.isChecked()
                        && it.sample.place().file().equals(sample.place().file()));
    }
}
