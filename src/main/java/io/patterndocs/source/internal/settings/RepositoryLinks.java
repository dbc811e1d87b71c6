package io.patterndocs.source.internal.settings;

import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.values.Field;
import java.util.Locale;

/**
 * The addresses that edit and show the project's files. One that is not known is empty.
 *
 * @param editRoot followed by a path from the root, the address that edits that file
 * @param sourceRoot followed by a path from the root, the address that shows that file
 * @param pageTemplate the address that edits a file under the docs folder, where mkdocs.yml decides it
 */
record RepositoryLinks(String repository, String editRoot, String sourceRoot, String pageTemplate) {
    private static final String PATH = "{path}";

    static RepositoryLinks read(Field site, Field mkdocs, String docs) {
        String repository =
                site.get("repo_url").or(mkdocs.get("repo_url")).url().replaceFirst("(\\.git)?/*$", "");
        Field own = site.get("edit_uri");
        Field theirs = mkdocs.get("edit_uri_template").or(mkdocs.get("edit_uri"));
        String template = "";
        String edit;
        if (own.isPresent() || (!theirs.isPresent() && site.get("repo_url").isPresent())) {
            edit = resolve(
                    own, withSlash(own.isPresent() ? own.text().replaceFirst("^/+", "") : "edit/main/"), repository);
            edit = edit.endsWith("/" + docs + "/") ? edit.substring(0, edit.length() - docs.length() - 1) : edit;
        } else {
            String uri = theirs.isPresent() ? theirs.text() : mkdocsDefault(repository, docs);
            boolean complete = uri.isEmpty() || mkdocs.get("edit_uri_template").isPresent();
            template = resolve(theirs, complete ? uri : withSlash(uri) + PATH, repository);
            // Snippets lie outside the docs folder, so they get edit links only if the template ends in the docs
            // folder's path.
            String pages = docs.isEmpty() ? PATH : docs + "/" + PATH;
            edit = template.endsWith("/" + pages) ? template.substring(0, template.length() - pages.length()) : "";
        }
        boolean namesBranch = own.or(theirs).isPresent() && edit.matches("(?s).*/(edit|blob|tree|src)/.*");
        String source = namesBranch
                ? edit.replaceFirst("(?s)(.*)/edit/", "$1/blob/")
                : repository.isEmpty() ? "" : repository + "/blob/HEAD/";
        return new RepositoryLinks(repository, edit, source, template);
    }

    /** MkDocs has a default for three hosts, and shows no edit link for any other. */
    private static String mkdocsDefault(String repository, String docs) {
        String host = origin(repository).replaceFirst(".*//", "").toLowerCase(Locale.ROOT);
        return switch (host) {
            case "github.com", "gitlab.com" -> "edit/master/" + docs;
            case "bitbucket.org" -> "src/default/" + docs;
            default -> "";
        };
    }

    /** Resolves an address against the repository's, as a browser would from inside that folder. */
    private static String resolve(Field setting, String uri, String repository) {
        if (uri.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*://.*")) {
            return setting.url().isEmpty() ? "" : uri;
        }
        if (uri.isEmpty() || repository.isEmpty()) {
            return "";
        }
        if (uri.startsWith("?") || uri.startsWith("#")) {
            return repository + uri;
        }
        String origin = origin(repository);
        String folder = uri.startsWith("/") ? "" : repository.substring(origin.length());
        String rest = uri.replaceFirst("^(/+|\\./)", "");
        for (; rest.startsWith("../"); rest = rest.substring(3)) {
            folder = PathText.parent(folder);
        }
        return origin + folder + "/" + rest;
    }

    private static String origin(String url) {
        int slash = url.indexOf('/', url.indexOf("//") + 2);
        return slash < 0 ? url : url.substring(0, slash);
    }

    private static String withSlash(String uri) {
        return uri.isEmpty() || uri.endsWith("/") ? uri : uri + "/";
    }
}
