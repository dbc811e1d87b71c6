package io.patterndocs.site.address;

/** What a link turned out to name. */
public sealed interface Target {
    /** Where the published link leads. */
    Href href();

    /** Something on the site, in the repository or on the web. */
    record Found(Href href) implements Target {}

    /** @param file an image outside the docs folder, from the root, which is copied to the site */
    record Media(Href href, String file) implements Target {}

    /** @param spelling the path from the root that the link matches but for letter case */
    record Miscased(Target meant, String spelling) implements Target {
        @Override
        public Href href() {
            return meant.href();
        }
    }

    /** @param file a path from the root that exists, but is not on the site, while no repository is set */
    record Unpublished(Href href, String file) implements Target {}

    /** @param path the path from the root that the link spells */
    record Missing(Href href, String path) implements Target {}
}
