package io.patterndocs.site.view;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Written;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is the same on every page: the template variable {@code site}.
 *
 * @param id keeps this site's stored progress apart from that of other sites on the same host
 * @param offline whether links name {@code index.html}
 * @param sections the generated indexes that the site has
 */
public record SiteView(
        String title,
        String description,
        String id,
        String repoUrl,
        boolean offline,
        Href search,
        List<Section> sections,
        List<Href> styles,
        List<Href> scripts) {
    /** @param key the interface string that names the section */
    record Section(String key, Href url) {}

    public static SiteView of(SiteContent content, boolean offline, Diagnostics diagnostics) {
        Settings.Site settings = content.settings();
        List<Section> sections = Stream.of(Addresses.PATTERNS, Addresses.PROBLEMS, Addresses.ROADMAPS, Addresses.MAP)
                .filter(content.routes()::has)
                .map(address -> new Section(Names.join("", address.path()), address))
                .toList();
        return new SiteView(
                content.title(),
                settings.description(),
                settings.url().isEmpty() ? content.title() : settings.url(),
                settings.repoUrl(),
                offline,
                Addresses.SEARCH,
                sections,
                extras(settings.extraCss(), content, diagnostics),
                extras(settings.extraJs(), content, diagnostics));
    }

    /** Only a file that the site publishes can be named, so nothing outside the docs folder is ever read. */
    private static List<Href> extras(List<Ref> names, SiteContent content, Diagnostics diagnostics) {
        Set<String> assets = content.routes().assets();
        List<Href> found = new ArrayList<>();
        for (Ref name : names) {
            Written written = Written.of(name.id());
            String path = Names.join("", written.path());
            if (Written.isWeb(name.id())) {
                found.add(Href.external(name.id()));
            } else if (assets.contains(path)) {
                found.add(Href.of(path).with(written.suffix()));
            } else {
                String docs = content.project().folders().docs();
                diagnostics.add(Code.MISSING_FILE
                        .at(name.place(), "\"" + name.id() + "\" is not a published file under " + docs + "/")
                        .suggesting(path, assets));
            }
        }
        return found;
    }
}
