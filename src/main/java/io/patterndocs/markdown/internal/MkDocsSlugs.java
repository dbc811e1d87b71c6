package io.patterndocs.markdown.internal;

import io.patterndocs.model.internal.ExtensionOptions;
import io.patterndocs.model.internal.MkDocs;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The function that MkDocs's {@code toc} extension makes a heading's id with.
 *
 * @param family where the function comes from
 * @param letterCase pymdownx's {@code none}, {@code lower}, {@code lower-ascii} or {@code fold}
 */
public record MkDocsSlugs(
        Family family, String letterCase, boolean percentEncoded, Normalizer.Form form, String separator) {
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");
    private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
    private static final Pattern TAG = Pattern.compile("<[^>]{0,200}+>");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}_\\p{IsWhite_Space}-]");
    private static final Pattern SPACES = Pattern.compile("\\p{IsWhite_Space}++");

    /** Python-Markdown's two functions, and those of {@code pymdownx.slugs}. */
    public enum Family {
        ASCII,
        UNICODE,
        PYMDOWNX
    }

    /** Empty if the project has no mkdocs.yml. A function that is not known here counts as the default one. */
    public static Optional<MkDocsSlugs> of(MkDocs mkdocs) {
        ExtensionOptions toc = mkdocs.extension("toc");
        String name = toc.text("slugify", "");
        Family family = name.startsWith("pymdownx.slugs.")
                ? Family.PYMDOWNX
                : name.endsWith("toc.slugify_unicode") ? Family.UNICODE : Family.ASCII;
        String implied = name.contains(".gfm")
                ? "lower-ascii"
                : name.contains(".uslugify") && !name.contains("cased") ? "lower" : "none";
        String form = toc.text("slugify.kwds.normalize", "");
        return Optional.of(new MkDocsSlugs(
                        family,
                        toc.text("slugify.kwds.case", implied),
                        toc.flag("slugify.kwds.percent_encode", name.endsWith("_encoded")),
                        form.matches("NFK?[CD]") ? Normalizer.Form.valueOf(form) : Normalizer.Form.NFC,
                        toc.text("separator", "-")))
                .filter(slugs -> mkdocs.present());
    }

    /** The id for a heading's plain text, before it is made unique. It may be empty. */
    public String slug(String heading) {
        String text = SPACES.matcher(heading).replaceAll(" ");
        if (family == Family.PYMDOWNX) {
            String cased = withCase(
                    TAG.matcher(Normalizer.normalize(text, form)).replaceAll("").strip());
            String slug = PUNCTUATION.matcher(cased).replaceAll("").replace(" ", separator);
            return percentEncoded ? URLEncoder.encode(slug, StandardCharsets.UTF_8) : slug;
        }
        String kept = family == Family.UNICODE
                ? text
                : NOT_ASCII
                        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll("");
        return PUNCTUATION
                .matcher(kept)
                .replaceAll("")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll(
                        separator.isEmpty() ? " " : "(?: |" + Pattern.quote(separator) + ")++",
                        Matcher.quoteReplacement(separator));
    }

    private String withCase(String text) {
        return switch (letterCase) {
            case "lower" -> text.toLowerCase(Locale.ROOT);
            case "fold" -> text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
            case "lower-ascii" ->
                CAPITAL.matcher(text).replaceAll(letter -> letter.group().toLowerCase(Locale.ROOT));
            default -> text;
        };
    }
}
