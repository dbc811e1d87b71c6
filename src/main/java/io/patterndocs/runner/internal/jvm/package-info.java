/**
 * The programs that run in a child JVM: {@link io.patterndocs.runner.internal.jvm.JavaBatchCompiler} compiles Java
 * fences, and {@link io.patterndocs.runner.internal.jvm.JavaDriver} calls them. {@link
 * io.patterndocs.runner.internal.jvm.ChildJvm} starts either.
 */
package io.patterndocs.runner.internal.jvm;
