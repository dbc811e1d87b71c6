package io.patterndocs.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a pilcrow is a line end. */
public class ExampleValuesTest {
    /** The values in one line, or why there are none. */
    public static String shown(Example example) {
        ExampleValues values = ExampleValues.of(example);
        if (!(values instanceof ExampleValues.Read read)) {
            return ((ExampleValues.Unreadable) values).why();
        }
        return read.input().stream()
                        .map(it -> (it.name().isEmpty() ? "" : it.name() + "=")
                                + it.value().json())
                        .collect(Collectors.joining(" "))
                + " : " + read.output().json();
    }

    private static String shown(String input, String output) {
        return shown(ExampleReader.read(("Input: " + input + "\nOutput: " + output).replace('¶', '\n'))
                .get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {9, 1, 5, 1}                      | 9                        | [9,1,5,1] : 9
            k = 1, a = [1,1,2]                | 2, a = [1,2,_]           | k=1 a=[1,1,2] : [2,[1,2]]
            n = 2                             | {2, 1}                   | n=2 : [2,1]
            {{1,2},{3}}                       | {'a': 1}                 | [[1,2],[3]] : {"a":1}
            1 -> 2 -> null, 3->-4             | 2 → 1 → NULL             | [1,2] [3,-4] : [2,1]
            [1->4, 2->3]                      | 1->null                  | [[1,4],[2,3]] : [1]
            [5,8] and k = 1                   | 8                        | [5,8] k=1 : 8
            a = 1, and b = 2.                 | 3.                       | a=1 b=2 : 3
            nums is [1], S is 3               | 0                        | nums=[1] S=3 : 0
            New Interval=[4,6], k: 2          | 0                        | NewInterval=[4,6] k=2 : 0
            = "pq"                            | 0                        | "pq" : 0
            a = 1 (rows), b = 2 // more¶c = 3 | 0                        | a=1 b=2 c=3 : 0
            (1, 2), (3, 4)                    | (4, 6)                   | [1,2] [3,4] : [4,6]
            2                                 | ¶[1]¶[1,1]               | 2 : [[1],[1,1]]
            2                                 | [1],¶[1,1] // last¶Done. | 2 : [[1],[1,1]]
            2                                 | [¶[1],¶¶[2]¶]¶¶Prose.    | 2 : [[1],[2]]
            2                                 | 4¶2 + 2 = 4              | 2 : 4
            2                                 | 4 (2 + 2)                | 2 : 4
            2                                 | 4, the sum of both       | 2 : 4
            2                                 | true because it is even  | 2 : true
            2                                 | 4，因为是两倍            | 2 : 4
            ¶  1¶ / \\¶2   3¶¶[1,2,3]         | 2                        | [1,2,3] : 2
            [1,null,2], k = 5¶ 1¶  \\¶   2    | 2¶¶ 1¶  \\¶   2          | [1,null,2] k=5 : 2
            1¶ 1   2¶ /   /¶3   4¶[1,3], [2,4] | ¶ 1¶ /¶2¶[1,2]          | 1 [1,3] [2,4] : [1,2]
            00000000000000000000000000001011  | 3                        | 11 : 3
            11111111111111111111111111111101  | 1111                     | 4294967293 : 1111
            "a\\*b"                           | 0.50                     | "a\\\\*b" : 0.50
            """)
    void theFormsThatPeopleUseAreRead(String input, String output, String values) {
        assertThat(shown(input, output)).isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1                   | [1,2] or [2,1]            | output that gives more than one value: [1,2] or [2,1]
            1                   | [1,2]¶or [2,1]            | output that gives more than one value
            1                   | 3, 4                      | output that gives more than one value: 3, 4
            1                   | 3¶4                       | output that gives more than one value
            1                   | [1]¶¶[2]                  | output that gives more than one value
            1                   | [4,6], [8,9]              | output that gives more than one value
            1                   | ¶[1]¶[2]¶...              | output that is not a plain value
            1                   | 1 (or 2)                  | output that is not a plain value
            1                   | 2, nums = [1,2,_]         | output that is not a plain value
            1                   | 2, with nums = [1,2]      | output that gives more than one value
            1                   | 1 deletion                | output that is not a plain value
            1                   | yes                       | output that is not a plain value: yes
            1                   | 1->null->2                | output that is not a plain value
            1                   | 1->2->...                 | output that is not a plain value
            1                   | [1->2]                    | output that is not a plain value
            1                   | {}                        | output that is not a plain value
            1                   | (5)                       | output that is not a plain value
            1                   | [1,*]                     | output that is not a plain value
            1                   | 1¶ /¶2                    | output that draws a tree
            00101               | 1                         | input that cannot be read: 00101
            10^9                | 1                         | input that cannot be read
            n = 1,500           | 1                         | input that cannot be read
            e = [1,2], [2,3]    | 1                         | input that cannot be read
            ¶ 1¶ /¶2¶k = [2]    | 1                         | input that draws a tree
            """)
    void anAmbiguousFormIsUnreadable(String input, String output, String why) {
        assertThat(shown(input, output)).startsWith("has an " + why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            5                | //10                           | 5 : 10
            4                | // Output: 8                   | 4 : 8
            [2, 1], k=1      | # => [1, 2]                    | [2,1] k=1 : [1,2]
            'a(b'            | // true, because it is open    | "a(b" : true
            [5,1,3]          | // 9, the subarray is [5,1,3]  | [5,1,3] : 9
            new int[]{2, 1}  | /* returns -1 */               | [2,1] : -1
            2                | // [[1],¶//  [2]]              | 2 : [[1],[2]]
            5                | // O(n)                        |
            5                | // 2 pointers                  |
            5                | // 1. first try                |
            5                | // 1) first try                |
            5                | // 1, 2                        |
            5                | // true if it is odd           |
            5                | //                             |
            n                | // 1                           |
            ``               | // 1                           |
            *[1, 2]          | # 1                            |
            [1, 2][0]        | # 1                            |
            5 // 2           | # 1                            |
            "\\x41"          | // 1                           |
            """)
    void aCallWithItsResultInACommentIsAnExample(String call, String comment, String values) {
        assertThat(CallComments.read(call, comment.replace('¶', '\n'), 1)
                        .map(ExampleValuesTest::shown)
                        .orElse(null))
                .isEqualTo(values);
    }
}
