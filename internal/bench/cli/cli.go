// Package cli is the poolbench command.
package cli

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"runtime/pprof"

	"github.com/containers/containers/internal/bench/machine"
	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/report"
)

// Exit codes other than 0.
const (
	exitFailure     = 1
	exitUsage       = 2
	exitInterrupted = 130
)

// A Process is the command's surroundings.
type Process struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	Memory         int64 // bytes that it may use
	Clock          measure.Clock

	// Interrupts starts listening for Ctrl-C, which ends the context. It is called
	// only once there is something to measure, and so something to report.
	Interrupts func() (context.Context, context.CancelFunc)
}

// A usageError is a mistake on the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

var errInterrupted = errors.New("interrupted")

// Run runs the command with the arguments after its name, and returns the exit
// code.
func (p Process) Run(args []string) int {
	err := p.run(args)
	if err == nil {
		return 0
	}
	p.warn(err.Error())
	switch {
	case errors.As(err, new(usageError)):
		return exitUsage
	case errors.Is(err, errInterrupted):
		return exitInterrupted
	}
	return exitFailure
}

func (p Process) warn(message string) {
	// There is nowhere to report that standard error has failed.
	_, _ = fmt.Fprintf(p.Stderr, "poolbench: %s\n", report.Printable(message))
}

func (p Process) print(text string) error {
	_, err := io.WriteString(p.Stdout, text)
	return err
}

func (p Process) run(args []string) error {
	o, err := parse(args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return p.print(usage)
	case err != nil:
		return err
	case o.version:
		return p.print(version())
	case o.list:
		return p.list(o)
	}
	if err := p.checkOutputs(o); err != nil {
		return err
	}

	var todo *plan
	switch o.command {
	case "keys":
		todo, err = p.planKeys(o)
	case "replay":
		todo, err = p.planReplay(o)
	default:
		todo, err = p.planWorkloads(o)
	}
	if err != nil {
		return err
	}
	todo.report.Machine = machine.This()
	todo.sample(o, p.Clock)

	var profile bytes.Buffer
	if o.profile != "" {
		if err := pprof.StartCPUProfile(&profile); err != nil {
			return err
		}
	}
	err = p.execute(todo)
	if o.profile != "" {
		pprof.StopCPUProfile()
	}
	if err != nil {
		return err
	}
	err = p.deliver(o, &todo.report)
	if o.profile != "" {
		err = errors.Join(err, replaceFile(o.profile, profile.Bytes()))
	}
	if err == nil && todo.report.Interrupted {
		return errInterrupted
	}
	return err
}

func version() string {
	v := "(unknown version)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		v = info.Main.Version
	}
	return fmt.Sprintf("poolbench %s %s %s/%s\n", v, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
