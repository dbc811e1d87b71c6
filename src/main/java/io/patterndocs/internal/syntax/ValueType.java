package io.patterndocs.internal.syntax;

import io.patterndocs.internal.examples.Datum;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a declared type says about the values that fit it, in any of the languages.
 *
 * @param depth how many lists are around the base: 2 for {@code int[][]} and for {@code List[List[int]]}
 * @param bits the width of an integer type, as a language with fixed widths reads its name; otherwise 0
 */
public record ValueType(Base base, int depth, int bits) {
    public ValueType(Base base, int depth) {
        this(base, depth, 0);
    }

    public static final ValueType ANY = new ValueType(Base.ANY, 0);

    private static final Pattern TOKEN =
            Pattern.compile("\\[[\\s\\d]*]|(?<![\\w\\]]\\s?)\\[|[A-Za-z_]\\w*+(?!\\s*(?:\\.|::)\\w)");

    /** The innermost type. */
    public enum Base {
        /** Not declared, or not worth checking before the call. */
        ANY,
        VOID,
        BOOLEAN,
        NUMBER,
        BIGINT,
        STRING,
        LIST_NODE,
        TREE_NODE,
        /** A node with {@code val} and {@code children}. In level order, a null ends each group of children. */
        NARY_NODE,
        /** Not a type: the argument is the result of the invocation before, as a decoder takes an encoder's. */
        PREVIOUS,
        /** A class that no example can describe, such as an API that the online judge supplies. */
        OTHER
    }

    /** Reads a type as Python, Java, C++, TypeScript or JSDoc writes it. */
    public static ValueType of(String written) {
        int depth = 0;
        Base base = null;
        for (Matcher token = TOKEN.matcher(written); token.find(); ) {
            String word = token.group();
            if (word.startsWith("[") || word.matches("vector|(?:Array|Linked)?List|list|(?:Readonly)?Array|Sequence")) {
                depth++;
            } else if (!word.matches(
                    "const|final|private|public|protected|readonly|static|inline|virtual|constexpr|struct|Optional|Union|null|undefined")) {
                Base next = baseOf(word);
                // `TreeNode | None` is a TreeNode. Any other union is ANY, and is not checked before the call.
                base = base == null || base == Base.VOID ? next : next == base || next == Base.VOID ? base : Base.ANY;
            }
        }
        return base == null || base == Base.ANY ? ANY : new ValueType(base, depth, bits(written));
    }

    private static int bits(String written) {
        return written.matches("(?is).*\\blong\\b.*") ? 64 : written.matches("(?is).*\\bint(?:eger)?\\b.*") ? 32 : 0;
    }

    private static Base baseOf(String word) {
        return switch (word) {
            case "void", "None" -> Base.VOID;
            case "ListNode" -> Base.LIST_NODE;
            case "TreeNode" -> Base.TREE_NODE;
            case "bigint" -> Base.BIGINT;
            default ->
                switch (word.toLowerCase(Locale.ROOT)) {
                    case "bool", "boolean" -> Base.BOOLEAN;
                    case "int", "integer", "long", "short", "unsigned", "float", "double", "number" -> Base.NUMBER;
                    case "str", "string", "char", "character" -> Base.STRING;
                    default ->
                        word.matches("_?[A-Z]\\w{2,}")
                                        && !word.matches(
                                                "Any|Object|\\w*(?:Map|Set|Dict)|Tuple|Record|Iterable|Collection")
                                ? Base.OTHER
                                : Base.ANY;
                };
        };
    }

    public boolean isNode() {
        return base == Base.LIST_NODE || base == Base.TREE_NODE || base == Base.NARY_NODE;
    }

    /** Whether a value from an example can be passed as this type. */
    public boolean fits(Datum value) {
        if (depth > 0) {
            ValueType item = new ValueType(base, depth - 1);
            return value instanceof Datum.Seq && value.items().stream().allMatch(item::fits);
        }
        return switch (base) {
            case ANY -> true;
            case VOID, PREVIOUS, OTHER -> false;
            case BOOLEAN -> value instanceof Datum.Bool;
            case NUMBER, BIGINT -> value instanceof Datum.Num;
            case STRING -> value instanceof Datum.Str;
            case LIST_NODE, TREE_NODE, NARY_NODE ->
                value instanceof Datum.Null
                        || (value instanceof Datum.Seq
                                && value.items().stream().noneMatch(Datum.Seq.class::isInstance));
        };
    }

    /** What a driver without static types is told, such as {@code tree_node} or {@code list_node[]}. */
    public String id() {
        return base.name().toLowerCase(Locale.ROOT) + "[]".repeat(depth);
    }
}
