// Package compat holds no code. The packages below it replace [container/list], six
// packages of gods (github.com/emirpasic/gods) and two of golang-lru
// (github.com/hashicorp/golang-lru/v2) under the same names, so that a program adopts
// this module by changing import paths. The page docs/migration.md lists them, with
// every known difference.
package compat
