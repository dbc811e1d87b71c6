package io.patterndocs.source.internal.metadata;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Roadmap;
import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads a roadmap's file in any of the supported formats. */
public final class RoadmapReader {
    private static final List<String> KEYS = List.of(
            ("roadmap id name title description summary api_kernel prerequisite prerequisites objectives stages groups steps "
                            + "problems problem problem_id order pattern focus_points difficulty role delta note notes concepts")
                    .split(" ", -1));

    private RoadmapReader() {}

    public static Roadmap read(Field root) {
        Field head = root.get("roadmap").or(root);
        root.reportMisspelt(KEYS);
        head.reportMisspelt(KEYS);
        String stem = PathText.stem(root.place().file());
        Field id = head.get("id").or(root.get("id"));
        String name = TermsReader.isSegment(id, id.text(stem)) ? id.text(stem) : stem;
        List<Roadmap.Stage> stages = new ArrayList<>();
        List<Roadmap.Step> loose = steps(root.get("steps", "problems").or(head.get("steps", "problems")));
        if (!loose.isEmpty()) {
            stages.add(new Roadmap.Stage("", "", Optional.empty(), List.of(), List.of(), loose));
        }
        for (String key : List.of("stages", "groups")) {
            ordered(root.get(key).or(head.get(key))).forEach(stage -> stages.add(stage(stage)));
        }
        Field summary = root.get("summary").or(head.get("summary"));
        boolean describes = !summary.isTable()
                && !summary.isList()
                && !head.get("description").isPresent();
        return new Roadmap(
                name,
                head.get("name", "title").text(),
                (describes ? summary : head.get("description")).text(),
                head.get("api_kernel").ref(),
                head.get("prerequisites").texts(),
                head.get("objectives").texts(),
                stages,
                describes ? List.of() : NotesReader.read(summary),
                id.place());
    }

    private static Roadmap.Stage stage(Field stage) {
        return new Roadmap.Stage(
                stage.get("name", "title", "id").text(),
                stage.get("description", "summary", "notes").text(),
                stage.get("pattern").ref(),
                stage.get("objectives").texts(),
                stage.get("focus_points").texts(),
                steps(stage.get("problems", "steps")));
    }

    private static List<Roadmap.Step> steps(Field list) {
        List<Roadmap.Step> steps = new ArrayList<>();
        for (Field item : ordered(list)) {
            Field details = item.isTable() ? item : item.absent();
            Optional<Ref> problem = (item.isTable() ? item.get("problem", "problem_id", "id") : item).ref();
            if (problem.isEmpty()) {
                item.report(Code.BAD_VALUE
                        .at(item.place(), "this step names no problem")
                        .withHint("add problem = \"0078\""));
                continue;
            }
            steps.add(new Roadmap.Step(
                    problem.get(),
                    details.get("title").text(),
                    details.get("difficulty").text().toLowerCase(Locale.ROOT),
                    details.get("role").text(),
                    details.get("pattern").ref(),
                    details.get("prerequisite", "prerequisites").refs(),
                    details.get("delta").text(),
                    String.join("\n", details.get("note", "notes").texts()),
                    details.get("concepts").texts()));
        }
        return steps;
    }

    /** By {@code order}; an entry without one stays after the entry above it. */
    private static List<Field> ordered(Field list) {
        SortedMap<Double, List<Field>> byOrder = new TreeMap<>();
        double order = Double.NEGATIVE_INFINITY;
        for (Field item : list.items()) {
            if (item.isTable()) {
                item.reportMisspelt(KEYS);
                order = item.get("order").number().orElse(order);
            }
            byOrder.computeIfAbsent(order, rank -> new ArrayList<>()).add(item);
        }
        return byOrder.values().stream().flatMap(List::stream).toList();
    }
}
