package io.patterndocs.source;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.internal.values.Field;
import io.patterndocs.source.internal.values.Value;
import io.patterndocs.source.internal.values.YamlSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses mkdocs.yml, with the environment variables that it names and the files that it inherits from. */
record MkDocsFile(Sources sources, Diagnostics diagnostics) {
    private static final String INHERIT = "INHERIT";

    /** Whether the settings depend on more than this text, so that the text cannot be their cache key. */
    static boolean hasOtherInputs(String text) {
        return text.contains("!ENV") || text.contains(INHERIT);
    }

    /** The file's settings, or none if it has an error, which is reported. */
    Field parse(String file, String text) {
        Value value = text.isBlank() ? Value.absent(1, 1) : inheriting(file, text, List.of(file));
        return new Field(file, "", value, diagnostics);
    }

    private Value inheriting(String file, String text, List<String> chain) {
        Value own = YamlSyntax.parseSettings(file, text, System::getenv, diagnostics)
                .orElse(Value.absent(1, 1));
        Value link = own.fields().get(INHERIT);
        if (link == null || link.type() != Value.Type.SCALAR) {
            return own;
        }
        String parent = Names.join(Names.parent(file), link.text());
        Place place = new Place(file, link.line(), link.column());
        if (chain.contains(parent) || Names.isAbsolute(link.text()) || !sources.isFile(parent)) {
            String fault = chain.contains(parent) ? "inherits from this file" : "is not a file in the project";
            diagnostics.add(Code.BAD_VALUE.at(place, INHERIT + " names \"" + link.text() + "\", which " + fault));
            return own;
        }
        List<String> longer = new ArrayList<>(chain);
        longer.add(parent);
        Optional<String> inherited = diagnostics.attempt(() -> sources.text(parent));
        // A value has no file of its own, so a finding about an inherited one points at the INHERIT line.
        return inherited
                .map(found -> own.over(inheriting(parent, found, longer).movedTo(link.line(), link.column())))
                .orElse(own);
    }
}
