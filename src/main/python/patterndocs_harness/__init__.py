"""Does for patterndocs what needs Python: one job per child process, asked and answered in JSON."""
