package io.patterndocs.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * The Markdown files that a short search of a folder finds, the shallowest first.
 *
 * @param complete whether the search went through every folder
 */
record MarkdownSurvey(List<String> files, boolean complete) {
    private static final int MAX_FOLDERS = 2000;

    /**
     * @param searched accepts the files and folders to look at
     * @param enough the number of files after which no further folder is opened
     */
    static MarkdownSurvey of(Sources sources, String top, Predicate<String> searched, int enough) {
        List<String> files = new ArrayList<>();
        Deque<String> folders = new ArrayDeque<>(List.of(top));
        for (int opened = 0; opened < MAX_FOLDERS && files.size() < enough && !folders.isEmpty(); opened++) {
            String folder = folders.remove();
            if (PlainFolder.isSearchable(sources, folder)) {
                sources.files(folder).stream()
                        .filter(Names::isMarkdown)
                        .filter(searched)
                        .forEach(files::add);
                sources.folders(folder).stream().filter(searched).forEach(folders::add);
            }
        }
        return new MarkdownSurvey(files, folders.isEmpty());
    }
}
