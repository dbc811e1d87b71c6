package io.patterndocs.model;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.internal.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A problem, whichever shape its file has. Text that the file lacks is empty.
 *
 * @param id its number with at least four digits, as {@link #idOf} gives it
 * @param stem its file's name without {@code .toml}, which is also its address
 * @param url an http or https address, or empty
 * @param difficulty in lower case
 * @param tags its own tags of every kind, difficulty and roadmaps included; its solutions may have more
 * @param keywords free-form labels that belong to no vocabulary
 * @param files the paths under {@code [files]}
 * @param script its solution's path from the root, or empty if there is no such file
 * @param statement each part from its file, or else from its solution's docstring
 */
public record Problem(
        String id,
        String stem,
        String title,
        String url,
        String difficulty,
        List<Tag> tags,
        List<String> keywords,
        List<Ref> related,
        Lineage lineage,
        List<Solution> solutions,
        List<Note> notes,
        List<Ref> files,
        String script,
        Place place,
        Statement statement) {

    /** A problem without a statement. */
    public Problem(
            String id,
            String stem,
            String title,
            String url,
            String difficulty,
            List<Tag> tags,
            List<String> keywords,
            List<Ref> related,
            Lineage lineage,
            List<Solution> solutions,
            List<Note> notes,
            List<Ref> files,
            String script,
            Place place) {
        this(
                id,
                stem,
                title,
                url,
                difficulty,
                tags,
                keywords,
                related,
                lineage,
                solutions,
                notes,
                files,
                script,
                place,
                Statement.NONE);
    }

    /**
     * A problem's place in its pattern's family.
     *
     * @param base whether it is the template that others vary
     * @param parents the problems it varies from
     * @param derived the problems that vary from it
     * @param changes how it differs from its parents
     */
    public record Lineage(
            boolean base, Optional<Ref> baseForKernel, List<Ref> parents, List<Ref> derived, List<String> changes) {}

    /** Its own tags, then its solutions'. */
    public List<Tag> allTags() {
        List<Tag> all = new ArrayList<>(tags);
        for (Solution solution : solutions) {
            all.addAll(solution.tags());
        }
        return all;
    }

    /**
     * The id in any way of naming a problem: {@code 78}, {@code 0078_subsets}, {@code 0078-subsets.md} and
     * {@code 0078#default} all give {@code 0078}. A name that does not open with a number of its own, such as
     * {@code 3sum}, is its own id.
     */
    public static String idOf(String name) {
        int hash = name.indexOf('#');
        String bare = (hash < 0 ? name : name.substring(0, hash)).strip();
        int end = 0;
        while (end < bare.length() && bare.charAt(end) >= '0' && bare.charAt(end) <= '9') {
            end++;
        }
        if (end == 0 || (end < bare.length() && Character.isLetter(bare.charAt(end)))) {
            return bare;
        }
        int start = 0;
        while (end - start > 4 && bare.charAt(start) == '0') {
            start++;
        }
        return "0".repeat(Math.max(0, 4 - end)) + bare.substring(start, end);
    }

    /** A problem's number without its leading zeros; empty if its id is not a number. */
    public static String number(String id) {
        int start = 0;
        for (int i = 0; i < id.length(); i++) {
            if (id.charAt(i) < '0' || id.charAt(i) > '9') {
                return "";
            }
            if (id.charAt(i) == '0' && start == i && i < id.length() - 1) {
                start++;
            }
        }
        return id.substring(start);
    }
}
