package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.internal.ExtensionOptions;
import io.patterndocs.source.Project;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds and parses include directives, with the tags, names and default options that mkdocs.yml gives the plugin. */
final class DirectiveSyntax {
    static final String PLUGIN = "include-markdown";

    private static final String QUOTED = "\"(?:[^\"\\\\]|\\\\\"?)*+\"|'(?:[^'\\\\]|\\\\'?)*+'";
    private static final String VALUE = "(" + QUOTED + "|[\\w./*+-]++)";
    private static final Pattern OPTION = Pattern.compile("\\s*+([\\w-]++)=" + VALUE);
    private static final List<String> FLAGS = List.of(
            "comments",
            "dedent",
            "preserve-includer-indent",
            "recursive",
            "rewrite-relative-urls",
            "trailing-newlines");
    private static final List<String> OPTIONS = Stream.concat(
                    FLAGS.stream(), Stream.of("start", "end", "heading-offset", "encoding", "exclude", "order"))
            .toList();

    private final ExtensionOptions plugin;
    private final Pattern opening;
    private final Pattern rest;

    DirectiveSyntax(Project project) {
        plugin = project.settings().mkdocs().plugin(PLUGIN);
        // Liquid's {% include file.html %} has no quotes, and is not ours.
        opening = Pattern.compile(
                literal("opening_tag", "{%") + "-?\\s*+(?:(" + literal("directives.include-markdown", PLUGIN)
                        + ")(?![\\w-])|" + literal("directives.include", "include") + "(?=\\s++[\"']))");
        rest = Pattern.compile(
                "\\s*+(" + QUOTED + "|[^\\s\"'%]++)((?:" + OPTION + ")*+)\\s*+-?" + literal("closing_tag", "%}"));
    }

    private String literal(String setting, String usual) {
        return Pattern.quote(plugin.text(setting, usual));
    }

    static boolean isCustom(Project project) {
        return project.settings().mkdocs().plugin(PLUGIN).values().keySet().stream()
                .anyMatch(key -> key.equals("opening_tag") || key.startsWith("directives"));
    }

    /** The openings of directives. Group 1 is set in those that include Markdown. */
    List<MatchResult> find(String text) {
        return opening.matcher(text).results().toList();
    }

    IncludeDirective parse(TextEditor editor, MatchResult found) {
        Place place = editor.place(found.start());
        Matcher whole = rest.matcher(editor.content).region(found.end(), editor.content.length());
        if (!whole.lookingAt()) {
            throw new Fault(Code.BAD_INCLUDE
                    .at(place, "this include cannot be read")
                    .withHint("write {% " + (found.group(1) == null ? "include" : PLUGIN) + " \"file.md\" %}"));
        }
        Map<String, String> options = new HashMap<>();
        for (String name : OPTIONS) {
            String setting = name.replace('-', '_');
            String value = FLAGS.contains(name)
                    ? String.valueOf(plugin.flag(setting, !name.equals("comments") && !name.equals("dedent")))
                    : plugin.text(setting, "");
            options.put(name, name.equals("exclude") ? "" : value);
        }
        for (Matcher option = OPTION.matcher(whole.group(2)); option.find(); ) {
            options.put(option.group(1), unquoted(option.group(2)));
        }
        options.forEach((name, value) -> check(name, value, place));
        return new IncludeDirective(found.group(1) != null, unquoted(whole.group(1)), options, whole.end(), place);
    }

    private static void check(String name, String value, Place place) {
        if (!OPTIONS.contains(name)) {
            throw new Fault(Code.BAD_INCLUDE
                    .at(place, "an include has no option \"" + name + "\"")
                    .suggesting(name, OPTIONS));
        }
        boolean flag = FLAGS.contains(name);
        if (flag
                ? !value.matches("(?i)true|false")
                : name.equals("heading-offset") && !value.matches("(-?[0-9]{1,4})?")) {
            throw new Fault(Code.BAD_INCLUDE.at(
                    place,
                    "this include cannot be read: " + name + " must be "
                            + (flag ? "true or false" : "a whole number")));
        }
    }

    private static String unquoted(String value) {
        String quote = value.substring(0, 1);
        return "\"'".contains(quote) ? value.substring(1, value.length() - 1).replace("\\" + quote, quote) : value;
    }
}
