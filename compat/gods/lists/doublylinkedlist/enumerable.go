package doublylinkedlist

// Each calls f with each index and value, in order. Like all the methods that take
// such a function, it moves as an [Iterator] does, so f may change l.
func (l *List) Each(f func(index int, value any)) { l.Iterator().at.Each(f) }

// Map returns a new list, on the default allocator, of f's results.
func (l *List) Map(f func(index int, value any) any) *List {
	return &List{view: view{l.Iterator().at.Map(links, f)}}
}

// Select returns a new list, on the default allocator, of the values for which f
// reports true.
func (l *List) Select(f func(index int, value any) bool) *List {
	return &List{view: view{l.Iterator().at.Select(links, f)}}
}

// Any reports whether f reports true for some value.
func (l *List) Any(f func(index int, value any) bool) bool {
	return l.Iterator().at.Gets(f, true)
}

// All reports whether f reports true for every value.
func (l *List) All(f func(index int, value any) bool) bool {
	return !l.Iterator().at.Gets(f, false)
}

// Find returns the first index and value for which f reports true, or -1 and nil.
func (l *List) Find(f func(index int, value any) bool) (index int, value any) {
	return l.Iterator().at.Find(f, true)
}
