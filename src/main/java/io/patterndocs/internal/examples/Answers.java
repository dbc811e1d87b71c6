package io.patterndocs.internal.examples;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Which results a problem accepts besides the one that an example shows. */
public enum Answers {
    EXACT,
    ANY_ORDER,
    /** The items may come in any order, and the order inside each item counts. */
    ANY_OUTER_ORDER,
    SEVERAL;

    private static final Pattern SAYS_SEVERAL = Pattern.compile("any of them|any one of|also (?:be )?(?:an? )?"
            + "(?:accept|valid|correct|right)|return any\\b(?! order)|(?:multiple|several|many) (?:\\w+ )?(?:answers|solutions)"
            + "|(?:another|other) (?:\\w+ )?(?:accepted|valid|possible|correct) (?:answer|solution|output)"
            + "|any (?:valid|such|possible) (?:answer|solution|one)"
            + "|\\b(?:one|a) (?:possible|valid) (?:answer|solution|output|result) (?:is|would|could)|if there (?:are|is) (?:multiple|more than one)[^.]{0,80} any\\b"
            + "|一[个种個種]可[能行]的(?:答案|解|结果|結果)"
            + "|返回(?:其中)?任[意何一](?![顺順次])|任[意何]?一[个种個種](?:\\S{0,6})(?:即可|都可|均可)|答案不唯一"
            + "|(?:也|同样|同樣)(?:是|将|會|会|可以)?(?:被)?(?:视为|視為|认为是?|接受)?(?:一[个种個種])?"
            + "(?:正确|正確|有效|符合题意|符合題意|可接受|可行)|也(?:会|會|可以|可|能)被?接受|多[个种個種]\\S{0,4}(?:答案|解)");
    private static final Pattern SAYS_ANY_ORDER =
            Pattern.compile("any order|order [^.]{0,60}(?:does not|doesn't|doesn’t) matter"
                    + "|任[意何]的?[顺順次]序|[顺順]序\\S{0,8}(?:不重要|无关|無關|不限|任意)|不[考限]\\S{0,10}[顺順]序|任意[选選][择擇]\\S{0,6}[顺順]序");
    private static final Pattern ASKS_FOR_ALL =
            Pattern.compile("(?:return|find|generate|list|print)s?(?: \\w+){0,3} all\\b"
                    + "|all (?:the |of the )?(?:possible|unique|distinct|valid|subsets|permutations|combinations)"
                    + "|(?:返回|找出|找到|生成|[输輸]出|列出|求)\\S{0,20}(?:所有|全部|全排列)|所有\\S{0,2}(?:可能|[满滿]足|符合)");

    /** The name in front matter and problem files, such as {@code any-order}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Answers::id).toList();
    }

    public static Optional<Answers> named(String id) {
        return Arrays.stream(values()).filter(it -> it.id().equals(id)).findFirst();
    }

    /** Whether a problem's statement says that the order of the result's items is free. */
    public static boolean saysAnyOrder(String statement) {
        return SAYS_ANY_ORDER.matcher(plain(statement)).find();
    }

    /** Whether a problem's statement says that more than one result is right. */
    public static boolean saysSeveral(String statement) {
        return SAYS_SEVERAL.matcher(plain(statement)).find();
    }

    /** Whether a problem's statement asks for all of something, which is often meant as a set. */
    public static boolean asksForAll(String statement) {
        return ASKS_FOR_ALL.matcher(plain(statement)).find();
    }

    /** Lower case, without emphasis, and without the spaces that Chinese text puts around emphasis. */
    private static String plain(String statement) {
        return statement
                .toLowerCase(Locale.ROOT)
                .replaceAll("[*_`]", "")
                .replaceAll("[\\s\\u00a0]+", " ")
                .replaceAll("(?<=\\p{IsHan}) | (?=\\p{IsHan})", "");
    }
}
