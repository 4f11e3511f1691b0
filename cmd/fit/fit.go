package main

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"

	"lisad-ls/lisad/route/rank"
)

const (
	// candidates is how many routes a person is taken to have chosen among.
	candidates = 60
	// rounds is how often those are drawn, each time by the weights so far.
	rounds = 2
	// shrinkage pulls a weight towards 0, so that a rare term gets no large one.
	shrinkage = 2
	// evenness keeps the schema with the most cases from deciding alone. At 0 every
	// case counts the same, and at 1 every schema.
	evenness = 0.25
	// sureness is the share of longer chains that should be right where the first
	// route is not flagged as a close call.
	sureness = 0.94
)

// A choice is the routes that a person might have written, and the one they did.
type choice struct {
	amounts [][rank.Fitted]float64 // by route
	rest    []float64              // by route: the cost that no weight bears on
	chosen  int
	counts  float64
}

// fit finds the weights under which the chosen chains are most likely, if a route
// is chosen with a chance in proportion to exp(−cost).
func fit(ctx context.Context, trials []trial) (*rank.Weights, error) {
	trials = slices.DeleteFunc(slices.Clone(trials), func(t trial) bool { return t.Hinted || t.IsTree() })
	// The first candidates are merely short, and turn back seldom.
	w := &rank.Weights{Terms: [rank.Fitted]float64{rank.Join: 1, rank.Meeting: 1}}
	for range rounds {
		choices, err := draw(ctx, trials, w)
		if err != nil {
			return nil, err
		}
		problem := optimize.Problem{
			Func: func(x []float64) float64 { return loss(choices, x, nil) },
			Grad: func(gradient, x []float64) { loss(choices, x, gradient) },
		}
		best, err := optimize.Minimize(problem, w.Terms[:], &optimize.Settings{GradientThreshold: 1e-3}, &optimize.BFGS{})
		if err != nil {
			return nil, err
		}
		w = &rank.Weights{}
		for t, weight := range best.X {
			w.Terms[t] = math.Round(100*weight) / 100
		}
	}
	var err error
	w.Margin, err = margin(ctx, trials, w)
	return w, err
}

// draw lists each trial's candidates. One whose chain is not among them is left out.
func draw(ctx context.Context, trials []trial, w *rank.Weights) ([]choice, error) {
	sizes := map[string]float64{}
	for _, t := range trials {
		sizes[t.Schema]++
	}
	usual := float64(len(trials)) / float64(len(sizes))
	r := newRanking(w)
	var choices []choice
	for _, t := range trials {
		routes, answer, err := r.ask(ctx, t, candidates)
		if err != nil {
			return nil, err
		}
		c := choice{chosen: answer.Rank(t.Case) - 1, counts: math.Pow(usual/sizes[t.Schema], evenness)}
		if c.chosen < 0 {
			continue
		}
		if len(t.Learn) > 0 {
			c.counts /= 2 // it is asked twice
		}
		for _, found := range routes {
			amounts, rest := r.model(t).Prices().Split(found.Legs[0])
			c.amounts = append(c.amounts, amounts)
			c.rest = append(c.rest, rest)
		}
		choices = append(choices, c)
	}
	if choices == nil {
		return nil, errors.New("there are no cases whose chain is among the routes")
	}
	return choices, nil
}

// loss is the negative logarithm of the choices' likelihood, with the shrinkage.
// It fills in the gradient, unless that is nil.
func loss(choices []choice, weights, gradient []float64) float64 {
	sum := shrinkage * floats.Dot(weights, weights) / 2
	if gradient != nil {
		floats.ScaleTo(gradient, shrinkage, weights)
	}
	var merits []float64
	for _, c := range choices {
		merits = merits[:0]
		for i := range c.amounts {
			merits = append(merits, -c.rest[i]-floats.Dot(weights, c.amounts[i][:]))
		}
		all := floats.LogSumExp(merits)
		sum += c.counts * (all - merits[c.chosen])
		if gradient == nil {
			continue
		}
		floats.AddScaled(gradient, c.counts, c.amounts[c.chosen][:])
		for i, merit := range merits {
			floats.AddScaled(gradient, -c.counts*math.Exp(merit-all), c.amounts[i][:])
		}
	}
	return sum
}

// margin returns the least lead from which first routes are right as often as
// sureness asks. It looks at the hard trials: longer chains, with nothing learned.
func margin(ctx context.Context, trials []trial, w *rank.Weights) (float64, error) {
	type call struct {
		lead  float64
		right bool
	}
	var calls []call
	r := newRanking(w)
	for _, t := range trials {
		if t.Learning || len(t.Joins) < 2 {
			continue
		}
		routes, answer, err := r.ask(ctx, t, 2)
		if err != nil {
			return 0, err
		}
		c := call{math.Inf(1), answer.Rank(t.Case) == 1}
		if len(routes) == 2 {
			c.lead = (routes[1].Badness - routes[0].Badness).Float() / rank.Unit
		}
		calls = append(calls, c)
	}
	slices.SortStableFunc(calls, func(a, b call) int { return cmp.Compare(b.lead, a.lead) })
	least := w.Terms[rank.Join]
	right := 0.0
	for i, c := range calls {
		if c.right {
			right++
		}
		if right >= sureness*float64(i+1) {
			least = min(least, c.lead)
		}
	}
	return math.Round(100*least) / 100, nil
}
