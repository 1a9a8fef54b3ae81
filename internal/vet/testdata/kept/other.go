//go:build other

package kept

func (q *elsewhere) reset() { q.shared.Init() }

func pause() { select {} }
