package sequence

// The methods here take the iterator by value and spell out Next, so that their loops work in
// their own frames, without calls or write barriers.

// Each calls f with each value from the next on.
func (it Iterator) Each(f func(index int, value any)) {
	for it.fresh() && it.forward() || it.resume() {
		f(it.index, it.value)
	}
}

// Find returns the next index and value for which f gives the answer, or -1 and nil.
func (it Iterator) Find(f func(index int, value any) bool, answer bool) (int, any) {
	for it.fresh() && it.forward() || it.resume() {
		if f(it.index, it.value) == answer {
			return it.Index(), it.Value()
		}
	}
	return -1, nil
}

// Gets reports whether f gives the answer for some value from the next on.
func (it Iterator) Gets(f func(index int, value any) bool, answer bool) bool {
	index, _ := it.Find(f, answer)
	return index >= 0
}

// Map returns a new list of f's results.
func (it Iterator) Map(links Links, f func(index int, value any) any) (mapped *List) {
	Open(&mapped, links).reserve(it.size())
	for it.Next() {
		Add(&mapped, links, []any{f(it.index, it.value)})
	}
	return mapped
}

// Select returns a new list of the values for which f reports true.
func (it Iterator) Select(links Links, f func(index int, value any) bool) (selected *List) {
	for Open(&selected, links); it.NextTo(f); {
		Add(&selected, links, []any{it.Value()})
	}
	return selected
}
