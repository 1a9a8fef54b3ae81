package report

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

type jsonResult struct {
	Workload       string    `json:"workload"`
	Size           int       `json:"size"`
	Implementation string    `json:"implementation"`
	Unit           string    `json:"unit"`
	Median         float64   `json:"median"`
	Spread         float64   `json:"spread"`
	Samples        []float64 `json:"samples"`
	Allocs         float64   `json:"allocs_per_op"`
	Bytes          float64   `json:"bytes_per_op"`
	Held           *int64    `json:"held_bytes,omitempty"`
	Ratios         []ratio   `json:"ratios"`
}

// json writes one object, whose fields include the facts.
func (r *Report) json(out *strings.Builder) error {
	results, notes := []jsonResult{}, append([]string{}, r.notes()...)
	for _, c := range r.Comparisons {
		for _, res := range c.Results {
			j := jsonResult{
				Workload: c.Workload, Size: c.Size, Implementation: res.Name, Unit: c.Unit,
				Median: res.Median(), Spread: res.Spread(), Allocs: res.Allocs(), Bytes: res.Bytes(),
				Ratios: ratios(c, res),
			}
			for _, s := range res.Samples {
				j.Samples = append(j.Samples, s.Figure)
			}
			if held, ok := r.Held[res.Name]; ok {
				j.Held = &held
			}
			results = append(results, j)
		}
		for _, skipped := range c.Skipped {
			notes = append(notes, fmt.Sprintf("%s at size %d: %s", c.Workload, c.Size, skipped))
		}
	}

	doc := map[string]any{"machine": r.Machine, "interrupted": r.Interrupted, "notes": notes, "results": results}
	for _, f := range r.Facts {
		// JSON cannot hold the bytes of a legacy code page.
		if s, ok := f.Value.(string); ok && !utf8.ValidString(s) {
			f.Value = Printable(s)
		}
		doc[f.Key] = f.Value
	}
	if r.Scoreboard != nil {
		doc["scoreboard"] = r.scores()
	}
	if means := r.means(); len(means) > 0 {
		doc["means"] = means
	}
	if r.Advice != nil {
		doc["advice"] = r.Advice
	}
	encoded, err := json.MarshalIndent(doc, "", "  ")
	if err != nil {
		return err
	}

	// The encoder lets DEL and the C1 controls through to the terminal.
	for _, c := range string(encoded) {
		if c == '\n' || strconv.IsPrint(c) {
			out.WriteRune(c)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, c) {
			fmt.Fprintf(out, `\u%04x`, unit)
		}
	}
	out.WriteString("\n")
	return nil
}
