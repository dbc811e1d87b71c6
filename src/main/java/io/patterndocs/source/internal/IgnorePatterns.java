package io.patterndocs.source.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Patterns in the manner of .gitignore: the last that matches a path, or a folder above it, decides. */
public final class IgnorePatterns {
    /** A wildcard, a set of characters, an escaped character, or any other character. */
    private static final Pattern TOKEN = Pattern.compile("\\*\\*/|\\*+|\\?|\\[[!^]?[^\\]]+]|\\\\.|.");

    private record Rule(Pattern pattern, boolean keeps) {}

    private final List<Rule> rules = new ArrayList<>();

    public IgnorePatterns(List<String> lines) {
        for (String line : lines) {
            String glob = PathText.composed(line).replaceFirst("(^|\\s+)#.*", "");
            boolean keeps = glob.startsWith("!");
            if (glob.length() > (keeps ? 1 : 0)) {
                rules.add(new Rule(compile(keeps ? glob.substring(1) : glob), keeps));
            }
        }
    }

    /** Whether the patterns exclude a file, given its path from the docs folder. */
    public boolean matches(String path) {
        boolean excluded = false;
        for (Rule rule : rules) {
            if (rule.pattern().matcher(path).matches()) {
                excluded = !rule.keeps();
            }
        }
        return excluded;
    }

    private static Pattern compile(String glob) {
        boolean folderOnly = glob.endsWith("/");
        String body = folderOnly ? glob.substring(0, glob.length() - 1) : glob;
        StringBuilder regex = new StringBuilder(body.contains("/") ? "" : "(?:.*/)?");
        Matcher token = TOKEN.matcher(body.replaceFirst("^\\.?/", ""));
        while (token.find()) {
            String text = token.group();
            if (text.startsWith("**")) {
                regex.append(text.endsWith("/") ? "(?:.*/)?" : ".*");
            } else if (text.equals("*") || text.equals("?")) {
                regex.append(text.equals("*") ? "[^/]*" : "[^/]");
            } else if (text.startsWith("[") && text.length() > 1) {
                regex.append(characterSet(text));
            } else {
                regex.append(Pattern.quote(text.replaceFirst("^\\\\(?=.)", "")));
            }
        }
        return Pattern.compile(regex + (folderOnly ? "/.*" : "(?:/.*)?"), Pattern.DOTALL);
    }

    /** A set that is not valid, such as {@code [z-a]}, matches only itself. */
    private static String characterSet(String glob) {
        String members = glob.substring(1, glob.length() - 1).replaceAll("[\\\\\\[&]", "\\\\$0");
        try {
            return Pattern.compile("[" + members.replaceFirst("^!", "^") + "]").pattern();
        } catch (PatternSyntaxException invalid) {
            return Pattern.quote(glob);
        }
    }
}
