package io.patterndocs.source.internal.settings;

import io.patterndocs.model.NavEntry;
import io.patterndocs.model.Settings;
import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads {@code [site]}, falling back on the same settings in mkdocs.yml. */
record SiteSettingsReader(Field site, Field mkdocs) {

    Settings.Site read(RepositoryLinks links, String givenUrl, String pagesLanguage) {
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
                "sanitize_html",
                "obsidian",
                "reveal_solutions",
                "solution_files");
        String url = givenUrl.isEmpty() ? either("url", "site_url").url() : givenUrl;
        return new Settings.Site(
                either("title", "site_name").text().replaceAll("\\s+", " "),
                either("description", "site_description").text(),
                url.isEmpty() || url.endsWith("/") ? url : url + "/",
                links.repository(),
                links.editRoot(),
                links.sourceRoot(),
                language(pagesLanguage),
                nav(either("nav", "nav")),
                either("exclude", "exclude_docs").lines(),
                either("extra_css", "extra_css").refs(),
                site.get("extra_js").refs(),
                either("use_directory_urls", "use_directory_urls").flag(true),
                site.get("sanitize_html").flag(false),
                site.get("reveal_solutions").flag(false),
                site.get("solution_files").flag(true));
    }

    private Field either(String own, String theirs) {
        return site.get(own).or(mkdocs.get(theirs));
    }

    /** Material for MkDocs calls the setting {@code theme.language}, and the built-in themes {@code theme.locale}. */
    private String language(String fallback) {
        Field theme = mkdocs.get("theme");
        Field own = site.get("language");
        Field field = theme.isTable() ? own.or(theme.get("language", "locale")) : own;
        String tag = field.text(fallback).replace('_', '-');
        if (tag.matches("[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,3}")) {
            return Locale.forLanguageTag(tag).toLanguageTag();
        }
        // A theme may name a translation of its own, such as "custom".
        if (own.isPresent()) {
            own.reject("a language tag such as \"en\" or \"zh-TW\"");
        }
        return "en";
    }

    /** Each entry is a path, or a title with a path or a list of entries. The shape is MkDocs's, in TOML too. */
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
                : new NavEntry(title, PathText.composed(field.text()), List.of(), field.place());
    }
}
