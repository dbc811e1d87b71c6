package io.patterndocs.site.address;

/** The result of resolving a link. */
public sealed interface Target {
    /** Where the published link leads. */
    Href href();

    /** Something on the site, in the repository or on the web. */
    record Found(Href href) implements Target {}

    /** An image outside the docs folder, which is copied to the site. Its file is a path from the root. */
    record Media(Href href, String file) implements Target {}

    /** A path from the root that the link matches but for letter case. */
    record Miscased(Target meant, String spelling) implements Target {
        @Override
        public Href href() {
            return meant.href();
        }
    }

    /** A file that exists but is not on the site, and that cannot be linked in a repository. */
    record Unpublished(Href href, String file) implements Target {}

    /** A broken link. No file has this path from the root. */
    record Missing(Href href, String path) implements Target {}
}
