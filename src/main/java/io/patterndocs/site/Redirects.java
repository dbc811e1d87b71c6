package io.patterndocs.site;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.Html;
import io.patterndocs.model.internal.MkDocs;
import io.patterndocs.publish.Output;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Written;
import io.patterndocs.site.view.SiteContent;
import io.patterndocs.source.Names;
import java.util.List;
import java.util.Optional;

/** The small pages that send a reader from an old address to its entry in {@code redirect_maps}. */
record Redirects(SiteContent content, boolean namedIndex, Diagnostics diagnostics) {
    /** The script keeps the anchor that the reader asked for, which a refresh would drop. */
    private static final String PAGE = """
            <!doctype html>
            <html lang="%1$s">
            <head>
            <meta charset="utf-8">
            <title>%2$s</title>
            <link rel="canonical" href="%3$s">
            <script>
            const target = new URL(document.querySelector("link").href);
            target.hash = location.hash || target.hash;
            location.replace(target);
            </script>
            <meta http-equiv="refresh" content="0; url=%3$s">
            </head>
            <body><p>%4$s <a href="%3$s">%2$s</a></p></body>
            </html>
            """;

    static List<Output> of(SiteContent content, boolean namedIndex, Diagnostics diagnostics) {
        Redirects redirects = new Redirects(content, namedIndex, diagnostics);
        return content.project().settings().mkdocs().redirects().stream()
                .flatMap(redirect -> redirects.output(redirect).stream())
                .toList();
    }

    private Optional<Output> output(MkDocs.Redirect redirect) {
        String path = Names.join("", redirect.from());
        if (!Names.within("", path) || !(Names.isMarkdown(path) || Names.hasExtension(path, ".html"))) {
            return broken(redirect, redirect.from(), "is not the path of a page in the docs folder");
        }
        Href from = content.routes().addressOf(path);
        Optional<Href> target = target(redirect.to());
        if (target.isEmpty()) {
            return broken(redirect, redirect.to(), "is neither a page of the site nor a web address");
        }
        if (target.get().with("").equals(from)) {
            return broken(redirect, redirect.to(), "has the same address as \"" + redirect.from() + "\"");
        }
        if (content.routes().at(from).isPresent()) {
            diagnostics.add(Code.ADDRESS_CLASH
                    .at(redirect.place(), "this redirect is published in place of the page that has its address")
                    .withHint("delete or exclude that page, or remove the redirect"));
        }
        return Optional.of(Output.of(from.file(), page(from, target.get())));
    }

    private Optional<Href> target(String to) {
        if (Written.isWeb(to)) {
            return Optional.of(Href.external(to));
        }
        Written written = Written.of(to);
        return content.routes()
                .find(Names.join("", written.path()))
                .filter(found -> !to.isEmpty() && content.routes().has(found))
                .map(found -> found.with(written.suffix()));
    }

    private String page(Href from, Href target) {
        String link = target.from(from, namedIndex);
        String title = content.routes()
                .at(target)
                .filter(page -> target.local())
                .map(content::title)
                .orElse(link);
        return PAGE.formatted(
                content.settings().language(),
                Html.escape(title),
                Html.escape(link),
                Html.escape(content.strings().get("redirected")));
    }

    private Optional<Output> broken(MkDocs.Redirect redirect, String path, String fault) {
        diagnostics.add(Code.BROKEN_REDIRECT
                .at(redirect.place(), "this redirect is left out: \"" + path + "\" " + fault)
                .suggesting(path, content.routes().paths()));
        return Optional.empty();
    }
}
