package io.patterndocs.runner;

import com.fasterxml.jackson.jr.ob.JSON;
import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project with one problem, 0001_add: the sum of two numbers. */
public final class Workshop {
    public static final String SOLUTION = "solutions/0001_add.py";

    public static final String ADD = """
            import json, sys
            from _runner import get_solver

            SOLUTIONS = {
                "default": {"class": "Solution", "method": "addUp", "complexity": "O(1)"},
                "swapped": {"class": "Swapped", "method": "addUp"},
            }

            def twice(x):
                return 2 * x

            class Solution:
                def addUp(self, a, b):
                    return a + b

            class Swapped:
                def addUp(self, a, b):
                    return b + a

            def solve():
                a, b = json.loads(input()), json.loads(input())
                print(json.dumps(get_solver(SOLUTIONS).addUp(a, b)))

            if __name__ == "__main__":
                solve()
            """;

    public static final String GENERATOR = """
            import random

            def generate(count, seed):
                rng = random.Random(seed)
                for _ in range(count):
                    yield f"{rng.randint(10, 999)}\\n{rng.randint(10, 999)}"
            """;

    private Workshop() {}

    public static Tree withAdd(Path root) {
        return Tree.withPattern(root)
                .file(SOLUTION, ADD)
                .file("tests/0001_add_1.in", "2\n2\n")
                .file("tests/0001_add_1.out", "4\n")
                .file("tests/0001_add_2.in", "5\n3\n")
                .file("tests/0001_add_2.out", "8\n");
    }

    public static Project project(Tree tree) {
        return Projects.load(new Sources(tree.root()), Cache.inMemory(), new Diagnostics());
    }

    /** Runs a command with {@code --format json}. */
    public static Report report(Tree tree, String... args) {
        List<String> all = new ArrayList<>(List.of(args));
        all.addAll(args[0].equals("test") ? List.of("--no-cache", "--format", "json") : List.of("--format", "json"));
        Cli.Result result = tree.site(all.toArray(String[]::new));
        try {
            return new Report(result.status(), JSON.std.mapFrom(result.out()));
        } catch (IOException e) {
            throw new AssertionError(result.toString(), e);
        }
    }

    public record Report(int status, Map<String, Object> json) {
        /** The entries of one list, each as the values of some keys with spaces between. */
        public List<String> rows(String list, String... keys) {
            return ((List<?>) json.get(list))
                    .stream()
                            .map(entry -> Stream.of(keys)
                                    .map(key -> String.valueOf(((Map<?, ?>) entry).get(key)))
                                    .collect(Collectors.joining(" ")))
                            .toList();
        }

        public List<String> verdicts() {
            return rows("cases", "verdict");
        }

        public List<String> samples() {
            return rows("samples", "line", "level", "verdict");
        }

        public List<String> findings() {
            return rows("diagnostics", "line", "code", "message");
        }
    }
}
