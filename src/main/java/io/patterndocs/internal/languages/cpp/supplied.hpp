// What online judges supply. PrecompiledHeader.java puts the standard library before it, and driver.hpp after it.

// CppUnit.java brings these into the scope of each fence that does not define its own.
namespace supplied {
struct ListNode {
  int val;
  ListNode* next;
  ListNode(int x = 0, ListNode* n = nullptr) : val(x), next(n) {}
};
struct TreeNode {
  int val;
  TreeNode *left, *right;
  TreeNode(int x = 0, TreeNode* l = nullptr, TreeNode* r = nullptr) : val(x), left(l), right(r) {}
};
struct Node {
  int val;
  std::vector<Node*> children;
  Node(int x = 0);
  Node(int x, std::vector<Node*> c);
};
}  // namespace supplied

// Two internal functions of GNU's library are in common use. libc++ has a __gcd too, for unsigned types only.
#ifdef _LIBCPP_VERSION
#define __gcd __gnu_gcd
namespace std {
template <class T> constexpr T __gnu_gcd(T a, T b) { return b == 0 ? a : __gnu_gcd<T>(b, a % b); }
template <class T> constexpr T __lg(T n) { return 63 - __builtin_clzll(n); }
}  // namespace std
#endif
using namespace std;
