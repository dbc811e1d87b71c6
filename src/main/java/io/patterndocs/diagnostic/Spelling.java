package io.patterndocs.diagnostic;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that was probably meant. */
final class Spelling {
    private Spelling() {}

    /** The nearest name within one edit in four letters; failing that, the only name that contains this one. */
    static Optional<String> nearest(String misspelt, Collection<String> known) {
        char[] wanted = misspelt.toLowerCase(Locale.ROOT).toCharArray();
        int least = Math.min(4, Math.max(1, wanted.length / 4));
        String best = null;
        for (String name : known) {
            if (Math.abs(name.length() - wanted.length) > least || name.equals(misspelt)) {
                continue;
            }
            int distance = distance(wanted, name.toLowerCase(Locale.ROOT).toCharArray(), least);
            if (distance < least || (distance == least && (best == null || name.compareTo(best) < 0))) {
                least = distance;
                best = name;
            }
        }
        return best != null ? Optional.of(best) : onlyExtension(misspelt, known);
    }

    private static Optional<String> onlyExtension(String start, Collection<String> known) {
        String found = null;
        for (String name : known) {
            if (start.length() >= 4 && name.length() > start.length() && name.contains(start)) {
                if (found != null) {
                    return Optional.empty();
                }
                found = name;
            }
        }
        return Optional.ofNullable(found);
    }

    /** Edit distance, counting a swap of neighbours as one edit; any value past the bound once it must exceed it. */
    private static int distance(char[] a, char[] b, int bound) {
        int[] older = new int[b.length + 1];
        int[] above = new int[b.length + 1];
        int[] row = new int[b.length + 1];
        for (int j = 0; j <= b.length; j++) {
            above[j] = j;
        }
        for (int i = 1; i <= a.length; i++) {
            row[0] = i;
            int least = i;
            for (int j = 1; j <= b.length; j++) {
                int cost = Math.min(Math.min(above[j], row[j - 1]) + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    cost = Math.min(cost, older[j - 2] + 1);
                }
                row[j] = cost;
                least = Math.min(least, cost);
            }
            if (least > bound) {
                return least;
            }
            int[] spare = older;
            older = above;
            above = row;
            row = spare;
        }
        return above[b.length];
    }
}
