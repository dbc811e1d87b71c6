package io.patterndocs.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the declarations in Java and C++, which both write a type before a name. */
public final class TypedSyntax {
    private static final Pattern NOT_CODE =
            Pattern.compile(SourceText.COMMENT + "|\"\"\"[\\s\\S]*?\"\"\"|\\bR\"(\\w*)\\([\\s\\S]*?\\)\\1\"|"
                    + SourceText.STRING + "|@(?!interface\\b)[\\w.]++(?:\\([^()]*+\\))?");

    /** In flattened text: a preprocessor line, an access label, or all up to a semicolon or the end of a block. */
    private static final Pattern STATEMENT = Pattern.compile(
            "#(?:\\\\\\n|[^\\n])*+|(public|private|protected)\\s*+:|[^\\s;][^;}]*+(?:;|}(?:[\\w \\t,*]*+;|\\s*+;)?)?");

    private static final Pattern TYPE = Pattern.compile(
            "(?<![<,]\\s?)\\b(class|struct|interface|enum(?: class)?|record)\\s++(\\p{javaJavaIdentifierPart}++)[^{=]*+\\{");
    private static final Pattern FUNCTION = Pattern.compile(
            "([^=(]*?)(?<![\\w~:.])(?!(?:if|for|while|switch|catch|return)\\b)(\\w++)\\s*+\\((\\s*+)\\)(?:[^{;]*+\\{|(?:\\s*const)?\\s*+(;))");
    private static final Pattern NAMED = Pattern.compile(
            "#\\s*define\\s+(\\w+)|import\\s[\\w\\s.]*\\.(\\w+|\\*)\\s*;|(?!return|using namespace|package)\\w[\\w\\s<>,:*&]*?[\\s*&>](\\w++)[\\s\\[\\]]*+[=;]");
    private static final Pattern PARAMETER = Pattern.compile("(?s)(.*?[\\s*&>\\].])(\\w++)([\\s\\[\\]\\d]*+)(=.*)?");

    private final String bare;
    private final List<Declaration> found = new ArrayList<>();

    private TypedSyntax(String bare) {
        this.bare = bare;
    }

    public static CodeOutline outline(String code) {
        TypedSyntax syntax = new TypedSyntax(SourceText.without(NOT_CODE, code));
        syntax.read(0, code.length(), "", false);
        return new CodeOutline(code, syntax.bare, List.copyOf(syntax.found));
    }

    private void read(int from, int to, String owner, boolean startsPrivate) {
        String flat = SourceText.flatten(bare, from, to);
        boolean hidden = startsPrivate;
        for (Matcher statement = STATEMENT.matcher(flat); statement.find(); ) {
            int start = statement.start();
            int end = statement.end();
            Matcher type = TYPE.matcher(flat).region(start, end);
            Matcher function = FUNCTION.matcher(flat).region(start, end);
            Matcher named = NAMED.matcher(flat).region(start, end);
            if (statement.group(1) != null) {
                hidden = !statement.group(1).equals("public");
            } else if (flat.charAt(start) != '#'
                    && type.find()
                    && (type.group(1).equals("record") || !type.group().contains("("))) {
                int close = flat.indexOf('}', type.end());
                if (owner.isEmpty() && close > 0) {
                    found.add(Declaration.of(Declaration.Kind.TYPE, type.group(2), start, type.start(2), end));
                    read(
                            type.end(),
                            close,
                            type.group(2),
                            type.group(1).equals("class")
                                    && bare.substring(start, end).matches("(?s).*\\bpublic\\s*:.*"));
                }
            } else if (flat.charAt(start) != '#' && function.lookingAt()) {
                boolean isCallOrVariable = function.group(1).isBlank()
                        ? !function.group(2).equals(owner)
                        : function.group(4) != null && owner.isEmpty();
                if (!isCallOrVariable) {
                    found.add(function(function, owner, from, end, hidden));
                }
            } else if (owner.isEmpty() && named.lookingAt()) {
                int group = named.group(1) != null ? 1 : named.group(2) != null ? 2 : 3;
                found.add(Declaration.of(
                        group == 2 ? Declaration.Kind.IMPORT : Declaration.Kind.OTHER,
                        named.group(group),
                        start,
                        named.start(group),
                        end));
            }
        }
    }

    private Declaration function(Matcher function, String owner, int scope, int end, boolean hidden) {
        List<Signature.Parameter> parameters = new ArrayList<>();
        StringBuilder key = new StringBuilder(scope + function.group(2));
        for (String written : SourceText.parameters(bare.substring(function.start(3), function.end(3)))) {
            Matcher parts = PARAMETER.matcher(written);
            boolean isNamed = parts.matches();
            String type = isNamed ? parts.group(1).replace("...", "[]") + parts.group(3) : written;
            parameters.add(
                    new Signature.Parameter(isNamed ? parts.group(2) : "", ValueType.of(type), written.contains("=")));
            key.append(',').append(type.replaceAll("\\s", ""));
        }
        String result = function.group(1).replaceAll("\\b(?:public|private|protected|synchronized)\\b", "");
        return new Declaration(
                Declaration.Kind.FUNCTION,
                owner,
                function.group(2),
                key.toString(),
                function.start(),
                function.start(2),
                end,
                parameters,
                ValueType.of(result),
                hidden || function.group(1).matches("(?s).*\\bprivate\\b.*"));
    }
}
