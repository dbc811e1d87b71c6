package io.patterndocs.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the declarations in JavaScript and TypeScript. A type is an annotation, or else comes from the JSDoc above. */
public final class ScriptSyntax {
    private static final Pattern NOT_CODE =
            Pattern.compile(SourceText.COMMENT + "|" + SourceText.STRING + "|`(?:[^`\\\\]++|\\\\[\\s\\S])*+`"
                    + "|(?<=[=(,:!&|?]\\s?|return )/(?:[^/\\\\\\n\\[]++|\\\\.|\\[[^]\\n]*+])++/");

    // These search flattened text, in which brackets hold only spaces.
    private static final String START = "(?m)(?<=^|[;}{])[ \\t]*+(?:export\\s+(?:default\\s+)?)?";
    private static final String NAME = "(?<name>[\\w$#]++)";
    private static final String HEAD = "(?:<[^(\\n]*>)?\\s*+\\((?<parameters>\\s*+)\\)\\s*+(?::(?<result>[^{=;]++))?";
    private static final String VALUE = "\\s*+(?::[^=\\n]*+)?=\\s*+(?:async\\s*)?(?:function\\b[\\s*\\w]*+)?(?:" + HEAD
            + "|(?<only>[\\w$]++)\\s*+)(?:(?:=>\\s*+)?\\{\\s*+};?|=>\\s*+(?:[^;\\n]++|\\n(?=[ \\t]))*+;?)";
    private static final Pattern CLASS =
            Pattern.compile(START + "(?:abstract\\s+)?class\\s+" + NAME + "[^{]*+\\{(?<body>\\s*+)};?");
    private static final Pattern FUNCTION =
            Pattern.compile(START + "(?:async\\s+)?function[\\s*]+" + NAME + "\\s*+" + HEAD + "\\{\\s*+};?");
    private static final Pattern ASSIGNED =
            Pattern.compile(START + "(?:(?:var|let|const)\\s+|(?<owner>\\w++)\\.prototype\\.)?" + NAME + VALUE);
    private static final Pattern VARIABLE = Pattern.compile(
            START + "(?:var|let|const|import|(?:const )?enum|interface|type)\\s+" + NAME + "[^;\\n]*+;?");
    private static final String MODIFIERS = "(?:(?:public|private|protected|static|async|readonly|override)\\s+)*+";
    private static final Pattern METHOD = Pattern.compile(START + MODIFIERS + NAME + "\\s*+" + HEAD + "\\{\\s*+}");
    private static final Pattern FIELD = Pattern.compile(START + MODIFIERS + NAME + VALUE);

    private static final Pattern PARAMETER =
            Pattern.compile("(?s)" + MODIFIERS + "([^:=?]*+)(\\?)?\\s*+(?::([^=]*+))?(=.*)?");
    private static final Pattern DOC_TYPE =
            Pattern.compile("@(param|returns?)\\s*+\\{([^\\n]*)}[ \\t]*+\\[?([\\w$]*+)");

    private final String code;
    private final String bare;
    private final List<Declaration> found = new ArrayList<>();

    private ScriptSyntax(String code) {
        this.code = code;
        this.bare = SourceText.without(NOT_CODE, code);
    }

    public static CodeOutline outline(String code) {
        ScriptSyntax syntax = new ScriptSyntax(code);
        syntax.read();
        syntax.found.sort(Comparator.comparing(Declaration::start));
        return new CodeOutline(code, syntax.bare, List.copyOf(syntax.found));
    }

    private void read() {
        String flat = SourceText.flatten(bare, 0, bare.length());
        for (Matcher type = CLASS.matcher(flat); type.find(); ) {
            found.add(Declaration.of(
                    Declaration.Kind.TYPE, type.group("name"), type.start(), type.start("name"), type.end()));
            String body = SourceText.flatten(bare, type.start("body"), type.end("body"));
            for (Pattern pattern : List.of(METHOD, FIELD)) {
                // The flattened body starts with spaces, so that its first member starts a line.
                for (Matcher member = pattern.matcher(body).region(type.start("body"), body.length());
                        member.find(); ) {
                    add(member, type.group("name"), type.start() + ".");
                }
            }
        }
        for (Pattern pattern : List.of(FUNCTION, ASSIGNED)) {
            for (Matcher function = pattern.matcher(flat); function.find(); ) {
                String name = function.group("name");
                String prototype = pattern.equals(ASSIGNED) ? function.group("owner") : null;
                boolean isConstructor = flat.contains(name + ".prototype.") && CodeOutline.refers(flat, name, false);
                add(
                        function,
                        Objects.requireNonNullElse(prototype, isConstructor ? name : ""),
                        prototype == null ? "" : prototype + ".");
            }
        }
        for (Matcher variable = VARIABLE.matcher(flat); variable.find(); ) {
            int nameAt = variable.start("name");
            if (found.stream().noneMatch(it -> it.nameAt() == nameAt)) {
                found.add(Declaration.of(
                        Declaration.Kind.OTHER, variable.group("name"), variable.start(), nameAt, variable.end()));
            }
        }
    }

    private void add(Matcher function, String owner, String scope) {
        String name = function.group("name").equals("constructor") ? owner : function.group("name");
        int previous = bare.substring(0, function.start()).stripTrailing().length();
        String doc = code.substring(previous, function.start());
        doc = doc.substring(Math.max(0, doc.lastIndexOf("/**")));
        String list = function.start("parameters") < 0
                ? function.group("only")
                : bare.substring(function.start("parameters"), function.end("parameters"));
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (String written : SourceText.parameters(list)) {
            Matcher parts = PARAMETER.matcher(written);
            boolean isPlain = parts.matches();
            String parameter = isPlain ? parts.group(1).strip() : "";
            String type = isPlain && parts.group(3) != null ? parts.group(3) : documented(doc, parameter);
            parameters.add(new Signature.Parameter(
                    parameter, ValueType.of(type), written.contains("=") || (isPlain && parts.group(2) != null)));
        }
        String result = function.group("result") != null
                ? bare.substring(function.start("result"), function.end("result"))
                : documented(doc, "");
        boolean hidden = name.startsWith("#")
                || name.startsWith("_")
                || function.group().stripLeading().startsWith("private ");
        found.add(new Declaration(
                Declaration.Kind.FUNCTION,
                owner,
                name,
                scope + name,
                function.start(),
                function.start("name"),
                function.end(),
                parameters,
                ValueType.of(result),
                hidden));
    }

    /** The type of a parameter, or for an empty name that of the result. */
    private static String documented(String doc, String parameter) {
        return DOC_TYPE.matcher(doc)
                .results()
                .filter(tag -> parameter.isEmpty()
                        ? !tag.group(1).equals("param")
                        : tag.group(1).equals("param") && tag.group(3).equals(parameter))
                .map(tag -> tag.group(2))
                .findFirst()
                .orElse("");
    }
}
