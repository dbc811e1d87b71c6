package io.patterndocs.markdown.internal.syntax;

/** A heading's source, split into its inline text and the attribute list after it. */
public record HeadingText(String inline, Attributes attributes) {

    /** Reads what follows the opening hashes. */
    public static HeadingText of(String source) {
        String text = source.replace('\0', '\uFFFD').trim();
        String open = withoutClosingHashes(text);
        HeadingText heading = underlined(open);
        return open.length() < text.length() || heading.attributes.values().isEmpty()
                ? heading
                : new HeadingText(withoutClosingHashes(heading.inline), heading.attributes);
    }

    /** Reads the text above a row of {@code =} or {@code -}. */
    public static HeadingText underlined(String source) {
        int list = Attributes.trailing(source);
        return list < 0
                ? new HeadingText(source, Attributes.NONE)
                : new HeadingText(source.substring(0, list).trim(), Attributes.parse(source.substring(list)));
    }

    private static String withoutClosingHashes(String text) {
        int end = text.length();
        while (Chars.at(text, end - 1) == '#') {
            end--;
        }
        return Chars.isSpace(Chars.at(text, end - 1)) ? text.substring(0, end).trim() : text;
    }
}
