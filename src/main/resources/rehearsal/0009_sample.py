"""Sample.

Given `nums`, return one.

Example 1:
    Input: nums = [1]
    Output: 1
    Explanation: It is always one.

Constraints:
- 1 <= nums.length

Hint 1: Count to one.
"""


class Solution:
    def first(self) -> int:
        return 1
