package io.patterndocs.samples.internal.find;

import io.patterndocs.diagnostic.Place;
import java.util.Locale;

/** A fence or a source file that defines something, and gets no verdict on it. */
public record PassedOver(Place place, String language, Reason reason) {
    /** Why it is not judged. */
    public enum Reason {
        NO_EXAMPLES("with no examples to call it on"),
        NOT_A_SOLUTION("not a solution of its examples"),
        INCOMPLETE("with parts left out"),
        UNPARSABLE("not parsable"),
        UNREADABLE("too large or not text"),
        SKIP("marked skip"),
        LANGUAGE("in a language that is not checked");

        private final String words;

        Reason(String words) {
            this.words = words;
        }

        /** The name in JSON reports. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String words() {
            return words;
        }
    }
}
