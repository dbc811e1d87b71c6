package io.patterndocs.cli;

/** How findings are printed. */
enum Format {
    TEXT,
    JSON,
    GITHUB
}
