package io.patterndocs.model;

import java.util.List;

/**
 * A remark in metadata, such as {@code key_insight} or {@code common_mistakes}. It is plain text whose line breaks
 * matter.
 *
 * @param key the TOML key
 * @param text the value if it is one string, else empty
 * @param items the value if it is a list, else empty
 */
public record Note(String key, String text, List<String> items) {}
