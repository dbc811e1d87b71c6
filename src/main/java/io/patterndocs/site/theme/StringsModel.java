package io.patterndocs.site.theme;

import freemarker.template.SimpleScalar;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The interface's words in a template: {@code t.key}, or {@code t("key", value)} to fill in placeholders. */
record StringsModel(Strings strings) implements TemplateHashModel, TemplateMethodModelEx {
    @Override
    public @Nullable TemplateModel get(String key) {
        return strings.has(key) ? new SimpleScalar(strings.get(key)) : null;
    }

    @Override
    public boolean isEmpty() {
        return false;
    }

    @Override
    @SuppressWarnings("rawtypes") // FreeMarker's own signature
    public Object exec(List arguments) throws TemplateModelException {
        List<?> values = arguments;
        if (values.isEmpty()
                || values.contains(null)
                || !strings.has(values.get(0).toString())) {
            throw new TemplateModelException("t() takes the key of an interface string, then its values");
        }
        return new SimpleScalar(strings.get(
                values.get(0).toString(), values.subList(1, values.size()).toArray()));
    }
}
