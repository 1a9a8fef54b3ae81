package codec

import (
	"fmt"
	"slices"
	"strings"
)

// String returns the contents as fmt prints a slice or a map: "[a b]", "map[a:1 b:2]" or
// "map[a:[1 2] b:[3]]". Inside itself a container is "[...]" or "map[...]".
func (c *Contents) String() string {
	short := "map[...]"
	if c.format.Shape.isArray() {
		short = "[...]"
	}
	return GuardText(c.identity(), short, c.print)
}

func (c *Contents) print() string {
	for i, e := range c.entries {
		c.entries[i].text = printed(e.key)
	}
	if c.format.Order == Hashed && !c.sortByValue() {
		slices.SortFunc(c.entries, func(a, b entry) int {
			if a.text != b.text {
				return byText(a, b)
			}
			return strings.Compare(spelled(a.key), spelled(b.key))
		})
	}
	items := make([]string, len(c.entries))
	for i, e := range c.entries {
		switch c.format.Shape {
		case Map:
			items[i] = e.text + ":" + printed(c.values[e.from])
		case MultiMap:
			var values []string
			for _, v := range c.valuesOf(e) {
				values = append(values, printed(v))
			}
			items[i] = e.text + ":" + bracketed(values)
		default:
			items[i] = e.text
		}
	}
	if c.format.Shape.isArray() {
		return bracketed(items)
	}
	return "map" + bracketed(items)
}

func bracketed(items []string) string { return "[" + strings.Join(items, " ") + "]" }

// printed returns *p as fmt prints it inside a slice or map. At the top level fmt would
// follow a pointer.
func printed(p any) string {
	s := fmt.Sprint([1]any{pointee(p).Interface()})
	return s[1 : len(s)-1]
}

// spelled tells apart keys that print alike, as 1 and "1" do.
func spelled(p any) string {
	key := pointee(p).Interface()
	return fmt.Sprintf("%T %#v", key, [1]any{key})
}
