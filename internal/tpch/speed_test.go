package tpch

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const (
	// benchScale gives 600,000 line items.
	benchScale = 0.1
	tries      = 7
)

// BenchmarkTPCH reports the time of lisad's SQL over that of plain SQL, on PostgreSQL.
// Of the 22 first wordings, the geometric mean should be at most 1.2, and the worst at most 3.
func BenchmarkTPCH(b *testing.B) {
	s := newSite(b, "postgres", Data(benchScale, seed))
	for b.Loop() {
		var first, reworded []float64
		for _, q := range s.questions {
			s.check(b, q)
			generated, plain := s.race(b, q)
			ratio := generated / plain
			b.ReportMetric(ratio, q.name+"-ratio")
			if q.reworded {
				reworded = append(reworded, ratio)
			} else {
				first = append(first, ratio)
			}
		}
		b.ReportMetric(geometricMean(first), "geomean-ratio")
		b.ReportMetric(slices.Max(first), "worst-ratio")
		b.ReportMetric(geometricMean(reworded), "reworded-geomean-ratio")
		b.ReportMetric(slices.Max(reworded), "reworded-worst-ratio")
	}
}

func geometricMean(values []float64) float64 {
	logs := 0.0
	for _, v := range values {
		logs += math.Log(v)
	}
	return math.Exp(logs / float64(len(values)))
}

var timing = regexp.MustCompile(`(?m)^Time: ([0-9.]+) ms`)

// race runs the two texts by turns in one session of psql, and returns the least time of each.
func (s *site) race(b *testing.B, q question) (generated, plain float64) {
	b.Helper()
	b.Setenv("LC_ALL", "C")
	out := s.Exec(fmt.Sprintf("\\timing on\n\\o %s\n%s", os.DevNull, strings.Repeat(q.generated+q.plain, tries)))
	times := timing.FindAllStringSubmatch(out, -1)
	if len(times) != 2*tries {
		b.Fatalf("%s: psql gave %d times, not %d:\n%s", q.name, len(times), 2*tries, out)
	}
	best := [2]float64{math.Inf(1), math.Inf(1)}
	for i, found := range times {
		milliseconds, err := strconv.ParseFloat(found[1], 64)
		if err != nil {
			b.Fatal(err)
		}
		best[i%2] = min(best[i%2], milliseconds)
	}
	return best[0], best[1]
}
