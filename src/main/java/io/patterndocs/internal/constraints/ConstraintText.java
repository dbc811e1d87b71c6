package io.patterndocs.internal.constraints;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Normalizes a constraint written in HTML, Markdown, LaTeX or Python: {@code 1 \le len(s)} becomes {@code 1 <=
 * s.length}.
 */
final class ConstraintText {
    /** Each entry is {@code pattern -> replacement}. They are applied in order. */
    private static final List<Map.Entry<Pattern, String>> SPELLINGS = Stream.of(
                    "<sup>(.*?)</sup> -> ^($1)",
                    "</?(?:code|sub|strong|em|b|li|ul)>|[`$\\u200b]|\\\\(?:left|right|[,;! ])|^\\s*[-*+•]\\s -> ",
                    "\\\\(?:text\\w*|math\\w*|operatorname)\\{([^{}]*)} -> $1",
                    "\\\\le(?:q|qslant)?(?![a-z])|[≤⩽]|&lt;= -> <=",
                    "\\\\ge(?:q|qslant)?(?![a-z])|[≥⩾] -> >=",
                    "\\\\neq?(?![a-z])|≠ -> !=",
                    "\\\\lt\\b|&lt; -> <",
                    "\\\\times|\\\\cdot|[×·]|(?<=\\d) x (?=\\d) -> *",
                    "(?<=[\\d)]) ?\\*\\* ?(?=[\\d(]) -> ^",
                    "\\^\\{([^{}]*)} -> ^($1)",
                    "_\\{(\\w*)} -> _$1",
                    "\\*\\*|\\\\(?=[_\\[\\]*]) -> ",
                    "\\blen\\(([\\w\\[\\]]+)\\)|\\|([\\w\\[\\]]+)\\| -> $1$2.length",
                    "\\.(?:size|length)(?:\\(\\))? -> .length",
                    "(?<=\\d),(?=\\d{3}(?!\\d*+ ?]|\\d)) -> ",
                    "[−–] -> -",
                    "[，、] -> ,",
                    "（ -> (",
                    "） -> )",
                    "[‘’] -> '",
                    "[“”] -> \"",
                    "(?:[\\s\\u00a0]|&nbsp;)++ ->  ",
                    "[ .。;；]++$ -> ")
            .map(it -> it.split(" -> ", 2))
            .map(it -> Map.entry(Pattern.compile(it[0]), it[1]))
            .toList();

    private ConstraintText() {}

    static String plain(String written) {
        String text = written;
        for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
            text = spelling.getKey().matcher(text).replaceAll(spelling.getValue());
        }
        return text.strip();
    }
}
