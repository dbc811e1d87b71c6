package io.patterndocs.site.theme;

import freemarker.cache.StrongCacheStorage;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleScalar;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModelException;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.Highlighter;
import io.patterndocs.parallel.Once;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;

/** FreeMarker, set up so that a template escapes what it prints and can reach nothing but its views. */
final class TemplateEngine {
    private static final String LAYOUT = "layout.ftlh";

    private final ThemeFiles files;
    private final Once<Configuration> configuration;

    TemplateEngine(ThemeFiles files) {
        this.files = files;
        configuration = new Once<>(() -> {
            Configuration made = configure();
            made.setTemplateLoader(new ThemeLoader(files));
            return made;
        });
    }

    static void warmUp() {
        try {
            new Template(
                            "",
                            "<#macro a b><#list b as c><#if c?has_content>${c}</#if></#list></#macro><@a ['d']/>",
                            configure())
                    .process(null, Writer.nullWriter());
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Configuration configure() {
        // Faults become diagnostics, so FreeMarker need not look for a logging library.
        System.setProperty("org.freemarker.loggerLibrary", "none");
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setObjectWrapper(new ViewWrapper("", false));
        configuration.setCacheStorage(new StrongCacheStorage());
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setLocalizedLookup(false);
        configuration.setLocale(Locale.ROOT);
        configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
        configuration.setDefaultEncoding("UTF-8");
        configuration.setURLEscapingCharset("UTF-8");
        configuration.setNumberFormat("c");
        configuration.setTabSize(1);
        configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setWrapUncheckedExceptions(true);
        return configuration;
    }

    /** A {@link Fault} if the template does not parse. */
    void parse(String name) {
        try {
            configuration.get().getTemplate(name);
        } catch (IOException | StackOverflowError e) {
            throw fault(name, e);
        }
    }

    String render(Map<String, Record> views, String content, Strings strings, String root, boolean namedIndex) {
        SimpleHash variables = new SimpleHash(new ViewWrapper(root, namedIndex));
        variables.put("root", root);
        views.forEach(variables::put);
        variables.put("t", new StringsModel(strings));
        variables.put("highlight", (TemplateMethodModelEx) TemplateEngine::highlight);
        try {
            variables.put("content", HTMLOutputFormat.INSTANCE.fromMarkup(content));
            variables.put("scriptStrings", HTMLOutputFormat.INSTANCE.fromMarkup(strings.json()));
            StringWriter html = new StringWriter(content.length() + (1 << 14));
            configuration.get().getTemplate(LAYOUT).process(variables, html);
            return html.toString();
        } catch (IOException | TemplateException | StackOverflowError e) {
            throw fault(LAYOUT, e);
        }
    }

    private static Object highlight(List<?> arguments) throws TemplateModelException {
        if (arguments.size() == 2
                && arguments.get(0) instanceof SimpleScalar code
                && arguments.get(1) instanceof SimpleScalar language) {
            return HTMLOutputFormat.INSTANCE.fromMarkup(Highlighter.html(code.getAsString(), language.getAsString()));
        }
        throw new TemplateModelException("highlight() takes two strings: the code and its language");
    }

    /** The innermost cause that knows its place: a template that fails to parse is named, not the one that includes it. */
    private Fault fault(String name, Throwable failure) {
        Diagnostic found = at(
                name,
                1,
                1,
                failure instanceof StackOverflowError
                        ? "templates or macros call each other without end"
                        : String.valueOf(failure.getMessage()));
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Fault fault) {
                return fault;
            } else if (cause instanceof ParseException e && e.getTemplateName() != null) {
                found = at(e.getTemplateName(), e.getLineNumber(), e.getColumnNumber(), e.getEditorMessage());
            } else if (cause instanceof TemplateException e && e.getLineNumber() != null) {
                String source = Objects.requireNonNullElse(e.getTemplateSourceName(), name);
                found = at(source, e.getLineNumber(), e.getColumnNumber(), e.getMessageWithoutStackTop());
            }
        }
        return new Fault(found);
    }

    /** Keeps the first paragraph of FreeMarker's message, without the place that it repeats. */
    private Diagnostic at(String name, int line, int column, String message) {
        String brief = message.split("\\R\\R|\\R----|\\RThe name was interpreted|\\RWas expecting", 2)[0]
                .replaceAll("\\s*\\[in template [^\\]]*\\]", "")
                .replaceAll("\\s+", " ")
                .replaceAll(" \\(wrapper: [^)]*\\)|==> ", "")
                .replaceFirst(", but was expecting.*", "")
                .strip();
        return Code.BAD_TEMPLATE.at(new Place(files.path(name), Math.max(1, line), Math.max(1, column)), brief);
    }
}
