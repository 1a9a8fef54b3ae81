package report

import (
	_ "embed"
	"html/template"
	"io"
	"strings"
)

//go:embed page.html
var pageTemplate string

type page struct {
	*Report
	Notes     []string
	Overview  *overview
	Means     []mean
	Sections  []section
	HowToRead string
	Legend    []term
}

type overview struct {
	Scores, Containers           [][]string
	Chart                        template.HTML
	AboutScores, AboutContainers string
}

type section struct {
	Name, About string
	Chart       template.HTML
	Grids       [][][]string
	Skipped     []string
}

func (r *Report) html(out io.Writer) error {
	t, err := template.New("page").Parse(strings.ReplaceAll(pageTemplate, "\r\n", "\n")) // as git may check it out
	if err != nil {
		return err
	}
	p := page{Report: r, HowToRead: howToRead, Legend: r.legend(), Means: r.means()}
	if r.Scoreboard != nil {
		scores := r.scores()
		// scoreChart escapes all its text.
		p.Overview = &overview{scoreGrid(scores), r.containerGrid(), template.HTML(scoreChart(scores)), howToReadScores, aboutContainers}
	}
	for _, note := range r.notes() {
		p.Notes = append(p.Notes, Printable(note))
	}
	for _, sizes := range r.byWorkload() {
		// chart escapes all its text.
		s := section{Name: sizes[0].Workload, About: sizes[0].About, Chart: template.HTML(chart(sizes))}
		for _, c := range sizes {
			s.Grids = append(s.Grids, r.grid(c))
			for _, skipped := range c.Skipped {
				s.Skipped = append(s.Skipped, "At size "+Grouped(c.Size)+", "+Printable(skipped)+".")
			}
		}
		p.Sections = append(p.Sections, s)
	}
	return t.Execute(out, p)
}
