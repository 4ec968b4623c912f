package calc

import "slices"

// Inputs returns a copy of the run's inputs without those of the kernel's own module, to be changed and given to Rerun.
func (w *Work) Inputs() *Inputs {
	w.item.reruns = true
	inputs := w.run.inputs.Clone()
	inputs.Findings = nil
	for _, d := range w.run.model.definitions {
		if d.Module == w.item.Module {
			delete(inputs.Values, d.Name)
			delete(inputs.Tables, d.Name)
		}
	}
	return inputs
}

// Rerun does the whole run again on other inputs, the kernel's own module left out. From then on any
// edit in the result that changes an input, a parameter or a headline result calls for a new run.
func (w *Work) Rerun(inputs *Inputs) *Result {
	model, own := w.run.model, w.item.Module
	for _, d := range model.all {
		if it := w.run.items[d]; it != nil && (it.given != nil || d.Parameter != nil || d.Headline) && !slices.Contains(w.item.watches, it) {
			w.item.watches = append(slices.Clip(w.item.watches), it)
		}
	}
	only := slices.DeleteFunc(slices.Clone(w.run.options.Only), func(name string) bool {
		d := model.Lookup(name)
		return model.Module(name) == own || d != nil && d.Module == own
	})
	return model.Run(inputs, Options{Only: only, Reuse: &Result{items: w.run.items}})
}

// Adopt takes over the errors of a Rerun that failed. Those that the run itself has too are reported once.
func (w *Work) Adopt(failed *Result) {
	w.item.failed, w.refused = true, true
	for _, finding := range failed.Findings {
		if finding.Severity == Error {
			w.run.adopted = append(w.run.adopted, finding)
		}
	}
}
