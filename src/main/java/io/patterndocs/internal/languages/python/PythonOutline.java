package io.patterndocs.internal.languages.python;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a Python fence defines, uses and claims. Python's own parser read it, and nothing in it has run. */
public final class PythonOutline {
    private final Map<String, String> row;
    private final List<PythonStatement> body;
    private final List<PythonStatement> typed;
    private final List<Definition> definitions = new ArrayList<>();

    /**
     * A function, a method, or a class as its constructor.
     *
     * @param stub whether its body is only a placeholder, such as {@code pass}
     * @param inherits whether it is a class that may have methods from a base
     * @param hidden the statements to leave out so that it is not replaced by a later definition of its name
     */
    record Definition(Signature signature, boolean stub, boolean inherits, List<PythonStatement> hidden) {}

    /** @param row from the harness's {@code outline} job */
    PythonOutline(Map<String, String> row) {
        this.row = row;
        body = statements("body");
        typed = statements("typed");
        collect(body, "", List.of());
    }

    /** Why the fence could not be read: {@code COMPILE} if it does not parse, {@code CRASHED} if the harness failed. */
    public Optional<CallResult.Failed> error() {
        return Optional.ofNullable(row.get("error"))
                .map(message -> new CallResult.Failed(
                        row.containsKey("crashed") ? Cause.CRASHED : Cause.COMPILE,
                        message,
                        "",
                        0,
                        Integer.parseInt(row.getOrDefault("line", "1")),
                        Integer.parseInt(row.getOrDefault("column", "1"))));
    }

    /** Whether it has {@code >>>} examples. */
    public boolean hasExamples() {
        return Boolean.parseBoolean(row.get("examples"));
    }

    public boolean hasTests() {
        return Boolean.parseBoolean(row.get("tests"));
    }

    /** Whether running it reaches an {@code assert}: one of its statements has one, or calls a definition that has. */
    public boolean hasAsserts() {
        return body.stream().anyMatch(it -> it.flag("asserts") && (it.acts() || usesItsDefinitions()));
    }

    /** Whether it has any statement but definitions and imports. */
    public boolean acts() {
        return body.stream().anyMatch(PythonStatement::acts);
    }

    /** Whether running it shows anything about it: it acts, and if it has definitions it uses one. */
    public boolean runsItsCode() {
        return acts() && (definitions.isEmpty() || usesItsDefinitions());
    }

    /** The functions, methods and constructors, in order. Each class has a constructor, before its methods. */
    public List<Signature> signatures() {
        return definitions.stream().map(Definition::signature).toList();
    }

    public boolean isStub(Signature signature) {
        return definitions.stream().anyMatch(it -> it.stub() && it.signature().equals(signature));
    }

    /** Whether this constructor's class has a base class. */
    public boolean inherits(Signature constructor) {
        return definitions.stream()
                .anyMatch(it -> it.inherits() && it.signature().equals(constructor));
    }

    /** Whether it has a function or class of this name. */
    public boolean defines(String name) {
        return body.stream().anyMatch(it -> it.name().equals(name));
    }

    /** The names that it leaves for later fences. */
    Set<String> defines() {
        return all().flatMap(it -> it.defines().stream()).collect(Collectors.toSet());
    }

    /** The names that it uses and does not first define. */
    Set<String> needs() {
        Set<String> needs = new HashSet<>();
        Set<String> defined = new HashSet<>();
        Set<String> everywhere = bound(all().toList());
        for (PythonStatement statement : all().toList()) {
            Set<String> known = statement.acts() ? defined : everywhere;
            statement.uses().stream().filter(name -> !known.contains(name)).forEach(needs::add);
            defined.addAll(bound(List.of(statement)));
            // `class Solution(Solution)` builds on an earlier class of its own name.
            statement.words("bases").stream().filter(statement.name()::equals).forEach(needs::add);
        }
        return needs;
    }

    /** The names that its statements use, and so may change, as {@code heapify(h)} does. */
    Set<String> touches() {
        return uses(PythonStatement::acts);
    }

    /** The names that its definitions of these names use. */
    Set<String> usedBy(Set<String> names) {
        return uses(it -> names.contains(it.name()));
    }

    private Set<String> uses(Predicate<PythonStatement> which) {
        return all().filter(which).flatMap(it -> it.uses().stream()).collect(Collectors.toCollection(HashSet::new));
    }

