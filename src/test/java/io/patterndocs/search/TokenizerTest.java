package io.patterndocs.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class TokenizerTest {
    /** The browser's half is held to the same table. */
    @ParameterizedTest
    @CsvFileSource(resources = "/search/words.csv", delimiter = '|')
    void cutsTextIntoWords(String text, String words) {
        assertThat(String.join(" ", cut(text))).isEqualTo(words);
    }

    @Test
    void leavesOutWhatIsTooLongToType() {
        assertThat(cut("a".repeat(5000) + " " + "_".repeat(5000) + " end")).containsExactly("end");
        assertThat(cut("ab_".repeat(100))).hasSize(100).containsOnly("ab");
    }

    @Test
    void passesOverBrokenSurrogates() {
        assertThat(cut("a\ud840 \udc00b\ud840")).containsExactly("a", "b");
    }

    @Test
    void keepsEveryWordOfALargeVocabulary() {
        List<String> numbers =
                IntStream.range(0, 40_000).mapToObj(Integer::toString).toList();
        String text = String.join(" ", numbers);
        Vocabulary vocabulary = new Vocabulary();
        new Tokenizer(vocabulary).cut(text).cut(text);

        assertThat(IntStream.range(0, vocabulary.size())
                        .mapToObj(vocabulary::word)
                        .toList())
                .isEqualTo(numbers);
    }

    private static List<String> cut(String text) {
        Vocabulary vocabulary = new Vocabulary();
        Tokenizer words = new Tokenizer(vocabulary).cut(text);
        return Arrays.stream(words.numbers(), 0, words.size())
                .mapToObj(vocabulary::word)
                .toList();
    }
}
