/**
 * The program and its libraries as one module, which the standalone archive links into its runtime. Java 17 refuses a
 * start-up archive once a jar has moved, but accepts one for the runtime's own modules wherever they are.
 */
open module io.patterndocs {
    requires java.compiler;
    requires java.desktop;
    requires java.logging;
    requires java.sql;
    requires jdk.httpserver;
    requires jdk.unsupported;

    uses org.slf4j.spi.SLF4JServiceProvider;

    provides org.slf4j.spi.SLF4JServiceProvider with
            org.slf4j.nop.NOPServiceProvider;
}
