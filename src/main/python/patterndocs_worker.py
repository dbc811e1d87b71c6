"""The harness's entry: a worker that forks for each job, or with --once one that does one job."""
import sys

from patterndocs_harness import worker

if __name__ == "__main__":
    worker.run_once() if sys.argv[1] == "--once" else worker.serve()
