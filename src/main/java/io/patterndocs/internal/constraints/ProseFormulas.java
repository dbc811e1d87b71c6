package io.patterndocs.internal.constraints;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rewrites the sentences that state a range or a sum as formulas. */
final class ProseFormulas {
    private static final String RANGE = "\\[(?<low>[^,\\[\\]'\"]+), ?(?<high>[^,\\[\\]'\"]+)]";
    private static final String IS = " (?:is|are|will be|is guaranteed to be) ";
    private static final String NODES =
            "(?:the )?(?:total )?number of (?:the )?nodes (?:in|of) (?:the |each |both |a )?(?:given |linked[ -]|binary )*\\w+";
    private static final String NODES_ZH = "(?:每个|两个|两棵|给定)?(?:(?:二叉|链|列)?[表树樹][中上]?的? ?)?[节结節結][点點]的?(?:总|个)?数[目量]?";
    private static final String AT_MOST = " (?:(?:will|does) not exceed|is at most|is less than or equal to) ";

    /** Each entry is {@code sentence -> formulas}. {@code GRID} stands for the first two-dimensional argument. */
    private static final List<Map.Entry<Pattern, String>> FORMS = Stream.of(
                    NODES + IS + "in (?:the )?range(?: of)? " + RANGE + " -> ${low} <= Node.count <= ${high}",
                    NODES + IS + "between (.+) and (.+) -> $1 <= Node.count <= $2",
                    NODES + AT_MOST + "(.+) -> Node.count <= $1",
                    NODES + " is (\\w+) -> $1 == Node.count",
                    NODES_ZH + "(?:都?在|的)?(?:范围)?(?:[是为在])? ?" + RANGE
                            + " ?的?(?:范围)?(?:之?内|之间)? -> ${low} <= Node.count <= ${high}",
                    NODES_ZH + "[是为] ?(\\w+) -> $1 == Node.count",
                    "(\\S+)" + IS + "(?:an integer )?in (?:the )?range " + RANGE + " -> ${low} <= $1 <= ${high}",
                    "the sum of (?:all )?(\\S+)" + AT_MOST + "(.+) -> sum($1) <= $2",
                    "(\\S+) ?的总和不超过 ?(.+) -> sum($1) <= $2",
                    "(\\S+) ?(?:is (?:an )?even(?: number| integer)?|[是为]偶数) -> $1 % 2 == 0",
                    "(\\S+) ?(?:is (?:an )?odd(?: number| integer)?|[是为]奇数) -> $1 % 2 == 1",
                    "the \\w+ has (.+) to (.+) rows and (.+) to (.+) columns -> $1 <= GRID.length <= $2;$3 <= GRID[i].length <= $4",
                    "the \\w+ has at most (.+) cells -> GRID.length * GRID[i].length <= $1")
            .map(it -> it.split(" -> ", 2))
            .map(it -> Map.entry(Pattern.compile("(?i)" + it[0]), it[1]))
            .toList();

    private ProseFormulas() {}

    /** The formulas for a line, or the line itself if it matches no known sentence. */
    static List<String> of(String line, List<Shape> shapes) {
        String grid = shapes.stream()
                .filter(it -> it.depth() == 2)
                .map(Shape::name)
                .findFirst()
                .orElse("");
        for (Map.Entry<Pattern, String> form : FORMS) {
            Matcher sentence = form.getKey().matcher(line);
            if (sentence.matches()) {
                StringBuilder formulas = new StringBuilder();
                sentence.appendReplacement(formulas, form.getValue());
                return List.of(formulas.toString().replace("GRID", grid).split(";", -1));
            }
        }
        return List.of(line);
    }
}
