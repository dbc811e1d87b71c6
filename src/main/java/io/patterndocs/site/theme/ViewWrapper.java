package io.patterndocs.site.theme;

import freemarker.core.HTMLOutputFormat;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.theme.internal.LinkMarkup;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Exposes only the components of view records to templates. An {@link Href} becomes a link from the
 * current page. FreeMarker's own wrapper would expose methods, and is slow to start.
 */
final class ViewWrapper implements ObjectWrapper {
    private static final ClassValue<Map<String, Method>> COMPONENTS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new HashMap<>();
            for (RecordComponent component : type.getRecordComponents()) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                accessors.put(component.getName(), accessor);
            }
            return accessors;
        }
    };

    private final String root;
    private final boolean namedIndex;

    ViewWrapper(String root, boolean namedIndex) {
        this.root = root;
        this.namedIndex = namedIndex;
    }

    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value instanceof String text) {
            return new SimpleScalar(text);
        } else if (value instanceof Href href) {
            return new SimpleScalar(address(href));
        } else if (value instanceof LinkMarkup link) {
            return HTMLOutputFormat.INSTANCE.fromMarkup(link.html(address(link.url())));
        } else if (value instanceof Boolean flag) {
            return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        } else if (value instanceof Record view) {
            return new Components(view);
        } else if (value instanceof List<?> list) {
            return new Items(list);
        } else if (value instanceof Number number) {
            return new SimpleNumber(number);
        } else if (value instanceof Optional<?> optional) {
            return wrap(optional.orElse(null));
        }
        return value instanceof TemplateModel model ? model : null;
    }

    private String address(Href href) {
        return href.local() ? root + href.fromRoot(namedIndex) : href.suffix();
    }

    private final class Components implements TemplateHashModel {
        private final Record view;

        Components(Record view) {
            this.view = view;
        }

        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            Method accessor = COMPONENTS.get(view.getClass()).get(name);
            try {
                return accessor == null ? null : wrap(accessor.invoke(view));
            } catch (ReflectiveOperationException e) {
                throw new TemplateModelException(e);
            }
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    private final class Items implements TemplateSequenceModel {
        private final List<?> list;

        Items(List<?> list) {
            this.list = list;
        }

        @Override
        public @Nullable TemplateModel get(int index) throws TemplateModelException {
            return index >= 0 && index < list.size() ? wrap(list.get(index)) : null;
        }

        @Override
        public int size() {
            return list.size();
        }
    }
}
