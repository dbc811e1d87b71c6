package io.patterndocs.site;

import io.patterndocs.markdown.Html;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import java.util.Collection;

/** sitemap.xml. Its addresses must be whole, so it is empty while the site has no {@code url}. */
final class Sitemap {
    private Sitemap() {}

    static String of(String url, Collection<Href> pages) {
        StringBuilder xml = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
                """);
        String base = Html.escape(url);
        pages.stream()
                .filter(page -> !url.isEmpty() && !page.equals(Addresses.NOT_FOUND) && !page.equals(Addresses.SEARCH))
                .map(page -> page.fromRoot(false))
                .sorted()
                .forEach(path ->
                        xml.append("<url><loc>").append(base).append(path).append("</loc></url>\n"));
        return xml.append("</urlset>\n").toString();
    }
}
