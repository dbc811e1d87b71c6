class Solution:
    def first(self) -> int:
        return 1
