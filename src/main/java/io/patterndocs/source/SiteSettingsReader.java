package io.patterndocs.source;

import io.patterndocs.model.NavEntry;
import io.patterndocs.model.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads {@code [site]}, falling back on the same settings in mkdocs.yml. */
record SiteSettingsReader(Field site, Field mkdocs) {

    Settings.Site read(String docs) {
        site.allowOnly(
                "title",
                "description",
                "url",
                "repo_url",
                "edit_uri",
                "language",
                "nav",
                "exclude",
                "extra_css",
                "extra_js",
                "use_directory_urls",
                "sanitize_html");
        String url = either("url", "site_url").url();
        String repo = either("repo_url", "repo_url").url().replaceFirst("(\\.git)?/*$", "");
        Field editUri = either("edit_uri", "edit_uri");
        String edit = editUrl(editUri, repo, docs);
        String source = editUri.isPresent() && !edit.isEmpty()
                ? edit.replaceFirst("(?s)(.*)/edit/", "$1/blob/")
                : repo.isEmpty() ? "" : repo + "/blob/HEAD/";
        return new Settings.Site(
                either("title", "site_name").text().replaceAll("\\s+", " "),
                either("description", "site_description").text(),
                url.isEmpty() || url.endsWith("/") ? url : url + "/",
                repo,
                edit,
                source,
                language(site.get("language")),
                nav(either("nav", "nav")),
                either("exclude", "exclude_docs").texts().stream()
                        .flatMap(String::lines)
                        .map(String::strip)
                        .toList(),
                either("extra_css", "extra_css").refs(),
                site.get("extra_js").refs(),
                either("use_directory_urls", "use_directory_urls").flag(true),
                site.get("sanitize_html").flag(false));
    }

    private Field either(String own, String theirs) {
        return site.get(own).or(mkdocs.get(theirs));
    }

    /** MkDocs's {@code edit_uri} leads to the docs folder; snippets lie outside it, so ours leads to the root. */
    private static String editUrl(Field field, String repo, String docs) {
        String uri = field.isPresent() ? field.text() : "edit/main/";
        boolean whole = uri.contains("://");
        if (uri.isEmpty() || (repo.isEmpty() && !whole)) {
            return "";
        }
        String url = (whole ? field.url() : repo + "/" + uri.replaceFirst("^/+", "")).replaceFirst("(?<=[^/])$", "/");
        return url.endsWith("/" + docs + "/") ? url.substring(0, url.length() - docs.length() - 1) : url;
    }

    private static String language(Field field) {
        String tag = field.text("en").replace('_', '-');
        if (tag.matches("[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,3}")) {
            return Locale.forLanguageTag(tag).toLanguageTag();
        }
        field.reject("a language tag such as \"en\" or \"zh-TW\"");
        return "en";
    }

    /** MkDocs's shape, in YAML and TOML alike: a path, or a title with a path or with a list of entries. */
    private static List<NavEntry> nav(Field list) {
        List<NavEntry> entries = new ArrayList<>();
        for (Field item : list.items()) {
            if (!item.isTable()) {
                entries.add(entry("", item));
            } else if (item.get("title").isPresent()
                    && item.get("path", "children").isPresent()) {
                entries.add(new NavEntry(
                        item.get("title").text(), item.get("path").text(), nav(item.get("children")), item.place()));
            } else {
                item.entries().forEach(titled -> entries.add(entry(titled.key(), titled)));
            }
        }
        return entries;
    }

    private static NavEntry entry(String title, Field field) {
        return field.isList() || field.isTable()
                ? new NavEntry(title, "", nav(field), field.place())
                : new NavEntry(title, Names.composed(field.text()), List.of(), field.place());
    }
}
