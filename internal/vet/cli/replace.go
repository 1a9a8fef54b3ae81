package cli

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// replaceAll changes all the files or none. It writes each new text beside its file, and only
// then renames them into place.
func replaceAll(files []rewritten) error {
	var targets, drafts []string
	defer func() {
		for _, draft := range drafts {
			_ = os.Remove(draft) // it is gone if all went well
		}
	}()
	for _, file := range files {
		target, err := filepath.EvalSymlinks(file.name)
		if err == nil {
			var draft string
			draft, err = writeDraft(target, file)
			targets, drafts = append(targets, target), append(drafts, draft)
		}
		if err != nil {
			return fmt.Errorf("%w; no file was changed", err)
		}
	}
	for i, draft := range drafts {
		if err := os.Rename(draft, targets[i]); err != nil {
			return errors.Join(err, restore(targets[:i], files))
		}
	}
	return nil
}

// restore puts back the old texts of the targets, which are the first of the files.
func restore(targets []string, files []rewritten) error {
	var failures []error
	for i, target := range targets {
		draft, err := writeDraft(target, rewritten{before: files[i].after, after: files[i].before})
		if err == nil {
			err = os.Rename(draft, target)
		}
		if err != nil {
			_ = os.Remove(draft)
			failures = append(failures, fmt.Errorf("%s stays rewritten: %w", target, err))
		}
	}
	return errors.Join(failures...)
}

// writeDraft writes the new text of target to a file beside it, with the same permissions. It
// returns that file's name even if it then fails.
func writeDraft(target string, file rewritten) (string, error) {
	info, err := os.Stat(target)
	if err != nil {
		return "", err
	}
	if info.Mode().Perm()&0o200 == 0 {
		return "", fmt.Errorf("%s is read-only", target)
	}
	if text, err := os.ReadFile(target); err != nil || !bytes.Equal(text, file.before) {
		return "", fmt.Errorf("%s has changed since it was read", target)
	}
	draft, err := os.CreateTemp(filepath.Dir(target), ".poolvet-*")
	if err != nil {
		return "", err
	}
	_, err = draft.Write(file.after)
	return draft.Name(), errors.Join(err, draft.Sync(), draft.Close(), os.Chmod(draft.Name(), info.Mode().Perm()))
}
