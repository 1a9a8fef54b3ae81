package cli

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/containers/containers/internal/bench/report"
)

// checkOutputs refuses, before any time is spent, an output that would destroy
// the input or that cannot be written.
func (p Process) checkOutputs(o *options) error {
	// Either may fail, and then input is nil: reading it will say why.
	input, _ := os.Stat(o.file)
	if o.file == "-" {
		input = nil
		if f, ok := p.Stdin.(*os.File); ok {
			input, _ = f.Stat()
		}
	}
	if o.output == "-" {
		o.output = ""
	}
	if o.output != "" && o.profile != "" && resolve(o.output) == resolve(o.profile) {
		return usagef("-o and -cpuprofile both name %s; expected two files", o.output)
	}

	for _, name := range []string{o.output, o.profile} {
		info, err := os.Stat(name)
		switch {
		case name == "":
			continue
		case err == nil && info.IsDir():
			return fmt.Errorf("%s: is a directory; expected a file to write", name)
		case err == nil && !info.Mode().IsRegular():
			continue
		case err == nil && input != nil && os.SameFile(info, input):
			return usagef("%s is the input; expected another file to write", name)
		}
		probe, err := createBeside(resolve(name))
		if err == nil {
			err = errors.Join(probe.Close(), os.Remove(probe.Name()))
		}
		if err != nil {
			return fileError(name, err)
		}
	}
	return nil
}

// deliver writes the report where the options say. Whatever keeps it from the
// file sends it to standard output, so that the measurements are not lost.
func (p Process) deliver(o *options, r *report.Report) error {
	var text bytes.Buffer
	if err := r.Write(&text, o.format); err != nil {
		return err
	}
	if o.output == "" {
		return p.print(text.String())
	}
	if info, err := os.Stat(o.output); err == nil && info.Mode().IsRegular() && r.Interrupted {
		p.warn(o.output + " is left as it was, since this report is not whole")
		return p.print(text.String())
	}
	if err := replaceFile(o.output, text.Bytes()); err != nil {
		return errors.Join(err, p.print(text.String()))
	}
	return nil
}

// replaceFile gives the file either all of data or nothing.
func replaceFile(name string, data []byte) error {
	old, err := os.Stat(name)
	exists := err == nil
	if exists && !old.Mode().IsRegular() {
		// A device or a pipe must not be renamed over.
		return os.WriteFile(name, data, 0o666)
	}

	target := resolve(name)
	f, err := createBeside(target)
	if err != nil {
		return fileError(name, err)
	}
	if exists {
		err = f.Chmod(old.Mode().Perm())
	}
	if err == nil {
		_, err = f.Write(data)
	}
	if err = errors.Join(err, f.Sync(), f.Close()); err == nil {
		err = os.Rename(f.Name(), target)
	}
	if err != nil {
		_ = os.Remove(f.Name()) // the first error is the one to tell
		return fileError(name, err)
	}
	return nil
}

// createBeside creates a temporary file in path's directory. Unlike one from
// os.CreateTemp, it has the permissions of any new file.
func createBeside(path string) (*os.File, error) {
	name := filepath.Join(filepath.Dir(path), ".poolbench-"+rand.Text())
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

// resolve returns the file that name leads to, as far as that can be told.
func resolve(name string) string {
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	if abs, err := filepath.Abs(name); err == nil {
		name = abs
	}
	return name
}
