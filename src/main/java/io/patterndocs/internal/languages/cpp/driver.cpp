// The half of the driver that is compiled once, after driver.hpp. DriverCalls.java describes the protocol.
// A fence's global variables may be initialised before this file's, so none of these has a constructor.
#include <csignal>
#include <cxxabi.h>
#include <sys/resource.h>
#include <sys/wait.h>

supplied::Node::Node(int x) : val(x) {}
supplied::Node::Node(int x, vector<Node*> c) : val(x), children(c) {}

namespace patterndocs {
const int replied = 77;
const size_t stack_bytes = 120 << 20;
int replies = 1;
const char* mark;
char* stack_base;

const Json& Json::operator[](const char* key) const {
  size_t i = 0;
  while (items[i].text != key) i += 2;
  return items[i + 1];
}

// Reads compact JSON in which only ASCII characters are escaped by number.
Json parse(const char*& at) {
  Json json{*at, "", {}};
  if (*at == '[' || *at == '{') {
    for (at++; *at != ']' && *at != '}'; at += *at == ',' || *at == ':') json.items.push_back(parse(at));
    at++;
  } else if (*at == '"') {
    for (at++; *at != '"'; at++) {
      bool numbered = *at == '\\' && *++at == 'u';
      json.text += numbered ? char(strtol(string(at + 1, 4).c_str(), nullptr, 16)) : *at;
      at += numbered ? 4 : 0;
    }
    at++;
  } else {
    while (!strchr(",]}", *at)) json.text += *at++;
  }
  return json;
}

const Json* parse_text(const string& text) {
  const char* at = text.c_str();
  return new Json(parse(at));
}

double real(const Json& json) {
  if (!strchr("-0123456789", json.kind)) misfit(json);
  return strtod(json.text.c_str(), nullptr);
}

__int128 whole(const Json& json) {
  double rounded = real(json);
  if (fabs(rounded) > 1e30 || rounded != floor(rounded)) misfit(json);
  if (json.text.find_first_of(".eE") != string::npos) return __int128(rounded);
  __int128 number = 0;
  for (const char* at = json.text.c_str() + (json.kind == '-'); *at; at++) number = number * 10 + (*at - '0');
  return json.kind == '-' ? -number : number;
}

string quote(string_view text) {
  string json = "\"";
  for (unsigned char c : text) {
    char escape[8];
    snprintf(escape, sizeof escape, c < ' ' || c == '"' || c == '\\' ? "\\u%04x" : "%c", c);
    json += escape;
  }
  return json + '"';
}

string digits(__int128 number) {
  return (number / 10 ? digits(number / 10) : number < 0 ? "-" : "") + char('0' + abs(int(number % 10)));
}

string digits(double number) {
  char text[40];
  snprintf(text, sizeof text, isfinite(number) ? "%.17g" : "\"%g\"", number);
  return text;
}

void add(string& list, const string& item) { (list += list.empty() ? "" : ",") += item; }
string closed(const string& list) { return "[" + list + "]"; }

void Request::load(const Json& invocation) {
  count = invocation["arguments"].items.size();
  arguments = new Argument[count];
  for (size_t i = 0; i < count; i++) {
    const vector<Json>& types = invocation["types"].items;
    bool previous = i < types.size() && types[i].text == "previous";
    arguments[i] = {previous ? parse_text(last) : &invocation["arguments"].items[i], i ? arguments : nullptr, {}, {}};
  }
}

bool Request::next() {
  if (started == json["calls"].items.size()) return false;
  load(json["calls"].items[started++]);
  return true;
}

bool Request::is(const char* method) { return json["calls"].items[started - 1]["method"].text == method; }
bool Request::takes(size_t number) { return count == number; }
Argument& Request::argument(size_t index) { return arguments[index]; }

void Request::keep_json(const string& result, bool nothing) {
  add(results, last = result);
  returned_nothing = nothing;
}

// It allocates nothing, so that a signal handler may call it.
void reply(initializer_list<const char*> parts) {
  auto put = [](const char* text) {
    for (ssize_t count; *text && (count = ::write(replies, text, strlen(text))) > 0;) text += count;
  };
  put("\n"), put(mark);
  for (const char* part : parts) put(part);
  put("\n");
}

[[noreturn]] void end_with(const char* cause, const char* quoted) {
  reply({"{\"cause\":\"", cause, "\",\"message\":", quoted, "}"});
  _exit(replied);
}

void fail(const char* cause, const char* message) { end_with(cause, quote(message).c_str()); }

void misfit(const Json& json, const char* why) {
  fail("unfit", ((json.kind == '[' ? "a list" : json.kind == '"' ? quote(json.text.substr(0, 40)) : json.text) + " " + why).c_str());
}

// Code that finds no input goes on with values that it never read.
void end_if_starved() {
  if (feof(stdin) || cin.eof()) end_with("no_input", "\"it reads standard input\"");
}

void on_signal(int number, siginfo_t* info, void*) {
  end_if_starved();
  bool in_stack = uintptr_t(stack_base) - uintptr_t(info->si_addr) < stack_bytes + (16 << 20);
  if ((number == SIGSEGV || number == SIGBUS) && in_stack) end_with("exhausted", "\"the code crashed with a stack overflow\"");
  raise(number);
}

void on_terminate() {
  end_if_starved();
  if (!current_exception()) fail("crashed", "the code called terminate(), as a thread does that is never joined");
  try {
    throw;
  } catch (const bad_alloc&) {
    end_with("exhausted", "\"the code ran out of memory\"");
  } catch (const exception& error) {
    auto* system = dynamic_cast<const system_error*>(&error);
    string name = abi::__cxa_demangle(typeid(error).name(), nullptr, nullptr, nullptr);
    bool no_file = system && system->code() == errc::no_such_file_or_directory;
    fail(no_file ? "no_file" : "thrown", (name + ": " + error.what()).c_str());
  } catch (...) {
    fail("thrown", "an exception was thrown");
  }
}

// Unbuffered, so that a fence that reads its own input finds none of ours.
bool next_request(string& line) {
  char block[1 << 16];
  for (line.clear(); !line.ends_with('\n');) {
    ssize_t count = ::read(0, block, sizeof block);
    if (count <= 0) return false;
    line.append(block, size_t(count));
  }
  return true;
}

void prepare_process() {
  rlimit stack{}, no_core{};
  getrlimit(RLIMIT_STACK, &stack);
  stack.rlim_cur = min<rlim_t>(stack.rlim_max, stack_bytes);
  setrlimit(RLIMIT_STACK, &stack);
  setrlimit(RLIMIT_CORE, &no_core);
  stack_base = (char*)__builtin_frame_address(0);
  mark = getenv("PATTERNDOCS_MARK");
  replies = dup(1);
  reply({"{}"});
}

// The runner enforces the time limit. The alarm ends the code if the runner itself was killed.
void enter(unsigned seconds) {
  alarm(seconds + 1);
  if (!freopen("/dev/null", "r", stdin)) abort();
  static char spare_stack[1 << 17];
  stack_t spare{};
  spare.ss_sp = spare_stack, spare.ss_size = sizeof spare_stack;
  sigaltstack(&spare, nullptr);
  struct sigaction action {};
  action.sa_sigaction = on_signal, action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND;
  for (int number : {SIGSEGV, SIGBUS, SIGFPE, SIGABRT}) sigaction(number, &action, nullptr);
  set_terminate(on_terminate);
}

void answer(const Caller* programs, const string& line) {
  Request request{*parse_text(line)};
  srand(unsigned(whole(request.json["seed"])));
  request.load(request.json["new"]);
  programs[whole(request.json["program"])](request);
  string arguments;
  for (Argument* it = request.arguments; it < request.arguments + request.count; it++)
    add(arguments, it->value ? it->afterwards(it->value, request.returned_nothing) : "null");
  reply({"{\"results\":[", request.results.c_str(), "],\"arguments\":[", arguments.c_str(), "]}"});
}

// Makes each call in a forked process, so that globals start afresh and a crash ends only that call.
void serve(const Caller* programs, unsigned seconds) {
  cout.flush();
  prepare_process();
  for (string line; next_request(line);) {
    pid_t child = fork();
    if (child < 0) fail("toolchain", "no process can be started");
    if (child == 0) {
      enter(seconds);
      for (size_t start = 0, end = 0; end != string::npos; start = end + 1) {
        end = line.find('\t', start);
        answer(programs, line.substr(start, end - start));
      }
      _exit(replied);
    }
    int status = 0;
    waitpid(child, &status, 0);
    status = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
    if (status != replied) reply({"{\"status\":", digits(__int128(status)).c_str(), "}"});
  }
}

// Runs before the globals and the main() of a fence that is a program.
bool enter_program(unsigned seconds) {
  string line;
  prepare_process();
  next_request(line);
  enter(seconds);
  return true;
}
}  // namespace patterndocs
