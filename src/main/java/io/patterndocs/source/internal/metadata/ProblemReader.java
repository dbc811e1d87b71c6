package io.patterndocs.source.internal.metadata;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Note;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Solution;
import io.patterndocs.model.Tag;
import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads a problem's file. The supported formats put a key in different tables, so each key is looked for in all of
 * them.
 */
public final class ProblemReader {
    private static final List<String> KEYS = Stream.concat(
                    Arrays.stream(Kind.values()).map(Kind::id), Arrays.stream("""
            id leetcode_id title name url difficulty categories tags techniques related_problems api_kernel pattern
            summary description problem ontology metadata notes analysis solutions solution files pattern_role
            kernel_delta statement examples constraints answers tolerance judge hints""".split("\\s", -1)))
            .toList();

    private final Field root;
    private final List<Field> tables;

    private ProblemReader(Field root) {
        this.root = root;
        this.tables = List.of(root, root.get("problem"), root.get("ontology"), root.get("metadata"));
    }

    public static Problem read(Field root) {
        return new ProblemReader(root).problem();
    }

    private Problem problem() {
        String stem = PathText.stem(root.place().file());
        tables.forEach(table -> table.reportMisspelt(KEYS));
        Field id = find("id").or(find("leetcode_id"));
        Field title = find("title", "name");
        if (title.text().isEmpty()) {
            root.report(Code.MISSING_TITLE
                    .at(id.place(), "this problem has no title, so its file's name stands in")
                    .withHint("add title = \"...\""));
        }
        Field difficulty = find("difficulty");
        String level = difficulty.text().toLowerCase(Locale.ROOT);
        List<Tag> tags = new ArrayList<>();
        if (!level.isEmpty()) {
            tags.add(new Tag(Kind.DIFFICULTIES, level, difficulty.place()));
        }
        tables.forEach(table -> tags.addAll(tags(table)));
        // Beside categories, tags are free-form; alone, they are the problem's topics.
        boolean freeTags = find("categories", "topics").isPresent();
        add(tags, Kind.TOPICS, find(freeTags ? "categories" : "tags"));
        List<String> keywords = new ArrayList<>(freeTags ? find("tags").texts() : List.of());
        keywords.addAll(find("techniques").texts());
        List<Note> notes = new ArrayList<>(NotesReader.read(find("summary", "description")));
        notes.addAll(NotesReader.read(root.get("notes")));
        notes.addAll(NotesReader.read(root.get("analysis")));
        List<Ref> related = new ArrayList<>(find("related_problems").refs());
        List<Solution> solutions = new ArrayList<>();
        for (Field entry : solutionEntries()) {
            solutions.add(solution(entry));
            related.addAll(entry.get("related_problems").refs());
        }
        if (root.get("solution").isTable()) {
            tags.addAll(tags(root.get("solution")));
        }
        List<Ref> files = new ArrayList<>();
        root.get("files").entries().forEach(entry -> files.addAll(entry.refs()));
        return new Problem(
                Problem.idOf(id.text(stem)),
                stem,
                title.text(stem),
                find("url").url(),
                level,
                tags,
                keywords,
                distinct(related),
                lineage(),
                solutions,
                notes,
                files,
                PathText.join("", root.get("files").get("solution").text()),
                id.place(),
                StatementReader.read(this::find));
    }

    private static List<Ref> distinct(List<Ref> problems) {
        Set<String> seen = new HashSet<>();
        return problems.stream()
                .filter(problem -> seen.add(Problem.idOf(problem.id())))
                .toList();
    }

    private Field find(String... keys) {
        Field found = root.get(keys);
        for (Field table : tables) {
            found = found.or(table.get(keys));
        }
        return found;
    }

    private Problem.Lineage lineage() {
        Field role = root.get("pattern_role");
        Field delta = root.get("kernel_delta");
        List<Ref> parents = new ArrayList<>();
        for (Field parent : List.of(
                role.get("derives_from"),
                role.get("variation_of"),
                role.get("base_problem"),
                delta.get("base_problem"))) {
            parents.addAll(parent.refs());
        }
        List<String> changes = new ArrayList<>();
        for (Field change : List.of(role.get("delta_summary"), role.get("delta_from_base"), delta.get("changes"))) {
            changes.addAll(change.texts());
        }
        role.get("variation_type").texts().forEach(type -> changes.add(type.replace('_', ' ')));
        return new Problem.Lineage(
                role.get("is_base_template").flag(false),
                role.get("base_for_kernel").ref(),
                distinct(parents),
                role.get("derived_problems").refs(),
                changes);
    }

    /** {@code [[solutions]]}, {@code [solutions.<key>]}, or one {@code [solution]}. */
    private List<Field> solutionEntries() {
        Field solutions = root.get("solutions", "solution");
        boolean keyed = solutions.isTable() && solutions.entries().stream().allMatch(Field::isTable);
        return keyed ? solutions.entries() : solutions.items();
    }

    private static Solution solution(Field entry) {
        boolean keyed = !entry.key().equals("solutions") && !entry.key().equals("solution");
        String time = entry.get("time_complexity", "complexity_time").text();
        String space = entry.get("space_complexity", "complexity_space").text();
        String both = time.isEmpty() || space.isEmpty() ? "" : ", ";
        String complexity = (time.isEmpty() ? "" : time + " time") + both + (space.isEmpty() ? "" : space + " space");
        return new Solution(
                entry.get("key").text(keyed ? entry.key() : "default"),
                entry.get("name").text(),
                entry.get("class").text(),
                entry.get("method").text(),
                entry.get("complexity").text(complexity),
                String.join("\n", entry.get("notes", "description").texts()),
                entry.get("role").text(),
                entry.get("delta").text(),
                entry.get("based_on").refs(),
                tags(entry),
                "",
                entry.get("class", "key").place(),
                entry.get("method").place());
    }

    private static List<Tag> tags(Field table) {
        List<Tag> tags = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            add(tags, kind, table.get(kind.id()));
        }
        add(tags, Kind.API_KERNELS, table.get("api_kernel"));
        add(tags, Kind.PATTERNS, table.get("pattern"));
        return tags;
    }

    private static void add(List<Tag> tags, Kind kind, Field field) {
        for (Ref ref : field.refs()) {
            tags.add(new Tag(kind, ref.id(), ref.place()));
        }
    }
}
