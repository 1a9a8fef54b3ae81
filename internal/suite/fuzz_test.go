package suite_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/containers/containers/internal/suite/model"
)

func FuzzList(f *testing.F)    { fuzzModel(f, "list.") }
func FuzzFlist(f *testing.F)   { fuzzModel(f, "flist.") }
func FuzzRbtree(f *testing.F)  { fuzzModel(f, "rbtree.") }
func FuzzBtree(f *testing.F)   { fuzzModel(f, "btree.") }
func FuzzHashmap(f *testing.F) { fuzzModel(f, "hashmap.") }

// fuzzModel lets the input drive the model of the containers in one package.
func fuzzModel(f *testing.F, prefix string) {
	subjects := slices.DeleteFunc(model.Subjects(), func(s model.Subject) bool { return !strings.HasPrefix(s.Name, prefix) })
	random := rand.NewChaCha8([32]byte{})
	for range model.Allocators {
		data := make([]byte, 200)
		_, _ = random.Read(data)
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) { runBytes(t, subjects, data) })
}

// TestModelOnShrinkableInput is for finding the shortest run that shows a fault.
func TestModelOnShrinkableInput(t *testing.T) {
	subjects := model.Subjects()
	rapid.Check(t, func(t *rapid.T) {
		runBytes(t, subjects, rapid.SliceOfN(rapid.Byte(), 20, 400).Draw(t, "choices"))
	})
}

func runBytes(t model.TB, subjects []model.Subject, data []byte) {
	c := model.FromBytes(data)
	model.Pick(c, subjects...).Run(t, model.Pick(c, model.Allocators...), c)
}
