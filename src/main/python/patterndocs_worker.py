"""The harness's entry: a worker, or with --child one job where there is no fork."""
import sys

from patterndocs_harness import child, worker

if __name__ == "__main__":
    if sys.argv[1] == "--child":
        child.run(child.prepare())
    worker.serve(forking=sys.argv[1] == "--fork")
