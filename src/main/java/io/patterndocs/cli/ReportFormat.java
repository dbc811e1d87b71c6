package io.patterndocs.cli;

/** How findings are printed. */
enum ReportFormat {
    TEXT,
    JSON,
    GITHUB
}
