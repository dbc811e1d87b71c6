package io.patterndocs.site.address;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Settings;
import io.patterndocs.parallel.Once;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Resolves the links of each page. Thread-safe. */
public final class Links {
    private static final List<String> MEDIA = List.of(
            ".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp", ".avif", ".ico", ".bmp", ".mp4", ".webm", ".mp3", ".ogg");

    private final Project project;
    private final Routes routes;
    private final Listing listing;
    private final String base;
    private final Map<String, Problem> byScript = new HashMap<>();
    private final Map<String, Article> bySource = new HashMap<>();
    private final Map<String, List<Target>> resolved = new ConcurrentHashMap<>();
    private final Once<Map<String, String>> caseless;
    private final Optional<VaultLinks> vault;

    public Links(Project project, Catalog catalog, Routes routes) {
        this.project = project;
        this.routes = routes;
        this.base = Percent.decode(Written.basePath(project.settings().site().url()));
        this.caseless = new Once<>(() -> Listing.byLowerCase(routes.names().stream()
                .map(name -> Names.join(project.folders().docs(), name))
                .toList()));
        this.listing = new Listing(project.sources());
        this.vault =
                project.settings().vault().present() ? Optional.of(new VaultLinks(project, routes)) : Optional.empty();
        catalog.problems().forEach(problem -> byScript.putIfAbsent(problem.script(), problem));
        byScript.remove("");
        for (Article article : routes.articles()) {
            article.page().text().runs().forEach(run -> bySource.putIfAbsent(run.file(), article));
        }
    }

    public Listing listing() {
        return listing;
    }

    /** One target for each of the page's links. */
    public List<Target> of(Article article) {
        return resolved.computeIfAbsent(
                // The passages of one problem file share a path.
                article.page().path() + article.digest(),
                unused -> article.rendered().links().stream()
                        .map(link -> resolve(article, link))
                        .toList());
    }

    /** The files outside the docs folder that are published because the page links to them. */
    public List<Target.Media> media(Article article) {
        List<Target.Media> files = new ArrayList<>();
        for (Rendered.Link link : article.rendered().links()) {
            // Most links lead to pages or to the web, and the preview should not wait for those to be resolved.
            if (!Written.isWeb(link.target())
                    && !Names.isMarkdown(Written.of(link.target()).path())) {
                Target target = resolve(article, link);
                if ((target instanceof Target.Miscased miscased ? miscased.meant() : target)
                        instanceof Target.Media media) {
                    files.add(media);
                }
            }
        }
        return files;
    }

