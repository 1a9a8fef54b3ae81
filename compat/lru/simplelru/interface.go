package simplelru

// LRUCache is the methods of an [LRU], for code that takes any cache of the kind.
type LRUCache[K comparable, V any] interface {
	Len() int
	Contains(key K) (ok bool)
	Peek(key K) (value V, ok bool)
	GetOldest() (key K, value V, ok bool)
	Keys() []K
	Values() []V

	Get(key K) (value V, ok bool)
	Add(key K, value V) (evicted bool)
	Remove(key K) (present bool)
	RemoveOldest() (key K, value V, ok bool)
	Resize(size int) (evicted int)
	Purge()
}
