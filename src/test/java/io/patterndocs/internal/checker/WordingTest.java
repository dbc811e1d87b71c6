package io.patterndocs.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            FREE   | You may return the answer in **any order**.
            FREE   | Given a sorted list, return all of its pairs in any order.
            FREE   | Return the words that occur twice, in any order.
            FREE   | The result can be in any order. Each group in the result is sorted.
            FREE   | Do not use the same set twice, and the sets may be returned in any order.
            FREE   | The order of the output doesn't matter.
            FREE   | The order of the output and the order of the triplets does not matter.
            FREE   | Return the groups and the words within each group in any order.
            FREE   | 你可以按 **任意顺序** 返回答案。
            FREE   | 答案可以按任意順序排列。
            FREE   | 我们可以不考虑输出结果的顺序。
            FREE   | 输出的顺序和三元组的顺序并不重要。
            ASKED  | The numbers may arrive in any order. Return them sorted from least to greatest.
            ASKED  | Given numbers in any order, return them in ascending order.
            ASKED  | Return a sorted copy of a list given in any order.
            ASKED  | Return the words sorted by count. If two are tied, return them in any order.
            ASKED  | Return the inorder traversal of the tree.
            ASKED  | Reverse the list.
            UNSAID | Each target gets a pair. You may return the two numbers in any order.
            UNSAID | 同一层的节点可以按任意顺序返回。
            UNSAID | Put the evens in front. The even numbers can be returned in any order.
            UNSAID | Elsewhere you may return the answer in any order. Here the most frequent number comes first.
            UNSAID | 原题可以按任意顺序返回答案，本题不行。
            FREE   | Return all such sentences in any order.
            ASKED  | Return the values, most frequent first. Some are tied. You may return those in any order.
            UNSAID | Return the tasks in any order that respects the dependencies.
            UNSAID | Return them in any order, as long as each comes after its parent.
            UNSAID | Others let you return the answer in any order. We want the smallest first.
            UNSAID | 可以按任意顺序返回，只要父节点在前。
            ASKED  | Keep the relative order of the others.
            UNSAID | Return the cells, where `result[i] = [r, c]` is one of them.
            ASKED  | `answer[i]` is the number of smaller items.
            ASKED  | 数字可以按任意顺序给出。请按升序返回它们。
            UNSAID | Given a sorted list, return all the pairs in the sorted list.
            UNSAID | Return the cost of the tasks, which you may do in any order.
            UNSAID | Return the numbers that arrive in any order.
            UNSAID | Return the steps needed to visit the rooms in any order.
            UNSAID | The numbers in the lists may be returned in any order.
            UNSAID | You may not return them in any order.
            UNSAID | The order of the input does not matter.
            UNSAID | Return them in rising order. You may return the answer in any order.
            UNSAID | 你可以按任意顺序完成任务，返回每个任务的时间。
            """)
    void theOrderIsFreedOnlyByASentenceAboutTheAnswer(Wording.Order order, String statement) {
        assertThat(Wording.of(statement).order()).isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ALLOWED | If there are several, return any of them.
            ALLOWED | Return any valid sequence.
            ALLOWED | Return the index of any of the peaks.
            ALLOWED | Return any array that meets this rule.
            ALLOWED | Return any repeated substring of the greatest length.
            ALLOWED | Any correct answer will be accepted.
            ALLOWED | 如果有多个答案，返回其中任意一个。
            ALLOWED | 回傳任何一個峰值的位置即可。
            HINTED  | Note that the five elements can be returned in any order.
            HINTED  | Another possible answer is [2,1].
            ALLOWED | "aba" is also a valid answer.
            ALLOWED | "aba" 同样是符合题意的答案。
            HINTED  | If two are tied, return them in any order.
            NO      | If any of them is empty, ignore it.
            NO      | Return true if any of them is empty.
            HINTED  | Return any words that are repeated.
            HINTED  | Find any matrix with these sums. Return a 2D array representing any matrix that fits.
            HINTED  | Find any peak and return its index.
            HINTED  | Return the index of a peak. If there are several, any will do.
            HINTED  | Any peak is fine.
            NO      | Find any duplicates, and return how many there are.
            NO      | Find any pair with this sum. Return true if any exists.
            NO      | Return the largest size of any such subarray.
            NO      | If you cannot find any, return -1.
            NO      | Do not return any of the duplicates.
            NO      | Return the answer in any order.
            NO      | 每步可以删除任意一个字符。
            NO      | 如果任意一个为空，返回 0。
            """)
    void severalAnswersAreAllowedOnlyByASentenceAboutTheAnswer(Wording.Several several, String statement) {
        assertThat(Wording.of(statement).several()).isEqualTo(several);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            true  | RESULT   |       | `pick` returns a random member, and must return it fast.
            true  | UNSAID   |       | 每个元素被返回的概率相同。
            false | RESULT   |       | Each node has a random pointer. Return a copy.
            false | ARGUMENT |       | Sort `nums` in place. Do not return anything.
            false | ARGUMENT |       | 必须 原地 修改。
            false | RESULT   |       | Remove them in-place, and return the new length.
            false | UNSAID   |       | Could you do it in place?
            false | UNSAID   |       | Use 0 in place of a gap.
            false | UNSAID   | 0.001 | Answers within 10^-3 are accepted.
            false | UNSAID   | 0.001 | Answers within 0.001 of the real one are accepted.
            false | UNSAID   | 1e-6  | An error of at most $10^{-6}$ is allowed.
            false | UNSAID   | 1e-4  | 误差在 10<sup>-4</sup> 以内的答案都算对。
            false | UNSAID   |       | Count the points within 0.01 of the line.
            """)
    void chanceThePlaceOfTheAnswerAndToleranceAreRead(
            boolean random, Wording.AnswerIn answerIn, BigDecimal tolerance, String statement) {
        Wording wording = Wording.of(statement);
        assertThat(wording.random()).isEqualTo(random);
        assertThat(wording.answerIn()).isEqualTo(answerIn);
        assertThat(wording.tolerance().orElse(null)).isEqualTo(tolerance);
    }

    @Test
    void theTextAfterTheExamplesMayFreeAnOrderAndAsksForNone() {
        assertThat(Wording.of("Find both.", "First, sort the array.").order()).isEqualTo(Wording.Order.UNSAID);
        assertThat(Wording.of("Find both.", "Return them in any order.").order())
                .isEqualTo(Wording.Order.FREE);
    }
}
