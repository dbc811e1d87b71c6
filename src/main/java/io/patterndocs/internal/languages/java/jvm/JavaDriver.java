package io.patterndocs.internal.languages.java.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.runner.internal.calls.Cause;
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

/** Makes calls on compiled Java fences. Each line of requests has a class loader of its own, so static fields start afresh. */
public final class JavaDriver {
    private static final long STACK_BYTES = 64 << 20;

    private final List<Datum> requests;
    private final Map<String, Datum> reply = new HashMap<>();
    private final List<@Nullable Object> lastArguments = new ArrayList<>();
    private @Nullable Object previous;
    private volatile boolean starved;

    private JavaDriver(List<Datum> requests) {
        this.requests = requests;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ChildJvm.followParent(arguments[1]);
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        Properties properties = System.getProperties();
        ChildJvm.reply(Map.of());
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            System.setOut(ChildJvm.stream(FileDescriptor.out));
            System.setErr(ChildJvm.stream(FileDescriptor.err));
            System.setProperties((Properties) properties.clone());
            Locale.setDefault(Locale.US);
            JavaDriver call = new JavaDriver(Literals.value("[" + line.replace('\t', ',') + "]")
                    .orElseThrow()
                    .items());
            System.setIn(call.emptyInput());
            Thread.setDefaultUncaughtExceptionHandler(call::uncaught);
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
        Datum request = requests.get(0);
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
                runMain(loader.loadClass(owner));
            } else {
                for (Datum each : requests) {
                    if (!reply.isEmpty()) {
                        ChildJvm.reply(reply); // The last reply waits until the thread has ended.
                        reply.clear();
                    }
                    call(loader.loadClass("sample" + program + "." + owner), each);
                }
            }
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            reply.putAll(JavaFailures.thrown(Objects.requireNonNullElse(e.getCause(), e), starved));
        } catch (Refusal e) {
            reply.putAll(JavaFailures.of(e.kind, String.valueOf(e.getMessage())));
        } catch (ReflectiveOperationException e) {
            reply.putAll(JavaFailures.of(Cause.UNSUPPORTED, e.toString()));
        } catch (IOException | RuntimeException | Error e) {
            // The code also runs while its class is initialised, and while its result is iterated over.
            reply.putAll(JavaFailures.thrown(e, starved));
            if (!reply.containsKey("line") && !(e instanceof VirtualMachineError)) {
                reply.putAll(JavaFailures.of(Cause.DRIVER, e.toString()));
            }
        }
    }

    private InputStream emptyInput() {
        return new InputStream() {
            @Override
            public int read() {
                starved = true;
                return -1;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return read();
            }
        };
    }

    /** A false assertion fails the call in whichever thread it is. Any other exception ends only its thread. */
    private void uncaught(Thread thread, Throwable error) {
        if (error instanceof AssertionError) {
            Map<String, Datum> failure = JavaFailures.thrown(error, starved);
            failure.put("restart", new Datum.Bool(true));
            ChildJvm.reply(failure);
            Runtime.getRuntime().halt(1);
        }
        ChildJvm.stream(FileDescriptor.err).println("Exception in thread \"" + thread.getName() + "\" " + error);
    }

    /** Since Java 25, {@code main} need not be public or static, or have a parameter. */
    private static void runMain(Class<?> owner) throws ReflectiveOperationException {
        Method main = Arrays.stream(owner.getDeclaredMethods())
                .filter(it -> it.getName().equals("main")
                        && (it.getParameterCount() == 0
                                || Arrays.equals(it.getParameterTypes(), new Class<?>[] {String[].class})))
                .max(Comparator.comparing(Method::getParameterCount))
                .orElseThrow(() -> new Refusal(Cause.UNSUPPORTED, "it has no main method"));
        boolean isStatic = Modifier.isStatic(main.getModifiers());
        if (Runtime.version().feature() < 25 && (!isStatic || main.getParameterCount() == 0)) {
            throw new Refusal(Cause.TOO_OLD, NewerJava.lacks("main must be static, and take a String[]"));
        }
        Object instance = null;
        if (!isStatic) {
            Constructor<?> constructor = owner.getDeclaredConstructor();
            constructor.setAccessible(true);
            instance = constructor.newInstance();
        }
        main.setAccessible(true);
        main.invoke(instance, Arrays.copyOf(new Object[] {new String[0]}, main.getParameterCount()));
    }

    private void call(Class<?> owner, Datum request) throws ReflectiveOperationException {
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
            previous = method.invoke(instance, arguments);
            results.add(JavaValues.write(previous));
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
        List<Datum> types = invocation.get("types").items();
        Refusal misfit =
                new Refusal(Cause.UNSUPPORTED, "no method or constructor takes " + given.size() + " arguments");
        for (T overload : overloads
                .filter(it -> it.getParameterCount() == given.size())
                .sorted(Comparator.comparing(it -> !Modifier.isPublic(it.getModifiers())))
                .toList()) {
            try {
                lastArguments.clear();
                for (int i = 0; i < given.size(); i++) {
                    Object first = i == 0 ? null : lastArguments.get(0);
                    lastArguments.add(
                            i < types.size() && types.get(i).text().equals("previous")
                                    ? previous
                                    : JavaValues.read(given.get(i), overload.getGenericParameterTypes()[i], first));
                }
                overload.setAccessible(true);
                return overload;
            } catch (Refusal e) {
                misfit = e;
            }
        }
        throw misfit;
    }
}
