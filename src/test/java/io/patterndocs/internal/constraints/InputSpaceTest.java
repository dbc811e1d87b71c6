package io.patterndocs.internal.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Example;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.internal.examples.Literals;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputSpaceTest {
    private static InputSpace space(String example, String constraints, String statement) throws NotStressed {
        List<Literals.Argument> input =
                ((ExampleValues.Read) ExampleValues.of(new Example(example, "0", "", 1))).input();
        return new InputSpace(
                input.stream().map(Literals.Argument::name).toList(),
                List.of(input.stream().map(Literals.Argument::value).toList()),
                List.of(constraints.split(" ; ", -1)),
                statement);
    }

    private static List<String> inputs(InputSpace space, long seed) throws NotStressed {
        return space.generate(100, seed).stream().map(space::show).toList();
    }

    /** Every input matches the first pattern, and some input matches the second. */
    @ParameterizedTest
    @CsvSource(delimiterString = " || ", quoteCharacter = '~', textBlock = """
            n = 2 || -2 <= n <= 10<sup>0</sup> + 1 || n = -?[012] || n = -2
            n = 2 || $1 \\le n \\leq 2^{2}$ || n = [1-4] || n = 4
            n = 2 || `0 < n < 2**2` || n = [1-3] || n = 1
            n = 2 || 1 ≤ n ≤ 2 × 3 ; n 是偶数 || n = [246] || n = 6
            a = [5] || `1 <= len(a) <= 2` ; `5 <= a[i] <= 10**9` || a = \\[\\d+(,\\d+)?] || .*1000000000.*
            a = [0,1], k = 1 || n == a.length ; 1 <= k <= n <= 2 ; a[i] is either 0 or 1. || a = (\\[[01]], k = 1|\\[[01],[01]], k = [12]) || .*k = 2
            a = [1], b = [1] || a.length == b.length ; 1 <= a.length <= 2 ; 0 <= a[i] < b[i] + 1 <= 2 || a = \\[(0], b = \\[[01]|1], b = \\[1|.,.], b = \\[.,.)] || a = \\[0,1].*
            a = [1,2] || 2 <= a.length <= 3 ; 1 <= a[i] <= 3 ; a is sorted in strictly increasing order. || a = \\[(1,3|2,3|1,2,3)] || a = \\[1,2,3]
            a = [1,2] || 2 <= a.length <= 2 ; 1 <= a[i] <= 2 ; a 中的所有整数互不相同 || a = \\[2,1] || .*
            a = [1,2] || 1 <= a.length <= 9 ; 1 <= a[i] <= 9 ; The sum of a[i] will not exceed 3. || a = \\[(.|1,1|2,1|1,1,1)] || a = \\[1,1,1]
            s = "ab" || 0 <= s.length <= 3 ; s consists of only lowercase English letters and '*'. || s = "[a-z*]{0,3}" || s = ""
            s = "01" || 1 <= s.length <= 3 ; s 仅由 '0' 和 '1' 组成 || s = "[01]{1,3}" || s = "1"
            s = "10" || 1 <= s.length <= 3 ; s consists of digits only. ; s does not contain any leading zeros. || s = "(\\d|[1-9]\\d+)" || s = "0"
            g = [["x","o"]] || m == g.length ; n == g[i].length ; 1 <= m, n <= 2 ; g[i][j] is 'x' or 'o'. || g = \\[(\\["."](,\\["."])?|\\[".","."](,\\[".","."])?)] || g = \\[\\["o"]]
            g = [[1,1]] || The grid has 1 to 2 rows and 1 to 2 columns. ; `1 <= g[r][c] <= 1` || g = \\[(\\[1](,\\[1])?|\\[1,1],\\[1,1])] || .*
            e = [[0,1]] || 1 <= e.length <= 1 ; e[i] == [from_i, to_i] ; 0 <= from_i < to_i <= 2 || e = \\[\\[[01],2]] || .*
            root = [1,null,1] || The number of nodes in the tree is in the range [0, 2]. ; 1 <= Node.val <= 1 || root = \\[(1|1,1)?] || root = \\[]
            head = [1] || 链表中节点的数目在范围 [1, 2] 内 ; 0 <= Node.val <= 1 || head = \\[[01](,[01])?] || head = \\[0,0]
            """)
    void inputsSatisfyTheConstraints(String example, String constraints, String every, String some) throws NotStressed {
        assertThat(inputs(space(example, constraints, ""), 1))
                .allMatch(it -> it.matches(every))
                .anyMatch(it -> it.matches(some));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " || ", quoteCharacter = '~', textBlock = """
            a = [1] || 1 <= a.length <= 9 || None. || a value has no bound: a[i]
            a = [1] || 0 <= a[i] <= 9 || None. || a value has no bound: a.length
            s = "a" || 1 <= s.length <= 9 || None. || nothing says which characters a string has: s
            n = 2 || 1 <= n <= 9 ; n is a prime. || None. || this constraint is not understood: n is a prime.
            n = 2 || 1 <= n <= exit(1) || None. || this constraint is not understood.*
            n = 2 || 3 <= n <= 9 || None. || an example breaks this constraint: 3 <= n <= 9
            n = 2 || 1 <= n <= 9^(9^9) || None. || an example breaks this constraint.*
            n = 2 || 2 <= n <= 2 || None. || no small input satisfies the constraints
            n = 2 || 1 <= n <= 9 || It is guaranteed that n is a prime. || the statement may promise more.*
            a = [2,1] || 1 <= a.length <= 9 ; 1 <= a[i] <= 9 || Given a sorted array that was cut. || the statement may promise more.*
            a = [2,1] || 1 <= a.length <= 9 ; 1 <= a[i] <= 9 ; a[i] != a[j] || None. || this constraint is not understood.*
            n = 2 || 1 <= n <= 9 || In other words, the cities form a tree. || the statement may promise more.*
            x = 0.5 || 0 <= x <= 1 || None. || an argument is not made of whole numbers or of strings: x
            """)
    void whatIsNotUnderstoodIsNotStressed(String example, String constraints, String statement, String why) {
        assertThatThrownBy(() -> inputs(space(example, constraints, statement), 1))
                .isInstanceOf(NotStressed.class)
                .matches(it -> it.getMessage().matches(why.replace("[", "\\[")), why);
    }

    @Test
    void constraintsThatNeedAHugeInputEndAsNotStressed() {
        String example = "a = [" + "1,".repeat(9_999) + "1]";
        assertThatThrownBy(() -> inputs(space(example, "10^4 <= a.length <= 10^9 ; 1 <= a[i] <= 9", ""), 1))
                .hasMessage("no small input satisfies the constraints");
    }

    @Test
    void aPromiseOfTheStatementIsKept() throws NotStressed {
        String nodes = "The number of nodes in the tree is in the range [2, 2]. ; 1 <= Node.val <= 2";
        assertThat(inputs(
                        space("root = [2,1]", nodes, "Given the root of a binary search tree, return its height."), 1))
                .containsExactly("root = [1,null,2]");
    }

    @Test
    void theSameSeedGivesTheSameInputsWithTheSmallestFirst() throws NotStressed {
        InputSpace space = space("a = [3,1]", "0 <= a.length <= 100 ; -50 <= a[i] <= 50", "");
        assertThat(inputs(space, 7))
                .hasSize(100)
                .startsWith("a = []")
                .isEqualTo(inputs(space, 7))
                .isNotEqualTo(inputs(space, 8));
    }

    @Test
    void aSimplerInputIsStillAllowed() throws NotStressed {
        InputSpace space = space("a = [4,2], n = 2", "a.length == n ; 1 <= n <= 9 ; 2 <= a[i] <= 9", "");
        List<Datum> input = List.of(Literals.value("[4,2]").orElseThrow(), Datum.Num.of(2));
        assertThat(space.simpler(input).stream().map(space::show))
                .containsExactly("a = [2], n = 1", "a = [4], n = 1", "a = [2,2], n = 2", "a = [3,2], n = 2");
    }
}
