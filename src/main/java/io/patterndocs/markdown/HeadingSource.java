package io.patterndocs.markdown;

/** A heading's source taken apart: its inline text, and the attribute list after it. */
record HeadingSource(String inline, Attributes attributes) {

    /** @param source what follows the opening hashes */
    static HeadingSource of(String source) {
        String text = source.trim();
        String open = withoutClosingHashes(text);
        HeadingSource heading = underlined(open);
        return open.length() < text.length() || heading.attributes.values().isEmpty()
                ? heading
                : new HeadingSource(withoutClosingHashes(heading.inline), heading.attributes);
    }

    /** @param source the text above a row of {@code =} or {@code -} */
    static HeadingSource underlined(String source) {
        int list = Attributes.trailing(source);
        return list < 0
                ? new HeadingSource(source, Attributes.NONE)
                : new HeadingSource(source.substring(0, list).trim(), Attributes.parse(source.substring(list)));
    }

    private static String withoutClosingHashes(String text) {
        int end = text.length();
        while (Chars.at(text, end - 1) == '#') {
            end--;
        }
        return Chars.isSpace(Chars.at(text, end - 1)) ? text.substring(0, end).trim() : text;
    }
}
