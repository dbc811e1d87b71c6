package io.patterndocs.internal.checker;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Patterns, in English and Chinese, for one thing that a statement can say. They match normalized {@link Sentences}.
 */
final class Phrase {
    /** Mentions "any order" or "order does not matter", whatever it refers to. */
    static final Phrase ANY_ORDER =
            new Phrase("any order|order .{0,80}not matter|任[意何]的?[顺順次]序", "[顺順]序.{0,12}(?:不重要|[无無][关關]|不限|任意)");

    /**
     * Allows any order for the answer: "return the answer in any order". It does not match if another clause comes
     * between, as in "return the words that can be typed in any order".
     */
    static final Phrase FREES_ORDER = new Phrase(
            "(?<!not |never )\\b(?:return|output|print)(?!ed)(?:(?! (?:that|which|who|where|if|when|whether|given|can|may|is|are|by|to \\w+ (?:the|all|them)|\\w+ed in any|\\w+ing in any)\\b)[^,])* in any order",
            "(?<!not )\\breturn .*(?:, | \\()in any order\\)?$",
            "(?:(?:^|, (?:and )?)(?:the )?\\w+|\\b(?:answer|result|output)s?(?: \\w+)?) (?:can|may) be (?:returned|output|printed) in any order",
            "\\b(?:answer|result|output)s?(?: list| array)? (?:can|may) be (?:given |listed )?in any order",
            "\\border (?:of|in) (?:\\w+ ){0,4}(?:output|answer|result|returned)s?\\b[^,]* (?:not matter|not important)",
            "\\b(?:output|answer|result) order (?:does not matter|is not important)",
            "order (?:in which )?you return [^,]*not matter",
            "(?<!不能|不可以)任[意何]的?[顺順次]序(?:来|來)?(?:返回|回傳|[输輸]出)",
            "(?:返回|回傳|[输輸]出|答案|[结結]果)[^,]{0,4}(?:可以|可)(?:是|按|按照|以)任[意何]的?[顺順次]序",
            "(?:返回|回傳|[输輸]出|答案|[结結]果)(?:的|中的?元素的?)?[顺順]序[^,]{0,12}(?:不重要|[无無][关關]|不限|任意)",
            "不考[虑慮](?:[输輸]出|答案|[结結]果){1,2}的?[顺順]序");

    /** Puts a condition on "any order": "in any order as long as the evens come first". */
    static final Phrase LIMITS_ORDER =
            new Phrase("\\bin any order(?!\\)?$|\\)?,? (?:and\\b|you \\w+$))", "任[意何]的?[顺順次]序.*(?:只要|使得|但|,.*不[行能可])");

    /**
     * Mentions order again, as "evens must come first" does. After a sentence that allows any order, this may restrict
     * it.
     */
    static final Phrase RETURNS_TO_ORDER =
            new Phrase("\\b(?:first|last|before|order\\w*|sorted|(?:a|de)scending|stricter|ours?|we)\\b|[先序]|在前|本[题題]");

    /** Limits a sentence to some of the items: "if there is a tie", "within each group". */
    static final Phrase TIE = new Phrase(
            "\\b(?:if|when|ties?|tied|(?:have|has|with|of) the same|equal|remaining|rest|return those|the (?:two|three) \\w+(?= in any))\\b",
            "^(?!.*\\band\\b).*\\b(?:(?:in|of|within|inside|return) each|(?:in|within|inside) the \\w+s)\\b",
            "每[个個组組行][^,]*[中内內]|如果|若|同一[层層组組行]|相同|相等|其[余餘]");

    /** Shows that a sentence is about each item, not about the whole answer. */
    static final Phrase EACH = new Phrase("\\b(?:each|every)\\b|每");

    /**
     * Asks for an order of the answer: "return them in ascending order". "In the sorted array" describes an input, and
     * does not match.
     */
    static final Phrase NAMES_ORDER = new Phrase(
            "\\b(?:return|output|print|answer|result)\\w*\\b.*(?:(?<!(?:in|of|from) (?:a|the|two) )\\bsorted\\b|\\bordered by|\\bin (?:the )?order\\b(?! to)|\\bin (?!any )(?:[\\w-]+ ){1,3}order\\b|\\bfrom \\w+est to |(?:\\w+est|(?:most|least) \\w+) first)",
            "(?:返回|回傳|[输輸]出|答案|[结結]果).*(?:[升降]序|字典序|[从從][小大]到[大小]|排序[后後]|按(?!照?任)[^,]*[顺順排]序)",
            "按(?!照?任)[^,]*(?:[升降顺順]序|字典序)[^,]*,?(?:返回|[输輸]出)");

    /** A task whose answer has an inherent order: "reverse the list", "return the traversal", "answer[i] is". */
    static final Phrase IMPLIES_ORDER = new Phrase(
            "(?:^|, |\\b(?:and|to|should|must|then) )(?:sort|reverse|rotate|reorder|merge|swap|move|shift|flip|transpose)\\b",
            "\\breturn\\b.*\\b(?:traversal|reversed|rotated|lexicographic\\w*)\\b",
            "\\b(?:relative|original|same|spiral) order|\\bnext (?:\\w+ )?permutation",
            "\\b(?:ans|answer|res|result|output)\\[\\w\\](?! ?= ?[\\[(])",
            "(?:[请請将將并並]|返回)[^,]*(?:排序|反[转轉]|翻[转轉]|[旋轮輪][转轉]|遍[历歷]|合[并併]|移[动動]|交[换換])",
            "相[对對][顺順位]|下一[个個]排列");

