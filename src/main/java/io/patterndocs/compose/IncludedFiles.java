package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the files that one page or snippet includes. It keeps them inside the project, and limits cycles and sizes. */
final class IncludedFiles {
    static final int MAX_DEPTH = 16;

    private static final Pattern MAY_LINK = Pattern.compile("]\\(|(?m:^)\\[.*]:|href=|src(?:set)?=");

    private final Project project;
    private final Deque<String> open = new ArrayDeque<>();
    private final Map<String, String> linkBases = new HashMap<>();
    private long budget = Sources.MAX_TEXT_BYTES;
    private boolean asked;
    private boolean pastedLinks;

    IncludedFiles(Project project, String page) {
        this.project = project;
        open.add(page);
    }

    /** Records that an include was met, and returns whether the size limit leaves room for it. */
    boolean ask() {
        asked = true;
        return budget >= 0;
    }

    String page() {
        return open.getFirst();
    }

    boolean wasAsked() {
        return asked;
    }

    /** The fault of an include that leads out of the project or names no file. */
    Fault notFound(String written, String file, Place place) {
        if (written.matches("(?i)https?://.*")) {
            return new Fault(Code.BAD_INCLUDE
                    .at(place, "cannot include \"" + written + "\": a build downloads nothing")
                    .withHint("keep a copy of the file in the project"));
        }
        if (Names.isAbsolute(written) || !Names.within("", file)) {
            return new Fault(
                    Code.OUTSIDE_PROJECT.at(place, "cannot include \"" + written + "\": it is outside the project"));
        }
        List<String> siblings = project.sources().files(Names.parent(file)).stream()
                .map(Names::fileName)
                .toList();
        return new Fault(Code.BAD_INCLUDE
                .at(place, "cannot include \"" + written + "\": there is no file " + file)
                .suggesting(Names.fileName(file), siblings));
    }

    /** The file at a path from the first of the folders that has one. An absolute path names none. */
    Optional<String> first(String written, List<String> folders) {
        return folders.stream()
                .map(folder -> Names.join(folder, written))
                .filter(file -> !Names.isAbsolute(written)
                        && Names.within("", file)
                        && project.sources().isFile(file))
                .findFirst();
    }

    /** @param encoding as Python names it; empty for UTF-8 or UTF-16 */
    String read(String file, String encoding, Place place) {
        // Hidden files hold credentials, .git/config among them, and an include would publish them.
        if (Arrays.stream(file.split("/", -1))
                .anyMatch(segment -> segment.equalsIgnoreCase(".git") || segment.startsWith(".env"))) {
            throw new Fault(Code.OUTSIDE_PROJECT.at(
                    place, "cannot include " + file + ": it is not one of the project's sources"));
        }
        try {
            return encoding.matches("(?i)|ascii|utf[-_]?(8|16).*")
                    ? project.sources().text(file)
                    : decode(file, encoding, place);
        } catch (Fault fault) {
            Diagnostic cause = fault.diagnostic();
            throw cause.code() == Code.BAD_ENCODING
                    ? fault
                    : new Fault(cause.code().at(place, "cannot include " + file + ": " + cause.message()));
        }
    }

    private String decode(String file, String encoding, Place place) {
        Charset charset = Stream.of(encoding, encoding.replace('_', '-'), encoding.replaceAll("[-_]", ""))
                .filter(name -> name.matches("\\w[\\w-]*") && name.charAt(0) != '_' && Charset.isSupported(name))
                .findFirst()
                .map(Charset::forName)
                .orElseThrow(() -> new Fault(Code.BAD_INCLUDE.at(place, "there is no encoding \"" + encoding + "\"")));
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(project.sources().bytes(file)))
                    .toString()
                    .replaceAll("\r\n?", "\n");
        } catch (CharacterCodingException e) {
            throw new Fault(Code.BAD_ENCODING.at(place, file + " is not in the encoding " + encoding));
        }
    }

    /** Charges lines to the size limit. Files that include each other twice over would otherwise grow without bound. */
    List<Line> charged(List<Line> lines, Place place) {
        charge(256 + lines.stream().mapToLong(line -> line.text().length() + 1L).sum(), place);
        return lines;
    }

    /** The lines with a prefix, which those before the index {@code first} do not get. It is charged to the limit too. */
    List<Line> indented(List<Line> lines, int first, String prefix, Place place) {
        charge((long) lines.size() * prefix.length(), place);
        List<Line> out = new ArrayList<>();
        for (Line line : lines) {
            out.add(
                    out.size() < first
                            ? line
                            : line.withStart(0, line.text().isEmpty() ? prefix.stripTrailing() : prefix));
        }
        return out;
    }

    private void charge(long characters, Place place) {
        budget -= characters;
        if (budget < 0) {
            throw new Fault(Code.OVER_LIMIT.at(
                    place,
                    "the includes of " + open.getFirst() + " come to more than " + (Sources.MAX_TEXT_BYTES >> 20)
                            + " MiB"));
        }
    }

    /** Expands the includes of an included file, or of a named part of it, unless that is being expanded already. */
    List<Line> inside(String part, Place place, Supplier<List<Line>> expansion) {
        if (open.contains(part)) {
            throw new Fault(Code.BAD_INCLUDE.at(
                    place, "includes go round in a circle: " + String.join(" -> ", open) + " -> " + part));
        }
        if (open.size() > MAX_DEPTH) {
            throw new Fault(Code.OVER_LIMIT.at(place, "includes nest more than " + MAX_DEPTH + " deep"));
        }
        open.addLast(part);
        try {
            return expansion.get();
        } finally {
            open.removeLast();
        }
    }

    /** Records that a file is pasted unchanged, so that its links are relative to the file that includes it. */
    void pasted(String file, String text, Place place) {
        linkBases.putIfAbsent(file, linkBase(place.file()));
        pastedLinks |= MAY_LINK.matcher(text).find();
    }

    boolean hasPastedLinks() {
        return pastedLinks;
    }

    /** The file that the links in a file are relative to. */
    String linkBase(String file) {
        return linkBases.getOrDefault(file, file);
    }
}
