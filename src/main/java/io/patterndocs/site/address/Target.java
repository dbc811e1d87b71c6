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

    /** A path from the root that exists, but that neither the site nor a repository can show. */
    record Unpublished(Href href, String file) implements Target {}

    /** Nothing: no file has the path from the root that the link spells. */
    record Missing(Href href, String path) implements Target {}
}
