package io.patterndocs.site.view.internal.html;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Html;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Proofs;
import io.patterndocs.site.theme.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The badges that say which checks a sample or a solution method has passed. */
public final class Badges {
    private Badges() {}

    /**
     * A badge, as templates see it.
     *
     * @param claim a class name for styles
     * @param html the whole badge, which opens to show the first inputs and their answers if there are any
     */
    public record Badge(String claim, String text, String html) {}

    public static Badge of(Proofs.Proof proof, Strings strings) {
        String name = proof.claim().name().toLowerCase(Locale.ROOT);
        String claim = name.replace('_', '-');
        String text = strings.get("proof_" + name, proof.cases());
        if (proof.claim() == Proofs.Claim.PASSES_CASES && proof.generated() > 0) {
            text = strings.get("proof_and_generated", proof.generated(), text);
        }
        if (proof.agreement().isPresent()) {
            Proofs.Agreement agreement = proof.agreement().get();
            text = strings.get(
                    "proof_and_agrees", agreement.inputs(), text, strings.get("proof_others", agreement.others()));
        }
        String label = " class=\"proof " + claim + "\">" + Html.escape(text);
        String html = proof.shown().isEmpty()
                ? "<p" + label + "</p>"
                : "<details class=\"proof-details\"><summary" + label + "</summary>" + table(proof, strings)
                        + "</details>";
        return new Badge(claim, text, html);
    }

    private static String table(Proofs.Proof proof, Strings strings) {
        StringBuilder html = new StringBuilder("<table><thead><tr>");
        for (String heading : List.of("proof_input", "proof_answer")) {
            html.append("<th scope=\"col\">")
                    .append(Html.escape(strings.get(heading)))
                    .append("</th>");
        }
        html.append("</tr></thead><tbody>");
        for (Proofs.Check check : proof.shown()) {
            html.append("<tr>")
                    .append(cell(check.input()))
                    .append(cell(check.answer()))
                    .append("</tr>");
        }
        return html.append("</tbody></table>").toString();
    }

    private static String cell(String text) {
        return "<td><samp>" + Html.escape(text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD")) + "</samp></td>";
    }

    /** HTML for each fence of a page, empty where nothing was proved; none if no sample was run. */
    public static List<String> captions(Article article, Proofs proofs, Strings strings) {
        if (proofs.samples().isEmpty()) {
            return List.of();
        }
        List<String> captions = new ArrayList<>();
        for (Rendered.Fence fence : article.rendered().fences()) {
            Place place = article.page().text().place(fence.line(), 1);
            Proofs.Proof proof = proofs.samples().get(new Place(place.file(), place.line(), 1));
            captions.add(
                    proof == null || proof.claim() == Proofs.Claim.NO_CASES
                            ? ""
                            : of(proof, strings).html());
        }
        return captions;
    }
}
