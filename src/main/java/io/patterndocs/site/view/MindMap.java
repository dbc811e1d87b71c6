package io.patterndocs.site.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Folds a page's headings and nested lists into the same nested {@code details} as the site's map. */
final class MindMap {
    private static final Pattern TAG =
            Pattern.compile("<!--.*?-->|<(/?)([A-Za-z][A-Za-z0-9]*)\\b[^>]*>", Pattern.DOTALL);
    private static final Pattern PERMALINK = Pattern.compile("<a class=\"permalink\"[^>]*></a>");
    private static final Pattern NOT_IN_SUMMARY =
            Pattern.compile("<(?:a |input|div|table|pre|details|blockquote|button|iframe)");
    private static final Set<String> CONTAINERS =
            Set.of("div", "section", "blockquote", "details", "ul", "ol", "table", "pre");

    private MindMap() {}

    /** Sections under the title start closed, and lists open. */
    static String fold(String html) {
        return foldSections(foldLists(html));
    }

    /** An item with a list under it folds, unless its own text has a control, which a summary may not hold. */
    private static String foldLists(String html) {
        StringBuilder out = new StringBuilder();
        Deque<Item> items = new ArrayDeque<>();
        int copied = 0;
        for (Matcher tag = TAG.matcher(html); tag.find(); copied = tag.end()) {
            out.append(html, copied, tag.start());
            String name = String.valueOf(tag.group(2));
            boolean closing = "/".equals(tag.group(1));
            if (name.equals("li") && closing && !items.isEmpty() && items.removeLast().folded) {
                out.append("</details>");
            } else if ((name.equals("ul") || name.equals("ol")) && !closing && !items.isEmpty()) {
                items.getLast().fold(out);
            }
            out.append(tag.group());
            if (name.equals("li") && !closing) {
                items.addLast(new Item(out.length()));
            }
        }
        return out.append(html, copied, html.length()).toString();
    }

    private static String foldSections(String html) {
        StringBuilder out = new StringBuilder();
        Deque<Integer> levels = new ArrayDeque<>();
        Matcher tag = TAG.matcher(html);
        int depth = 0;
        int copied = 0;
        while (tag.find()) {
            String name = String.valueOf(tag.group(2));
            boolean closing = "/".equals(tag.group(1));
            if (CONTAINERS.contains(name)) {
                depth += closing ? -1 : 1;
            }
            int end =
                    depth == 0 && !closing && name.matches("h[1-6]") ? html.indexOf("</" + name + ">", tag.end()) : -1;
            if (end < 0 || tag.start() < copied) {
                continue;
            }
            int level = name.charAt(1) - '0';
            out.append(html, copied, tag.start());
            for (; !levels.isEmpty() && levels.getLast() >= level; levels.removeLast()) {
                out.append("</details>");
            }
            copied = end + "</h1>".length();
            String heading = html.substring(tag.start(), copied);
            if (level == 1) {
                out.append(heading);
            } else {
                out.append(section(PERMALINK.matcher(heading).replaceAll(""), level));
                levels.addLast(level);
            }
        }
        return out.append(html, copied, html.length())
                .append("</details>".repeat(levels.size()))
                .toString();
    }

    /** A heading's links follow its summary. */
    private static String section(String heading, int level) {
        StringJoiner links = new StringJoiner(" · ", "<p>", "</p>").setEmptyValue("");
        Pattern.compile("<a .*?</a>").matcher(heading).results().forEach(link -> links.add(link.group()));
        return (level == 2 ? "<details>" : "<details open>") + "<summary>" + heading.replaceAll("</?a\\b[^>]*>", "")
                + "</summary>" + links;
    }

    private static final class Item {
        private final int start;
        private boolean seenList;
        private boolean folded;

        Item(int start) {
            this.start = start;
        }

        void fold(StringBuilder out) {
            if (seenList) {
                return;
            }
            seenList = true;
            String lead = out.substring(start).replaceAll("</?p>", "").strip();
            folded = !TAG.matcher(lead).replaceAll("").isBlank()
                    && !NOT_IN_SUMMARY.matcher(lead).find();
            if (folded) {
                out.setLength(start);
                out.append("<details open><summary>").append(lead).append("</summary>");
            }
        }
    }
}
