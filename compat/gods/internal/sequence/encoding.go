package sequence

import "github.com/containers/containers/compat/gods/internal/format"

// Decode replaces the values with those of an array, or fails and changes nothing.
func (l *List) Decode(decode format.Decoder) error {
	var values []any
	if err := decode(&values); err != nil {
		return err
	}
	if l.home.place != chosen || len(values) == 0 {
		l.Clear()
		l.add(values...)
		return nil
	}
	if err := l.resize(len(values)); err != nil {
		return err
	}
	l.overwrite(values)
	l.journal.close()
	return nil
}
