/** What is sent to a driver and what comes back, as values. Start at {@link io.patterndocs.runner.internal.calls.Call}. */
package io.patterndocs.runner.internal.calls;
