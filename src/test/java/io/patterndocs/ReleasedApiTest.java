package io.patterndocs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every public type and member of every release must still exist. The list has one paragraph for each type: its
 * name, then its signatures.
 */
class ReleasedApiTest {
    @Test
    void everyReleasedSignatureStillExists() throws IOException {
        List<String> missing = new ArrayList<>();
        String[] types =
                Files.readString(Path.of("src/test/resources/released/api.txt")).split("\n\n", -1);
        for (String paragraph : types) {
            List<String> lines = paragraph.lines().toList();
            List<String> present = signatures(lines.get(0));
            lines.stream()
                    .skip(1)
                    .filter(line -> !present.contains(line))
                    .forEach(line -> missing.add(lines.get(0) + ": " + line));
        }
        assertThat(types).hasSizeGreaterThan(100);
        assertThat(missing).isEmpty();
    }

    static List<String> signatures(String typeName) {
        Class<?> type;
        try {
            type = Class.forName("io.patterndocs." + typeName, false, ReleasedApiTest.class.getClassLoader());
        } catch (ClassNotFoundException removed) {
            return List.of();
        }
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(supertype -> "is " + name(supertype));
        Stream<String> members = Stream.<Member[]>of(
                        type.getConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .map(member -> (Modifier.isStatic(member.getModifiers()) ? "static " : "") + signature(member));
        return Modifier.isPublic(type.getModifiers())
                ? Stream.concat(supertypes, members.sorted()).toList()
                : List.of();
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return name(field.getGenericType()) + " " + field.getName();
        }
        String parameters = Stream.of(((Executable) member).getGenericParameterTypes())
                .map(ReleasedApiTest::name)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Constructor<?>
                ? "new" + parameters
                : name(((Method) member).getGenericReturnType()) + " " + member.getName() + parameters;
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("io\\.patterndocs\\.|java\\.(lang|util)\\.", "");
    }
}
