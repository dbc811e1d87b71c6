package io.patterndocs.model;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.model.internal.MkDocs;
import io.patterndocs.model.internal.Vault;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A project's settings. Each comes from site.toml, else from the tools that patterndocs replaces, else from a default.
 *
 * @param levels levels set under {@code [check]}; an empty one turns its code off
 * @param chosenFolders the source folders that {@code [paths]} moves from their defaults
 * @param strings interface strings set under {@code [strings.<language>]}, by language and key
 * @param stringKeys where each of those keys is written
 */
public record Settings(
        Site site,
        Folders folders,
        Compose compose,
        Runner runner,
        Map<Code, Optional<Severity>> levels,
        Map<String, Map<String, String>> strings,
        List<Ref> stringKeys,
        List<Ref> chosenFolders,
        MkDocs mkdocs,
        Vault vault,
        Optional<Practice> practice) {

    /** The settings of a project that offers no practice. */
    public Settings(
            Site site,
            Folders folders,
            Compose compose,
            Runner runner,
            Map<Code, Optional<Severity>> levels,
            Map<String, Map<String, String>> strings,
            List<Ref> stringKeys,
            List<Ref> chosenFolders,
            MkDocs mkdocs,
            Vault vault) {
        this(
                site,
                folders,
                compose,
                runner,
                levels,
                strings,
                stringKeys,
                chosenFolders,
                mkdocs,
                vault,
                Optional.empty());
    }
    /** The settings of a project that is no Obsidian vault. */
    public Settings(
            Site site,
            Folders folders,
            Compose compose,
            Runner runner,
            Map<Code, Optional<Severity>> levels,
            Map<String, Map<String, String>> strings,
            List<Ref> stringKeys,
            List<Ref> chosenFolders,
            MkDocs mkdocs) {
        this(site, folders, compose, runner, levels, strings, stringKeys, chosenFolders, mkdocs, Vault.NONE);
    }

    /** The settings of a project that has no mkdocs.yml. */
    public Settings(
            Site site,
            Folders folders,
            Compose compose,
            Runner runner,
            Map<Code, Optional<Severity>> levels,
            Map<String, Map<String, String>> strings,
            List<Ref> stringKeys,
            List<Ref> chosenFolders) {
        this(site, folders, compose, runner, levels, strings, stringKeys, chosenFolders, MkDocs.NONE);
    }

    /**
     * {@code [site]}. Text that is not set is empty.
     *
     * @param url where the site is published: http or https, with a final slash
     * @param repoUrl http or https, without a final slash
     * @param editUrl followed by a path from the root, the address that edits that file
     * @param sourceUrl followed by a path from the root, the address that shows that file
     * @param language of pages without a language suffix
     * @param nav empty to make the navigation from the tree
     * @param exclude gitignore patterns for files under the docs folder
     * @param extraCss paths from the docs folder, or external addresses
     * @param directoryUrls whether {@code a.md} is {@code a/index.html} rather than {@code a.html}
     * @param revealSolutions whether a problem's page shows its solutions unfolded
     * @param solutionFiles whether the source files beside a page are shown and judged as its samples
     */
    public record Site(
            String title,
            String description,
            String url,
            String repoUrl,
            String editUrl,
            String sourceUrl,
            String language,
            List<NavEntry> nav,
            List<String> exclude,
            List<Ref> extraCss,
            List<Ref> extraJs,
            boolean directoryUrls,
            boolean sanitizeHtml,
            boolean revealSolutions,
            boolean solutionFiles) {

        /** The settings of a site that shows its solution files. */
        public Site(
                String title,
                String description,
                String url,
                String repoUrl,
                String editUrl,
                String sourceUrl,
                String language,
                List<NavEntry> nav,
                List<String> exclude,
                List<Ref> extraCss,
                List<Ref> extraJs,
                boolean directoryUrls,
                boolean sanitizeHtml,
                boolean revealSolutions) {
            this(
                    title,
                    description,
                    url,
                    repoUrl,
                    editUrl,
                    sourceUrl,
                    language,
                    nav,
                    exclude,
                    extraCss,
                    extraJs,
                    directoryUrls,
                    sanitizeHtml,
                    revealSolutions,
                    true);
        }

        /** The settings of a site whose solutions are folded. */
        public Site(
                String title,
                String description,
                String url,
                String repoUrl,
                String editUrl,
                String sourceUrl,
                String language,
                List<NavEntry> nav,
                List<String> exclude,
                List<Ref> extraCss,
                List<Ref> extraJs,
                boolean directoryUrls,
                boolean sanitizeHtml) {
            this(
                    title,
                    description,
                    url,
                    repoUrl,
                    editUrl,
                    sourceUrl,
                    language,
                    nav,
                    exclude,
                    extraCss,
                    extraJs,
                    directoryUrls,
                    sanitizeHtml,
                    false);
        }
    }

    /**
     * {@code [paths]}, from the root and without a final slash. Any may be absent, and only {@code output} may lie
     * outside the root.
     *
     * @param guides where composed guides go, under {@code docs}
     */
    public record Folders(
            String docs,
            String guides,
            String patterns,
            String problems,
            String ontology,
            String roadmaps,
            String solutions,
            String generators,
            String tests,
            String templates,
            String output) {

        /** The folders that a build reads. */
        public List<String> sources() {
            return List.of(docs, patterns, problems, ontology, roadmaps, solutions, generators, tests, templates);
        }
    }

    /**
     * {@code [practice]}.
     *
     * @param pyodide a folder's path from the root, a web address with a final slash, or empty
     */
    public record Practice(Ref pyodide) {
        public boolean isOnTheWeb() {
            return pyodide.id().matches("(?is)https?://.*");
        }
    }

    /** {@code [compose]} and {@code [kernel_mapping]}. */
    public record Compose(
            boolean nestProblems, List<String> headerFiles, List<String> footerFiles, Map<String, Ref> kernelMapping) {}

    /**
     * {@code [runner]}.
     *
     * @param python the interpreter's name or path, or empty to look on PATH
     * @param generatedInputs how many inputs from a problem's generator are tried beside its cases
     * @param cxx the C++ compiler; an empty name means the one on PATH
     * @param node likewise for Node.js
     * @param require the languages whose toolchain must be installed
     * @param go the {@code go} command; an empty name means the one on PATH
     * @param rustc likewise for the Rust compiler
     * @param stressInputs on how many inputs made from its constraints a problem's solutions are compared
     */
    public record Runner(
            String python,
            Place pythonPlace,
            double timeoutSeconds,
            int memoryMb,
            int outputMb,
            int generatedInputs,
            Ref cxx,
            Ref node,
            List<Ref> require,
            Ref go,
            Ref rustc,
            int stressInputs) {
        public static final int DEFAULT_GENERATED_INPUTS = 30;

        public Runner(
                String python,
                Place pythonPlace,
                double timeoutSeconds,
                int memoryMb,
                int outputMb,
                int generatedInputs,
                Ref cxx,
                Ref node,
                List<Ref> require) {
            this(
                    python,
                    pythonPlace,
                    timeoutSeconds,
                    memoryMb,
                    outputMb,
                    generatedInputs,
                    cxx,
                    node,
                    require,
                    new Ref("", pythonPlace),
                    new Ref("", pythonPlace),
                    0);
        }

        public Runner(String python, Place pythonPlace, double timeoutSeconds, int memoryMb, int outputMb) {
            this(
                    python,
                    pythonPlace,
                    timeoutSeconds,
                    memoryMb,
                    outputMb,
                    DEFAULT_GENERATED_INPUTS,
                    new Ref("", pythonPlace),
                    new Ref("", pythonPlace),
                    List.of());
        }

        /** These settings with another time limit. */
        public Runner withTimeout(double seconds) {
            return new Runner(
                    python,
                    pythonPlace,
                    seconds,
                    memoryMb,
                    outputMb,
                    generatedInputs,
                    cxx,
                    node,
                    require,
                    go,
                    rustc,
                    stressInputs);
        }
    }
}
