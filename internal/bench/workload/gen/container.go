package main

import "strings"

// A container says how to spell each operation on one implementation, which the
// code calls c. In the code, KEY stands for the key or element type, ORDER for
// gods' comparator of it, and WEIGH for a function that turns one into a uint64.
type container struct {
	ID     string   // the generated type's name, less the key type
	Groups []string // the workload families that it takes part in
	Keys   []string // the default is int and string
	Peer   string   // a peer's name in reports; empty for ours
	Row    string   // ours, where it takes no allocator: its name in reports
	Node   string   // ours only: the allocator's type argument
	Packs  int      // ours only: the least entries in a node, if more than one
	Type   string
	New    string // ours take the allocator a

	Insert string // adds k with the value v, or pushes v at the back
	Get    string // adds the value of k, or 1 if sets have it, to sum
	Delete string // deletes k, or pops the front into a new variable v
	Walk   string // adds up everything in sum; lists hand each v to VISIT
	Clear  string // the default is c.Clear()

	// Optional abilities.
	RemoveIf string // lists: deletes each v for which doomed(v, salt) holds
	Min      string // ordered sets: stores the smallest key in least
	Batched  bool   // has Compact and GetMany
	Count    string // everyday maps: adds 1 to the value of k
	Seek     string // everyday maps: hands the values from k on to READ
}

// A spelling is a container with one key type.
type spelling struct {
	container
	Key string
}

// Name returns the name of the generated type.
func (s spelling) Name() string { return s.ID + title(s.Key) }

// Full reports whether the key type takes part in every workload.
func (s spelling) Full() bool { return s.Key == "int" || s.Key == "string" }

// Strategies returns the function that puts one of ours on each allocator.
func (s spelling) Strategies() string {
	if s.Key == "int" {
		return "anywhere"
	}
	return "onGoHeap"
}

// At returns an expression for key number i of the everyday keys called name.
func (s spelling) At(name string) string {
	return strings.ReplaceAll(map[string]string{
		"int":    "KEYS.ints[i]",
		"string": "KEYS.text[KEYS.bounds[i]:KEYS.bounds[i+1]]",
		"struct": "KEYS.points[i]",
	}[s.Key], "KEYS", name)
}

// Code fills in the placeholders of code.
func (s spelling) Code(code string) string {
	key, weigh, order := s.Key, "uint64", "utils.IntComparator"
	switch key {
	case "string":
		weigh, order = "weigh", "utils.StringComparator"
	case "struct":
		key, weigh = "point", "weighPoint"
	}
	code = strings.ReplaceAll(code, "VISIT", "sum += WEIGH(v); sums += sum")
	return strings.NewReplacer("KEY", key, "ORDER", order, "WEIGH", weigh).Replace(code)
}

func spell(containers []container) []spelling {
	var all []spelling
	for _, c := range containers {
		if c.Clear == "" {
			c.Clear = "c.Clear()"
		}
		if c.Keys == nil {
			c.Keys = []string{"int", "string"}
		}
		for _, key := range c.Keys {
			all = append(all, spelling{c, key})
		}
	}
	return all
}

func title(s string) string { return strings.ToUpper(s[:1]) + s[1:] }
