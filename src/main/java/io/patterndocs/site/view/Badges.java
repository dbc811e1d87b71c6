package io.patterndocs.site.view;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Html;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Proofs;
import io.patterndocs.site.theme.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a checked sample or method says was proved of it. */
final class Badges {
    private Badges() {}

    /** @param claim a word for styles to go by */
    record Badge(String claim, String text) {}

    static Badge of(Proofs.Proof proof, Strings strings) {
        String claim = proof.claim().name().toLowerCase(Locale.ROOT);
        return new Badge(claim.replace('_', '-'), strings.get("proof_" + claim, proof.cases()));
    }

    /** HTML for each fence of a page, empty where nothing was proved. */
    static List<String> captions(Article article, Proofs proofs, Strings strings) {
        List<String> captions = new ArrayList<>();
        for (Rendered.Fence fence : article.rendered().fences()) {
            Place place = article.page().text().place(fence.line(), 1);
            Proofs.Proof proof = proofs.samples().get(new Place(place.file(), place.line(), 1));
            if (proof == null || proof.claim() == Proofs.Claim.NO_CASES) {
                captions.add("");
            } else {
                Badge badge = of(proof, strings);
                String text = Html.escape(badge.text());
                captions.add("<p class=\"proof " + badge.claim() + "\">" + text + "</p>");
            }
        }
        return captions;
    }
}
