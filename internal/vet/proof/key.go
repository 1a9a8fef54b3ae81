package proof

import (
	"go/token"
	"slices"
	"strings"

	"github.com/containers/containers/internal/vet/lists"
)

// keyPaths justifies delete(m, e.Value.key). That finds the entry of e only if every element is
// filed under what the same path leads to from its value. Deletions assume so, and
// [proof.checkKeys] sees at the end whether all that file or change a value have kept to it.
type keyPaths struct {
	relied   []string
	promises []promise
}

// A promise is the paths that lead to the key from one value.
type promise struct {
	paths  []string
	broken *lists.Reason
}

// maxPath is the number of links from a value to its key, at most.
const maxPath = 4

func (k *keyPaths) require(paths []string, pos token.Pos, why string) {
	k.promises = append(k.promises, promise{paths, lists.Because(pos, why)})
}

// rely assumes the first of the paths, and reports whether there is one.
func (k *keyPaths) rely(paths []string) bool {
	if len(paths) > 0 && !slices.Contains(k.relied, paths[0]) {
		k.relied = append(k.relied, paths[0])
	}
	return len(paths) > 0
}

func (p *proof) checkKeys() {
	for _, promise := range p.keys.promises {
		for _, path := range p.keys.relied {
			if !slices.Contains(promise.paths, path) {
				p.refuse(promise.broken.Pos, promise.broken.Text+", by which its entry is deleted")
			}
		}
	}
}

// pathsTo returns each path of fields and pointers from x that leads to what want gives for it.
func (s *state) pathsTo(x symbol, want func(path []string) symbol) []string {
	var paths []string
	var walk func(x symbol, path []string)
	walk = func(x symbol, path []string) {
		if x == want(path) {
			paths = append(paths, strings.Join(path, ""))
		}
		for l, to := range s.links {
			if l.from == x && len(path) < maxPath && (l.label == pointee || l.label[0] == '.') {
				walk(to, append(path, l.label))
			}
		}
	}
	if x != 0 {
		walk(x, nil)
	}
	slices.Sort(paths)
	return paths
}

// follow returns what a path leads to from x, or 0.
func (s *state) follow(x symbol, path []string) symbol {
	for _, label := range path {
		x = s.get(x, label)
	}
	return x
}
