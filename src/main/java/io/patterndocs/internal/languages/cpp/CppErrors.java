package io.patterndocs.internal.languages.cpp;

import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what g++, clang++ and their linkers say about a batch that they could not build.
 *
 * @param compiler its name and version
 * @param parses whether the grammar, which knows the extensions of both compilers, accepts a source
 */
record CppErrors(List<Submission> batch, String compiler, Predicate<String> parses) {
    private static final Pattern PLACE = Pattern.compile(
            "(?:In file included from | +from )?(fence|call)-(\\d{1,6})-(\\d{1,6}):(\\d{1,9}):(?:(\\d+):)?");
    private static final Pattern ERROR =
            Pattern.compile(": (?:(?:fatal )?[Ee]rror: |(?=internal compiler error|sorry, unimplemented))(.*)");
    private static final Pattern UNDEFINED =
            Pattern.compile("'(\\w+)' (?:was not declared|has not been declared|does not"
                    + " name a type)|(?:undeclared identifier|unknown type name|no template named) '(\\w+)'");
    private static final Pattern UNLINKED =
            Pattern.compile("(?m)(?:undefined reference to [`']|undefined symbol: |^ +\"_?)"
                    + "(?:\\w+ (?:for )?)*(?:sample(\\d+)::)?(?:\\w+(?:<.*?>)?::)*~?(\\w+)");
    private static final Pattern NOT_INSTALLED = Pattern.compile("No such file|file not found");

    /** Names that some supported library lacks: those of C++20 and C++23, and GNU's own. */
    private static final String NEWER = "(?:ranges|views|format|println|flat_(?:multi)?(?:map|set)|mdspan|jthread"
            + "|stop_token|source_location|move_only_function|to_underlying|byteswap|bit_cast|osyncstream|__gnu_\\w+"
            + "|__builtin_\\w+|_Find_first|_Find_next|(?:append|insert|assign|push)_range|__int128|pmr)";

    /** Errors that tell of what this compiler or its library lacks, and not of a fault in the code. */
    private static final Pattern TOO_OLD = Pattern.compile(String.join(
            "|",
            "^internal compiler error|^sorry|~<lambda>|before 'this'",
            "^'" + NEWER + "' (?:was|has|is|does|in namespace)|(?:identifier|named|type name) '" + NEWER + "'",
            "(?:member of|in namespace|in) '(?:ranges|views)",
            "'(?:print|expected|unexpected|generator|unreachable)' (?:in namespace|is not a member of) 'std'",
            "^(?=.*basic_string).*no member named 'contains'",
            "^'?(?:(?:bits|ext|tr1)/\\S+|print|expected|generator|" + NEWER + ")(?:: No such file|' file not found)",
            "variable-sized object may not be|reference to local binding|call to '_*construct_at'"));

    Toolchain.Prepared read(String stderr) {
        String messages = stderr.replaceAll("[‘’]", "'");
        Map<Integer, Failed> errors = compileErrors(messages.replaceAll("\\bsample\\d+::|std::(?:__cxx11::|__1::)?", "")
                .lines()
                .toList());
        if (errors.isEmpty()) {
            addLinkErrors(messages, errors);
        }
        if (!errors.isEmpty()) {
            return new Toolchain.Rejected(errors);
        } else if (messages.contains("'::main' must return")) {
            // g++ gives no line where the type comes from a macro, as after `#define int long long`.
            int source = batch.get(0).sources().size() - 1;
            return new Toolchain.Broken(new Failed(Cause.COMPILE, "'main' must return 'int'", "", source, 0, 0));
        } else if (messages.contains("relocation truncated")) {
            return new Toolchain.Broken(Failed.of(Cause.EXHAUSTED, "its global variables are too large"));
        }
        String reason = messages.lines()
                .filter(line -> line.matches("(?i).*(?:error|undefined|cannot).*"))
                .findFirst()
                .or(() -> messages.lines().findFirst())
                .orElse("it gave no reason");
        return new Toolchain.Broken(Failed.of(Cause.TOOLCHAIN, "the C++ compiler failed: " + reason));
    }

