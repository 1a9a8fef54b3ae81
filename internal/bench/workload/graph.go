package workload

import "github.com/containers/containers/internal/bench/measure"

type vertex struct {
	id    uint64
	edges *edge
}

type edge struct {
	to   *vertex
	next *edge
}

// vertices is the loops over an allocator of vertices.
type vertices interface {
	create(graph []*vertex)
	destroy(graph []*vertex, order []uint32)
}

// edges is the loops over an allocator of edges.
type edges interface {
	connect(graph []*vertex, ends []uint32) // adds an edge for each pair of ends
	disconnect(graph []*vertex) uint64
}

const edgesPerVertex = 3

func graphWorkload() measure.Workload {
	edgeSource := map[string]source[edges]{}
	for _, src := range edgeSources() {
		edgeSource[src.name] = src
	}
	return task[vertices]{
		about: "create a vertex or edge and later destroy it, in a random graph with three edges a vertex",
		trial: func(src source[vertices], n int) (measure.Trial, error) {
			e, err := edgeSource[src.name].open(edgesPerVertex * n)
			if err != nil {
				return measure.Trial{}, err
			}
			return opened(func(v *subject[vertices], n int) measure.Trial { return graphTrial(v, e, n) })(src, n)
		},
	}.on("graph", vertexSources())
}

func graphTrial(v *subject[vertices], e *subject[edges], n int) measure.Trial {
	graph, order := make([]*vertex, n), shuffles(n, 1)
	perGraph := 2 * edgesPerVertex * n
	ends, at := picks(0, n, perGraph*max(1, unlearnable/perGraph)), 0
	return measure.Trial{Run: func() (int, uint64) {
		v.loops.create(graph)
		e.loops.connect(graph, ends[at:at+perGraph])
		at = (at + perGraph) % len(ends)
		sum := e.loops.disconnect(graph)
		v.loops.destroy(graph, order)
		if v.reset != nil {
			v.reset()
			e.reset()
		}
		return (1 + edgesPerVertex) * n, sum
	}}
}
