// Package driver makes the calls of a batch. DriverCalls.java describes the protocol.
// Each call has a process of its own, so that globals start afresh and a crash ends only that call.
package driver

import (
	"bufio"
	"bytes"
	"encoding/json"
	"math/rand"
	"os"
	"os/exec"
	"reflect"
	"runtime/debug"
	"strconv"
	"strings"
	"time"
)

// Function is a function, a constructor or a method expression.
type Function struct {
	Code any
	// GivesText tells bytes and runes from numbers in its result, which reflection cannot do.
	GivesText bool
}

// Program has its functions by name, and its constructors by their number of parameters.
type Program map[string]Function

// Programs is filled in by the code that GoModule.java writes.
var Programs = map[int]Program{}

type invocation struct {
	Method    string
	Arguments []any
	Types     []string
}

type call struct {
	Program int
	Seed    int64
	Class   string
	New     invocation
	Calls   []invocation
}

// The calls that this process was started for.
var requests []call

const replied = 77

// The fences may replace these two.
var replies, mark = os.Stdout, os.Getenv("PATTERNDOCS_MARK")

// This runs before anything in a fence. The process that the runner starts has two arguments, and never gets further.
// They are the time limit in seconds and the number of programs.
func init() {
	if len(os.Args) > 1 {
		limit, _ := time.ParseDuration(os.Args[1] + "s")
		// Every call initializes the variables of the whole batch. If that fails, the runner splits the batch.
		if isShared := os.Args[2] != "1"; isShared && run("{}", limit) != 0 {
			os.Exit(1)
		}
		serve(limit)
		os.Exit(0)
	}
	for line := json.NewDecoder(os.Stdin); len(requests) == 0 || line.More(); {
		requests = append(requests, call{})
		decode(line, &requests[len(requests)-1])
	}
	debug.SetMaxStack(128 << 20)
	rand.Seed(requests[0].Seed)
}

func serve(limit time.Duration) {
	reply(map[string]any{})
	for lines := bufio.NewReader(os.Stdin); ; {
		line, err := lines.ReadString('\n')
		if err != nil {
			return
		}
		status, isProgram := run(strings.TrimSpace(line), limit), strings.Contains(line, `"calls":[]`)
		if (isProgram && status != 0) || (!isProgram && status != replied) {
			reply(map[string]any{"status": status})
		}
	}
}

// The runner enforces the time limit. The timer ends the code if the runner itself was killed.
func run(line string, limit time.Duration) (status int) {
	child := exec.Command(os.Args[0])
	child.Stdin, child.Stdout, child.Stderr = strings.NewReader(line), os.Stdout, os.Stderr
	if child.Start() != nil {
		fail("toolchain", "no process can be started")
	}
	defer time.AfterFunc(limit, func() { _ = child.Process.Kill() }).Stop()
	_ = child.Wait()
	return child.ProcessState.ExitCode()
}

func decode(from *json.Decoder, into any) {
	from.UseNumber()
	if err := from.Decode(into); err != nil {
		fail("driver", err.Error())
	}
}

func encode(value any) []byte {
	text, _ := json.Marshal(value)
	return text
}

func reply(fields map[string]any) {
	_, _ = replies.WriteString("\n" + mark + string(encode(fields)) + "\n")
}

func fail(cause, message string) {
	reply(map[string]any{"cause": cause, "message": message})
	os.Exit(replied)
}

// Call makes the calls that this process was started for, and ends it with all its goroutines.
func Call() {
	if len(requests[0].Calls) == 0 {
		return
	}
	for _, request := range requests {
		answer(request)
	}
	os.Exit(replied)
}

func answer(request call) {
	program := Programs[request.Program]
	var receiver, returned, given []reflect.Value
	if request.Class != "" {
		made, _ := invoke(program[strconv.Itoa(len(request.New.Arguments))], nil, request.New)
		if receiver = made[:1]; made[0].Kind() != reflect.Pointer {
			receiver = []reflect.Value{reflect.New(made[0].Type())}
			receiver[0].Elem().Set(made[0])
		}
	}
	var results []any
	var last invocation
	for _, last = range request.Calls {
		if len(last.Types) > 0 && last.Types[0] == "previous" {
			decode(json.NewDecoder(bytes.NewReader(encode(results[len(results)-1]))), &last.Arguments[0])
		}
		function := program[last.Method]
		returned, given = invoke(function, receiver, last)
		var values []any
		for _, it := range returned {
			values = append(values, write(it, function.GivesText))
		}
		if len(values) == 1 {
			results = append(results, values[0])
		} else {
			results = append(results, values)
		}
	}
	arguments := make([]any, len(given))
	for i, it := range given {
		if len(returned) == 0 || !strings.Contains(it.Type().String(), "*") {
			arguments[i] = write(it, strings.HasPrefix(last.Types[i], "string"))
		}
	}
	reply(map[string]any{"results": results, "arguments": arguments})
}

// A last result that is an error is not part of the answer.
func invoke(function Function, receiver []reflect.Value, call invocation) (returned, given []reflect.Value) {
	code := reflect.ValueOf(function.Code)
	if code.Type().NumIn() != len(receiver)+len(call.Arguments) {
		fail("unsupported", "it takes another number of arguments")
	}
	for i, it := range call.Arguments {
		given = append(given, read(it, code.Type().In(len(receiver)+i), given))
	}
	if all := append(receiver[:len(receiver):len(receiver)], given...); code.Type().IsVariadic() {
		returned = code.CallSlice(all)
	} else {
		returned = code.Call(all)
	}
	if last := len(returned) - 1; last >= 0 && returned[last].Type().String() == "error" {
		if err, failed := returned[last].Interface().(error); failed {
			fail("thrown", "it returned the error: "+err.Error())
		}
		returned = returned[:last]
	}
	return returned, given
}