    /** Its import statements, one to a line. */
    String imports() {
        return all().filter(PythonStatement::isImport)
                .map(it -> it.text("code"))
                .collect(Collectors.joining("\n"));
    }

    /** Its code as it must be for the definition at this line to be the one that is called. Lines keep their numbers. */
    String codeFor(String code, int line) {
        List<String> lines = new ArrayList<>(List.of(code.split("\n", -1)));
        definitions.stream()
                .filter(it -> it.signature().line() == line)
                .flatMap(it -> it.hidden().stream())
                .forEach(it -> Collections.fill(lines.subList(it.number("first") - 1, it.number("last")), ""));
        return String.join("\n", lines);
    }

    private boolean usesItsDefinitions() {
        Set<String> used = body.stream()
                .filter(PythonStatement::acts)
                .flatMap(it -> it.words("reads").stream())
                .collect(Collectors.toSet());
        return signatures().stream().anyMatch(it -> used.contains(it.owner().isEmpty() ? it.name() : it.owner()));
    }

    private Stream<PythonStatement> all() {
        return Stream.concat(body.stream(), typed.stream());
    }

    private static Set<String> bound(List<PythonStatement> statements) {
        return statements.stream()
                .flatMap(it -> it.name().isEmpty() ? it.words("binds").stream() : Stream.of(it.name()))
                .collect(Collectors.toSet());
    }

    private List<PythonStatement> statements(String fact) {
        return PythonStatement.all(Literals.value(row.getOrDefault(fact, "[]")).orElse(new Datum.Null()));
    }

    private void collect(List<PythonStatement> block, String owner, List<PythonStatement> hiddenAbove) {
        for (int i = 0; i < block.size(); i++) {
            PythonStatement it = block.get(i);
            List<PythonStatement> hidden = new ArrayList<>(hiddenAbove);
            hidden.addAll(replacing(block, i));
            int line = it.number("line");
            if (it.isClass() && owner.isEmpty()) {
                PythonStatement init = it.body().stream()
                        .filter(member -> member.name().equals("__init__"))
                        .findFirst()
                        .orElse(it);
                Signature constructor = init.signature(it.name(), it.name(), line, isUsed(it.name()));
                definitions.add(
                        new Definition(constructor, false, !it.words("bases").isEmpty(), hidden));
                collect(it.body(), it.name(), hidden);
            } else if (it.name().isEmpty()) {
                collect(it.body(), owner, hidden);
            } else if (!it.isClass() && it.name().matches("(?!__)[^.\\[]+")) {
                boolean helper = it.name().startsWith("_")
                        || isUsed(owner.isEmpty() ? it.name() : owner)
                        || block.stream()
                                .anyMatch(other -> isCaller(other, it.name())
                                        && other.words("attributes").contains(it.name()));
                definitions.add(
                        new Definition(it.signature(owner, it.name(), line, helper), it.flag("stub"), false, hidden));
            }
        }
    }

    /** Whether another top-level definition uses this name. */
    private boolean isUsed(String name) {
        return body.stream()
                .anyMatch(other -> isCaller(other, name)
                        && other.uses().contains(name)
                        && !other.words("bases").contains(name));
    }

    /** Tests and demonstrations call a solution without making it a helper. */
    private static boolean isCaller(PythonStatement other, String name) {
        return !other.name().equals(name) && !other.name().matches("|main|solve|[Tt]est.*");
    }

    /**
     * If this definition is replaced further down: from where the block starts to redefine its names, all but the
     * imports and the definitions of new names.
     */
    private static List<PythonStatement> replacing(List<PythonStatement> block, int index) {
        List<String> names = block.stream().map(PythonStatement::name).toList();
        if (names.get(index).isEmpty() || names.lastIndexOf(names.get(index)) == index) {
            return List.of();
        }
        int cut = index + 1;
        while (names.get(cut).isEmpty() || names.indexOf(names.get(cut)) == cut) {
            cut++;
        }
        Set<String> before = bound(block.subList(0, cut));
        return block.subList(cut, block.size()).stream()
                .filter(it -> before.contains(it.name()) || (it.acts() && !isNewConstant(it, before)))
                .toList();
    }

    private static boolean isNewConstant(PythonStatement statement, Set<String> defined) {
        return statement.text("kind").equals("Assign")
                && Collections.disjoint(statement.defines(), defined)
                && Collections.disjoint(statement.uses(), defined);
    }
}
