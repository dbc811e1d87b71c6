/**
 * The toolchains for Java, C++, JavaScript and TypeScript. Start at {@link
 * io.patterndocs.runner.internal.toolchains.Toolchains}. They share {@code CodeOutline}, which finds a fence's definitions,
 * and {@code DriverCalls}, which talks to a driver. The drivers for C++ and Node are in {@code resources/drivers}.
 */
package io.patterndocs.runner.internal.toolchains;
