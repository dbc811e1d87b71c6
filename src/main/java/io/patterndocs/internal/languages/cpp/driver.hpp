// What every C++ fence is compiled after: the standard library, the node classes that online judges supply, and the
// driver. CppUnit.java writes the code that calls it, and DriverCalls.java describes the protocol.
#if __has_include(<bits/stdc++.h>)
#include <bits/stdc++.h>
#else
#include <algorithm>
#include <array>
#include <bit>
#include <bitset>
#include <climits>
#include <cmath>
#include <cstring>
#include <functional>
#include <iomanip>
#include <iostream>
#include <list>
#include <map>
#include <numeric>
#include <queue>
#include <random>
#include <set>
#include <sstream>
#include <stack>
#include <unordered_map>
#include <unordered_set>
#endif
#include <cassert>
#include <cxxabi.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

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
}  // namespace supplied
using namespace std;

namespace patterndocs {
// A scalar keeps its text. An object's keys and values alternate in `items`.
struct Json {
  char kind = 'n';
  string text;
  vector<Json> items;
  const Json& operator[](const char* key) const {
    size_t i = 0;
    while (items[i].text != key) i += 2;
    return items[i + 1];
  }
};
struct Problem {
  const char* cause;
  string message;
};
struct Void {};

// Reads the compact JSON that Datum.java writes, in which only control characters are escaped by number.
inline Json parse(const char*& at) {
  Json json{*at, "", {}};
  if (*at == '[' || *at == '{') {
    for (at++; *at != ']' && *at != '}'; at += *at == ',' || *at == ':') json.items.push_back(parse(at));
    at++;
  } else if (*at == '"') {
    for (at++; *at != '"'; at++) {
      bool numbered = *at == '\\' && *++at == 'u';
      json.text += numbered ? char(stoi(string(at + 1, 4), nullptr, 16)) : *at;
      at += numbered ? 4 : 0;
    }
    at++;
  } else {
    while (!strchr(",]}", *at)) json.text += *at++;
  }
  return json;
}

inline string quote(string_view text) {
  string json = "\"";
  for (unsigned char c : text) {
    char escape[8];
    snprintf(escape, sizeof escape, c < ' ' || c == '"' || c == '\\' ? "\\u%04x" : "%c", c);
    json += escape;
  }
  return json + '"';
}

template <class T> concept List = requires(T node) { node->val; node->next; } && !requires(T node) { node->left; };
template <class T> concept Tree = requires(T node) { node->val; node->left; node->right; };
template <class T> concept Text = is_same_v<T, string> || is_same_v<T, string_view>;
template <class T> concept Sequence = !Text<T> && requires(T items) { items.push_back(*items.begin()); };
template <class T> concept Readable = is_arithmetic_v<T> || Text<T> || List<T> || Tree<T> || Sequence<T>;

template <class T> vector<T*> links(T node) {
  if constexpr (Tree<T>) return {&node->left, &node->right};
  else return {&node->next};
}

template <class T> T read(const Json& json) {
  T value{};
  if constexpr (is_same_v<T, bool>) {
    value = json.kind == 't';
  } else if constexpr (is_same_v<T, char>) {
    if (json.text.size() != 1) throw Problem{"unsupported", quote(json.text) + " does not fit the type char"};
    value = json.text[0];
  } else if constexpr (is_arithmetic_v<T>) {
    long double number = strtold(json.text.c_str(), nullptr);
    value = T(number);
    if (!strchr("-0123456789", json.kind) || (is_integral_v<T> && value != number))
      throw Problem{"unsupported", json.text + " does not fit its parameter's type"};
  } else if constexpr (Text<T>) {
    value = json.text;
  } else if constexpr (Sequence<T>) {
    for (const Json& item : json.items) value.push_back(read<typename T::value_type>(item));
  } else if constexpr (List<T> || Tree<T>) {
    vector<T*> slots{&value};
    for (size_t i = 0; i < json.items.size() && i < slots.size(); i++) {
      if (json.items[i].kind == 'n') continue;
      using Node = remove_pointer_t<T>;
      if constexpr (requires { new Node(0); }) *slots[i] = new Node(0);
      else *slots[i] = new Node();
      T node = *slots[i];
      node->val = read<decltype(node->val)>(json.items[i]);
      for (T* link : links(node)) slots.push_back(&(*link = nullptr));
    }
  } else if constexpr (requires { value.second; }) {
    value = {read<decltype(value.first)>(json.items.at(0)), read<decltype(value.second)>(json.items.at(1))};
  } else {
    throw Problem{"unsupported", "no example can describe the type of one of its parameters"};
  }
  return value;
}

inline string list_of(const vector<string>& items) {
  string json;
  for (const string& item : items) json += (json.empty() ? "" : ",") + item;
  return "[" + json + "]";
}

template <class T> string write(const T& value) {
  vector<string> items;
  if constexpr (is_same_v<T, Void>) {
    return "null";
  } else if constexpr (is_same_v<T, bool> || is_same_v<T, vector<bool>::reference>) {
    return value ? "true" : "false";
  } else if constexpr (is_same_v<T, char>) {
    return quote(string(1, value));
  } else if constexpr (is_integral_v<T>) {
    return to_string(value);
  } else if constexpr (is_floating_point_v<T>) {
    char digits[40];
    snprintf(digits, sizeof digits, isfinite(value) ? "%.17g" : "\"%g\"", double(value));
    return digits;
  } else if constexpr (is_convertible_v<T, string_view>) {
    return quote(value);
  } else if constexpr (List<T> || Tree<T>) {
    vector<T> queue{value};  // A tree may share a subtree, so only a walk that does not end shows a cycle.
    for (size_t i = 0; i < queue.size(); i++) {
      if (i > 1'000'000) throw Problem{"thrown", "the result has a cycle"};
      if (T node = queue[i]) for (T* link : links(node)) queue.push_back(*link);
    }
    while (!queue.empty() && !queue.back()) queue.pop_back();
    for (T node : queue) items.push_back(node ? write(node->val) : "null");
  } else if constexpr (requires { value.begin(); }) {
    for (const auto& item : value) items.push_back(write(item));
  } else if constexpr (requires { tuple_size<T>::value; }) {
    apply([&](const auto&... item) { (items.push_back(write(item)), ...); }, value);
  } else {
    throw Problem{"unsupported", "its result is not a plain value"};
  }
  return list_of(items);
}

// `(call, Void{})` is the call's result, or Void if it has none.
template <class T> T&& operator,(T&& result, Void) { return static_cast<T&&>(result); }

template <class T> constexpr bool has_nodes = is_pointer_v<T>;
template <class T> constexpr bool has_nodes<vector<T>> = has_nodes<T>;

// Becomes whatever type the parameter has.
struct Argument {
  const Json* json;
  void* value = nullptr;
  string (*afterwards)(void*, bool) = nullptr;
  template <class T> requires Readable<remove_const_t<T>> operator T&() {
    using Value = remove_const_t<T>;
    value = new Value(read<Value>(*json));
    // Code that returns a result may have freed the nodes.
    afterwards = [](void* it, bool nodes) { return nodes || !has_nodes<Value> ? write(*(Value*)it) : "null"; };
    return *(Value*)value;
  }
};

// Steps through a request: first the constructor, then each invocation.
struct Request {
  Json json;
  vector<string> results;
  vector<Argument> arguments;
  bool returned_nothing = false;
  void load(const Json& invocation) {
    arguments.clear();
    for (const Json& item : invocation["arguments"].items) arguments.push_back({&item});
  }
  bool next() {
    bool more = results.size() < json["calls"].items.size();
    if (more) load(json["calls"].items[results.size()]);
    if (more) results.push_back("null");
    return more;
  }
  bool is(const char* method) { return json["calls"].items[results.size() - 1]["method"].text == method; }
  bool takes(size_t count) { return arguments.size() == count; }
  Argument& argument(size_t index) { return arguments[index]; }
  template <class T> void keep(const T& result) {
    results.back() = write(result);
    returned_nothing = is_same_v<T, Void>;
  }
};

inline void reply(int descriptor, const string& json) {
  dprintf(descriptor, "\n%s%s\n", getenv("PATTERNDOCS_MARK"), json.c_str());
}

// Unbuffered, so that a fence that reads its own input finds none of ours.
inline bool next_request(string& line) {
  char block[1 << 16];
  for (line.clear(); !line.ends_with('\n');) {
    ssize_t count = ::read(0, block, sizeof block);
    if (count <= 0) return false;
    line.append(block, size_t(count));
  }
  return true;
}

inline void prepare_process() {
  rlimit stack{}, no_core{};
  getrlimit(RLIMIT_STACK, &stack);
  stack.rlim_cur = min<rlim_t>(stack.rlim_max, 64 << 20);
  setrlimit(RLIMIT_STACK, &stack);
  setrlimit(RLIMIT_CORE, &no_core);
  reply(1, "{}");
}

// The runner enforces the time limit. The alarm ends the code if the runner itself was killed.
inline void enter(unsigned seconds) {
  alarm(seconds + 1);
  if (!freopen("/dev/null", "r", stdin)) abort();
}

inline string answer(void (*call)(Request&), const Json& json) {
  Problem problem{"thrown", "an exception was thrown"};
  try {
    Request request{json, {}, {}};
    request.load(request.json["new"]);
    call(request);
    vector<string> arguments;
    for (Argument& it : request.arguments) arguments.push_back(it.afterwards(it.value, request.returned_nothing));
    return "{\"results\":" + list_of(request.results) + ",\"arguments\":" + list_of(arguments) + "}";
  } catch (const Problem& own) {
    problem = own;
  } catch (const exception& error) {
    problem.message = abi::__cxa_demangle(typeid(error).name(), nullptr, nullptr, nullptr) + ": "s + error.what();
  } catch (...) {
  }
  return "{\"cause\":" + quote(problem.cause) + ",\"message\":" + quote(problem.message) + "}";
}

// Makes each call in a forked process, so that globals start afresh and a crash ends only that call.
inline void serve(const vector<void (*)(Request&)>& programs, unsigned seconds) {
  const int replied = 77;
  cout.flush();
  prepare_process();
  for (string line; next_request(line);) {
    pid_t child = fork();
    if (child == 0) {
      int replies = dup(1);
      enter(seconds);
      const char* at = line.c_str();
      Json json = parse(at);
      reply(replies, answer(programs[stoul(json["program"].text)], json));
      _exit(replied);
    }
    int status = 0;
    waitpid(child, &status, 0);
    status = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
    if (status != replied) reply(1, "{\"status\":" + to_string(status) + "}");
  }
}

// Runs before the globals and the main() of a fence that is a program.
inline bool enter_program(unsigned seconds) {
  string line;
  prepare_process();
  next_request(line);
  enter(seconds);
  return true;
}
}  // namespace patterndocs
