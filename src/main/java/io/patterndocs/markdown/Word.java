package io.patterndocs.markdown;

import java.util.ArrayList;
import java.util.List;

/** One item of a fence's info or of an attribute list: {@code name}, {@code name=value} or {@code name="a b"}. */
record Word(String name, String value, boolean hasValue) {

    /** Spaces, commas and braces part the words. */
    static List<Word> split(String text) {
        List<Word> words = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            if (parts(text.charAt(at)) || (text.charAt(at) == ':' && Chars.at(text, at - 1) == '{')) {
                at++;
                continue;
            }
            int start = at++;
            while (at < text.length() && !parts(text.charAt(at)) && text.charAt(at) != '=') {
                at++;
            }
            String name = text.substring(start, at);
            if (Chars.at(text, at) == '=') {
                StringBuilder value = new StringBuilder();
                at = value(text, at + 1, value);
                words.add(new Word(name, value.toString(), true));
            } else {
                words.add(new Word(Chars.unescape(name), "", false));
            }
        }
        return words;
    }

    /** Reads a value and returns its end. A quote that is never closed runs to the end of the text. */
    private static int value(String text, int from, StringBuilder value) {
        char quote = Chars.at(text, from);
        int at = from;
        if (quote == '"' || quote == '\'') {
            at++;
            while (at < text.length() && text.charAt(at) != quote) {
                at += text.charAt(at) == '\\' && Chars.at(text, at + 1) == quote ? 1 : 0;
                value.append(text.charAt(at++));
            }
            return at + 1;
        }
        // The comma of `hl_lines=1,3` belongs to the value; that of `problem=78,run` does not.
        while (at < text.length()
                && (!parts(text.charAt(at)) || (text.charAt(at) == ',' && Chars.isDigit(Chars.at(text, at + 1))))) {
            value.append(text.charAt(at++));
        }
        return at;
    }

    private static boolean parts(char c) {
        return Chars.isSpace(c) || c == ',' || c == '{' || c == '}';
    }
}
