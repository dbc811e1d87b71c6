package driver

// This file turns JSON into a function's arguments, and its results back.

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// The fields of a node. Its links are left and right, or children, or next.
type node struct {
	value reflect.Value
	links []reflect.Value
}

// It has no links unless the pointer is to a node. Fields that are not exported can be set too.
func nodeAt(pointer reflect.Value) node {
	fields := map[string]reflect.Value{}
	for i := 0; pointer.Elem().Kind() == reflect.Struct && i < pointer.Elem().NumField(); i++ {
		field := pointer.Elem().Field(i)
		fields[strings.ToLower(pointer.Type().Elem().Field(i).Name)] = reflect.NewAt(field.Type(), field.Addr().UnsafePointer()).Elem()
	}
	links := func(name string) bool { return fields[name].IsValid() && fields[name].Type() == pointer.Type() }
	for _, name := range []string{"val", "value", "data"} {
		switch value, children := fields[name], fields["children"]; {
		case !value.IsValid():
		case links("left") && links("right"):
			return node{value, []reflect.Value{fields["left"], fields["right"]}}
		case children.IsValid() && children.Type() == reflect.SliceOf(pointer.Type()):
			return node{value, []reflect.Value{children}}
		case links("next"):
			return node{value, []reflect.Value{fields["next"]}}
		}
	}
	return node{}
}

func isNode(kind reflect.Type) bool {
	return kind.Kind() == reflect.Pointer && nodeAt(reflect.New(kind.Elem())).links != nil
}

// The nodes in level order, with a nil for each missing child, or before each group of children.
func levelOrder(root reflect.Value) []reflect.Value {
	queue := []reflect.Value{root}
	for i, seen := 0, map[uintptr]bool{}; i < len(queue); i++ {
		if queue[i].IsNil() {
			continue
		}
		links := nodeAt(queue[i]).links
		// Two parents may share a subtree, so in a tree a cycle is found by counting the nodes.
		if (len(links) == 1 && seen[queue[i].Pointer()] && links[0].Kind() != reflect.Slice) || i > 1_000_000 {
			fail("thrown", "the result has a cycle")
		}
		seen[queue[i].Pointer()] = true
		if links[0].Kind() != reflect.Slice {
			queue = append(queue, links...)
			continue
		}
		queue = append(queue, reflect.Zero(root.Type()))
		for j := 0; j < links[0].Len(); j++ {
			queue = append(queue, links[0].Index(j))
		}
	}
	for len(queue) > 0 && queue[len(queue)-1].IsNil() {
		queue = queue[:len(queue)-1]
	}
	return queue
}

func readNodes(items []any, kind reflect.Type) reflect.Value {
	root, nulls := reflect.Zero(kind), 0
	var nodes []node
	for i, item := range items {
		if item == nil {
			nulls++
			continue
		}
		pointer := reflect.New(kind.Elem())
		made := nodeAt(pointer)
		made.value.Set(read(item, made.value.Type(), nil))
		width, parent := len(made.links), (i-1)/len(made.links)
		if made.links[0].Kind() == reflect.Slice {
			parent = max(0, nulls-1)
		}
		if i == 0 {
			root = pointer
		} else if parent >= len(nodes) {
			break
		} else if link := nodes[parent].links[(i-1)%width]; link.Kind() == reflect.Slice {
			link.Set(reflect.Append(link, pointer))
		} else {
			link.Set(pointer)
		}
		nodes = append(nodes, made)
	}
	return root
}

func findNode(value any, root reflect.Value) reflect.Value {
	found := slices.DeleteFunc(levelOrder(root), func(it reflect.Value) bool {
		return it.IsNil() || fmt.Sprint(nodeAt(it).value) != fmt.Sprint(value)
	})
	if len(found) != 1 {
		fail("unfit", fmt.Sprint(value, " is not the value of exactly one node"))
	}
	return found[0]
}

// A node that is given by its value is looked for in the first of the arguments before it.
func read(from any, kind reflect.Type, before []reflect.Value) reflect.Value {
	value := reflect.New(kind).Elem()
	items, isList := from.([]any)
	text, isText := from.(string)
	switch is := kind.Kind(); {
	case isNode(kind) && (isList || from == nil):
		return readNodes(items, kind)
	case isNode(kind) && len(before) > 0 && before[0].Type() == kind:
		return findNode(from, before[0])
	case is == reflect.Pointer && kind.Elem().Kind() != reflect.Struct:
		return read(from, kind.Elem(), before).Addr()
	case isList && (is == reflect.Slice || (is == reflect.Array && kind.Len() == len(items))):
		if is == reflect.Slice {
			value.Set(reflect.MakeSlice(kind, len(items), len(items)))
		}
		for i, item := range items {
			value.Index(i).Set(read(item, kind.Elem(), before))
		}
	case isText && ((is == reflect.Uint8 && len(text) == 1) || (is == reflect.Int32 && len([]rune(text)) == 1)):
		value.Set(reflect.ValueOf([]rune(text)[0]).Convert(kind))
	case is == reflect.Func || is == reflect.Chan || is == reflect.Struct || (is == reflect.Pointer && !isNode(kind)):
		fail("unsupported", "no example can describe the type of one of its parameters")
	case json.Unmarshal(encode(from), value.Addr().Interface()) != nil:
		fail("unfit", fmt.Sprintf("%.40s does not fit its parameter's type", encode(from)))
	}
	return value
}

func write(value reflect.Value, asText bool) any {
	list := []any{}
	switch is := value.Kind(); {
	case is == reflect.Invalid:
		return nil
	case asText && (is == reflect.Uint8 || is == reflect.Int32):
		return value.Convert(reflect.TypeOf("")).String()
	case value.CanFloat() && (math.IsNaN(value.Float()) || math.IsInf(value.Float(), 0)):
		return strconv.FormatFloat(value.Float(), 'g', -1, 64)
	case is == reflect.Bool || is == reflect.String || value.CanInt() || value.CanUint() || value.CanFloat():
		return value.Interface()
	case isNode(value.Type()):
		for _, it := range levelOrder(value) {
			list = append(list, write(nodeAt(it).value, false))
		}
	case is == reflect.Pointer || is == reflect.Interface:
		return write(value.Elem(), asText)
	case is == reflect.Slice || is == reflect.Array:
		for i := 0; i < value.Len(); i++ {
			list = append(list, write(value.Index(i), asText))
		}
	case is == reflect.Map:
		fields := map[string]any{}
		for it := value.MapRange(); it.Next(); {
			fields[fmt.Sprint(it.Key())] = write(it.Value(), asText)
		}
		return fields
	default:
		fail("unsupported", "its result is not a plain value")
	}
	return list
}
