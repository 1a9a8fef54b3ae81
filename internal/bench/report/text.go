package report

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Printable returns s with control characters, invisible characters and bytes
// that are not UTF-8 spelled as Go escapes, so that a terminal only shows it.
func Printable(s string) string {
	var out strings.Builder
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		if strconv.IsPrint(r) && (r != utf8.RuneError || size > 1) {
			out.WriteString(s[:size])
		} else {
			quoted := strconv.Quote(s[:size])
			out.WriteString(quoted[1 : len(quoted)-1])
		}
		s = s[size:]
	}
	return out.String()
}

// Grouped returns n, which is not negative, with commas between thousands.
func Grouped[N int | int64](n N) string {
	s := strconv.FormatInt(int64(n), 10)
	for i := len(s) - 3; i > 0; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Bytes returns n in the largest binary unit that it reaches.
func Bytes(n int64) string {
	if n < 1024 {
		return fmt.Sprintf("%d B", n)
	}
	v, unit := float64(n)/1024, 0
	for ; v >= 1024; v /= 1024 {
		unit++
	}
	return fmt.Sprintf("%s %ciB", figure(v), "KMGTPE"[unit])
}

// figure returns v to about three digits, without an exponent.
func figure(v float64) string {
	switch {
	case v >= 99.95:
		return Grouped(int64(v + 0.5))
	case v >= 9.995:
		return fmt.Sprintf("%.1f", v)
	case v >= 0.005:
		return fmt.Sprintf("%.2f", v)
	}
	return "0"
}

// Text returns the fact's value as people read it.
func (f Fact) Text() string {
	const longest = 200
	switch v := f.Value.(type) {
	case int:
		return Grouped(v)
	case int64:
		return Grouped(v)
	case bool:
		if v {
			return "yes"
		}
		return "no"
	}
	text := []rune(Printable(fmt.Sprint(f.Value)))
	if len(text) > longest {
		return string(text[:longest]) + "..."
	}
	return string(text)
}

// wrap breaks s into lines of at most 78 bytes, where it can, that start with
// indent.
func wrap(s, indent string) string {
	var out strings.Builder
	line := ""
	for word := range strings.FieldsSeq(s) {
		if line != "" && len(indent)+len(line)+len(word) > 78 {
			out.WriteString(indent + line[:len(line)-1] + "\n")
			line = ""
		}
		line += word + " "
	}
	return out.String() + indent + strings.TrimSuffix(line, " ") + "\n"
}
