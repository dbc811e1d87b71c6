package io.patterndocs.diagnostic;

import static io.patterndocs.diagnostic.Severity.ERROR;
import static io.patterndocs.diagnostic.Severity.NOTE;
import static io.patterndocs.diagnostic.Severity.WARNING;

import java.util.Locale;

/** Every kind of finding, with the level it has unless {@code [check]} in site.toml sets another. */
public enum Code {
    UNREADABLE_FILE(ERROR, "A file or folder cannot be read."),
    BAD_ENCODING(ERROR, "A file is neither UTF-8 nor UTF-16."),
    OVER_LIMIT(ERROR, "A file is too large, or nests or includes too deeply."),
    OUTSIDE_PROJECT(ERROR, "A path or symbolic link leads out of the project."),
    BAD_TOML(ERROR, "A TOML file does not parse."),
    BAD_YAML(ERROR, "mkdocs.yml does not parse."),
    BAD_MARKDOWN(ERROR, "A Markdown file cannot be rendered."),
    BAD_VALUE(ERROR, "A required key is missing, or a value has the wrong type or form."),
    BAD_TEMPLATE(ERROR, "A theme template does not parse or fails while rendering."),
    BAD_INCLUDE(ERROR, "An include names a missing file or symbol, or includes itself."),
    MISSING_HEADER(ERROR, "A pattern's folder has no _header.md."),
    UNKNOWN_NAME(ERROR, "The pattern, problem, method or case named on the command line does not exist."),
    WOULD_OVERWRITE(ERROR, "A file that the command would write belongs to someone else."),
    UNSAFE_OUTPUT(ERROR, "The output folder overlaps the sources or holds someone else's files."),
    WRITE_FAILED(ERROR, "A file cannot be written."),
    CANNOT_SERVE(ERROR, "The preview cannot listen on its port."),
    MISSING_RUNTIME(ERROR, "A language's interpreter or compiler is needed and was not found."),
    TOOLCHAIN_FAILED(ERROR, "A compiler or interpreter is installed but does not work, or the disk is full."),
    BAD_SOLUTION(ERROR, "A solution or its generator cannot be loaded."),
    CASE_FAILED(ERROR, "A solution failed one of its cases."),
    BAD_SAMPLE(ERROR, "A fence's words contradict each other, or it cannot be bound to the problem it names."),
    SAMPLE_FAILED(ERROR, "A sample failed its run or its cases, or passed though marked `fails`."),
    INTERNAL_ERROR(ERROR, "A fault in patterndocs itself."),
    SAMPLE_SYNTAX(WARNING, "A sample does not parse."),
    SAMPLE_DIFFERS(WARNING, "A sample gives another answer than its example, and that answer may be right too."),
    SOLUTIONS_DISAGREE(
            WARNING,
            "Solutions that pass their examples differ, or one crashes, on an input made from the constraints."),
    UNCHECKED_SAMPLE(WARNING, "A fence looks meant to be checked, but a misspelling or its place prevents that."),
    BAD_GENERATOR(
            WARNING,
            "A generator crashed or hung, so only the inputs before that were used. It is a note for one input that may not be valid."),
    UNUSED_CASE(WARNING, "A case file belongs to no solution, or nothing can judge it."),
    BAD_FRONT_MATTER(WARNING, "A page's front matter does not parse, or a value has the wrong type."),
    UNKNOWN_SETTING(WARNING, "A TOML file has a key that means nothing."),
    MISSING_FILE(
            WARNING, "A listed snippet, a stylesheet, a script, or an entry of `[files]` or `[paths]` names nothing."),
    MISSING_TITLE(WARNING, "A problem has no title."),
    UNCLOSED_FENCE(WARNING, "A snippet ends inside a code fence."),
    UNCLOSED_COMMENT(WARNING, "A `%%` comment in an Obsidian vault hides the rest of its file."),
    BAD_FORMULA(WARNING, "A formula has a fault that KaTeX cannot read past, so it is shown as written."),
    ADDRESS_CLASH(WARNING, "Two files have the same address on the site."),
    BROKEN_NAV(WARNING, "A navigation entry names no page."),
    BROKEN_REDIRECT(WARNING, "An entry of `redirect_maps` leads nowhere."),
    BROKEN_LINK(WARNING, "A link or image names nothing."),
    BROKEN_ANCHOR(WARNING, "A link names an anchor that its page lacks."),
    LINK_CASE(WARNING, "A link differs from its target in letter case."),
    UNSAFE_URL(WARNING, "An address in metadata is not http or https, and is not linked."),
    UNKNOWN_KERNEL(WARNING, "A kernel is not in the ontology."),
    UNKNOWN_TAG(WARNING, "A pattern, family, topic or other tag is not in the ontology."),
    UNKNOWN_PROBLEM(WARNING, "A problem that is named has no metadata file."),
    UNKNOWN_ROADMAP(WARNING, "A roadmap is neither in the ontology nor a file."),
    UNKNOWN_SOLUTION(WARNING, "A solution entry names a class, method or key that does not exist."),
    DUPLICATE_ID(WARNING, "An id is defined twice; the first counts."),
    CYCLE(WARNING, "Prerequisites or parents go round in a circle."),
    STALE_GUIDE(WARNING, "A composed guide or pattern table on disk differs from its sources, or has none."),
    ORPHAN_PAGE(WARNING, "Neither the navigation nor any page links to a page."),
    CASE_FORMAT(WARNING, "A case file is not compact JSON with LF line ends and one final newline."),
    UNWRITTEN(WARNING, "A scaffold's `TODO(patterndocs)` mark is still there."),
    UNPROVED_SAMPLE(NOTE, "A fence looks like a solution or makes a claim, and cannot be judged."),
    NO_CASES(NOTE, "A solution has no cases."),
    EXCLUDED_PAGE(
            NOTE,
            "Pages lie outside `docs/` or in `docs/templates/`, or the navigation names a draft or an excluded page."),
    FOREIGN_MARKUP(NOTE, "Another tool's markup, such as a template tag, or mistyped markup is shown as text."),
    STRAY_TAG(NOTE, "Text such as `vector<int>` is read as an HTML tag, and is not shown."),
    UNSUPPORTED_SETTING(NOTE, "mkdocs.yml has settings that are ignored.");

    private final Severity severity;
    private final String meaning;

    Code(Severity severity, String meaning) {
        this.severity = severity;
        this.meaning = meaning;
    }

    /** The name in reports and settings, such as {@code broken-link}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Severity severity() {
        return severity;
    }

    public String meaning() {
        return meaning;
    }

    public Diagnostic at(Place place, String message) {
        return new Diagnostic(severity, this, place, message, "");
    }
}
