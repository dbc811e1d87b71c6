package io.patterndocs.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Digest;
import io.patterndocs.publish.Output;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.theme.Theme;
import io.patterndocs.site.view.Sheet;
import io.patterndocs.site.view.SiteView;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One page as a file of the site. Its views are worked out once, for its key and for its content. */
final class PageOutput {
    private final Href address;
    private final Supplier<Sheet> maker;
    private final Frame frame;
    private @Nullable Sheet sheet;

    /**
     * What all pages share.
     *
     * @param base the path that the site is served under, or empty if it is read from disk
     */
    record Frame(SiteView site, Theme theme, String base, String digest) {}

    private PageOutput(Href address, Supplier<Sheet> maker, Frame frame) {
        this.address = address;
        this.maker = maker;
        this.frame = frame;
    }

    static Output of(Href address, Supplier<Sheet> maker, Frame frame) {
        PageOutput page = new PageOutput(address, maker, frame);
        return new Output(address.file(), page::key, page::content);
    }

    private String key() {
        return Digest.of(frame.digest(), sheet().digest());
    }

    /** The page for a missing address is shown at any depth, so its links alone start from the host. */
    private byte[] content() {
        Sheet made = sheet();
        String root = address.equals(Addresses.NOT_FOUND) && !frame.base().isEmpty() ? frame.base() : address.root();
        return frame.theme()
                .render(
                        Map.of("site", frame.site(), "page", made.page(), "view", made.view()),
                        made.content(),
                        made.language(),
                        root,
                        frame.site().offline())
                .getBytes(UTF_8);
    }

    private synchronized Sheet sheet() {
        if (sheet == null) {
            sheet = maker.get();
        }
        return sheet;
    }
}
