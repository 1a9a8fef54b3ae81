// Poolvet moves a program from container/list to typed lists, and gives a pool to each list
// for which it can prove that safe.
//
// Usage:
//
//	poolvet ./...         a verdict on each list
//	poolvet -diff ./...   what -fix would change
//	poolvet -fix ./...    rewrite the packages and their tests
//
// It also runs as go vet -vettool=$(which poolvet). The manual is docs/poolvet.md.
package main

import (
	"os"

	"golang.org/x/tools/go/analysis/unitchecker"

	"github.com/containers/containers/internal/vet"
	"github.com/containers/containers/internal/vet/cli"
)

func main() {
	if cli.FromGoVet(os.Args[1:]) {
		unitchecker.Main(vet.Analyzer)
	}
	os.Exit(cli.Run("", os.Args[1:], os.Stdout, os.Stderr))
}
