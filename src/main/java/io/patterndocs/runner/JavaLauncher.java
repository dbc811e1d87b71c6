package io.patterndocs.runner;

import java.io.ByteArrayInputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;

/**
 * The main class of a child JVM that runs a Java sample. It is copied there alone, so it uses no other class of this
 * program. It watches its parent, and ends when that does, even if it was killed.
 */
final class JavaLauncher {
    private JavaLauncher() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        System.setIn(new ByteArrayInputStream(new byte[0]));
        Runtime.getRuntime().addShutdownHook(new Thread(JavaLauncher::killDescendants));
        Thread watcher = new Thread(() -> followParent(Long.parseLong(arguments[1])));
        watcher.setDaemon(true);
        watcher.start();
        java.lang.reflect.Method main = Class.forName(arguments[0]).getDeclaredMethod("main", String[].class);
        main.setAccessible(true);
        try {
            main.invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException thrown) {
            Thread self = Thread.currentThread();
            self.getUncaughtExceptionHandler()
                    .uncaughtException(self, Objects.requireNonNullElse(thrown.getCause(), thrown));
            System.exit(1);
        }
    }

    private static void followParent(long parent) {
        try {
            while (ProcessHandle.current()
                    .parent()
                    .filter(it -> it.pid() == parent)
                    .isPresent()) {
                Thread.sleep(50);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        killDescendants();
        Runtime.getRuntime().halt(1);
    }

    private static void killDescendants() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
}
