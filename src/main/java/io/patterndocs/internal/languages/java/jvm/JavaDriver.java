package io.patterndocs.internal.languages.java.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes calls on compiled Java fences. Each call has a class loader of its own, so static fields start afresh. */
public final class JavaDriver {
    private static final long STACK_BYTES = 16 << 20;

    private final Datum request;
    private final Map<String, Datum> reply = new HashMap<>();
    private final List<Object> lastArguments = new ArrayList<>();

    private JavaDriver(Datum request) {
        this.request = request;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ChildJvm.followParent(arguments[1]);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        Properties properties = System.getProperties();
        ChildJvm.reply(Map.of());
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            System.setIn(InputStream.nullInputStream());
            System.setOut(ChildJvm.stream(FileDescriptor.out));
            System.setErr(ChildJvm.stream(FileDescriptor.err));
            System.setProperties((Properties) properties.clone());
            Locale.setDefault(Locale.US);
            JavaDriver call = new JavaDriver(Literals.value(line).orElseThrow());
            int threads = Thread.activeCount();
            Thread thread = new Thread(null, () -> call.run(Path.of(arguments[0])), "main", STACK_BYTES);
            thread.start();
            thread.join();
            if (call.reply.isEmpty()) {
                return; // A program's main has returned. The JVM ends when its other threads do.
            }
            // A thread that was left running could affect the next call.
            call.reply.put("restart", new Datum.Bool(Thread.activeCount() > threads));
            ChildJvm.reply(call.reply);
        }
        Runtime.getRuntime().halt(0);
    }

    private void run(Path folder) {
        String program = request.get("program").text();
        try {
            URL[] path = {
                folder.resolve("main" + program).toUri().toURL(),
                folder.resolve("classes").toUri().toURL(),
                folder.toUri().toURL()
            };
            ClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
            Thread.currentThread().setContextClassLoader(loader);
            String owner = request.get("class").text();
            if (request.get("calls").items().isEmpty()) {
                Method main = loader.loadClass(owner).getDeclaredMethod("main", String[].class);
                main.setAccessible(true);
                main.invoke(null, (Object) new String[0]);
            } else {
                call(loader.loadClass("sample" + program + "." + owner));
            }
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            thrown(Objects.requireNonNullElse(e.getCause(), e));
        } catch (JavaValues.CyclicResult | VirtualMachineError e) {
            thrown(e);
        } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
            reply.put("cause", new Datum.Str("unsupported"));
            reply.put(
                    "message",
                    new Datum.Str(
                            e instanceof IllegalArgumentException ? String.valueOf(e.getMessage()) : e.toString()));
        }
    }

    private void call(Class<?> owner) throws ReflectiveOperationException {
        Object instance = null;
        List<Datum> results = new ArrayList<>();
        boolean returnsNothing = false;
        for (Datum invocation : request.get("calls").items()) {
            String name = invocation.get("method").text();
            Stream<Method> named = Stream.<Class<?>>iterate(owner, Objects::nonNull, Class::getSuperclass)
                    .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                    .filter(it -> it.getName().equals(name) && !it.isSynthetic());
            Method method = choose(named, invocation);
            Object[] arguments = lastArguments.toArray();
            if (instance == null && !Modifier.isStatic(method.getModifiers())) {
                Constructor<?> constructor = choose(Arrays.stream(owner.getDeclaredConstructors()), request.get("new"));
                instance = constructor.newInstance(lastArguments.toArray());
                lastArguments.clear();
                lastArguments.addAll(Arrays.asList(arguments));
            }
            results.add(JavaValues.write(method.invoke(instance, arguments)));
            returnsNothing = method.getReturnType() == void.class;
        }
        List<Datum> afterwards = new ArrayList<>();
        for (Object argument : lastArguments) {
            afterwards.add(JavaValues.writeArgument(argument, returnsNothing));
        }
        reply.putAll(Map.of("results", new Datum.Seq(results), "arguments", new Datum.Seq(afterwards)));
    }

    /** The overload that the invocation's arguments fit, public ones first. It leaves them in {@code lastArguments}. */
    private <T extends Executable> T choose(Stream<T> overloads, Datum invocation) throws ReflectiveOperationException {
        List<Datum> given = invocation.get("arguments").items();
        IllegalArgumentException misfit =
                new IllegalArgumentException("no method or constructor takes " + given.size() + " arguments");
        for (T overload : overloads
                .filter(it -> it.getParameterCount() == given.size())
                .sorted(Comparator.comparing(it -> !Modifier.isPublic(it.getModifiers())))
                .toList()) {
            try {
                lastArguments.clear();
                for (int i = 0; i < given.size(); i++) {
                    lastArguments.add(JavaValues.read(given.get(i), overload.getGenericParameterTypes()[i]));
                }
                overload.setAccessible(true);
                return overload;
            } catch (IllegalArgumentException e) {
                misfit = e;
            }
        }
        throw misfit;
    }

    private void thrown(Throwable error) {
        String text = error instanceof JavaValues.CyclicResult ? "the result has a cycle" : error.toString();
        reply.put("cause", new Datum.Str(error instanceof OutOfMemoryError ? "crashed" : "thrown"));
        reply.put("message", new Datum.Str(text.replaceAll("^java\\.lang\\.|\\b(?:sample\\d+|supplied)\\.", "")));
        for (StackTraceElement frame : error.getStackTrace()) {
            @Nullable String file = frame.getFileName();
            if (file != null
                    && file.matches("Sample\\d+\\.java")
                    && !frame.getClassName().startsWith("supplied.")) {
                reply.put("source", new Datum.Num(file.replaceAll("\\D", "")));
                reply.put("line", Datum.Num.of(frame.getLineNumber() - 1L));
                return;
            }
        }
    }
}
