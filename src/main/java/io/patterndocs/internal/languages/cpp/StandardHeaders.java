package io.patterndocs.internal.languages.cpp;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Gives every fence the whole standard library. The common half is precompiled. The other half would double the time
 * that takes, so it is included only for code with a word that may need it. A needless match costs only time.
 */
final class StandardHeaders {
    static final String COMMON = includes("""
            algorithm any array bit bitset cassert cctype cerrno cfenv cfloat charconv cinttypes climits clocale cmath
            compare concepts csetjmp csignal cstdarg cstddef cstdint cstdio cstdlib cstring ctime cuchar cwchar cwctype
            deque exception forward_list functional initializer_list iostream iterator limits list map memory new numbers
            numeric optional queue ratio set source_location span sstream stack stdexcept string string_view system_error
            tuple type_traits typeindex typeinfo unordered_map unordered_set utility variant vector version unistd.h""");

    private static final Pattern WORD = Pattern.compile("\\w++\\(?");

    private static final List<Rare> RARE = List.of(
            new Rare("ranges", "ranges|views"),
            new Rare("random", "rand|distribution|engine|mt19937|ranlux|knuth_b|seed_seq|generate_canonical"),
            new Rare("iomanip", "\\bset(?:w|precision|fill|base)\\b|iosflags|quoted|(?:get|put)_(?:time|money)"),
            new Rare(
                    "locale codecvt",
                    "locale|codecvt|_convert|_header|endian|collate|messages|money|time_(?:get|put|base)"),
            new Rare("chrono", "chrono|literals|\\d(?:[mnu]?s|min|[hdy])\\b"),
            new Rare("fstream filesystem", "fstream|filebuf|filesystem"),
            new Rare("regex", "regex|(?:\\bw?[cs]|sub_)match|match_results"),
            new Rare(
                    "complex valarray",
                    "complex|polar|\\b(?:arg|conj|imag|norm|proj|real)\\(|literals|\\di[fl]?\\b|valarray|slice|(?:mask|indirect)_array"),
            new Rare(
                    "atomic mutex shared_mutex condition_variable thread stop_token future latch barrier semaphore",
                    "atomic|ATOMIC|memory_order|kill_dep|mutex|(?:\\b|_)lock|once|condition_variable|cv_status|thread|stop_|nostop"
                            + "|future|promise|async|launch|packaged_task|latch|barrier|semaphore"),
            new Rare("memory_resource scoped_allocator", "pmr|scoped_allocator"),
            new Rare("syncstream spanstream stacktrace", "sync(?:stream|buf)|emit|span(?:stream|buf)|stacktrace"),
            new Rare("format print", "format|\\bv?print(?:ln)?\\b"),
            new Rare("expected", "expect"),
            new Rare("flat_map flat_set mdspan", "flat_|mdspan|extents"),
            new Rare("coroutine generator", "coroutine|co_(?:await|yield|return)|suspend_"));

    private record Rare(String includes, Pattern words) {
        Rare(String headers, String words) {
            this(StandardHeaders.includes(headers), Pattern.compile(words));
        }
    }

    private StandardHeaders() {}

    /** The lines that include what this code may need beside {@link #COMMON}. */
    static String neededBy(String code) {
        // The patterns are slow, and a batch repeats most of its words many times.
        String words =
                WORD.matcher(code).results().map(MatchResult::group).distinct().collect(Collectors.joining(" "));
        return RARE.stream()
                .filter(it -> it.words().matcher(words).find())
                .map(Rare::includes)
                .collect(Collectors.joining());
    }

    private static String includes(String headers) {
        return headers.replaceAll("(\\S+)\\s*", "#if __has_include(<$1>)\n#include <$1>\n#endif\n");
    }
}
