package io.patterndocs.runner.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProcessesTest {
    @Test
    void aProcessIsKilledThoughItsDescendantsCannotBeListed() {
        List<String> called = new ArrayList<>();
        ProcessHandle process = (ProcessHandle) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ProcessHandle.class}, (proxy, method, arguments) -> {
                    called.add(method.getName());
                    if (method.getName().equals("descendants")) {
                        throw new IllegalStateException("Cannot allocate memory");
                    }
                    return true;
                });

        Processes.kill(process);

        assertThat(called).containsExactly("descendants", "destroyForcibly");
    }
}
