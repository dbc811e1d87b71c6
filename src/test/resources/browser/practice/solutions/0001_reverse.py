import json
from typing import Optional

from lists import ListNode, from_values, to_values


class Solution:
    def reverse(self, head: Optional[ListNode]) -> Optional[ListNode]:
        done = None
        while head:
            done, head = ListNode(head.val, done), head.next
        return done


def solve() -> None:
    print(to_values(Solution().reverse(from_values(json.loads(input())))))
