package io.patterndocs.source;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Settings;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reports the Markdown files outside {@code docs/}, when that folder is used by default and not by a setting. */
final class PagesLeftOut {
    /** Root files that describe the repository, and are not expected on the site. */
    private static final Pattern ABOUT_THE_REPOSITORY = Pattern.compile(
            "(?i)(?:readme|licen[cs]e|copying|notice|changelog|changes|contributing|code.of.conduct|security|authors)[^/]*+");

    private PagesLeftOut() {}

    static void note(Project project, Diagnostics diagnostics) {
        Settings.Folders folders = project.folders();
        Set<String> own = Set.copyOf(List.of(folders.docs(), folders.templates(), folders.output()));
        // Its own Sources keeps the preview from watching folders that are not on the site.
        MarkdownSurvey survey = MarkdownSurvey.of(
                new Sources(project.sources().root()),
                "",
                path -> !own.contains(path)
                        && !ABOUT_THE_REPOSITORY.matcher(path).matches(),
                Integer.MAX_VALUE);
        List<String> files = survey.files();
        if (files.isEmpty()) {
            return;
        }
        List<String> tops =
                files.stream().map(file -> file.split("/", 2)[0]).distinct().toList();
        String folder = tops.size() == 1 && files.get(0).contains("/") ? tops.get(0) : "";
        String count = (survey.complete() ? "" : "at least ") + files.size() + (files.size() == 1 ? " page" : " pages");
        diagnostics.add(Code.EXCLUDED_PAGE
                .at(
                        Place.of(folder.isEmpty() ? files.get(0) : folder),
                        count + (folder.isEmpty() ? " outside " + folders.docs() : " in " + folder) + "/ "
                                + (files.size() == 1 ? "is" : "are") + " neither built nor tested")
                .withHint("under [paths] in site.toml, set docs = \".\" for all pages"
                        + (folder.isEmpty() ? "" : ", docs = \"" + folder + "\" for these alone")
                        + ", or docs = \"" + folders.docs() + "\" to keep them out"));
    }
}