    /** The first error of each program. An error inside a header belongs to the line that used or included it. */
    private Map<Integer, Failed> compileErrors(List<String> lines) {
        Map<Integer, Failed> errors = new HashMap<>();
        Optional<Matcher> requiredFrom = Optional.empty();
        Optional<Matcher> includedFrom = Optional.empty();
        for (int i = 0; i < lines.size(); i++) {
            Optional<Matcher> here = place(lines.get(i));
            Matcher error = ERROR.matcher(lines.get(i));
            if (!error.find()) {
                requiredFrom = here.isPresent() && lines.get(i).contains("required from") ? here : requiredFrom;
                includedFrom = here.isPresent() && lines.get(i).matches("(?:In file| ).*") ? here : includedFrom;
                continue;
            }
            // g++ names the line that used a template before the error, and clang++ after it.
            Optional<Matcher> inNotes = lines.subList(i + 1, lines.size()).stream()
                    .takeWhile(line -> !ERROR.matcher(line).find())
                    .flatMap(line -> place(line).stream())
                    .findFirst();
            List.of(here, requiredFrom, inNotes, includedFrom).stream()
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(at -> errors.putIfAbsent(Integer.valueOf(at.group(2)), failure(at, error.group(1))));
        }
        return errors;
    }

    /** A symbol is a program's if it is in that program's namespace, or if the only program has its name. */
    private void addLinkErrors(String messages, Map<Integer, Failed> errors) {
        for (Matcher symbol = UNLINKED.matcher(messages); symbol.find(); ) {
            String name = symbol.group(2);
            int program = symbol.group(1) != null ? Integer.parseInt(symbol.group(1)) : batch.size() == 1 ? 0 : -1;
            List<String> sources = program < 0 ? List.of() : batch.get(program).sources();
            if (!symbol.group().matches(".*(?:patterndocs|std)::.*")
                    && ((program == 0 && name.equals("main"))
                            || sources.stream().anyMatch(it -> it.contains(name)))) {
                errors.putIfAbsent(
                        program,
                        new Failed(Cause.UNDEFINED, "'" + name + "' is never defined", name, sources.size() - 1, 0, 0));
            }
        }
    }

    /** A fence's own {@code #line} directive may name a source that the batch lacks. */
    private Optional<Matcher> place(String line) {
        return Optional.of(PLACE.matcher(line))
                .filter(Matcher::lookingAt)
                .filter(at -> Integer.parseInt(at.group(2)) < batch.size()
                        && Integer.parseInt(at.group(3))
                                < batch.get(Integer.parseInt(at.group(2)))
                                        .sources()
                                        .size());
    }

    private Failed failure(Matcher at, String message) {
        if (at.group(1).equals("call")) {
            return Failed.of(Cause.UNSUPPORTED, "it cannot be called with these arguments: " + message);
        }
        int source = Integer.parseInt(at.group(3));
        int line = Integer.parseInt(at.group(4));
        int column = at.group(5) == null ? 0 : Integer.parseInt(at.group(5));
        String code = batch.get(Integer.parseInt(at.group(2))).sources().get(source);
        boolean isOtherDialect = message.startsWith("expected ")
                && (parses.test(code) || (message.equals("expected parameter declarator") && code.contains("(this ")));
        Matcher undefined = UNDEFINED.matcher(message);
        if (isOtherDialect || TOO_OLD.matcher(message).find()) {
            return new Failed(Cause.TOO_OLD, compiler + " cannot build it: " + message, "", source, line, column);
        } else if (undefined.find()) {
            String name = Objects.requireNonNullElse(undefined.group(1), undefined.group(2));
            return new Failed(Cause.UNDEFINED, message, name, source, line, column);
        }
        Cause cause = NOT_INSTALLED.matcher(message).find() ? Cause.NOT_INSTALLED : Cause.COMPILE;
        return new Failed(cause, message, "", source, line, column);
    }
}
