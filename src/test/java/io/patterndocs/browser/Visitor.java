package io.patterndocs.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Someone with a fresh browser profile, who can reach only this machine's loopback address and its files. */
public final class Visitor implements AutoCloseable {
    private static final Pattern ELSEWHERE =
            Pattern.compile("^(?!http://(127\\.0\\.0\\.1|localhost)[:/]|file:|data:|blob:)");

    /** Generous, since it is only ever waited out by a test that fails. */
    private static final int PATIENCE_MILLIS = 30_000;

    private final Browser browser;
    private final List<BrowserContext> profiles = new ArrayList<>();
    private final List<String> complaints = new ArrayList<>();

    Visitor(Browser browser) {
        this.browser = browser;
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    }

    /** Opens an address in a new profile, in a wide window. */
    public Page open(String url) {
        Page page = blank(new Browser.NewContextOptions().setViewportSize(1440, 900));
        page.navigate(url);
        return page;
    }

    /** An empty tab in a new profile. */
    public Page blank(Browser.NewContextOptions options) {
        BrowserContext profile = browser.newContext(options);
        profiles.add(profile);
        profile.setDefaultTimeout(PATIENCE_MILLIS);
        profile.onConsoleMessage(message -> complaints.add(message.text() + " at " + message.location()));
        profile.onWebError(error -> complaints.add(error.error()));
        profile.route(ELSEWHERE, route -> {
            complaints.add("a request to another host: " + route.request().url());
            route.abort();
        });
        return profile.newPage();
    }

    /** Console messages, uncaught errors and refused requests since the last call, for a test that expects some. */
    public List<String> takeComplaints() {
        List<String> taken = List.copyOf(complaints);
        complaints.clear();
        return taken;
    }

    @Override
    public void close() {
        profiles.forEach(BrowserContext::close);
    }
}
