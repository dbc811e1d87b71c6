package io.patterndocs.source.internal.metadata;

import io.patterndocs.model.Note;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.List;

/** Reads tables of free remarks, such as {@code [notes]} and {@code [summary]}. */
final class NotesReader {
    private NotesReader() {}

    static List<Note> read(Field field) {
        List<Note> notes = new ArrayList<>();
        if (field.isTable()) {
            field.entries().forEach(entry -> notes.addAll(read(entry)));
        } else if (field.isList() && field.items().stream().anyMatch(item -> item.isTable() || item.isList())) {
            field.items().forEach(item -> notes.addAll(read(item)));
        } else if (!field.texts().isEmpty()) {
            notes.add(
                    field.isList()
                            ? new Note(field.key(), "", field.texts())
                            : new Note(field.key(), field.text(), List.of()));
        }
        return notes;
    }
}