    public Target resolve(Article article, Rendered.Link link) {
        String target = link.target().strip();
        if (target.length() > 1
                && target.charAt(0) == '#'
                && article.page().guide().isPresent()) {
            // A snippet's author links to its headings as they were before they were numbered.
            Written own = Written.of(target);
            String file = article.page().text().place(link.line(), 1).file();
            Optional<String> numbered = article.rendered().anchors().contains(own.anchor())
                    ? Optional.empty()
                    : Snippets.linked(article, file, own);
            if (numbered.isPresent()) {
                return new Target.Found(Href.NONE.at(numbered.get()));
            }
        }
        if (vault.isPresent() && !Written.isExternal(target)) {
            String file = article.page().text().place(link.line(), 1).file();
            Optional<Href> found = vault.get().find(article, file, Written.of(target));
            if (found.isPresent()) {
                return new Target.Found(found.get());
            }
        }
        if (target.isEmpty() || target.charAt(0) == '#' || target.charAt(0) == '?' || Written.isExternal(target)) {
            return new Target.Found(Href.external(target));
        }
        Written written = Written.of(target);

        List<Candidate> candidates =
                written.path().startsWith("/") ? absolute(written.path()) : relative(article, link, written);
        for (Candidate candidate : candidates) {
            Optional<String> part = Snippets.linked(article, candidate.path(), written);
            if (part.isPresent()) {
                return new Target.Found(routes.of(article).at(part.get()));
            }
        }
        for (boolean exact : List.of(true, false)) {
            for (Candidate candidate : candidates) {
                Optional<Target> found = exact ? exact(candidate, link, written) : miscased(candidate, link, written);
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        for (Candidate candidate : candidates) {
            if (candidate.onDisk() && listing.spelling(candidate.path()).equals(Optional.of(candidate.path()))) {
                return inRepository(candidate.path(), link, written);
            }
        }
        if (written.path().startsWith("/") && !written.path().startsWith(base) && !Names.isMarkdown(written.path())) {
            // Another site on the same host.
            return new Target.Found(Href.external(target));
        }
        Href href = vault.isPresent() || Names.isMarkdown(written.path()) ? Href.NONE : Href.external(target);
        return new Target.Missing(
                href,
                candidates.stream()
                        .filter(Candidate::onDisk)
                        .findFirst()
                        .orElseThrow()
                        .path());
    }

    /**
     * One path that a link may refer to.
     *
     * @param path from the root; an address is spelt as if the site lay in the docs folder
     * @param onDisk whether it may name a file that is not on the site
     */
    private record Candidate(String path, boolean onDisk) {}

    private List<Candidate> relative(Article article, Rendered.Link link, Written written) {
        String docs = project.folders().docs();
        String file = article.page().text().place(link.line(), link.column()).file();
        String page = Names.join(docs, article.page().path());
        List<Candidate> candidates = new ArrayList<>();
        candidates.add(new Candidate(Names.join(Names.parent(file), written.path()), true));
        if (!file.equals(page)) {
            candidates.add(new Candidate(Names.join(Names.parent(page), written.path()), true));
        }
        if (!Names.isMarkdown(written.path())) {
            String address = Names.join(Names.parent(routes.of(article).file()), written.path());
            if (Names.within("", address)) {
                // "../roadmaps/" means the site's page, though the project has such a folder too.
                boolean generated = address.isEmpty() || routes.isGenerated(Href.of(address + "/"));
                boolean first = file.equals(page)
                        && (link.raw()
                                || (generated
                                        && !Names.within(docs, candidates.get(0).path())));
                candidates.add(first ? 0 : candidates.size(), new Candidate(Names.join(docs, address), false));
            }
        }
        if (vault.isPresent()) {
            candidates.add(new Candidate(Names.join("", written.path()), true));
        }
        return candidates;
    }

    /** From the site's host, from the docs folder as MkDocs reads it, or from the root as GitHub does. */
    private List<Candidate> absolute(String path) {
        String docs = project.folders().docs();
        String onSite = (path + "/").startsWith(base) ? path.substring(base.length() - 1) : path;
        return List.of(
                new Candidate(Names.join(docs, onSite), true),
                new Candidate(Names.join(docs, path), false),
                new Candidate(Names.join("", path), true));
    }

    private Optional<Target> exact(Candidate candidate, Rendered.Link link, Written written) {
        String docs = project.folders().docs();
        String path = candidate.path();
        if (Names.within(docs, path)) {
            return routes.find(Names.below(docs, path)).map(href -> new Target.Found(href.with(written.suffix())));
        }
        return candidate.onDisk()
                ? listing.spelling(path).filter(path::equals).map(file -> inRepository(file, link, written))
                : Optional.empty();
    }

    private Optional<Target> miscased(Candidate candidate, Rendered.Link link, Written written) {
        return Optional.ofNullable(caseless.get().get(candidate.path().toLowerCase(Locale.ROOT)))
                .or(() -> candidate.onDisk() ? listing.spelling(candidate.path()) : Optional.empty())
                .filter(spelling -> !spelling.equals(candidate.path()))
                .flatMap(spelling -> exact(new Candidate(spelling, true), link, written)
                        .map(found -> new Target.Miscased(found, spelling)));
    }

    private Target inRepository(String file, Rendered.Link link, Written written) {
        Problem problem = byScript.get(file);
        if (problem != null) {
            return new Target.Found(Addresses.problem(problem));
        }
        if (link.embedded() && Names.within(project.folders().docs(), file)) {
            return new Target.Unpublished(Href.NONE, file);
        }
        if (isPublishedWithItsPage(file, link)) {
            return new Target.Media(Href.of(Addresses.MEDIA + file).with(written.suffix()), file);
        }
        Settings.Site site = project.settings().site();
        if (!site.sourceUrl().isEmpty()) {
            String address = file.isEmpty() ? site.repoUrl() : site.sourceUrl() + Percent.encode(file);
            return new Target.Found(Href.external(address + written.suffix()));
        }
        Article holder = bySource.get(file);
        return holder != null ? new Target.Found(routes.of(holder)) : new Target.Unpublished(Href.NONE, file);
    }

    /**
     * Whether a file is copied to the site: embedded media, a file beside the snippets, or linked media if no
     * repository is set.
     */
    private boolean isPublishedWithItsPage(String file, Rendered.Link link) {
        boolean media = MEDIA.stream().anyMatch(extension -> Names.hasExtension(file, extension));
        boolean attachment = Names.within(project.folders().patterns(), file)
                && !Names.isMarkdown(file)
                && !Names.fileName(file).equals("_config.toml")
                && !file.contains("/.");
        boolean unlinked = project.settings().site().sourceUrl().isEmpty()
                && !Names.within(project.folders().docs(), file);
        return (attachment || (media && (link.embedded() || unlinked)))
                && project.sources().isFile(file);
    }
}
