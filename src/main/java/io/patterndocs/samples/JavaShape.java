package io.patterndocs.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The outline of a Java sample that consists of whole types.
 *
 * @param types its top-level types
 * @param mainType the one that has {@code main}
 * @param names every word of its code
 * @param source its code with any package line blanked out
 */
record JavaShape(List<String> types, Optional<String> mainType, Set<String> names, String source) {
    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\\\n]++)*+\"|'(?:\\\\.|[^'\\\\\\n])++'",
            Pattern.DOTALL);
    private static final Pattern PACKAGE = Pattern.compile("\\A\\s*(package\\s[\\w.\\s]*;)");
    private static final Pattern TYPE =
            Pattern.compile("(?:[\\s;]++|(?:package|import)\\s[^;]*+;|@(?!interface\\b)[\\w.]++(?:\\s*\\([^)]*\\))?"
                    + "|(?:public|final|abstract|sealed|non-sealed|strictfp)\\s)*+"
                    + "(?:class|@?interface|enum|record)\\s+(\\p{javaJavaIdentifierPart}+)[^;=]*");
    private static final Pattern MAIN = Pattern.compile("\\bstatic\\s+(?:public\\s+)?void\\s+main\\s*\\(");
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

    /** Empty for a fragment, such as a lone method or some statements. */
    static Optional<JavaShape> of(String code) {
        String bare = NOT_CODE.matcher(code).replaceAll(match -> " ".repeat(match.end() - match.start()));
        List<String> types = new ArrayList<>();
        Optional<String> mainType = Optional.empty();
        int start = 0;
        while (!bare.substring(start).replace(';', ' ').isBlank()) {
            int open = opening(bare, start);
            Matcher type = TYPE.matcher(bare).region(start, open);
            if (!type.matches()) {
                return Optional.empty();
            }
            start = closing(bare, open);
            types.add(type.group(1));
            if (mainType.isEmpty() && MAIN.matcher(bare).region(open, start).find()) {
                mainType = Optional.of(type.group(1));
            }
        }
        Matcher named = PACKAGE.matcher(bare);
        String source = named.find()
                ? code.substring(0, named.start(1))
                        + code.substring(named.start(1), named.end(1)).replaceAll("[^\\n]", " ")
                        + code.substring(named.end(1))
                : code;
        Set<String> names =
                WORD.matcher(bare).results().map(word -> word.group()).collect(Collectors.toSet());
        return types.isEmpty() ? Optional.empty() : Optional.of(new JavaShape(types, mainType, names, source));
    }

    /** The next brace that is not in an annotation's parentheses, or the end. */
    private static int opening(String bare, int from) {
        int depth = 0;
        int at = from;
        while (at < bare.length() && (depth > 0 || bare.charAt(at) != '{')) {
            depth += bare.charAt(at) == '(' ? 1 : bare.charAt(at) == ')' ? -1 : 0;
            at++;
        }
        return at;
    }

    /** Just after the brace that closes this one, or the end: the compiler will say what is missing. */
    private static int closing(String bare, int open) {
        int depth = 0;
        for (int at = open; at < bare.length(); at++) {
            depth += bare.charAt(at) == '{' ? 1 : bare.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return bare.length();
    }
}
