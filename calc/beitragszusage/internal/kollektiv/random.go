package kollektiv

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"

	"bavcalc/calc/parallel"
)

// Market describes yearly returns that are independent and lognormal.
type Market struct {
	Mean, Deviation float64 // of a year's return itself, not of its logarithm
	Seed            uint64
}

// Spread is how one pension moves, over all paths.
type Spread struct {
	Levels   [][]float64 // by time from 0, in rising order
	Cut      []float64   // by time: the share of paths with a cut in the year that ends
	Depth    []float64   // by time: the mean of those cuts
	EverCut  []float64   // by time: the share of paths with a cut so far
	Drawdown []float64   // by time: the 95 % quantile of a path's largest fall so far from an earlier level
}

// Study is the outcome of many paths. The levels of savers and pensioners start at 1.
type Study struct{ Savers, Pensioners, Model Spread }

// Simulate projects many paths. Each has its own stream of random numbers, and nothing is summed across paths
// until all are done, so the result is the same on any number of cores.
func (s *Scheme) Simulate(market Market, paths, years int) Study {
	var study Study
	spreads := []*Spread{&study.Savers, &study.Pensioners, &study.Model}
	for _, spread := range spreads {
		spread.Levels = make([][]float64, years+1)
		for t := range spread.Levels {
			spread.Levels[t] = make([]float64, paths)
		}
	}
	var running parallel.Group
	workers := runtime.GOMAXPROCS(0)
	for worker := range workers {
		running.Go(func() {
			p := s.newPath(years)
			for n := paths * worker / workers; n < paths*(worker+1)/workers; n++ {
				p.restart()
				p.record(&study, n, market.returns(n))
			}
		})
	}
	running.Wait()
	for _, spread := range spreads {
		running.Go(spread.summarise)
	}
	running.Wait()
	return study
}

func (m Market) returns(path int) func() float64 {
	variance := math.Log1p(m.Deviation * m.Deviation / ((1 + m.Mean) * (1 + m.Mean)))
	drift, deviation := math.Log1p(m.Mean)-variance/2, math.Sqrt(variance)
	seeds := rand.NewPCG(m.Seed, uint64(path)) // neighbouring seeds would start with related numbers
	random := rand.New(rand.NewPCG(seeds.Uint64(), seeds.Uint64()))
	return func() float64 { return math.Expm1(drift + deviation*random.NormFloat64()) }
}

func (p *path) record(study *Study, n int, nextReturn func() float64) {
	savers, pensioners := 1.0, 1.0
	for t := range study.Model.Levels {
		if t > 0 {
			p.step(nextReturn())
			savers, pensioners = savers*p.SaverFactor, pensioners*p.PensionerFactor
		}
		study.Savers.Levels[t][n], study.Pensioners.Levels[t][n], study.Model.Levels[t][n] = savers, pensioners, p.Sample
	}
}

func (s *Spread) summarise() {
	times, paths := len(s.Levels), len(s.Levels[0])
	s.Cut, s.Depth, s.EverCut = make([]float64, times), make([]float64, times), make([]float64, times)
	s.Drawdown = make([]float64, times)
	peaks, drawdowns := slices.Clone(s.Levels[0]), make([]float64, paths)
	ever := 0
	for t := 1; t < times; t++ {
		cuts, depth := 0, 0.0
		for n, level := range s.Levels[t] {
			peaks[n] = max(peaks[n], level)
			if before := s.Levels[t-1][n]; level < before*(1-noise) {
				cuts, depth = cuts+1, depth+1-level/before
				if drawdowns[n] == 0 {
					ever++
				}
				drawdowns[n] = max(drawdowns[n], 1-level/peaks[n])
			}
		}
		s.Cut[t], s.Depth[t], s.EverCut[t] = float64(cuts)/float64(paths), depth/float64(max(cuts, 1)), float64(ever)/float64(paths)
		s.Drawdown[t] = Quantile(slices.Sorted(slices.Values(drawdowns)), 0.95)
	}
	for _, levels := range s.Levels {
		slices.Sort(levels)
	}
}

// Quantile interpolates in rising values, as Excel's PERCENTILE does.
func Quantile(sorted []float64, level float64) float64 {
	position, fraction := math.Modf(level * float64(len(sorted)-1))
	below := int(position)
	return sorted[below] + fraction*(sorted[min(below+1, len(sorted)-1)]-sorted[below])
}
