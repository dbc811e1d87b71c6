package io.patterndocs.internal.constraints;

import io.patterndocs.internal.examples.Datum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads what a statement guarantees about its input beyond the constraints, such as "a sorted array". A false match is
 * safe: it only excludes inputs, or skips the stress test.
 */
final class Promises {
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])\\s|[。！？\\n]");

    /** Starts the task. The rest of the sentence describes the answer, not the input. */
    private static final Pattern TASK = Pattern.compile("(?i)\\b(?:return|find|determine)\\b|返回|找出|判断");

    /** "The answer fits in a 32-bit integer." This needs no rule: an input whose answer overflows is ignored anyway. */
    static final Pattern ANSWER_FITS = Pattern.compile(
            "(?i)(?:answer|result|output).*(?:(?:32|64)[- ]bit|less than)|(?:答案|结果).*(?:32[ -]?(?:位|bit)|小于)");

    private static final Pattern GUARANTEE = Pattern.compile(
            "(?i)guarantee|\\bassume|\\bgenerated (?:so|such|in|by)\\b|\\balways\\b|保[证證]|确保|假[设設定]|总是|一定|生成的");

    /** Properties that the generator cannot produce, such as "exactly one solution" or "a connected graph". */
    private static final Pattern STRUCTURE = Pattern.compile(
            "(?i)\\bexactly (?:one|once|two|twice)|\\bexcept\\b|(?:given|is an?) (?:an? )?(?:\\w+ )?(?:valid|permutation)"
                    + "|(?<!ly )\\bconnected\\b|acyclic|non-overlapping|\\b(?:(?:perfect|complete|full) binary|n-ary|rotated)\\b|\\bno (?:two|repeated|duplicate)"
                    + "|恰好|除了|有效的|的排列|连通|无环|不重叠|完[美全]|N ?叉|旋转");

    private static final Pattern INTRODUCES = Pattern.compile(
            "(?i)\\bgiven\\b|\\bthere (?:is|are|exists?)\\b|\\binput|\\b(?:each|every|all)\\b|给|有一|输入|每");
    private static final Pattern TREE = Pattern.compile("(?i)\\btree\\b|树");

    /** The properties that the generator can produce, and the words that state each. */
    private static final Map<Rule.Property, Pattern> KEPT = Map.of(
            Rule.Property.ASCENDING,
                    Pattern.compile(
                            "(?i)\\bsorted\\b|ascending|non-decreasing order|increasing order|有序|升序|非递减|排序的|已排序"),
            Rule.Property.DISTINCT, Pattern.compile("(?i)\\b(?:distinct|unique|strictly)\\b|严格|不相?同|唯一|[无没]有?重复|不含重复"),
            Rule.Property.SEARCH_TREE, Pattern.compile("(?i)search tree|\\bBST\\b|搜索树"));

    private Promises() {}

    /**
     * The rules that the statement adds. Throws {@link NotStressed} if it guarantees something that no rule expresses.
     */
    static List<Rule> in(String statement, Glossary names, List<List<Datum>> examples) throws NotStressed {
        List<Rule> rules = new ArrayList<>();
        for (String sentence : SENTENCE_END.splitAsStream(statement).toList()) {
            String given = isAboutInput(sentence, names) ? TASK.split(sentence, 2)[0] : "";
            boolean isKept = !(GUARANTEE.matcher(sentence).find()
                            && !ANSWER_FITS.matcher(sentence).find())
                    && !STRUCTURE.matcher(given).find()
                    && !(names.nodes.isEmpty()
                            && TREE.matcher(TASK.split(sentence, 2)[0]).find());
            for (Rule.Property property : Rule.Property.values()) {
                if (KEPT.containsKey(property)
                        && KEPT.get(property).matcher(given).find()) {
                    List<Rule> kept = ofEveryList(property, names);
                    isKept &= Rule.allHold(kept, examples);
                    rules.addAll(kept);
                }
            }
            if (!isKept) {
                throw new NotStressed("the statement may promise more about the input", sentence);
            }
        }
        return rules;
    }

    /** Whether the sentence has a word such as "given", or names an argument that is a list or a string. */
    private static boolean isAboutInput(String sentence, Glossary names) {
        return INTRODUCES.matcher(sentence).find()
                || names.shapes.stream()
                        .filter(it -> it.levels() > 0)
                        .anyMatch(it -> Pattern.compile("(?<![A-Za-z'])" + Pattern.quote(it.name()) + "(?![A-Za-z])")
                                .matcher(sentence)
                                .find());
    }

    private static List<Rule> ofEveryList(Rule.Property property, Glossary names) {
        boolean isTree = property == Rule.Property.SEARCH_TREE;
        return IntStream.range(0, names.shapes.size())
                .filter(i ->
                        isTree ? names.nodes.contains(i) : names.shapes.get(i).depth() > 0)
                .mapToObj(Part::whole)
                .flatMap(it -> Stream.of(property, isTree ? Rule.Property.DISTINCT : property)
                        .<Rule>map(kept -> new Rule.Shaped(it, kept)))
                .toList();
    }
}
