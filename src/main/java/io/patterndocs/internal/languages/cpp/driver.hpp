// The half of the driver that depends on a fence's types. It is compiled again for each batch, so all that need not be
// a template is in driver.cpp. CppUnit.java writes the code that calls it.
namespace patterndocs {
// A scalar keeps its text. An object's keys and values alternate in `items`.
struct Json {
  char kind;
  string text;
  vector<Json> items;
  const Json& operator[](const char* key) const;
};
struct Void {};

// These two reply with a failure, and end the call's process.
[[noreturn]] void fail(const char* cause, const char* message);
[[noreturn]] void misfit(const Json& json, const char* why = "does not fit its parameter's type");
__int128 whole(const Json& json);
double real(const Json& json);
string quote(string_view text);
string digits(__int128 number);
string digits(double number);
void add(string& list, const string& item);
string closed(const string& list);

template <class T> concept Valued =
    requires(T node) { node->val; } || requires(T node) { node->value; } || requires(T node) { node->data; };
template <class T> concept Tree = Valued<T> && requires(T node) { node->left; node->right; };
template <class T> concept Nary = Valued<T> && requires(T node) { node->children.push_back(node); };
template <class T> concept Linked = Tree<T> || Nary<T> || (Valued<T> && requires(T node) { node->next; });
template <class T> concept Text = is_same_v<T, string> || is_same_v<T, string_view>;
template <class T> concept Sequence = !Text<T> && requires(T items) { items.push_back(*items.begin()); };
template <class T> concept Readable = is_arithmetic_v<T> || Text<T> || Linked<T> || Sequence<T>;
template <class T> constexpr bool has_nodes = is_pointer_v<T>;
template <class T> constexpr bool has_nodes<vector<T>> = has_nodes<T>;

template <class T> auto& value_of(T node) {
  if constexpr (requires { node->val; }) return node->val;
  else if constexpr (requires { node->value; }) return node->value;
  else return node->data;
}

// The nodes in level order, with a null for each missing child, or before each group of children.
template <class T> vector<T> level_order(T root) {
  vector<T> queue;
  queue.push_back(root);
  for (size_t i = 0; i < queue.size(); i++) {
    // Two parents may share a subtree, so a cycle is found by counting the nodes.
    if (i > 1'000'000) fail("thrown", "the result has a cycle");
    [[maybe_unused]] const T node = queue[i], none{};
    if (!node) continue;
    if constexpr (Tree<T>) queue.push_back(node->left), queue.push_back(node->right);
    else if constexpr (!Nary<T>) queue.push_back(node->next);
    else {
      queue.push_back(none);
      for (const T& child : node->children) queue.push_back(child);
    }
  }
  while (queue.size() > 0 && !queue[queue.size() - 1]) queue.pop_back();
  return queue;
}

template <class T> string write(const T& value) {
  string list;
  if constexpr (is_same_v<T, Void>) return "null";
  else if constexpr (is_same_v<T, bool> || is_same_v<T, vector<bool>::reference>) return value ? "true" : "false";
  else if constexpr (is_same_v<T, char>) return quote({&value, 1});
  else if constexpr (is_integral_v<T>) return digits(__int128(value));
  else if constexpr (is_floating_point_v<T>) return digits(double(value));
  else if constexpr (is_convertible_v<T, string_view>) return quote(value);
  else if constexpr (Linked<T>) for (T node : level_order(value)) add(list, node ? write(value_of(node)) : "null");
  else if constexpr (is_same_v<T, vector<bool>>) for (bool item : value) add(list, write(item));
  else if constexpr (requires { value.begin(); }) for (const auto& item : value) add(list, write(item));
  else if constexpr (requires { tuple_size<T>::value; }) apply([&](auto&... it) { (add(list, write(it)), ...); }, value);
  else fail("unsupported", "its result is not a plain value");
  return closed(list);
}

struct Argument;
template <class T> T read(const Json& json, Argument* first);

// Becomes whatever type the parameter has. `first` is the invocation's first argument, unless this one is.
struct Argument {
  const Json* json;
  Argument* first;
  void* value;
  string (*afterwards)(void*, bool);
  // Code that returns a result may have freed the nodes.
  template <class T> static string rewrite(void* it, bool nodes) { return nodes || !has_nodes<T> ? write(*(T*)it) : "null"; }
  template <class T> T& as() {
    if (value && afterwards != rewrite<T>) misfit(*json);
    if (!value) value = new T(read<T>(*json, first));
    afterwards = rewrite<T>;
    return *(T*)value;
  }
  template <class T> requires Readable<remove_const_t<T>> operator T&() { return as<remove_const_t<T>>(); }
};

template <class T> T read_nodes(const Json& json) {
  vector<T> nodes;
  size_t nulls = 0;
  for (size_t i = 0; i < json.items.size(); i++) {
    nulls += json.items[i].kind == 'n';
    if (json.items[i].kind == 'n') continue;
    size_t parent = Tree<T> ? (i - 1) / 2 : Nary<T> ? nulls - 1 : i - 1;
    if (i > 0 && parent >= nodes.size()) break;
    T node;
    if constexpr (requires { new remove_pointer_t<T>(0); }) node = new remove_pointer_t<T>(0);
    else node = new remove_pointer_t<T>();
    value_of(node) = read<remove_reference_t<decltype(value_of(node))>>(json.items[i], nullptr);
    if constexpr (Tree<T>) node->left = node->right = nullptr;
    else if constexpr (!Nary<T>) node->next = nullptr;
    nodes.push_back(node);
    if (i == 0) continue;
    if constexpr (Tree<T>) (i % 2 ? nodes[parent]->left : nodes[parent]->right) = node;
    else if constexpr (Nary<T>) nodes[parent]->children.push_back(node);
    else nodes[parent]->next = node;
  }
  return nodes.size() > 0 ? nodes[0] : nullptr;
}

template <class T> T find_node(const Json& json, Argument* first) {
  if (!first) misfit(json);
  T found = nullptr;
  int count = 0;
  string wanted = write(read<remove_reference_t<decltype(value_of(found))>>(json, nullptr));
  for (T node : level_order(first->as<T>())) if (node && write(value_of(node)) == wanted) found = node, count++;
  if (count != 1) misfit(json, "is not the value of exactly one node");
  return found;
}

template <class T> T read(const Json& json, [[maybe_unused]] Argument* first) {
  T value{};
  [[maybe_unused]] bool scalar = json.kind != '[' && json.kind != '{' && json.kind != 'n';
  if constexpr (is_same_v<T, bool>) {
    value = json.kind == 't';
    if (!value && json.kind != 'f') misfit(json);
  } else if constexpr (is_same_v<T, char>) {
    if (json.text.size() != 1) misfit(json);
    value = json.text[0];
  } else if constexpr (is_integral_v<T>) {
    value = T(whole(json));
    if (value != whole(json)) misfit(json);
  } else if constexpr (is_floating_point_v<T>) {
    value = T(real(json));
  } else if constexpr (Text<T>) {
    if (!scalar) misfit(json);
    value = json.text;
  } else if constexpr (Sequence<T>) {
    if (scalar) misfit(json);
    for (const Json& item : json.items) value.push_back(read<typename T::value_type>(item, first));
  } else if constexpr (Linked<T>) {
    value = scalar ? find_node<T>(json, first) : read_nodes<T>(json);
  } else if constexpr (requires { value.second; }) {
    if (json.items.size() != 2) misfit(json);
    value = {read<decltype(value.first)>(json.items[0], first), read<decltype(value.second)>(json.items[1], first)};
  } else {
    fail("unsupported", "no example can describe the type of one of its parameters");
  }
  return value;
}

// `(call, Void{})` is the call's result, or Void if it has none.
template <class T> T&& operator,(T&& result, Void) { return static_cast<T&&>(result); }

// Steps through a request: first the constructor, then each invocation.
struct Request {
  const Json& json;
  size_t started = 0, count = 0;
  Argument* arguments = nullptr;
  string results{}, last{};
  bool returned_nothing = false;
  void load(const Json& invocation);
  bool next();
  bool is(const char* method);
  bool takes(size_t number);
  Argument& argument(size_t index);
  void keep_json(const string& result, bool nothing);
  template <class T> void keep(const T& result) { keep_json(write(result), is_same_v<T, Void>); }
};

using Caller = void (*)(Request&);
void serve(const Caller* programs, unsigned seconds);
bool enter_program(unsigned seconds);
}  // namespace patterndocs
