package cli

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// context is the number of unchanged lines around each change.
const context = 3

// unified returns the difference of two texts, in the form that patch -p0 reads.
func unified(name string, before, after []byte) string {
	script := align(slices.Collect(strings.Lines(string(before))), slices.Collect(strings.Lines(string(after))))
	shown := make([]bool, len(script))
	for i, line := range script {
		if line[0] != ' ' {
			for j := max(0, i-context); j <= min(len(script)-1, i+context); j++ {
				shown[j] = true
			}
		}
	}

	var out, hunk strings.Builder
	fmt.Fprintf(&out, "--- %s\n+++ %[1]s\n", filepath.ToSlash(name))
	var olds, news, oldStart, newStart int // lines so far, and before the hunk
	for i, line := range script {
		if hunk.Len() == 0 {
			oldStart, newStart = olds, news
		}
		if line[0] != '+' {
			olds++
		}
		if line[0] != '-' {
			news++
		}
		if !shown[i] {
			continue
		}
		hunk.WriteString(line)
		if !strings.HasSuffix(line, "\n") {
			hunk.WriteString("\n\\ No newline at end of file\n")
		}
		if i+1 == len(script) || !shown[i+1] {
			fmt.Fprintf(&out, "@@ -%d,%d +%d,%d @@\n%s", oldStart+1, olds-oldStart, newStart+1, news-newStart, &hunk)
			hunk.Reset()
		}
	}
	return out.String()
}

// align returns the lines of a and b, each behind ' ', '-' or '+'. Where they part, it skips to
// the nearest lines that are equal, which suits edits that are small and scattered.
func align(a, b []string) (script []string) {
	add := func(mark string, lines []string) {
		for _, line := range lines {
			script = append(script, mark+line)
		}
	}
	for len(a) > 0 || len(b) > 0 {
		i, j := nearestEqual(a, b)
		add("-", a[:i])
		add("+", b[:j])
		if a, b = a[i:], b[j:]; len(a) > 0 {
			add(" ", a[:1])
			a, b = a[1:], b[1:]
		}
	}
	return script
}

// nearestEqual returns the indexes of two equal lines with the least sum, or else both lengths.
func nearestEqual(a, b []string) (int, int) {
	for sum := range len(a) + len(b) {
		for i := max(0, sum-len(b)+1); i <= min(sum, len(a)-1); i++ {
			if a[i] == b[sum-i] {
				return i, sum - i
			}
		}
	}
	return len(a), len(b)
}
