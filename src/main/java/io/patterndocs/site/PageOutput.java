package io.patterndocs.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Digest;
import io.patterndocs.publish.Output;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.theme.Theme;
import io.patterndocs.site.view.Sheet;
import io.patterndocs.site.view.Sheets;
import io.patterndocs.site.view.SiteView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Renders pages through the theme into output files.
 *
 * @param base the path that the site is served under, or empty if it is read from disk
 */
record PageOutput(SiteView site, Theme theme, String base) {

    List<Output> of(Map<Href, Sheets.Planned> pages, PageInputs inputs) {
        String frame = Digest.of(site, theme.digest(), base);
        List<Output> outputs = new ArrayList<>();
        pages.forEach((address, page) -> outputs.add(new Output(
                address.file(),
                () -> frame + page.key().get(),
                () -> content(address, page.sheet().get()),
                () -> frame + inputs.of(address))));
        return outputs;
    }

    /** The 404 page is served at any depth, so its links start from the host. Those of other pages are relative. */
    private byte[] content(Href address, Sheet sheet) {
        String root = address.equals(Addresses.NOT_FOUND) && !base.isEmpty() ? base : address.root();
        return theme.render(
                        Map.of("site", site, "page", sheet.page(), "view", sheet.view()),
                        sheet.content(),
                        sheet.language(),
                        root,
                        site.offline())
                .getBytes(UTF_8);
    }
}