    /** Explicitly allows several answers: "return any of them", "[1,0] is also accepted". */
    static final Phrase ALLOWS_SEVERAL = new Phrase(
            "(?<!not |never )\\b(?:return|output|print) (?:the (?:\\w+ ){1,2}(?:of|to) (?=any (?:one|of the \\w+)\\b))?(?:any|either)(?:$| (?:one|of|valid|such|possible|correct|answer|solution)\\b| (?!order)(?:\\w*[^\\Ws] ){1,2}(?:that|which|of)\\b)",
            "\\b(?:multiple|several|many|more than one)\\b.*(?<!not )\\b(?:return|output|print) any\\b(?! order)",
            "\\b(?:is|are|would be|will be) also (?:considered )?(?:accepted|an? (?:valid|correct|acceptable|right) (?:answer|output|result))",
            "\\bone possible (?:answer|output|result) is",
            "(?:也|同[样樣])是?(?:符合[题題]意|正[确確]|有效)的?答案|也[将將]?被[视視][为為]正[确確]答案",
            "\\bany (?:\\w+ ){0,3}(?:answer|solution|result|output|of them|one) (?:is|will be|would be|can be|may be) (?:accept|returned|considered correct)",
            "(?<!不)(?:返回|回傳|[输輸]出)(?:其中的?)?(?:任[意何]一|任一|任意(?!的?[顺順次]序))",
            "(?:返回|回傳|[输輸]出)[^,]*任[意何]?一[个种個種][^,]*(?:即可|都可|均可)");

    /** Suggests that other answers exist: "the answer is not unique", "another valid answer". */
    static final Phrase HINTS_SEVERAL = new Phrase(
            "(?<!not )\\breturn any\\b(?! order)|^find any \\w+ and return its?\\b",
            "(?:^|, )any (?!order)(?:\\w+ ){0,3}(?:will do|is (?:fine|ok|okay|acceptable))$",
            "also (?:be )?(?:considered )?(?:an? )?(?:accept|valid|correct|right)",
            "(?:multiple|several|(?<!as |how )many|more than one) (?:\\w+ )?(?:answer|solution)",
            "\\b(?:answer|solution)s? (?:is|are|may) not (?:be )?unique",
            "(?:another|other) (?:\\w+ )?(?:accepted|valid|possible|correct) (?:answer|solution|output|result)",
            "any (?:valid|such|possible) (?:answer|solution|one)",
            "\\b(?:one|a) (?:possible|valid) (?:answer|solution|output|result) (?:is|would|could)",
            "一[个种個種]可[能行]的(?:答案|解|[结結]果)|不是?唯一的?(?:正[确確])?(?:答案|解)|答案不唯一",
            "多[个种個種].{0,4}(?:答案|解(?![法决決]))|任[意何]?一[个种個種].{0,6}[即都均]可以?(?:$|,)",
            "(?:也|同[样樣])(?:是|[将將会會]|可以)?被?(?:[视視][为為]|[认認][为為]是?)?(?:一[个种個種])?(?:正[确確]|有效|符合[题題]意|可?接受|可行)");

    /** "Find any subarray". It hints at several answers only together with {@link #RETURNS_FROM_ANY}. */
    static final Phrase FINDS_ANY = new Phrase("^(?:find|construct) any\\b");

    /** "Return the size of any such subarray". Alone, it may ask for a maximum over all of them. */
    static final Phrase RETURNS_FROM_ANY = new Phrase("^return (?:(?!if|whether)\\w+ )+any\\b(?! order)");

    /** Something is returned or chosen by chance. */
    static final Phrase RANDOM = new Phrase(
            "\\b(?:return|pick|generate)s? (?:an?|one) (?:uniform\\w* )?random\\b(?! pointer)",
            "\\b(?:return|pick|choose|select|generate|shuffle)s?\\b[^,]*\\b(?:randomly|at random)",
            "\\brandomly (?:return|pick|choose|select|generate|shuffle)s?\\b",
            "\\b(?:equal|same) probability|equally likely|[随隨][机機]地?(?:返回|[选選]|打[乱亂]|生成|抽)",
            "返回[^,]*[随隨][机機](?!指[针針])|等[概機]率|[概機]率相[同等]|相同的[概機]率");

    /** Says that nothing is returned: "do not return anything". */
    static final Phrase RETURNS_NOTHING = new Phrase(
            "not (?:need to )?return anything|\\breturns? nothing(?:$|,)|not be returned by",
            "(?:不要|不需要?|[无無]需|不用|不[应應])(?:由函[数數])?(?:返回|回傳)(?:任何|值|$|,)");

    /** Asks for a result. */
    static final Phrase RETURNS =
            new Phrase("(?:^|, |\\b(?:and|then|should|must|to|that) )returns? |(?:^|,|[并並请請你后後]|需要)(?:返回|回傳)");

    /** Asks for a change in place. A follow-up such as "could you do it in place?" does not match. */
    static final Phrase IN_PLACE = new Phrase(
            "^(?!.*(?:\\b(?:could|can) you|follow.up|\\bnot\\b.*in.place|[进進][阶階]|[吗嗎]|[尝嘗][试試])).*(?:\\bin[- ]place\\b(?! of)|原地|就地)");

    private final Pattern pattern;

    private Phrase(String... ways) {
        this.pattern = Pattern.compile(String.join("|", ways));
    }

    boolean isIn(String sentence) {
        return pattern.matcher(sentence).find();
    }

    boolean isInAny(List<String> sentences) {
        return sentences.stream().anyMatch(this::isIn);
    }
}
