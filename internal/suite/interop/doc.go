// Package interop tests every container and facade where programs put them: in a struct that
// is printed, encoded and compared, and one day is written without its lock.
package interop
