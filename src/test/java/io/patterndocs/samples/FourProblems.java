package io.patterndocs.samples;

import io.patterndocs.cli.Tree;
import java.nio.file.Path;

/** A project with an ordinary problem that has a generator, a design problem, one about a linked list, and one in place. */
public final class FourProblems {
    public static final String TOTAL = """
            import json
            from _runner import get_solver
            SOLUTIONS = {"default": {"class": "Solution", "method": "total"}}
            class Solution:
                def total(self, nums): return sum(nums)
            def solve():
                print(get_solver(SOLUTIONS).total(json.loads(input())))
            """;

    private FourProblems() {}

    public static Tree in(Path root) {
        return Tree.withPattern(root)
                .file("solutions/0001_total.py", TOTAL)
                .file("tests/0001_total_1.in", "[1,2,3]\n")
                .file("tests/0001_total_1.out", "6\n")
                .file("generators/0001_total.py", """
                        def generate(count, seed):
                            yield from ["[4,-5,6]", "[2,2]", "[-1]", "[2,2]", str([1] * 2000)]
                        """)
                .file("solutions/0002_min_stack.py", """
                        import json
                        SOLUTIONS = {"default": {"class": "MinStack", "method": "_run"}}
                        class MinStack:
                            def __init__(self): self.lows = []
                            def _lowest(self, x): return min(self.lows + [x])
                            def push(self, x): self.lows.append(self._lowest(x))
                            def getMin(self): return self.lows[-1]
                            def _run(self, xs): return [self.push(x) or self.getMin() for x in xs]
                        def solve():
                            print(MinStack()._run(json.loads(input())))
                        """)
                .file("tests/0002_min_stack_1.in", "[2,3,1]\n")
                .file("tests/0002_min_stack_1.out", "[2, 2, 1]\n")
                .file("solutions/0003_smallest.py", """
                        import json
                        class ListNode:
                            def __init__(self, val, next): self.val, self.next = val, next
                        class Solution:
                            def smallest(self, head):
                                rest = head.next and self.smallest(head.next)
                                return rest if rest and rest.val < head.val else head
                        def solve():
                            head = None
                            for val in reversed(json.loads(input())): head = ListNode(val, head)
                            print(Solution().smallest(head).val)
                        """)
                .file("tests/0003_smallest_1.in", "[2,1,3]\n")
                .file("tests/0003_smallest_1.out", "1\n")
                .file("solutions/0004_halve.py", """
                        import json
                        class Solution:
                            def halve(self, nums):
                                nums[:] = [n / 2 for n in nums]
                                return sum(nums)
                        def solve():
                            nums = json.loads(input())
                            print(Solution().halve(nums), nums)
                        """)
                .file("tests/0004_halve_1.in", "[4.0,2.0]\n")
                .file("tests/0004_halve_1.out", "3.0 [2.0, 1.0]\n");
    }
}
