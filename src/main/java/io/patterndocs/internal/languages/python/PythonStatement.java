package io.patterndocs.internal.languages.python;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One statement of a Python fence, as the harness's {@code outline.py} describes it. */
record PythonStatement(Datum facts) {
    static List<PythonStatement> all(Datum list) {
        return list.items().stream().map(PythonStatement::new).toList();
    }

    /** The name of the class, function or lambda that it defines; otherwise empty. */
    String name() {
        return text("name");
    }

    boolean isClass() {
        return text("kind").equals("ClassDef");
    }

    boolean isImport() {
        return text("kind").startsWith("Import");
    }

    /** Whether it does something: it is no definition, import or docstring. */
    boolean acts() {
        return name().isEmpty() && !isImport() && !text("code").matches("(?s)['\"].*['\"]|\\.\\.\\.|pass");
    }

    /** The statements inside a class, an {@code if}, a {@code try} or a {@code with}. */
    List<PythonStatement> body() {
        return all(facts.get("body"));
    }

    /** The names that it leaves in its module. Setting an attribute or an item counts as defining its owner. */
    Set<String> defines() {
        if (!name().isEmpty()) {
            return Set.of(name().replaceFirst("[.\\[].*", ""));
        }
        Set<String> names = new HashSet<>(words("binds"));
        if (text("kind").endsWith("Assign")) {
            names.add(text("code").replaceFirst("(?s)[^\\p{L}\\w].*", ""));
        }
        return names;
    }

    /** The names that it looks up in its module. */
    Set<String> uses() {
        Set<String> names = new HashSet<>(words("reads"));
        if (text("kind").equals("AugAssign")) {
            names.addAll(words("binds"));
        } else if (!text("kind").equals("Assign")) {
            names.removeAll(words("binds"));
        }
        names.addAll(words("globals"));
        if (isClass()) {
            body().forEach(member -> names.addAll(member.uses()));
        }
        return names;
    }

    /** Its signature as a function, or as the method or constructor of a class. */
    Signature signature(String owner, String name, int line, boolean helper) {
        List<Signature.Parameter> parameters = new ArrayList<>();
        List<Datum> written = facts.get("parameters").items();
        for (int i = 0; i < written.size(); i++) {
            List<Datum> parameter = written.get(i).items();
            if (i > 0 || !parameter.get(0).text().matches("self|cls")) {
                parameters.add(new Signature.Parameter(
                        parameter.get(0).text(),
                        ValueType.of(parameter.get(1).text()),
                        i >= written.size() - number("optional")));
            }
        }
        // *args stands for any further arguments that a problem could have.
        Stream.generate(() -> new Signature.Parameter("", ValueType.ANY, true))
                .limit(flag("variadic") ? Byte.MAX_VALUE : 0)
                .forEach(parameters::add);
        return new Signature(owner, name, parameters, ValueType.of(text("result")), line, helper);
    }

    String text(String fact) {
        return facts.get(fact).text();
    }

    int number(String fact) {
        return facts.get(fact) instanceof Datum.Num number ? number.value().intValue() : 0;
    }

    boolean flag(String fact) {
        return facts.get(fact) instanceof Datum.Bool flag && flag.value();
    }

    Set<String> words(String fact) {
        return facts.get(fact).items().stream().map(Datum::text).collect(Collectors.toSet());
    }
}
