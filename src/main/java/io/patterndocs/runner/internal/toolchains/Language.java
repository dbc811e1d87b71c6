package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.Grammar;
import io.patterndocs.internal.syntax.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A language whose fences can be checked.
 *
 * @param id its name in reports and settings
 * @param title its name in messages
 * @param tags the words that name it after a fence's opening marks, which are also the endings of its files
 * @param integerBits the width of its integers, {@link #DECLARED} or {@link #UNBOUNDED}
 * @param compiled whether a compiler checks its names and types first, and a program starts at {@code main}
 * @param readsInput finds code that reads standard input, where the driver cannot tell
 */
public record Language(
        String id,
        String title,
        List<String> tags,
        int integerBits,
        boolean compiled,
        Optional<Pattern> readsInput,
        Grammar grammar,
        Function<Workbench, Toolchain> toolchain) {
    /** An integer is as wide as its declared type. */
    public static final int DECLARED = 0;

    public static final int UNBOUNDED = Integer.MAX_VALUE;

    /** Whether every integer in a value fits this type in this language. */
    public boolean holds(ValueType type, Datum value) {
        int bits = integerBits == DECLARED ? type.bits() : integerBits;
        if (value instanceof Datum.Num number && !number.isDecimal() && bits > 0) {
            return type.base() == ValueType.Base.BIGINT
                    || number.value().toBigInteger().bitLength() < bits;
        }
        return value.items().stream().allMatch(item -> holds(type, item));
    }
}
