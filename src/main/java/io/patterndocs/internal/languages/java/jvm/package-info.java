/**
 * The programs that run in a child JVM: {@link io.patterndocs.internal.languages.java.jvm.JavaBatchCompiler} compiles Java
 * fences, and {@link io.patterndocs.internal.languages.java.jvm.JavaDriver} calls them. {@link
 * io.patterndocs.internal.languages.java.jvm.ChildJvm} starts either.
 */
package io.patterndocs.internal.languages.java.jvm;
