package smithwilson

import "math"

// solve returns x with A x = b, for a symmetric positive definite A, which needs no pivoting.
// Each row of system holds a row of A and then its b, and is overwritten.
func solve(system [][]float64) ([]float64, error) {
	n := len(system)
	for i, pivot := range system {
		if !(pivot[i] > 0) {
			return nil, ErrSingular
		}
		for _, row := range system[i+1:] {
			factor := row[i] / pivot[i]
			for j := i; j <= n; j++ {
				row[j] = math.FMA(-factor, pivot[j], row[j])
			}
		}
	}
	x := make([]float64, n)
	for i := n - 1; i >= 0; i-- {
		x[i] = (system[i][n] - dot(x[i+1:], system[i][i+1:n])) / system[i][i]
	}
	return x, nil
}

func dot(a, b []float64) float64 {
	var sum float64
	for i := range a {
		sum = math.FMA(a[i], b[i], sum)
	}
	return sum
}
