package io.patterndocs.check;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Kind;
import io.patterndocs.model.internal.MkDocs;
import io.patterndocs.parallel.Workers;
import io.patterndocs.site.Site;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Target;
import io.patterndocs.site.address.Written;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.view.SiteContent;
import io.patterndocs.source.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Reports broken links, images and anchors, and pages that nothing links to. */
public final class LinkCheck {
    private final SiteContent content;
    private final Diagnostics diagnostics;
    private final LinkHints hints;
    private final Map<String, Set<String>> anchors = new ConcurrentHashMap<>();
    private final Set<String> linked = ConcurrentHashMap.newKeySet();

    private LinkCheck(SiteContent content, Diagnostics diagnostics) {
        this.content = content;
        this.diagnostics = diagnostics;
        this.hints = new LinkHints(content);
    }

    public static void run(Site site, Diagnostics diagnostics) {
        SiteContent content = site.content();
        LinkCheck check = new LinkCheck(content, diagnostics);
        MkDocs mkdocs = content.project().settings().mkdocs();
        // A nav file's links are the navigation's entries, which are checked as such.
        Workers.forEach(
                content.routes().articles().stream()
                        .filter(page -> !mkdocs.isNavFile(page.page().path()))
                        .toList(),
                page -> check.links(page, true));
        // The anchors of a problem's page come from its template, so they are not known here.
        content.statements().all().forEach(passage -> check.links(passage, false));
        check.orphans();
    }

    private void links(Article article, boolean ownAnchors) {
        List<Target> targets = content.links().of(article);
        for (int i = 0; i < targets.size(); i++) {
            Rendered.Link link = article.rendered().links().get(i);
            if (ownAnchors || !link.target().startsWith("#")) {
                link(article, link, targets.get(i));
            }
        }
    }

    private void link(Article article, Rendered.Link link, Target target) {
        Place place = article.page().text().place(link.line(), link.column());
        String named = (link.embedded() ? "the embedded file \"" : "the link \"") + link.target() + "\"";
        if (target instanceof Target.Missing missing) {
            diagnostics.add(hints.forMissing(
                    Code.BROKEN_LINK.at(
                            place, named + (link.embedded() ? " does not exist" : " names no page or file")),
                    missing.path()));
        } else if (target instanceof Target.Miscased miscased) {
            diagnostics.add(LinkHints.meaning(
                    Code.LINK_CASE.at(place, named + " differs from " + miscased.spelling() + " in letter case"),
                    miscased.spelling()));
        } else if (target instanceof Target.Unpublished unpublished) {
            boolean inDocs = Names.within(content.project().folders().docs(), unpublished.file());
            Diagnostic found = Code.BROKEN_LINK
                    .at(place, named + " names " + unpublished.file() + ", which is not on the site")
                    .withHint(
                            inDocs
                                    ? "it is excluded or hidden, or is a folder with no index page"
                                    : "set repo_url to link to it in the repository");
            diagnostics.add(inDocs ? found : found.withSeverity(Severity.NOTE));
        }
        Href href = target.href();
        if (href.local()) {
            Optional<Article> page = content.routes().at(href);
            page.filter(other -> !other.page().path().equals(article.page().path()))
                    .ifPresent(other -> linked.add(other.page().path()));
            if (page.isPresent() && !link.embedded()) {
                anchor(page.get(), Written.of(href.suffix()).anchor(), place);
            }
        } else if (href.suffix().startsWith("#") && !link.embedded()) {
            anchor(article, Written.of(href.suffix()).anchor(), place);
        }
    }

    private void anchor(Article page, String fragment, Place place) {
        // What follows ":~:" is for the browser to find in the text.
        String anchor = fragment.split(":~:", 2)[0];
        if (anchor.isEmpty() || anchor.equalsIgnoreCase("top")) {
            return;
        }
        Set<String> known = anchors.computeIfAbsent(
                page.page().path(), path -> new HashSet<>(page.rendered().anchors()));
        if (!known.contains(anchor)) {
            String file =
                    Names.join(content.project().folders().docs(), page.page().path());
            diagnostics.add(LinkHints.forAnchor(
                    Code.BROKEN_ANCHOR.at(place, file + " has no anchor \"#" + anchor + "\""),
                    anchor,
                    page.rendered().anchors()));
        }
    }

    private void orphans() {
        for (PatternPages pattern : content.patterns()) {
            linked.add(pattern.article().page().path());
            pattern.intuition().ifPresent(page -> linked.add(page.page().path()));
        }
        Set<Href> fromTheme = new HashSet<>(Set.of(Href.HOME, Addresses.SEARCH));
        content.catalog().problems().forEach(problem -> fromTheme.add(Addresses.problem(problem)));
        for (Kind kind : Kind.values()) {
            content.catalog().ontology().terms(kind).forEach(term -> fromTheme.add(Addresses.term(term)));
        }
        Predicate<Article> reached = page -> content.routes().isUnlisted(page)
                || linked.contains(page.page().path())
                || content.navigation().lists(content.routes().of(page))
                || fromTheme.contains(content.routes().of(page));
        for (Article article : content.routes().articles()) {
            if (!reached.test(article)
                    && content.translations().versions(article).stream().noneMatch(reached)) {
                diagnostics.add(Code.ORPHAN_PAGE
                        .at(
                                Place.of(Names.join(
                                        content.project().folders().docs(),
                                        article.page().path())),
                                "neither the navigation nor any page links to this page")
                        .withHint("add it to the navigation, link to it, or exclude it"));
            }
        }
    }
}
