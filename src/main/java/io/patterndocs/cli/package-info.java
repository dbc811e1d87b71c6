/**
 * The command line: one class for each command, which parses flags, calls the other packages and prints. Only this
 * package uses picocli, writes to the terminal or chooses an exit status. Start at {@link io.patterndocs.cli.Main},
 * then read {@code ProjectCommand}, which every command that needs a project extends.
 */
package io.patterndocs.cli;
